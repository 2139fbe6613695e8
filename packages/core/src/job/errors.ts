import { noop } from "./host.js";

/**
 * Thrown by every wait in a cancelled job. It is not a failure: a job that ends with it harms
 * neither its parent nor its siblings. The reason given to `cancel` is its `cause`.
 */
export class CancellationError extends Error {
  override name = "CancellationError";
}

/** Thrown by `withTimeout` when time runs out. It is an ordinary failure, not a cancellation. */
export class TimeoutError extends Error {
  override name = "TimeoutError";
}

/** Thrown when work is given to a scope that has completed. */
export class ScopeClosedError extends Error {
  override name = "ScopeClosedError";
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
    const cause = this.#reason;
    return (this.#error ??= new CancellationError(
      typeof cause === "string" ? cause : "The job was cancelled",
      cause === undefined ? undefined : { cause },
    ));
  }
}

export function isAbortError(error: unknown): error is Error {
  return (error as Partial<Error> | null | undefined)?.name === "AbortError";
}

/**
 * Keeps a cancellation from becoming an unhandled rejection. Work that was started but not yet
 * awaited is cancelled with its job, and that must not end the process.
 */
export function excuse(promise: Promise<unknown>, error: unknown): void {
  if (error instanceof CancellationError) promise.catch(noop);
}

/** `promise`, for a call that is written as an `async` function, with its cancellation excused. */
export function excused<T>(promise: Promise<T>): Promise<T> {
  const result: Promise<T> = promise.catch((error: unknown) => {
    excuse(result, error);
    throw error;
  });
  return result;
}

// An enumerable symbol: `console.log` prints it, and `JSON.stringify` never meets its cycles.
const SUPPRESSED = /* @__PURE__ */ Symbol("suppressed");

type Carrier = { [SUPPRESSED]?: Set<unknown> } | null | undefined;

/** Attaches `later` to `first`. Returns false if `first` is a primitive or frozen. */
export function suppress(first: unknown, later: unknown): boolean {
  if (Object.is(first, later)) return true;
  try {
    ((first as NonNullable<Carrier>)[SUPPRESSED] ??= new Set()).add(later);
    return true;
  } catch {
    return false;
  }
}

/**
 * The failures that came after `error` in the same scope, oldest first. Each may have suppressed
 * errors of its own. Gives an empty array for anything else.
 */
export function suppressedErrors(error: unknown): unknown[] {
  return [...((error as Carrier)?.[SUPPRESSED] ?? [])];
}
