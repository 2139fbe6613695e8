import { detached } from "@coscope/core";
import { nodeProcess } from "./node-process.js";

/** Calls its argument with no current job, and with the async stores of the place where the cache was made. */
export type AtHome = <R>(fn: () => R) => R;

/** For work that belongs to no one caller, and so must neither see nor keep a caller's stores. */
export function captureHome(): AtHome {
  const hooks = nodeProcess()?.getBuiltinModule("async_hooks");
  const resource = hooks && detached(() => new hooks.AsyncResource("coscope-cache"));
  return resource ? (fn) => resource.runInAsyncScope(fn) : detached;
}
