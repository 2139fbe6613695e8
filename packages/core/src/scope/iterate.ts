import { misuse } from "../job/check.js";
import { runIn } from "../job/current.js";
import { CancellationError, suppress } from "../job/errors.js";
import { noop, RESOLVED } from "../job/host.js";
import { cancellable } from "./bridges.js";
import type { ScopeNode } from "./scope-node.js";

/** Anything that elements can be pulled from. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/** A source's iterator, with a way to end a `next` that is under way. */
interface Cursor<T> {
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
  const iterator =
    (source as OwnIterable<T>)[ITERATE_IN]?.(scope) ?? source[Symbol.asyncIterator]();
  const stream = source as { destroy?: () => void; pipe?: unknown };
  return {
    next: () => Promise.resolve(runIn(scope, () => iterator.next(), undefined)),
    async stop(pending) {
      // A Node stream's pending read ends only when the stream does, with an error of our making.
      const isStream = stream.pipe !== undefined && stream.destroy !== undefined;
      if (pending && isStream) stream.destroy?.();
      await iterator.return?.();
      // A generator has now finished that `next`, and a failure of its cleanup is in there.
      if (pending && !isStream) await Promise.race([pending, RESOLVED]);
    },
  };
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
  job.throwIfCancelled();
  const object = Object(source) as object;
  if (!("getReader" in object || Symbol.asyncIterator in object)) {
    for (const element of source as Iterable<T>) {
      const pending = step(element);
      if (pending !== undefined) await pending;
      job.throwIfCancelled();
    }
    return;
  }
  const cursor =
    "getReader" in object
      ? streamCursor(source as ReadableStream<T>)
      : iteratorCursor(source as AsyncIterable<T>, scope);
  const options = { scope };
  let pending: PromiseLike<IteratorResult<T>> | undefined;
  try {
    for (;;) {
      const result = await cancellable((pending = cursor.next()), options);
      pending = undefined;
      if (result.done) return;
      await step(result.value);
      job.throwIfCancelled();
    }
  } catch (error) {
    await cursor.stop(pending).catch((later: unknown) => {
      if (later instanceof CancellationError) return;
      if (error instanceof CancellationError || !suppress(error, later)) throw later;
    });
    throw error;
  }
}
