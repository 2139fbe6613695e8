import type { ChannelOptions, Overflow } from "../channel/channel.js";
import type { Job, WaitOptions } from "../job/job.js";
import type { LaunchOptions, Scope } from "../scope/scope.js";

/**
 * Hands one element downstream, and resolves when it has been handled. It throws if the job is
 * cancelled or the collector has failed or stopped. Await each call before the next: emitting
 * concurrently, from another job, or after the flow has ended is a `TypeError`.
 */
export type Emit<T> = (element: T, options?: Pick<WaitOptions, "scope">) => Promise<void>;

/** A callback that gets an element and the scope that it runs in. A promise is awaited. */
export type OnElement<T, R = unknown> = (element: T, scope: Scope) => R | PromiseLike<R>;

/** A callback that adds an element to a running result. A promise is awaited. */
export type Accumulate<R, T> = (result: R, element: T, scope: Scope) => R | PromiseLike<R>;

/** A callback that makes one element of two. A promise is awaited. */
export type Pair<A, B, R> = (first: A, second: B, scope: Scope) => R | PromiseLike<R>;

/** Thrown by `first` and `reduce` on a flow without elements. */
export class NoSuchElementError extends Error {
  override name = "NoSuchElementError";
}

/**
 * A stream of elements that obeys the collector's scope. A cold flow does nothing until it is
 * collected, and runs anew for each collector, one element at a time.
 *
 * Plain operators run in the collector's job. The concurrent ones run their upstream in a child
 * job: its failure interrupts the collector at once, and what was buffered is lost.
 */
export interface Flow<out T> extends AsyncIterable<T> {
  /** Replaces each element. */
  map<R>(transform: OnElement<T, R>): Flow<R>;
  /** Keeps the elements of a narrower type. */
  filter<S extends T>(predicate: (element: T, scope: Scope) => element is S): Flow<S>;
  /** Keeps the elements for which `predicate` is truthy. */
  filter(predicate: OnElement<T>): Flow<T>;
  /** Calls `action` with each element before passing it on. */
  onEach(action: OnElement<T>): Flow<T>;
  /** Emits any number of elements for each one. */
  transform<R>(block: (element: T, emit: Emit<R>, scope: Scope) => unknown): Flow<R>;
  /** Ends after `count` elements have been handled. The upstream sees a cancellation. */
  take(count: number): Flow<T>;
  /** Ends at the first element for which `predicate` is falsy. The upstream sees a cancellation. */
  takeWhile(predicate: OnElement<T>): Flow<T>;
  /** Skips the first `count` elements. */
  drop(count: number): Flow<T>;
  /** Emits `initial`, and then the running result after each element. */
  scan<R>(initial: R, accumulate: Accumulate<R, T>): Flow<R>;
  /** Skips an element that equals the last one emitted, by `Object.is` unless `equals` is given. */
  distinctUntilChanged(equals?: (previous: T, element: T) => boolean): Flow<T>;
  /** Gathers elements into arrays of `size`. The last may be shorter. */
  chunked(size: number): Flow<T[]>;
  /** Collects the flow of each element to its end before taking the next. */
  flatMapConcat<R>(transform: OnElement<T, Flow<R>>): Flow<R>;

  /** Runs `action` before the upstream is collected. */
  onStart<R = T>(action: (emit: Emit<R>, scope: Scope) => unknown): Flow<T | R>;
  /**
   * Runs `action` however the flow ends. `error` is the failure or cancellation, from upstream or
   * downstream, and is rethrown afterwards. Only after a success, when it is `undefined`, can
   * `action` emit.
   */
  onCompletion<R = T>(
    action: (error: unknown, emit: Emit<R>, scope: Scope) => unknown,
  ): Flow<T | R>;
  /** Handles a failure of the upstream. Errors from downstream and the job's cancellation pass. */
  catch<R = T>(handler: (error: unknown, emit: Emit<R>, scope: Scope) => unknown): Flow<T | R>;
  /**
   * Collects the upstream again after a failure that `catch` would get, at most `retries` times
   * (by default without limit) and while `predicate` is truthy. To pause, `delay` in `predicate`.
   */
  retry(retries?: number, predicate?: OnElement<unknown>): Flow<T>;

  /** Lets the upstream run `capacity` elements (64 by default) ahead of the collector. */
  buffer(capacity?: ChannelOptions<T>["capacity"], overflow?: Overflow): Flow<T>;
  /** Never holds up the upstream: a slow collector gets the newest element. */
  conflate(): Flow<T>;
  /** Like `map`, but a new element cancels the running `transform` and waits for its cleanup. */
  mapLatest<R>(transform: OnElement<T, R>): Flow<R>;
  /** Collects the flow of the newest element, once the one before has been cancelled and has ended. */
  flatMapLatest<R>(transform: OnElement<T, Flow<R>>): Flow<R>;
  /** Collects the flows of up to `concurrency` elements (16 by default) at once. */
  flatMapMerge<R>(transform: OnElement<T, Flow<R>>, options?: { concurrency?: number }): Flow<R>;
  /** Pairs the elements of both flows in order, and ends when either does. */
  zip<U, R = [T, U]>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R>;
  /** Pairs the newest elements of both flows whenever either emits, and ends when both have. */
  combine<U, R = [T, U]>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R>;
  /** Emits an element once `ms` have passed without a newer one, or at once if the upstream ends. */
  debounce(ms: number): Flow<T>;
  /** Every `ms`, emits the newest element if there is a new one. One pending at the end is dropped. */
  sample(ms: number): Flow<T>;
  /** Fails with `TimeoutError` if the collector has to wait `ms` for an element. */
  timeout(ms: number): Flow<T>;
  /** Applies an operator of your own: `operator(this)`. */
  pipe<R>(operator: (upstream: Flow<T>) => R): R;

  /** Runs the flow in the caller's job, and calls `action` with each element. */
  collect(action?: OnElement<T>, options?: WaitOptions): Promise<void>;
  /** Like `collect`, but a new element cancels the running `action` and waits for its cleanup. */
  collectLatest(action: OnElement<T>, options?: WaitOptions): Promise<void>;
  /** The first element, once the upstream has been stopped. Throws `NoSuchElementError` without one. */
  first(options?: WaitOptions): Promise<T>;
  /** All the elements. */
  toList(options?: WaitOptions): Promise<T[]>;
  /** Accumulates from the first element. Throws `NoSuchElementError` without one. */
  reduce<R = T>(
    accumulate: (result: T | R, element: T, scope: Scope) => R | PromiseLike<R>,
    options?: WaitOptions,
  ): Promise<T | R>;
  /** Accumulates from `initial`. */
  fold<R>(initial: R, accumulate: Accumulate<R, T>, options?: WaitOptions): Promise<R>;
  /** Collects the flow in a new child of `scope`. */
  launchIn(scope: Scope, options?: LaunchOptions): Job;
  /**
   * What `for await (const element of flow)` iterates, with options. The flow runs in a child of the
   * caller's job, and only while an element is asked for. Leaving the loop cancels it and waits.
   * A `timeout` is for the whole loop.
   */
  values(options?: WaitOptions): AsyncIterableIterator<T>;
  /** A web stream that collects as it is read. Cancelling the stream cancels the flow and waits. */
  toReadableStream(options?: WaitOptions): ReadableStream<T>;
}
