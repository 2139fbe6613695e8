// What the servers of the manual stand on: an order that takes `ms`, and is charged unless it is cancelled.
import { setTimeout } from "node:timers/promises";
import { ensureActive } from "@coscope/core";

export const charges: number[] = [];

export async function placeOrder(order: unknown): Promise<{ charged: number }> {
  const { ms } = order as { ms: number };
  await setTimeout(ms);
  ensureActive();
  return { charged: charges.push(ms) };
}
