import { checkBody, checkIterable } from "../check/check.js";
import { report } from "../describe/report.js";
import { handOver } from "../errors/verdict.js";
import { CONTAINED, GROUP } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import { afterAll } from "../scope/await-all.js";
import { discardLost } from "../scope/discard.js";
import { openScope } from "../scope/open-scope.js";
import type { ScopeNode } from "../scope/scope-node.js";
import type { Body, Scope, ScopeOptions } from "../scope/scope.js";
import { BodyNode } from "../tree/body-node.js";
import { isThrownAsTimeout, suppressOnCancellation } from "../tree/expiry.js";
import { keepOn } from "../tree/keep.js";
import { cancelTree, failUpward } from "../tree/tree.js";

/** The value that a body gives. */
export type ResultOf<B> = B extends (scope: Scope) => infer R ? Awaited<R> : never;

/**
 * Runs each body as a child of a new scope, tells `ended` of each as it completes, and settles with
 * `finish` after the last. A bad body is refused before any of them runs.
 */
function runAll<T>(
  bodies: Iterable<Body<unknown>>,
  options: ScopeOptions<never> | undefined,
  childFlags: number,
  ended: (child: JobNode, group: JobNode) => void,
  finish: (children: JobNode[]) => T,
  hasLost?: (child: JobNode) => boolean,
): Promise<T> {
  return openScope(
    GROUP,
    (own) => {
      const scope = own as ScopeNode;
      checkIterable("bodies", bodies);
      const list = [...bodies];
      for (const body of list) checkBody(body, "each of bodies");
      const children = list.map((body) => scope.spawn(BodyNode, childFlags, body));
      if (options?.onDiscard) discardLost(scope.job, children, options.onDiscard, hasLost);
      return new Promise<void>((resolve) => {
        afterAll(children, resolve, (child) => ended(child, scope.job));
      }).then(() => (scope.job.cancellation ? (undefined as T) : finish(children)));
    },
    options,
  );
}

/** A child that was cancelled alone leaves its group without a result, so it cancels the group. */
export function shareCancellation(child: JobNode, group: JobNode): void {
  if (child.cancellation) cancelTree(group, child.cancellation);
}

/**
 * Runs the bodies concurrently and gives their values in order. The first failure cancels the
 * others, and is thrown once they have ended.
 *
 * @example
 * ```ts
 * const [user, orders] = await all([
 *   ({ signal }) => fetchUser(signal),
 *   ({ signal }) => fetchOrders(signal),
 * ]);
 * ```
 */
export function all<const B extends readonly Body<unknown>[]>(
  bodies: B,
  options?: ScopeOptions<ResultOf<B[number]>>,
): Promise<{ -readonly [K in keyof B]: ResultOf<B[K]> }>;
/** The same for any iterable. */
export function all<T>(bodies: Iterable<Body<T>>, options?: ScopeOptions<T>): Promise<T[]>;
export function all(
  bodies: Iterable<Body<unknown>>,
  options?: ScopeOptions<never>,
): Promise<unknown[]> {
  return runAll(bodies, options, 0, shareCancellation, (jobs) => jobs.map((job) => job.value));
}

/**
 * Runs the bodies concurrently, each to its end, and gives their outcomes in order. If the call is
 * cancelled, a failure during the cleanup is thrown. One from before that is attached to the failure or
 * `TimeoutError` that is thrown, or else goes to `onError`.
 */
export function allSettled<const B extends readonly Body<unknown>[]>(
  bodies: B,
  options?: ScopeOptions<ResultOf<B[number]>>,
): Promise<{ -readonly [K in keyof B]: PromiseSettledResult<ResultOf<B[K]>> }>;
/** The same for any iterable. */
export function allSettled<T>(
  bodies: Iterable<Body<T>>,
  options?: ScopeOptions<T>,
): Promise<PromiseSettledResult<T>[]>;
export function allSettled(
  bodies: Iterable<Body<unknown>>,
  options?: ScopeOptions<never>,
): Promise<PromiseSettledResult<unknown>[]> {
  const held: unknown[] = [];
  const ended = (child: JobNode, group: JobNode): void => {
    handOver(child.error, group.parent);
    holdFailure(child, group, held);
  };
  return runAll(bodies, options, CONTAINED, ended, (jobs) =>
    jobs.map((job) =>
      job.cancellation
        ? { status: "rejected", reason: job.error }
        : { status: "fulfilled", value: job.value },
    ),
  );
}

/**
 * For a group whose result tells of its bodies' failures. A cancelled group gives no result, so a failure
 * from then on has to become its own, and those from before are `held` in case that happens.
 */
function holdFailure(child: JobNode, group: JobNode, held: unknown[]): void {
  if (!child.failures) return;
  if (group.cancellation) failUpward(group, child.error);
  else if (held.push(child.error) === 1) group.link(() => releaseFailures(group, held));
}

function releaseFailures(group: JobNode, held: readonly unknown[]): void {
  const { cancellation } = group;
  if (!cancellation) return;
  if (group.failures) return keepOn(group.error, held, group);
  for (const failure of held) {
    // Nobody looks at what is attached to a plain cancellation.
    if (isThrownAsTimeout(cancellation)) suppressOnCancellation(cancellation, failure);
    else report(group, failure);
  }
}

/**
 * Settles as the first body to end does, once the others have been cancelled and have ended. As in
 * any scope, a failure in a loser's cleanup is thrown. An empty list is a `RangeError`.
 */
export function race<const B extends Iterable<Body<unknown>>>(
  bodies: B,
  options?: ScopeOptions<B extends Iterable<infer Each> ? ResultOf<Each> : never>,
): Promise<B extends Iterable<infer Each> ? ResultOf<Each> : never>;
export function race(
  bodies: Iterable<Body<unknown>>,
  options?: ScopeOptions<never>,
): Promise<unknown> {
  let winner: JobNode | undefined;
  const ended = (child: JobNode, group: JobNode): void => {
    if (winner) return;
    winner = child;
    shareCancellation(child, group);
    group.cancelChildren("Another body won the race");
  };
  const finish = (): unknown => {
    if (!winner) throw new RangeError("bodies must not be empty: that race would never end");
    return winner.value;
  };
  return runAll(bodies, options, 0, ended, finish, (child) => child !== winner);
}

/**
 * Gives the value of the first body to succeed, once the others have been cancelled and have ended;
 * a failure among them from then on goes to `onError`. If none succeeds it throws an
 * `AggregateError` of their errors, in order. If it is cancelled first, they are kept as by `allSettled`.
 */
export function any<const B extends Iterable<Body<unknown>>>(
  bodies: B,
  options?: ScopeOptions<B extends Iterable<infer Each> ? ResultOf<Each> : never>,
): Promise<B extends Iterable<infer Each> ? ResultOf<Each> : never>;
export function any(
  bodies: Iterable<Body<unknown>>,
  options?: ScopeOptions<never>,
): Promise<unknown> {
  const held: unknown[] = [];
  let winner: JobNode | undefined;
  const ended = (child: JobNode, group: JobNode): void => {
    if (winner) {
      if (child.failures) report(child, child.error);
    } else if (child.cancellation) {
      holdFailure(child, group, held);
    } else {
      winner = child;
      group.cancelChildren("Another body succeeded first");
    }
  };
  const finish = (jobs: JobNode[]): unknown => {
    if (winner) return winner.value;
    held.length = 0;
    const errors = jobs.map((job) => job.error);
    throw new AggregateError(errors, "No body succeeded");
  };
  return runAll(bodies, options, CONTAINED, ended, finish, (child) => child !== winner);
}
