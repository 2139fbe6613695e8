/** How a job ended. */
export type Outcome<T = unknown> =
  | { readonly status: "completed"; readonly value: T }
  | { readonly status: "failed" | "cancelled"; readonly error: unknown };

/** Receives a failure that has no caller to be thrown to, with the job that it came from. */
export type ErrorHandler = (error: unknown, job: Job) => void;

/** The last argument of every call that waits. */
export interface WaitOptions {
  /** The scope whose job waits, in place of the current job. Browsers need it after an `await`. */
  readonly scope?: { readonly job: Job } | undefined;
  /** Stops this one call, which rejects with `signal.reason`. If already aborted, nothing runs. */
  readonly signal?: AbortSignal | undefined;
  /**
   * Stops what `signal` would after this many milliseconds on the job's clock, with a `TimeoutError`.
   * The caller gets the result or the timeout, never neither. With 0, a call that need not wait
   * succeeds; one that opens a scope acts as under `withTimeout`, and does not run its body.
   */
  readonly timeout?: number | undefined;
}

/**
 * A unit of work in the tree. It completes only after its body, children and cleanups have ended.
 *
 * | state                          | `isActive` | `isCancelled` | `isCompleted` |
 * | ------------------------------ | ---------- | ------------- | ------------- |
 * | new (lazy, not started)        | false      | false         | false         |
 * | active, or awaiting children   | true       | false         | false         |
 * | cancelling (cancelled, failed) | false      | true          | false         |
 * | completed                      | false      | false         | true          |
 * | cancelled or failed            | false      | true          | true          |
 *
 * ```text
 * new ── start ──▶ active ── all work ended ──▶ completed
 *  │                 │ cancel, or a failure
 *  │                 ▼
 *  └── cancel ──▶ cancelling ── all work ended ──▶ cancelled or failed
 * ```
 */
export interface Job {
  /** The `name` option, which logs and `dumpJobs` show. */
  readonly name: string | undefined;
  /** The job that waits for this one. A root has none, and neither has a completed job. */
  readonly parent: Job | undefined;
  /** A snapshot of the children that have not completed, oldest first. */
  readonly children: readonly Job[];
  /** Started, and neither cancelled nor completed. */
  readonly isActive: boolean;
  /** True from the moment the job is cancelled or fails, while its cleanup may still run. */
  readonly isCancelled: boolean;
  /** Ended for good, in any way. */
  readonly isCompleted: boolean;

  /** Starts a lazy job. Returns whether this call started it. */
  start(): boolean;
  /**
   * Waits until the job has completed, and starts it if it is lazy. It does not throw the job's
   * failure; it always throws if the caller is cancelled.
   */
  join(options?: WaitOptions): Promise<void>;
  /** Cancels the job and its descendants, without waiting. `reason` is the error's `cause`. */
  cancel(reason?: unknown): void;
  /** `cancel()`, then `join()`. */
  cancelAndJoin(options?: WaitOptions): Promise<void>;
  /** Cancels the present children. The job itself stays active. */
  cancelChildren(reason?: unknown): void;
  /**
   * Calls `handler` once when the job completes, or at once if it has. What the handler throws
   * goes to `onError`. Returns a function that removes the handler.
   */
  onCompletion(handler: (outcome: Outcome) => void): () => void;
}

/** A job with a result. `await deferred` is a wait that the current job's cancellation stops. */
export interface Deferred<T> extends Job, PromiseLike<T> {
  /**
   * Waits for the value, and starts the job if it is lazy. Throws the job's failure, or a
   * `CancellationError` if the job was cancelled.
   */
  await(options?: WaitOptions): Promise<T>;
  /** As on {@link Job}, with the type of the value. */
  onCompletion(handler: (outcome: Outcome<T>) => void): () => void;
}
