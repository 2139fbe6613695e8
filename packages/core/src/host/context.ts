/** The async context: one value that follows code across `await`, where the runtime can do that. */
import type * as AsyncHooks from "node:async_hooks";
import { noop, RESOLVED } from "./promises.js";
import { builtin, isEdge } from "./runtime.js";
import { shared } from "./shared.js";

const hooks = /* @__PURE__ */ builtin<typeof AsyncHooks>("async_hooks");
const Storage = (isEdge ? (globalThis as Partial<typeof AsyncHooks>) : hooks)?.AsyncLocalStorage;
const storage = Storage && shared("storage", () => new Storage<unknown>());

/** Without a storage, the value lasts only until the running code awaits. */
const slot = shared<{ value?: unknown; hasPlugin?: boolean }>("slot", () => ({ value: undefined }));

/** Whether code that `@coscope/unplugin` rewrote has been loaded. */
export function hasPlugin(): boolean | undefined {
  return slot.hasPlugin;
}

/** False in browsers. */
export const hasAsyncContext = !!storage;

export function currentContext(): unknown {
  return storage ? storage.getStore() : slot.value;
}

/** Calls `fn(argument)` with `value` as the context. */
export function runInContext<A, R>(value: unknown, fn: (argument: A) => R, argument: A): R {
  if (storage) return storage.run(value, fn, argument);
  const outer = slot.value;
  slot.value = value;
  try {
    return fn(argument);
  } finally {
    slot.value = outer;
  }
}

/** Whether a microtask may set its context for good. It is not known until a trial has ended. */
let canEnter: boolean | undefined;

/** workerd throws in `enterWith`, and on Node 20 it leaks out of a microtask until the first `run`. */
function tryEntering(storage: AsyncHooks.AsyncLocalStorage<unknown>): void {
  const mark = {};
  canEnter = false;
  void storage.run({}, () =>
    RESOLVED.then(() => storage.enterWith(mark)).then(
      () => (canEnter = storage.getStore() !== mark),
      noop,
    ),
  );
}

/**
 * `runInContext` for a microtask that does nothing else. Its context ends with it and need not be put
 * back, which on Node 24 saves one of two copies of all the async stores.
 */
export function runLastInContext<A>(value: unknown, fn: (argument: A) => void, argument: A): void {
  if (storage && canEnter) {
    storage.enterWith(value);
    return fn(argument);
  }
  if (storage && canEnter === undefined) tryEntering(storage);
  runInContext(value, fn, argument);
}

/** `runInContext` for code that is not its caller's: no store that it sets reaches that. This too saves a copy. */
export function runApart<A>(value: unknown, fn: (argument: A) => void, argument: A): void {
  if (!hooks) return runInContext(value, fn, argument);
  const resource = new hooks.AsyncResource("coscope");
  resource.runInAsyncScope(runLastInContext<A>, undefined, value, fn, argument);
}

/** Calls its argument with the application's async stores as they were at some earlier point. */
export type Stores = <R>(fn: () => R) => R;

/** The stores that are in force now. Our own context is among them. */
export function captureStores(): Stores {
  const resource = hooks && new hooks.AsyncResource("coscope");
  return (fn) => (resource ? resource.runInAsyncScope(fn) : fn());
}
