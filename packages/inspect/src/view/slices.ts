import { setImmediate } from "node:timers/promises";

/** How many jobs are looked at in one turn of the event loop. */
const SLICE = 4000;

/** Calls `action` for each item, and lets the inspected program run in between. */
export async function inSlices<T>(items: readonly T[], action: (item: T) => void): Promise<void> {
  for (let start = 0; start < items.length; start += SLICE) {
    if (items.length > SLICE) await setImmediate();
    for (const item of items.slice(start, start + SLICE)) action(item);
  }
}
