/** The calls that run a flow. */
import { NONE } from "../../channel/channel-node.js";
import { checkBody } from "../../check/check.js";
import { excused } from "../../errors/errors.js";
import { isThenable } from "../../host/promises.js";
import { runIn } from "../../job/frame.js";
import type { WaitOptions } from "../../job/job.js";
import { coroutineScope } from "../../scope/coroutine-scope.js";
import { scopeOf, type ScopeNode } from "../../scope/scope-node.js";
import { callerOf, currentJob } from "../../tree/caller.js";
import { Mirror } from "../../tree/mirror.js";
import {
  bareCallback,
  checkGoingOn,
  collectWhile,
  pendingOf,
  type Collect,
} from "../base/collector.js";
import { NoSuchElementError, type Accumulate, type OnElement } from "../base/flow.js";
import { FORWARDS, markCollected } from "../base/parcel.js";
import { filter, map } from "./plain.js";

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
  const fn = bareCallback("action", action);
  const isLast = !(FORWARDS in action);
  return flow((element, own) => {
    if (own.job.cancellation) checkGoingOn(own.job);
    if (isLast) markCollected(own);
    return pendingOf(fn(element, own));
  }, scope);
}

/** `flow`, for a terminal operator that runs no callback. */
export function collected<T>(flow: Collect<T>): Collect<T> {
  return (sink, scope) =>
    flow((element, own) => {
      markCollected(own);
      return sink(element, own);
    }, scope);
}

/** `terminal`, on the elements that a predicate lets through. Without one, the options may stand first. */
export function terminalWhere<T, R>(
  flow: Collect<T>,
  first: OnElement<T> | WaitOptions | undefined,
  second: WaitOptions | undefined,
  body: (flow: Collect<T>, scope: ScopeNode) => Promise<R>,
): Promise<R> {
  if (first === undefined || typeof first === "object")
    return terminal(second ?? first, (scope) => body(flow, scope));
  return terminal(second, (scope) => body(filter(flow, first), scope));
}

/** The first element, once the upstream has been stopped, in a box that tells it from none. */
async function search<T>(
  flow: Collect<T>,
  scope: ScopeNode,
): Promise<{ readonly element: T } | undefined> {
  let found: { readonly element: T } | undefined;
  await collectWhile(collected(flow), scope, (stop) => (element) => {
    found = { element };
    return stop();
  });
  return found;
}

function empty(name: string): never {
  throw new NoSuchElementError(`${name} found the flow empty`);
}

export async function first<T>(flow: Collect<T>, scope: ScopeNode): Promise<T> {
  return ((await search(flow, scope)) ?? empty("first")).element;
}

export async function firstOrNull<T>(flow: Collect<T>, scope: ScopeNode): Promise<T | null> {
  const found = await search(flow, scope);
  return found ? found.element : null;
}

export async function last<T>(flow: Collect<T>, scope: ScopeNode): Promise<T> {
  let found = NONE as T | typeof NONE;
  await collected(flow)((element) => void (found = element), scope);
  return found === NONE ? empty("last") : found;
}

export async function single<T>(flow: Collect<T>, scope: ScopeNode): Promise<T> {
  let found = NONE as T | typeof NONE;
  await collected(flow)((element) => {
    if (found !== NONE) throw new RangeError("single found more than one element");
    found = element;
    return undefined;
  }, scope);
  return found === NONE ? empty("single") : found;
}

export async function count(flow: Collect<unknown>, scope: ScopeNode): Promise<number> {
  let total = 0;
  await collected(flow)(() => void total++, scope);
  return total;
}

/** Whether `predicate` gives `answer` for any element. It stops the upstream at the first. */
export async function finds<T>(
  flow: Collect<T>,
  predicate: OnElement<T>,
  answer: boolean,
  scope: ScopeNode,
): Promise<boolean> {
  checkBody(predicate, "predicate");
  return !!(await search(
    filter(map(flow, predicate), (result) => !!result === answer),
    scope,
  ));
}

export async function toList<T>(flow: Collect<T>, scope: ScopeNode): Promise<T[]> {
  const list: T[] = [];
  await collected(flow)((element) => void list.push(element), scope);
  return list;
}

/** With `NONE` for `initial`, it starts from the first element. */
export async function fold<T, R>(
  flow: Collect<T>,
  initial: R | typeof NONE,
  accumulate: Accumulate<R, T>,
  scope: ScopeNode,
): Promise<R> {
  const fn = bareCallback("accumulate", accumulate);
  let result = initial;
  await flow((element, own) => {
    if (own.job.cancellation) checkGoingOn(own.job);
    markCollected(own);
    const next = result === NONE ? element : fn(result, element, own);
    if (isThenable(next)) return next.then((value) => (result = value));
    result = next as R;
    return undefined;
  }, scope);
  if (result === NONE)
    throw new NoSuchElementError("reduce found the flow empty: use fold to give a start");
  return result;
}
