import type * as Timers from "node:timers";
import { builtin, isEdge } from "./runtime.js";

// Taken at load, so that a test's fake timers cannot stall them. Under jsdom only the module has them all.
const { setImmediate, setTimeout, clearTimeout } = (builtin("timers") ?? globalThis) as Pick<
  typeof Timers,
  "setTimeout" | "clearTimeout"
> &
  Partial<typeof Timers>;

/** Calls back in a later turn of the event loop, without the minimum delay of a timer. Gives its handle, if any. */
export function nextTurn(callback: () => void): unknown {
  if (isEdge) return setTimeout(callback);
  if (setImmediate) return setImmediate(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    callback();
  };
  return port2.postMessage(0);
}

/** Keeps a timer from holding the process open, where there is one. */
export function unref(timer: unknown): void {
  (timer as Partial<NodeJS.Timeout> | undefined)?.unref?.();
}

/** Calls back after `ms` of real time, unless the process ends or the returned function is called first. */
export function inBackground(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, ms);
  unref(timer);
  return () => clearTimeout(timer);
}
