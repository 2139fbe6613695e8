import { noop } from "../host/promises.js";
import { protocolKey, shared } from "../host/shared.js";

/**
 * Thrown by every wait in a cancelled job. It is not a failure: a job that ends with it harms
 * neither its parent nor its siblings. The reason given to `cancel` is its `cause`.
 */
export class CancellationError extends Error {
  override name = "CancellationError";

  /** `instanceof` also knows those of another copy of the core. @hidden */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === CancellationError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}

const BRAND = protocolKey("cancellation");
Object.defineProperty(CancellationError.prototype, BRAND, { value: true });

/**
 * The failure of a job that was not cancelled, but threw the cancellation of another job. That is its
 * `cause`. It comes from a promise that the two share, or a callback that ran in the wrong job.
 */
export class StrayCancellationError extends Error {
  override name = "StrayCancellationError";
}

/** Thrown by `withTimeout` when time runs out. It is an ordinary failure, not a cancellation. */
export class TimeoutError extends Error {
  override name = "TimeoutError";
}

/** Thrown when work is given to a scope that has completed. */
export class ScopeClosedError extends Error {
  override name = "ScopeClosedError";
}

export function isCancellationError(error: unknown): error is CancellationError {
  return error instanceof CancellationError;
}

/** The cancellations of jobs and channels, as against those that user code has constructed. */
const libraryMade = shared("libraryMade", () => new WeakSet<object>());

export function isLibraryMade(error: unknown): error is CancellationError {
  return libraryMade.has(error as object);
}

/** From now on `error` counts as one that user code has constructed. */
export function disown(error: CancellationError): void {
  libraryMade.delete(error);
}

/** Why a subtree was cancelled. Its jobs share one, and the error is made only if one asks. */
export class Cancellation {
  #error: CancellationError | undefined;
  readonly #reason: unknown;

  constructor(reason?: unknown, error?: CancellationError) {
    this.#reason = reason;
    this.#error = error;
  }

  get error(): CancellationError {
    if (!this.#error) {
      const cause = this.#reason;
      this.#error = new CancellationError(
        typeof cause === "string" ? cause : "The job was cancelled",
        cause === undefined ? undefined : { cause },
      );
      libraryMade.add(this.#error);
    }
    return this.#error;
  }
}

/** The cancellations of waits that were still pending when their jobs completed, in any copy of the core. */
export const ofDroppedWork = shared("ofDroppedWork", () => new WeakSet<object>());

/** The `ScopeClosedError`s of handlers. A scheduler that awaits its callback makes an unhandled rejection of one. */
export const refusedCalls = shared("refusedCalls", () => new WeakSet<object>());

/** While unhandled cancellations are ignored: whether one may be left unhandled, so that it is logged. */
export const ignoring: { mayHear?: (() => boolean) | undefined } = {};

/**
 * Keeps a cancellation from becoming an unhandled rejection. Work that was started but not yet
 * awaited is cancelled with its job, and that must not end the process.
 */
export function excuse(promise: Promise<unknown>, error: unknown): void {
  if (!(error instanceof CancellationError)) return;
  // Only the runtime knows whether anybody has a handler on the promise.
  if (!(ofDroppedWork.has(error) && ignoring.mayHear?.())) promise.catch(noop);
}

/** `promise`, for a call that is written as an `async` function, with its cancellation excused. */
export function excused<T>(promise: Promise<T>): Promise<T> {
  const result: Promise<T> = promise.catch((error: unknown) => {
    excuse(result, error);
    throw error;
  });
  return result;
}
