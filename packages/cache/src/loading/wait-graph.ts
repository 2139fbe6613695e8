/** Which loader waits for which, across all caches. */
import { currentScope, type CompletableDeferred, type Job, type WaitOptions } from "@coscope/core";
import { cycleError } from "../front/load.js";

/** A call's standing with a limit. */
export interface Place {
  /** It has the places whose calls are running. */
  readonly limit: { readonly running: ReadonlySet<Place> };
  readonly call: AnyCall;
  /** While it is queued: completing this lets it run on a loan. */
  loan?: CompletableDeferred | undefined;
  hasPermit?: boolean;
  hasEnded?: boolean;
  lender?: Place;
  borrower?: Place | undefined;
}

/** A call of any cache, as far as waiting goes. */
export interface AnyCall {
  readonly loads: readonly { readonly key: unknown }[];
  job: Job | undefined;
  /** Its standing with `maxConcurrentLoads`. */
  place: Place | undefined;
  /** The calls that its loader is waiting for, each with the number of such waits. */
  waitsFor: Map<AnyCall, number> | undefined;
  awaitedBy: Set<AnyCall> | undefined;
}

// A job carries its call under a symbol, which is much cheaper than a `WeakMap` on each load.
const CALL = /* @__PURE__ */ Symbol("call");
type CallJob = Job & { [CALL]?: AnyCall | undefined };

export function callOf(job: CallJob): AnyCall | undefined {
  return job[CALL];
}

export function setCallOf(job: CallJob, call: AnyCall | undefined): void {
  job[CALL] = call;
}

/** The call whose loader is making this call, if any. */
export function enclosingCall(options: WaitOptions | undefined): AnyCall | undefined {
  for (let job = (options?.scope ?? currentScope())?.job; job; job = job.parent) {
    const call = callOf(job);
    if (call) return call;
  }
  return undefined;
}

/** `start` and all that can be reached from it, nearest first, each with the call it was reached from. */
export function* reach(
  start: AnyCall,
  way: "waitsFor" | "awaitedBy",
  from = new Map<AnyCall, AnyCall>(),
): Generator<AnyCall> {
  yield start;
  from.set(start, start);
  for (const call of from.keys()) {
    for (const next of call[way]?.keys() ?? []) {
      if (from.has(next)) continue;
      from.set(next, call);
      yield next;
    }
  }
}

/** Records that `caller` waits for the load of `key` by `target`, or throws if that closes a cycle. */
export function addWait(caller: AnyCall, target: AnyCall, key: unknown): void {
  const from = new Map<AnyCall, AnyCall>();
  for (const call of reach(target, "waitsFor", from)) {
    if (call !== caller) continue;
    const between = [];
    for (let at = call; at !== target; at = from.get(at) as AnyCall) between.push(at.loads[0].key);
    throw cycleError([key, ...between.reverse(), key]);
  }
  caller.waitsFor ??= new Map();
  caller.waitsFor.set(target, (caller.waitsFor.get(target) ?? 0) + 1);
  (target.awaitedBy ??= new Set()).add(caller);
}

export function removeWait(caller: AnyCall, target: AnyCall): void {
  const left = (caller.waitsFor?.get(target) ?? 0) - 1;
  if (left > 0) return void caller.waitsFor?.set(target, left);
  caller.waitsFor?.delete(target);
  target.awaitedBy?.delete(caller);
}
