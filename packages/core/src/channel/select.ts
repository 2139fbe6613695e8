import { checkFunction, checkIterable, checkMilliseconds, misuse } from "../check/check.js";
import { clockOf } from "../clock/real-clock.js";
import { excused } from "../errors/errors.js";
import { currentFrame, runHolding } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { Deferred, Job, WaitOptions } from "../job/job.js";
import { asDeferred, asJob } from "../scope/await-all.js";
import { suspend, type Teardown } from "../tree/suspend.js";
import { catching, ChannelNode, type Party } from "./channel-node.js";
import type { ReceiveChannel, Received, SendChannel } from "./channel.js";

declare const RESULT: unique symbol;

/** One way for a {@link select} to go on, giving an `R`. It does nothing alone, and can be reused. */
export interface SelectClause<R> {
  /** Exists only in types. @hidden */
  readonly [RESULT]: R;
}

class Clause<V> {
  constructor(
    /** Whether it can take effect at once. */
    readonly isReady: () => boolean,
    /** Takes effect if `isReady`, and otherwise only queues its party. */
    readonly enter: (
      party: Party<V>,
      isReady: boolean,
      job: JobNode | undefined,
    ) => Teardown | void,
    readonly handler: ((value: V) => unknown) | undefined,
  ) {
    if (handler !== undefined) checkFunction("handler", handler);
  }
}

function clause<V, R>(...parts: ConstructorParameters<typeof Clause<V>>): SelectClause<R> {
  return new Clause(...parts) as unknown as SelectClause<R>;
}

function asChannel<T>(channel: unknown): ChannelNode<T> {
  return channel instanceof ChannelNode
    ? (channel as ChannelNode<T>)
    : misuse("channel", "a Channel", channel);
}

/** Takes an element, and gives it or what `handler` makes of it. A closed channel makes `select` throw. */
export function onReceive<T, R = T>(
  channel: ReceiveChannel<T>,
  handler?: (element: T) => R | PromiseLike<R>,
): SelectClause<R> {
  const node = asChannel<T>(channel);
  return clause(
    () => node.isReady("receive"),
    (party, isReady) => (isReady ? node.addReceiver(party) : node.queueReceiver(party)),
    handler,
  );
}

/** Like {@link onReceive}, but with the result of `receiveCatching`, so a closed channel does not throw. */
export function onReceiveCatching<T, R = Received<T>>(
  channel: ReceiveChannel<T>,
  handler?: (result: Received<T>) => R | PromiseLike<R>,
): SelectClause<R> {
  const node = asChannel<T>(channel);
  return clause<Received<T>, R>(
    () => node.isReady("receive"),
    (party, isReady, job) =>
      isReady ? node.addReceiver(catching(party, job)) : node.queueReceiver(catching(party, job)),
    handler,
  );
}

/** Sends `element`, only if this clause is chosen. A closed channel makes `select` throw. */
export function onSend<T, R = void>(
  channel: SendChannel<T>,
  element: T,
  handler?: () => R | PromiseLike<R>,
): SelectClause<R> {
  const node = asChannel<T>(channel);
  return clause<void, R>(
    () => node.isReady("send"),
    (party, isReady) =>
      isReady ? node.addSender(element, party) : node.queueSender(element, party),
    handler,
  );
}

function startAndCheck(job: JobNode): boolean {
  job.start();
  return job.isCompleted;
}

/** Takes the value of `deferred`, starting it if it is lazy. Its failure makes `select` throw. */
export function onAwait<T, R = T>(
  deferred: Deferred<T>,
  handler?: (value: T) => R | PromiseLike<R>,
): SelectClause<R> {
  const job = asDeferred("deferred", deferred);
  const enter = (party: Party<T>): Teardown =>
    job.listen(() =>
      job.cancellation ? party.fail(job.takeError()) : party.resume(job.takeValue() as T),
    );
  return clause(() => startAndCheck(job), enter, handler);
}

/** Is chosen when `job` completes in any way, and starts it if it is lazy. */
export function onJoin<R = void>(job: Job, handler?: () => R | PromiseLike<R>): SelectClause<R> {
  const node = asJob("job", job);
  return clause<void, R>(
    () => startAndCheck(node),
    (party) => node.listen(() => party.resume()),
    handler,
  );
}

/** Is chosen `ms` after the `select` began. With 0 it is ready at once, as a default branch. */
export function onTimeout<R = void>(
  ms: number,
  handler?: () => R | PromiseLike<R>,
): SelectClause<R> {
  checkMilliseconds("ms", ms);
  const enter = (
    party: Party<void>,
    isReady: boolean,
    job: JobNode | undefined,
  ): Teardown | void =>
    isReady ? party.resume() : clockOf(job).schedule(ms, () => party.resume());
  return clause<void, R>(() => ms <= 0, enter, handler);
}

/**
 * Waits until one of `clauses` can go on, lets that one alone take effect, and gives its result. If
 * several are ready at once, the first in the list wins.
 *
 * @example
 * ```ts
 * const text = await select([
 *   onReceive(messages, (message) => `got ${message}`),
 *   onTimeout(1000, () => "quiet"),
 * ]);
 * ```
 */
export function select<C extends SelectClause<unknown>>(
  clauses: Iterable<C>,
  options?: WaitOptions,
): Promise<C extends SelectClause<infer R> ? R : never>;
export function select(clauses: Iterable<unknown>, options?: WaitOptions): Promise<unknown> {
  const held = currentFrame()?.held;
  const chosen = suspend<() => unknown>("select", undefined, options, (wait) => {
    checkIterable("clauses", clauses);
    const list = Array.from(clauses, (each) =>
      each instanceof Clause
        ? (each as Clause<unknown>)
        : misuse(
            "each of clauses",
            "made by onReceive, onSend, onAwait, onJoin or onTimeout",
            each,
          ),
    );
    if (list.length === 0)
      throw new RangeError("clauses must not be empty: that select would never end");
    const { job } = wait;
    // All are tried before any is queued, so that a select never meets its own other clause.
    const ready = list.find((each) => each.isReady());
    const teardowns = (ready ? [ready] : list).map(({ enter, handler }) => {
      const resume = (value: unknown): void =>
        wait.resume(() => (handler ? runHolding(job, held, handler, value) : value));
      return enter({ resume, fail: (error) => wait.fail(error) }, ready !== undefined, job);
    });
    return () => {
      for (const teardown of teardowns) teardown?.();
    };
  });
  return excused(chosen.then((finish) => finish()));
}
