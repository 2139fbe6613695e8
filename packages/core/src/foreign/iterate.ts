import { misuse } from "../check/check.js";
import { suppress } from "../errors/suppressed.js";
import { isNoFailure } from "../errors/verdict.js";
import { hasAsyncContext } from "../host/context.js";
import { closeNodeStream, isNodeStream } from "../host/node-streams.js";
import { noop, RESOLVED } from "../host/promises.js";
import { inFrameOf, runIn } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { ScopeNode } from "../scope/scope-node.js";
import { cancellable } from "./cancellable.js";

/** Anything that elements can be pulled from. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/** A source's iterator, with a way to end a `next` that is under way. */
interface Cursor<T> {
  readonly isCancellable?: boolean;
  next(): PromiseLike<IteratorResult<T>>;
  stop(pending: PromiseLike<unknown> | undefined): Promise<unknown>;
}

/** The method by which our own channels and flows iterate for a given job, in a browser too. */
export const ITERATE_IN: unique symbol = /* @__PURE__ */ Symbol("iterateIn");

interface OwnIterable<T> {
  [ITERATE_IN]?(scope: ScopeNode): AsyncIterator<T>;
}

export function checkSource(name: string, source: unknown): void {
  const object = Object(source) as object;
  if (Symbol.iterator in object || Symbol.asyncIterator in object || "getReader" in object) return;
  misuse(name, "an iterable, an async iterable or a ReadableStream", source);
}

function streamCursor<T>(stream: ReadableStream<T>): Cursor<T> {
  // A stream's own iterator would queue its `return` behind the pending read.
  const reader = stream.getReader();
  reader.closed.then(() => reader.releaseLock(), noop);
  return { next: () => reader.read(), stop: () => reader.cancel() };
}

function iteratorCursor<T>(source: AsyncIterable<T>, scope: ScopeNode): Cursor<T> {
  const iterator = inFrameOf(scope.job, () => source[Symbol.asyncIterator]())();
  const next = (): Promise<IteratorResult<T>> =>
    Promise.resolve(runIn(scope.job.frame, () => iterator.next(), undefined));
  if (isNodeStream(source)) {
    return {
      next,
      stop: (pending) => closeNodeStream(source, iterator, pending !== undefined),
    };
  }
  return {
    next,
    async stop(pending) {
      await inFrameOf(scope.job, () => iterator.return?.())();
      // A generator has now finished that `next`, and a failure of its cleanup is in there.
      if (pending) await Promise.race([pending, RESOLVED]);
    },
  };
}

/** For a browser: `source`, with its iterator called in the frame of `job`. */
function framed<T>(source: Iterable<T>, job: JobNode): Iterable<T> {
  const iterator = inFrameOf(job, () => source[Symbol.iterator]())();
  const methods: Iterator<T> = {
    next: inFrameOf(job, () => iterator.next()),
    return: inFrameOf(job, () => iterator.return?.() ?? { done: true, value: undefined }),
  };
  return { [Symbol.iterator]: () => methods };
}

/** Our own sources stop by themselves. A second wait around theirs could drop an element. */
function ownCursor<T>(iterator: AsyncIterator<T>): Cursor<T> {
  return {
    isCancellable: true,
    next: () => iterator.next(),
    stop: async () => iterator.return?.(),
  };
}

function cursorOf<T>(source: AsyncIterable<T> | ReadableStream<T>, scope: ScopeNode): Cursor<T> {
  if ("getReader" in source) return streamCursor(source);
  const own = (source as OwnIterable<T>)[ITERATE_IN]?.(scope);
  return own ? ownCursor(own) : iteratorCursor(source, scope);
}

/**
 * Calls `step` for each element, and pulls the next only once its result has settled. If `scope` is
 * cancelled or `step` throws, it closes the source and waits for that.
 */
export async function iterate<T>(
  source: Source<T>,
  scope: ScopeNode,
  step: (element: T) => PromiseLike<unknown> | undefined,
): Promise<void> {
  const { job } = scope;
  const object = Object(source) as object;
  if (!("getReader" in object || Symbol.asyncIterator in object)) {
    job.throwIfCancelled();
    for (const element of hasAsyncContext
      ? (source as Iterable<T>)
      : framed(source as Iterable<T>, job)) {
      const pending = step(element);
      if (pending !== undefined) await pending;
      job.throwIfCancelled();
    }
    return;
  }
  const cursor = cursorOf(source as AsyncIterable<T> | ReadableStream<T>, scope);
  const options = { scope };
  let pending: PromiseLike<IteratorResult<T>> | undefined;
  try {
    for (;;) {
      job.throwIfCancelled();
      pending = cursor.next();
      const result = await (cursor.isCancellable ? pending : cancellable(pending, options));
      pending = undefined;
      if (result.done) return;
      await step(result.value);
    }
  } catch (error) {
    await cursor.stop(pending).catch((later: unknown) => {
      if (isNoFailure(later, job)) return;
      if (isNoFailure(error, job) || !suppress(error, later)) throw later;
    });
    throw error;
  }
}
