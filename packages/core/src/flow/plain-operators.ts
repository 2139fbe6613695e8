/** Operators that run in the collector's job, and make no promise for a synchronous callback. */
import { isThenable } from "../host/promises.js";
import { checkCount, checkFunction } from "../job/check.js";
import { inFrameOf } from "../job/frame.js";
import type { Scope } from "../scope/scope.js";
import { after, callback, collectUntilStopped, collectWhile, type Collect } from "./collector.js";
import { emitting } from "./emitter.js";
import type { Accumulate, Emit, OnElement } from "./flow.js";

export function map<T, R>(upstream: Collect<T>, transform: OnElement<T, R>): Collect<R> {
  const fn = callback("transform", transform);
  return (sink, scope) =>
    upstream((element, own) => {
      // `after`, written out: this and `filter` are hot enough for its closure to show.
      const result = fn(element, own);
      return isThenable(result) ? result.then((value) => sink(value, own)) : sink(result, own);
    }, scope);
}

export function filter<T>(upstream: Collect<T>, predicate: OnElement<T>): Collect<T> {
  const fn = callback("predicate", predicate);
  return (sink, scope) =>
    upstream((element, own) => {
      const keep = fn(element, own);
      if (isThenable(keep)) return keep.then((kept) => (kept ? sink(element, own) : undefined));
      return keep ? sink(element, own) : undefined;
    }, scope);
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

export function scan<T, R>(
  upstream: Collect<T>,
  initial: R,
  accumulate: Accumulate<R, T>,
): Collect<R> {
  const fn = callback("accumulate", accumulate);
  return async (sink, scope) => {
    let result = initial;
    await sink(result, scope);
    await upstream(
      (element, own) => after(fn(result, element, own), (next) => sink((result = next), own)),
      scope,
    );
  };
}

export function distinctUntilChanged<T>(
  upstream: Collect<T>,
  equals: (previous: T, element: T) => boolean = Object.is,
): Collect<T> {
  checkFunction("equals", equals);
  return (sink, scope) => {
    let isFirst = true;
    let previous: T;
    const isSame = inFrameOf(scope.job, equals);
    return upstream((element, own) => {
      if (!isFirst && isSame(previous, element)) return undefined;
      isFirst = false;
      return sink((previous = element), own);
    }, scope);
  };
}

export function chunked<T>(upstream: Collect<T>, size: number): Collect<T[]> {
  checkCount("size", size, 1);
  return async (sink, scope) => {
    const chunk: T[] = [];
    await upstream(
      (element, own) => (chunk.push(element) < size ? undefined : sink(chunk.splice(0), own)),
      scope,
    );
    if (chunk.length > 0) await sink(chunk, scope);
  };
}

export function flattenConcat<T>(upstream: Collect<Collect<T>>): Collect<T> {
  return (sink, scope) => upstream((inner, own) => inner(sink, own), scope);
}
