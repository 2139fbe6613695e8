import type { EventEmitter } from "node:events";
import { Queue } from "./list.js";
import { noop } from "./promises.js";
import { builtin } from "./runtime.js";

let eventsModule: Partial<typeof EventEmitter> | undefined;
/** Asked for on first use, so that a program without signals does not load it. */
const events = (): typeof eventsModule => (eventsModule ??= builtin("events"));

/** Any number of requests may share its signal, so many listeners are not a leak. */
export function newAbortController(): AbortController {
  const controller = new AbortController();
  try {
    events()?.setMaxListeners?.(Infinity, controller.signal);
  } catch {
    // It is a test environment's own class, which counts no listeners.
  }
  return controller;
}

export function abortWith(controller: AbortController, reason: unknown): void {
  try {
    controller.abort(reason);
  } catch {
    // In a Worker, only the request that made a controller may touch it.
  }
}

class Listeners extends Queue<() => void> {
  readonly fire = (): void => {
    for (let listener; (listener = this.shift());) listener();
  };
}

/** All our listeners on a signal share one: Node's `addEventListener` is linear, and warns past ten. */
const listenersOf = /* @__PURE__ */ new WeakMap<AbortSignal, Listeners>();

/** Calls `listener` when `signal` aborts, or at once if it has, and returns its remover. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  if (signal.aborted) {
    listener();
    return noop;
  }
  const listeners = listenersOf.get(signal) ?? new Listeners();
  if (!listeners.first) {
    listenersOf.set(signal, listeners);
    // An earlier listener's `stopImmediatePropagation` cannot keep the abort from one of these.
    const isAdded = events()?.addAbortListener?.(signal, listeners.fire);
    if (!isAdded) signal.addEventListener("abort", listeners.fire);
  }
  const remove = listeners.push(listener);
  return () => {
    remove();
    if (!listeners.first) signal.removeEventListener("abort", listeners.fire);
  };
}
