/* global $state */
import { delay } from "@coscope/core";

export const counter = $state({ count: 0 });

export async function bump(ms) {
  await Promise.resolve();
  counter.count++;
  await delay(ms);
}
