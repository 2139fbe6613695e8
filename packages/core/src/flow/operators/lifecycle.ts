/** Operators that act on the start, the end or the failure of a flow. */
import { checkBody, checkCount } from "../../check/check.js";
import { isCancellationIn, isNoFailure } from "../../errors/verdict.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import type { Scope } from "../../scope/scope.js";
import { yieldNow } from "../../time/delay.js";
import { suppressOnCancellation } from "../../tree/expiry.js";
import { keepOn, whileHandling } from "../../tree/keep.js";
import { bareCallback, callback, type Collect, type Sink } from "../base/collector.js";
import { askEmitting, emitted, emitting } from "../base/emitter.js";
import type { Emit, OnElement } from "../base/flow.js";
import { SpentSourceError } from "../base/one-shot.js";

/** What to throw when `later` was thrown while `earlier` was on its way out. */
function supersede(earlier: unknown, later: unknown, scope: ScopeNode): unknown {
  if (isNoFailure(later, scope.job)) return earlier;
  if (!isNoFailure(earlier, scope.job)) keepOn(later, [earlier], scope.job);
  return later;
}

export function onStart<T>(
  upstream: Collect<T>,
  action: (emit: Emit<T>, scope: Scope) => unknown,
): Collect<T> {
  const fn = callback("action", action);
  return async (sink, scope) => {
    const pending = emitting(sink, scope, (emit) => fn(emit, scope));
    if (pending !== undefined) await pending;
    await upstream(sink, scope);
  };
}

export function onEmpty<T>(
  upstream: Collect<T>,
  action: (emit: Emit<T>, scope: Scope) => unknown,
): Collect<T> {
  const fallback = emitted("action", action);
  return async (sink, scope) => {
    let isEmpty = true as boolean;
    await upstream((element, own) => {
      isEmpty = false;
      return sink(element, own);
    }, scope);
    if (isEmpty) await fallback(sink, scope);
  };
}

export function onCompletion<T>(
  upstream: Collect<T>,
  action: (error: unknown, emit: Emit<T>, scope: Scope) => unknown,
): Collect<T> {
  // It is the flow's `finally`, and so runs after a cancellation too.
  const fn = bareCallback("action", action);
  return async (sink, scope) => {
    try {
      await upstream(sink, scope);
    } catch (error) {
      const rethrow = (): never => {
        throw error;
      };
      try {
        await emitting<T>(rethrow, scope, (emit) => fn(error, emit, scope));
      } catch (later) {
        throw supersede(error, later, scope);
      }
      throw error;
    }
    await emitting(sink, scope, (emit) => fn(undefined, emit, scope));
  };
}

/** Collects, and gives the upstream's own failure if it has one. All other errors are thrown. */
async function upstreamFailure<T>(
  upstream: Collect<T>,
  sink: Sink<T>,
  scope: ScopeNode,
): Promise<{ readonly error: unknown } | undefined> {
  let downstream = undefined as { readonly error: unknown } | undefined;
  const note = (error: unknown): never => {
    downstream = { error };
    throw error;
  };
  try {
    await upstream((element, own) => {
      try {
        return sink(element, own)?.then(undefined, note);
      } catch (error) {
        return note(error);
      }
    }, scope);
    return undefined;
  } catch (error) {
    if (scope.job.cancellation && isCancellationIn(scope.job, error)) throw error;
    if (downstream) throw supersede(downstream.error, error, scope);
    return { error };
  }
}

export function catchFailure<T, R>(
  upstream: Collect<T>,
  handler: (error: unknown, emit: Emit<R>, scope: Scope) => unknown,
): Collect<T | R> {
  const fn = bareCallback("handler", handler);
  return async (sink, scope) => {
    const failure = await upstreamFailure(upstream, sink, scope);
    if (failure) await emitting<R>(sink, scope, (emit) => fn(failure.error, emit, scope));
  };
}

/** An upstream that fails at once, for ever, gives the event loop a turn this often. */
const RETRIES_PER_TURN = 64;

export function retryWhen<T>(
  upstream: Collect<T>,
  predicate: (error: unknown, attempt: number, emit: Emit<T>, scope: Scope) => unknown,
): Collect<T> {
  // As in Kotlin, a failure is shown to it even in a cancelled job.
  const fn = bareCallback("predicate", predicate);
  return async (sink, scope) => {
    let last: { readonly error: unknown } | undefined;
    try {
      for (let attempt = 0, failure; (failure = await upstreamFailure(upstream, sink, scope));) {
        const { error } = (last = failure);
        // No further attempt could bring a spent source back.
        if (error instanceof SpentSourceError) throw error;
        try {
          if (!(await askEmitting(sink, scope, (emit) => fn(error, attempt, emit, scope))))
            throw error;
        } catch (later) {
          throw whileHandling(error, later, scope.job);
        }
        if (++attempt % RETRIES_PER_TURN === 0) await yieldNow({ scope });
        scope.job.throwIfCancelled();
      }
    } catch (error) {
      // A timeout would say nothing of why the attempts had failed.
      const { cancellation } = scope.job;
      if (last && cancellation && isNoFailure(error, scope.job))
        suppressOnCancellation(cancellation, last.error);
      throw error;
    }
  };
}

export function retry<T>(
  upstream: Collect<T>,
  retries = Infinity,
  predicate: OnElement<unknown> = () => true,
): Collect<T> {
  checkCount("retries", retries, 0);
  checkBody(predicate, "predicate");
  return retryWhen(
    upstream,
    (error, attempt, _, scope) => attempt < retries && predicate(error, scope),
  );
}
