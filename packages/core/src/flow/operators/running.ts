/** Plain operators that remember something of the elements before. */
import { NONE } from "../../channel/channel-node.js";
import { checkCount, checkFunction } from "../../check/check.js";
import { inFrameOf } from "../../job/frame.js";
import { after, callback, checkGoingOn, type Collect, type Sink } from "../base/collector.js";
import type { Accumulate, OnElement } from "../base/flow.js";
import { Parcel } from "../base/parcel.js";

export function scan<T, R>(
  upstream: Collect<T>,
  initial: R,
  accumulate: Accumulate<R, T>,
): Collect<R> {
  const fn = callback("accumulate", accumulate);
  return async (sink, scope) => {
    let result = initial;
    const pending = sink(result, scope);
    if (pending !== undefined) await pending;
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
      checkGoingOn(own.job);
      if (!isFirst && isSame(previous, element)) return undefined;
      isFirst = false;
      return sink((previous = element), own);
    }, scope);
  };
}

/** Takes all of `chunk`, as one array. */
export function emptied<T>(chunk: Parcel<T>[]): Parcel<T[]> {
  const parcels = chunk.splice(0);
  return Parcel.join(
    parcels.map(({ element }) => element),
    parcels,
  );
}

export function chunked<T>(upstream: Collect<T>, size: number): Collect<T[]> {
  checkCount("size", size, 1);
  return async (sink, scope) => {
    const chunk: Parcel<T>[] = [];
    const gather: Sink<T> = (element, own) =>
      chunk.push(Parcel.keep(element, own)) < size ? undefined : emptied(chunk).handTo(sink, own);
    try {
      await upstream(gather, scope);
      if (chunk.length > 0) await emptied(chunk).handTo(sink, scope);
    } finally {
      emptied(chunk).drop();
    }
  };
}

export function runningReduce<T, R>(
  upstream: Collect<T>,
  accumulate: Accumulate<T | R, T>,
): Collect<T | R> {
  const fn = callback("accumulate", accumulate);
  return (sink, scope) => {
    let result: T | R | typeof NONE = NONE;
    return upstream(
      (element, own) =>
        result === NONE
          ? sink((result = element), own)
          : after(fn(result, element, own), (next) => sink((result = next), own)),
      scope,
    );
  };
}

export function distinctUntilChangedBy<T>(
  upstream: Collect<T>,
  selector: OnElement<T>,
): Collect<T> {
  const fn = callback("selector", selector);
  return (sink, scope) => {
    let previous: unknown = NONE;
    return upstream(
      (element, own) =>
        after(fn(element, own), (key) => {
          if (Object.is(key, previous)) return undefined;
          previous = key;
          return sink(element, own);
        }),
      scope,
    );
  };
}

export function withIndex<T>(upstream: Collect<T>): Collect<{ index: number; value: T }> {
  return (sink, scope) => {
    let index = 0;
    return upstream((value, own) => sink({ index: index++, value }, own), scope);
  };
}

export function pairwise<T>(upstream: Collect<T>): Collect<[T, T]> {
  return async (sink, scope) => {
    let last = NONE as T | typeof NONE;
    let first = undefined as Parcel<T> | undefined;
    const pair: Sink<T> = (element, own) => {
      const previous = last;
      last = element;
      if (previous === NONE) return void (first = Parcel.keep(element, own));
      return Parcel.join<[T, T]>([previous, element], [first]).handTo(sink, own);
    };
    try {
      await upstream(pair, scope);
    } finally {
      first?.drop();
    }
  };
}
