/** @jsxImportSource preact */
import { delay } from "@coscope/core";
import { isValidElement } from "preact";

export async function isPreact() {
  await delay(1);
  return isValidElement(<b />);
}
