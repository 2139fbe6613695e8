/** The calls that run a flow. */
import { NONE } from "../channel/channel-node.js";
import { isThenable } from "../host/promises.js";
import { callerOf, currentJob } from "../job/caller.js";
import { excused } from "../job/errors.js";
import { runIn } from "../job/frame.js";
import type { WaitOptions } from "../job/job.js";
import { Mirror } from "../job/mirror.js";
import { coroutineScope } from "../scope/coroutine-scope.js";
import { scopeOf, type ScopeNode } from "../scope/scope-node.js";
import { callback, collectWhile, pendingOf, type Collect } from "./collector.js";
import { NoSuchElementError, type Accumulate, type OnElement } from "./flow.js";

/** Runs `body` in the caller's job. Only without one of this copy's, or for a signal or timeout, does it open a scope. */
export function terminal<R>(
  options: WaitOptions | undefined,
  body: (scope: ScopeNode) => Promise<R>,
): Promise<R> {
  const run = async (): Promise<R> => {
    const job = callerOf(options);
    if (!job || job instanceof Mirror || options?.signal || options?.timeout !== undefined) {
      return await coroutineScope((scope) => body(scope as ScopeNode), {
        ...options,
        name: "collect",
      });
    }
    const scope = scopeOf(job);
    return await (job === currentJob() ? body(scope) : runIn(job.frame, body, scope));
  };
  return excused(run());
}

export function collect<T>(
  flow: Collect<T>,
  action: OnElement<T>,
  scope: ScopeNode,
): Promise<void> {
  const fn = callback("action", action);
  return flow((element, own) => pendingOf(fn(element, own)), scope);
}

export async function first<T>(flow: Collect<T>, scope: ScopeNode): Promise<T> {
  let found = NONE as T | typeof NONE;
  await collectWhile(flow, scope, (stop) => (element) => {
    found = element;
    return stop();
  });
  if (found === NONE) throw new NoSuchElementError("first found the flow empty");
  return found;
}

export async function toList<T>(flow: Collect<T>, scope: ScopeNode): Promise<T[]> {
  const list: T[] = [];
  await flow((element) => void list.push(element), scope);
  return list;
}

/** With `NONE` for `initial`, it starts from the first element. */
export async function fold<T, R>(
  flow: Collect<T>,
  initial: R | typeof NONE,
  accumulate: Accumulate<R, T>,
  scope: ScopeNode,
): Promise<R> {
  const fn = callback("accumulate", accumulate);
  let result = initial;
  await flow((element, own) => {
    const next = result === NONE ? element : fn(result, element, own);
    if (isThenable(next)) return next.then((value) => (result = value));
    result = next as R;
    return undefined;
  }, scope);
  if (result === NONE)
    throw new NoSuchElementError("reduce found the flow empty: use fold to give a start");
  return result;
}
