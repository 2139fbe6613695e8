import type { EventEmitter } from "node:events";
import { hasAsyncContext } from "../job/current.js";
import { Queue } from "./list.js";
import { builtin } from "./runtime.js";

class Listeners extends Queue<() => void> {
  readonly fire = (): void => {
    for (let listener; (listener = this.shift());) listener();
  };
}

const listenersOf = /* @__PURE__ */ new WeakMap<AbortSignal, Listeners>();

/** All our listeners on a signal share one: Node's `addEventListener` is linear, and warns past ten. */
function addShared(signal: AbortSignal, listener: () => void): () => void {
  const listeners = listenersOf.get(signal) ?? new Listeners();
  if (!listeners.first) {
    listenersOf.set(signal, listeners);
    // An earlier listener's `stopImmediatePropagation` cannot keep the abort from one of these.
    const events = builtin<typeof EventEmitter>("events");
    if (events?.addAbortListener && !signal.aborted)
      events.addAbortListener(signal, listeners.fire);
    else signal.addEventListener("abort", listeners.fire);
  }
  const remove = listeners.push(listener);
  return () => {
    remove();
    if (!listeners.first) signal.removeEventListener("abort", listeners.fire);
  };
}

/** Calls `listener` when `signal` aborts, or at once if it has, and returns its remover. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  if (signal.aborted) listener();
  SERVER: if (hasAsyncContext) return addShared(signal, listener);
  signal.addEventListener("abort", listener);
  return () => signal.removeEventListener("abort", listener);
}
