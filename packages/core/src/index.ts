/**
 * Scopes, jobs, time, combinators, locks, channels and supervision.
 *
 * @module @coscope/core
 */
export type { Clock } from "./clock/clock.js";
export {
  CancellationError,
  ScopeClosedError,
  StrayCancellationError,
  TimeoutError,
} from "./errors/errors.js";
export type { Deferred, ErrorHandler, Job, Outcome, WaitOptions } from "./job/job.js";
export { suppressedErrors } from "./errors/suppressed.js";
export { isCancellation } from "./foreign/is-cancellation.js";

export { awaitAll, joinAll } from "./scope/await-all.js";
export { awaitCancellation, ensureActive, suspendCancellable } from "./foreign/bridges.js";
export { cancellable } from "./foreign/cancellable.js";
export { interruptible, type InterruptibleOptions } from "./foreign/interruptible.js";
export { all, allSettled, any, race, type ResultOf } from "./combine/combinators.js";
export { coroutine, coroutineScope, supervisorScope } from "./scope/coroutine-scope.js";
export { createScope, type CreateScopeOptions, type OwnedScope } from "./scope/create-scope.js";
export { detached } from "./scope/detached.js";
export { mapConcurrent, type MapConcurrentOptions } from "./combine/map-concurrent.js";
export { currentScope, currentSignal } from "./scope/current-scope.js";
export type {
  Body,
  DiscardOptions,
  HandlerOptions,
  JobOptions,
  LaunchOptions,
  OnDiscard,
  Scope,
  ScopeOptions,
  Service,
  ServiceOptions,
} from "./scope/scope.js";
export {
  nonCancellable,
  withTimeout,
  withTimeoutOrNull,
  type NonCancellableOptions,
} from "./scope/timeout.js";
export { ignoreUnhandledCancellations } from "./foreign/unhandled.js";

export { delay, yieldNow } from "./time/delay.js";
export { currentClock } from "./time/current-clock.js";
export { timeLeft } from "./time/time-left.js";

export { CompletableDeferred } from "./sync/completable-deferred.js";
export { Condition } from "./sync/condition.js";
export { Mutex } from "./sync/mutex.js";
export { once, type OnceOptions } from "./sync/once.js";
export { RateLimiter, type PermitOptions, type RateLimiterOptions } from "./sync/rate-limiter.js";
export { Semaphore } from "./sync/semaphore.js";

export { Channel } from "./channel/channel-node.js";
export type {
  ChannelOptions,
  Overflow,
  ReceiveChannel,
  Received,
  ReceiveResult,
  SendChannel,
} from "./channel/channel.js";
export { ClosedReceiveChannelError, ClosedSendChannelError } from "./channel/errors.js";
export { produce, type ProduceOptions, type Send } from "./channel/produce.js";
export {
  onAwait,
  onJoin,
  onReceive,
  onReceiveCatching,
  onSend,
  onTimeout,
  select,
  type SelectClause,
} from "./channel/select.js";

export { backoffPauses, type Backoff } from "./supervision/backoff.js";
export { restartable, type Restartable } from "./supervision/restartable.js";
export { retry, type RetryOptions } from "./supervision/retry.js";
export { supervise, type ChildSpec, type SuperviseOptions } from "./supervision/supervise.js";

export { debugJobs } from "./describe/debug-jobs.js";
export { describeError } from "./describe/describe-error.js";
export { dumpJobs } from "./describe/dump-jobs.js";
export { observeJobs, type JobObserver } from "./describe/observe-jobs.js";
export { snapshotJobs, type JobSnapshot, type WaitSnapshot } from "./describe/snapshot-jobs.js";
