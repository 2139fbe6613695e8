/** Operators that run in the collector's job, and make no promise for a synchronous callback. */
import { checkCount } from "../../check/check.js";
import { isThenable } from "../../host/promises.js";
import type { Scope } from "../../scope/scope.js";
import {
  after,
  bareCallback,
  callback,
  checkGoingOn,
  collectUntilStopped,
  collectWhile,
  type Collect,
} from "../base/collector.js";
import { askEmitting, emitting } from "../base/emitter.js";
import type { Emit, OnElement } from "../base/flow.js";

export function map<T, R>(upstream: Collect<T>, transform: OnElement<T, R>): Collect<R> {
  const fn = bareCallback("transform", transform);
  return (sink, scope) =>
    upstream((element, own) => {
      // `callback` and `after`, written out: this and `filter` are hot enough for their closures to show.
      if (own.job.cancellation) checkGoingOn(own.job);
      const result = fn(element, own);
      return isThenable(result) ? result.then((value) => sink(value, own)) : sink(result, own);
    }, scope);
}

export function filter<T>(upstream: Collect<T>, predicate: OnElement<T>): Collect<T> {
  const fn = bareCallback("predicate", predicate);
  return (sink, scope) =>
    upstream((element, own) => {
      if (own.job.cancellation) checkGoingOn(own.job);
      const keep = fn(element, own);
      if (isThenable(keep)) return keep.then((kept) => (kept ? sink(element, own) : undefined));
      return keep ? sink(element, own) : undefined;
    }, scope);
}

export function filterNotNull<T>(upstream: Collect<T>): Collect<NonNullable<T>> {
  return (sink, scope) =>
    upstream(
      (element, own) =>
        element === null || element === undefined ? undefined : sink(element, own),
      scope,
    );
}

export function onEach<T>(upstream: Collect<T>, action: OnElement<T>): Collect<T> {
  const fn = callback("action", action);
  return (sink, scope) =>
    upstream((element, own) => after(fn(element, own), () => sink(element, own)), scope);
}

export function transform<T, R>(
  upstream: Collect<T>,
  block: (element: T, emit: Emit<R>, scope: Scope) => unknown,
): Collect<R> {
  const fn = callback("block", block);
  return (sink, scope) =>
    upstream((element, own) => emitting(sink, own, (emit) => fn(element, emit, own)), scope);
}

export function transformWhile<T, R>(
  upstream: Collect<T>,
  block: (element: T, emit: Emit<R>, scope: Scope) => unknown,
): Collect<R> {
  const fn = callback("block", block);
  return (sink, scope) =>
    collectWhile(
      upstream,
      scope,
      (stop) => (element, own) =>
        after(
          askEmitting(sink, own, (emit) => fn(element, emit, own)),
          (goesOn) => (goesOn ? undefined : stop()),
        ),
    );
}

export function take<T>(upstream: Collect<T>, count: number): Collect<T> {
  checkCount("count", count, 0);
  return async (sink, scope) => {
    let left = count;
    if (left === 0) return;
    await collectUntilStopped(
      upstream,
      scope,
      (stop) => (element, own) =>
        --left > 0 ? sink(element, own) : after(sink(element, own), stop),
    );
  };
}

export function takeWhile<T>(upstream: Collect<T>, predicate: OnElement<T>): Collect<T> {
  const fn = callback("predicate", predicate);
  return (sink, scope) =>
    collectWhile(
      upstream,
      scope,
      (stop) => (element, own) =>
        after(fn(element, own), (keep) => (keep ? sink(element, own) : stop())),
    );
}

export function drop<T>(upstream: Collect<T>, count: number): Collect<T> {
  checkCount("count", count, 0);
  return (sink, scope) => {
    let left = count;
    return upstream((element, own) => (left-- > 0 ? undefined : sink(element, own)), scope);
  };
}

export function dropWhile<T>(upstream: Collect<T>, predicate: OnElement<T>): Collect<T> {
  const fn = callback("predicate", predicate);
  return (sink, scope) => {
    let isDropping: unknown = true;
    return upstream(
      (element, own) =>
        isDropping
          ? after(fn(element, own), (drop) => {
              isDropping = drop;
              return drop ? undefined : sink(element, own);
            })
          : sink(element, own),
      scope,
    );
  };
}

export function flattenConcat<T>(upstream: Collect<Collect<T>>): Collect<T> {
  return (sink, scope) => upstream((inner, own) => inner(sink, own), scope);
}
