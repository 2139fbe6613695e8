import {
  CancellationError,
  coroutineScope,
  currentScope,
  describeError,
  isCancellation,
  suppressedErrors,
  type Job,
  type Outcome,
  type Scope,
  type ScopeOptions,
} from "@coscope/core";
import { context, SpanStatusCode, trace, type Span, type SpanOptions } from "@opentelemetry/api";
import { SCOPE } from "./instruments.js";

/** Options of {@link withSpan}: those of a span, and those of `coroutineScope`. */
export interface WithSpanOptions<T = unknown> extends SpanOptions, ScopeOptions<T> {}

function isErrorLike(error: unknown): error is Error {
  return typeof (error as Partial<Error> | null | undefined)?.message === "string";
}

/** A subclass often keeps the name "Error". */
function typeOf(error: unknown): string {
  if (!isErrorLike(error)) return "_OTHER";
  return (error.name !== "Error" && error.name) || error.constructor?.name || "Error";
}

function record(span: Span, error: unknown): void {
  span.recordException(isErrorLike(error) ? error : describeError(error));
}

/** The scope's own `timeout` cancels its job too, but for the caller that is a failure. */
function outcomeOf(
  error: unknown,
  job: Job | undefined,
  status: Outcome["status"] | undefined,
  signal: AbortSignal | undefined,
): Outcome["status"] {
  if (status === "failed") return status;
  if (signal?.aborted && error === signal.reason) return "cancelled";
  if (!job) return isCancellation(error) ? "cancelled" : "failed";
  return (error as Error).name === "TimeoutError" ? "failed" : "cancelled";
}

function noteError(span: Span, error: unknown, outcome: Outcome["status"]): void {
  span.setAttribute("coscope.outcome", outcome);
  if (outcome === "failed") {
    span.setAttribute("error.type", typeOf(error));
    span.setStatus({
      code: SpanStatusCode.ERROR,
      message: isErrorLike(error) ? error.message : describeError(error),
    });
    record(span, error);
  }
  for (const later of suppressedErrors(error)) record(span, later);
}

/**
 * A `coroutineScope` that is a span, which ends when the body's children and cleanups have. A failure sets its
 * status and is recorded with the suppressed errors; a cancellation sets none. `coscope.outcome` says which.
 *
 * @example
 * ```ts
 * await withSpan("checkout", (scope, span) => charge(cart, scope.signal), { attributes: { items: 3 } });
 * ```
 */
export function withSpan<T>(
  name: string,
  body: (scope: Scope, span: Span) => T | PromiseLike<T>,
  options: WithSpanOptions<T> = {},
): Promise<T> {
  if (typeof name !== "string")
    return Promise.reject(new TypeError("withSpan: name must be a string"));
  // `coroutineScope` has the words for each kind of wrong body or options.
  const isGenerator = /Generator/.test(Object.prototype.toString.call(body));
  if (
    typeof body !== "function" ||
    isGenerator ||
    options?.constructor?.name === "AbortSignal" ||
    typeof options !== "object" ||
    !options
  )
    return coroutineScope(body as never, options);
  const { kind, attributes, links, startTime, root, ...forScope } = options;
  const span = trace.getTracer(SCOPE).startSpan(name, { kind, attributes, links, startTime, root });
  // `startActiveSpan` takes so many frames that the stack which debug mode records would not reach the caller.
  return context.with(trace.setSpan(context.active(), span), () => {
    let [job, status]: [Job?, Outcome["status"]?] = [];
    const hasCaller = (forScope.scope ?? currentScope()) !== undefined;
    const run = (scope: Scope): T | PromiseLike<T> => {
      (job = scope.job).onCompletion((outcome) => (status = outcome.status));
      return body(scope, span);
    };
    const result: Promise<T> = coroutineScope(run, { name, ...forScope }).then(
      (value) => {
        span.setAttribute("coscope.outcome", "completed").end();
        return value;
      },
      (error: unknown) => {
        noteError(span, error, outcomeOf(error, job, status, forScope.signal));
        span.end();
        // As a scope's: one that nobody awaits is cancelled with its caller, and must not end the process.
        if (hasCaller && error instanceof CancellationError) result.catch(() => {});
        throw error;
      },
    );
    return result;
  });
}
