import { detached } from "@coscope/core";

/** Calls its argument with no current job, and with the async stores of the place where the cache was made. */
export type AtHome = <R>(fn: () => R) => R;

/** For work that belongs to no one caller, and so must neither see nor keep a caller's stores. */
export function captureHome(): AtHome {
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  const hooks = process?.getBuiltinModule?.("async_hooks");
  const resource = hooks && detached(() => new hooks.AsyncResource("coscope-cache"));
  return resource ? (fn) => resource.runInAsyncScope(fn) : detached;
}
