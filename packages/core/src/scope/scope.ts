// `await using` must type-check for a consumer whose `lib` lacks it.
/// <reference lib="esnext.disposable" preserve="true" />
import type { TimeoutError } from "../errors/errors.js";
import type { Deferred, ErrorHandler, Job, WaitOptions } from "../job/job.js";

/** The code of a job. It gets the job's own scope. */
export type Body<T> = (scope: Scope) => T | PromiseLike<T>;

/** What every new job can be given. */
export interface JobOptions {
  /** Shown in logs and by `dumpJobs`. Without one, they show the body's function name. */
  readonly name?: string | undefined;
  /**
   * Gets the failures that have no caller, from this job and all under it: above all, those of a
   * supervisor's `launch` children. It is inherited; the default logs them and carries on.
   */
  readonly onError?: ErrorHandler | undefined;
}

/** Closes a value that its caller will never see. A promise is awaited. */
export type OnDiscard<T> = (value: T) => unknown;

/** The option of every call that could otherwise drop a value. */
export interface DiscardOptions<T> {
  /**
   * Gets each value that a body returned and the caller will never see: it lost, came too late, or a
   * sibling failed. It runs once for each, as a deferred cleanup does, before the call settles.
   */
  readonly onDiscard?: OnDiscard<T> | undefined;
}

/** Options of a call that opens a scope and waits for it. `T` is what its bodies return. */
export interface ScopeOptions<T = unknown> extends JobOptions, WaitOptions, DiscardOptions<T> {}

/** Options of {@link Scope.launch} and {@link Scope.async}. */
export interface LaunchOptions extends JobOptions {
  /**
   * By default the body starts on a later microtask, and never if the job is cancelled first.
   * `"lazy"` waits for `start`, `join` or `await`, and keeps the scope open until then.
   * `"undispatched"` runs the body at once up to its first `await`, even in a cancelled scope.
   */
  readonly start?: "default" | "lazy" | "undispatched" | undefined;
  /** A daemon is cancelled, and waited for, once the scope's body and other children have ended. */
  readonly daemon?: boolean | undefined;
}

/** Options of {@link Scope.launchService}. `scope`, `signal` and `timeout` concern the wait for `ready`. */
export interface ServiceOptions extends JobOptions, WaitOptions, Pick<LaunchOptions, "daemon"> {}

/** Options of {@link Scope.handler}, for the job of each call. */
export interface HandlerOptions extends JobOptions {
  /** Milliseconds after which a call is cancelled, and rejects with `TimeoutError` once it has ended. */
  readonly timeout?: number | undefined;
}

/** A service that has become ready. */
export interface Service<T> {
  /** The job that runs on. */
  readonly job: Job;
  /** What the body passed to `ready`. */
  readonly value: T;
}

/**
 * Where work is started. Nothing started in a scope outlives it.
 *
 * Starting work in a scope that is being cancelled gives a cancelled job. In one that has
 * completed it throws `ScopeClosedError`.
 */
export interface Scope {
  /** The job that this is the scope of. */
  readonly job: Job;
  /** Whether the job is neither cancelled nor completed. */
  readonly isActive: boolean;
  /**
   * For `fetch` and other platform calls. It aborts when the scope is cancelled or fails, and not
   * when it succeeds: so read a `Response` inside the scope, or nothing can stop that read.
   */
  readonly signal: AbortSignal;

  /** Starts a child. Its failure fails this scope; a supervisor gives it to `onError` instead. */
  launch(body: Body<unknown>, options?: LaunchOptions): Job;
  /**
   * Starts a child with a result. Its failure fails this scope too, unless that is a supervisor.
   * `onDiscard` gets the value if the child is cancelled or fails after its body has returned, or if
   * this scope does before anybody has been given the value.
   */
  async<T>(body: Body<T>, options?: LaunchOptions & DiscardOptions<T>): Deferred<T>;
  /**
   * Starts a child, and resolves when it calls `ready`; the child runs on. A failure before that,
   * or ending without it, goes to the caller alone. If the caller is cancelled first, so is the
   * child, but never this scope.
   *
   * @example
   * ```ts
   * const { value: socket } = await scope.launchService<Socket>(async (scope, ready) => {
   *   const socket = await open(scope.signal);
   *   ready(socket);
   *   await flowFrom(socket).collect(handle);
   * });
   * ```
   */
  launchService<T = void>(
    body: (scope: Scope, ready: (value: T) => void) => unknown,
    options?: ServiceOptions,
  ): Promise<Service<T>>;
  /**
   * Makes a function for a foreign caller, such as a queue's worker. Each call runs `fn` at once in a new
   * child, whatever job the caller is in, and gives a plain promise of its outcome. A failure goes to that
   * promise alone. It keeps `this`, and `fn.length` less one.
   *
   * It takes calls until this scope is cancelled and its grace is over, or its work has ended; then it
   * rejects with `ScopeClosedError`. A cancelled call rejects with its cancellation. Neither of those
   * counts as an unhandled rejection.
   *
   * @example
   * ```ts
   * const worker = new Worker("mail", scope.handler(({ signal }, job) => send(job.data, signal)));
   * scope.onCancel(() => worker.close());
   * ```
   */
  handler<Args extends unknown[], T, This = unknown>(
    fn: (this: This, scope: Scope, ...args: Args) => T | PromiseLike<T>,
    options?: HandlerOptions,
  ): (this: This, ...args: Args) => Promise<T>;
  /**
   * Runs `cleanup` after the body and all children have ended. Cleanups run one at a time, last
   * first, and cannot be cancelled. One that throws fails the scope, and the rest still run.
   */
  defer(cleanup: Body<unknown>): void;
  /**
   * Starts `body` at once when this scope is cancelled, fails, is closed or begins its grace, while the
   * rest unwinds. It is for what makes other work stop, which a deferred cleanup would wait for. It
   * cannot be cancelled, the scope waits for it, and its failure counts as a cleanup's.
   *
   * It runs once: now if the scope is cancelled already, and never after a success or once the
   * cleanups have begun. Returns a function that withdraws it.
   *
   * @example
   * ```ts
   * scope.onCancel(() => consumer.stop());
   * await consumer.run();
   * ```
   */
  onCancel(body: Body<unknown>): () => void;
  /** Disposes of `resource` as a deferred cleanup, and returns it. */
  use<T extends AsyncDisposable | Disposable | null | undefined>(resource: T): T;
  /**
   * Calls `fn` at once with this scope as the current one, and gives its result. It starts no job
   * and waits for nothing. It is for a callback that must not belong to whoever happens to fire it.
   *
   * @example
   * ```ts
   * await queue.add(() => scope.enter(task));
   * ```
   */
  enter<T>(fn: () => T): T;
  /** Cancels the scope's job. `reason` becomes the `cause` of the `CancellationError`. */
  cancel(reason?: unknown): void;
  /**
   * Gives the scope a deadline, which `timeLeft` sees. After `ms` it is cancelled, with a `TimeoutError`
   * that says what was pending as the reason. Unlike `withTimeout` that is no failure, so it is for a
   * host that answers for the job, as a server does for a request. `onTimeout` is called just before,
   * even if the scope is being cancelled already. Returns a function that withdraws the deadline.
   */
  cancelAfter(ms: number, onTimeout?: (error: TimeoutError) => void): () => void;
}
