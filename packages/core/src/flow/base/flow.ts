import type { ChannelOptions, Overflow, ReceiveChannel } from "../../channel/channel.js";
import type { ProduceOptions } from "../../channel/produce.js";
import type { Job, WaitOptions } from "../../job/job.js";
import type { LaunchOptions, Scope } from "../../scope/scope.js";

/**
 * Hands one element downstream, and resolves when it has been handled. It throws if the job is
 * cancelled or the collector has failed or stopped. Await each call before the next: emitting
 * concurrently, from another job, or after the flow has ended is a `TypeError`.
 */
export type Emit<T> = (element: T, options?: Pick<WaitOptions, "scope"> | Scope) => Promise<void>;

/** A callback that gets an element and the scope that it runs in. A promise is awaited. */
export type OnElement<T, R = unknown> = (element: T, scope: Scope) => R | PromiseLike<R>;

/** A callback that adds an element to a running result. A promise is awaited. */
export type Accumulate<R, T> = (result: R, element: T, scope: Scope) => R | PromiseLike<R>;

/** A callback that makes one element of two. A promise is awaited. */
export type Pair<A, B, R> = (first: A, second: B, scope: Scope) => R | PromiseLike<R>;

/** The element types of a tuple or array of flows. */
export type ElementsOf<Flows extends readonly unknown[]> = {
  -readonly [Index in keyof Flows]: Flows[Index] extends AsyncIterable<infer T> ? T : never;
};

/** Options of `throttle`. */
export interface ThrottleOptions {
  /** Whether the element that opens a window is emitted. The default is true. */
  readonly leading?: boolean | undefined;
  /** Whether the newest element of a window is emitted at its end, which opens the next. The default is false. */
  readonly trailing?: boolean | undefined;
}

/** Thrown by `first`, `last`, `single` and `reduce` on a flow without elements. */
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
  /** Like `map`, but leaves out the results that are `null` or `undefined`. */
  mapNotNull<R>(transform: OnElement<T, R>): Flow<NonNullable<R>>;
  /** Leaves out `null` and `undefined`. */
  filterNotNull(): Flow<NonNullable<T>>;
  /** Keeps the elements of a narrower type. */
  filter<S extends T>(predicate: (element: T, scope: Scope) => element is S): Flow<S>;
  /** Keeps the elements for which `predicate` is truthy. */
  filter(predicate: OnElement<T>): Flow<T>;
  /** Calls `action` with each element before passing it on. */
  onEach(action: OnElement<T>): Flow<T>;
  /** Emits any number of elements for each one. */
  transform<R>(block: (element: T, emit: Emit<R>, scope: Scope) => unknown): Flow<R>;
  /** Like `transform`, but ends once `block` gives something falsy. The upstream sees a cancellation. */
  transformWhile<R>(block: (element: T, emit: Emit<R>, scope: Scope) => unknown): Flow<R>;
  /** Ends after `count` elements have been handled. The upstream sees a cancellation. */
  take(count: number): Flow<T>;
  /** Ends at the first element for which `predicate` is falsy. The upstream sees a cancellation. */
  takeWhile(predicate: OnElement<T>): Flow<T>;
  /** Skips the first `count` elements. */
  drop(count: number): Flow<T>;
  /** Skips elements until `predicate` is first falsy. */
  dropWhile(predicate: OnElement<T>): Flow<T>;
  /** Emits `initial`, and then the running result after each element. */
  scan<R>(initial: R, accumulate: Accumulate<R, T>): Flow<R>;
  /** Emits the first element, and then the running result after each other one. */
  runningReduce<R = T>(
    accumulate: (result: T | R, element: T, scope: Scope) => R | PromiseLike<R>,
  ): Flow<T | R>;
  /** Skips an element that equals the last one emitted, by `Object.is` unless `equals` is given. */
  distinctUntilChanged(equals?: (previous: T, element: T) => boolean): Flow<T>;
  /** Skips an element whose key is that of the one before, by `Object.is`. */
  distinctUntilChangedBy(selector: OnElement<T>): Flow<T>;
  /** Numbers the elements from 0. */
  withIndex(): Flow<{ index: number; value: T }>;
  /** Pairs each element but the first with the one before it. */
  pairwise(): Flow<[T, T]>;
  /**
   * Gathers elements into arrays of `size`. The last may be shorter, and so may one whose first element
   * has waited for `maxDelay` milliseconds. With that option it is a concurrent operator.
   */
  chunked(size: number, options?: { maxDelay?: number | undefined }): Flow<T[]>;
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
  /** Runs `action` if the upstream ends without an element. */
  onEmpty<R = T>(action: (emit: Emit<R>, scope: Scope) => unknown): Flow<T | R>;
  /** Handles a failure of the upstream. Errors from downstream and the job's cancellation pass. */
  catch<R = T>(handler: (error: unknown, emit: Emit<R>, scope: Scope) => unknown): Flow<T | R>;
  /**
   * Collects the upstream again after a failure that `catch` would get, at most `retries` times
   * (by default without limit) and while `predicate` is truthy. To pause, `delay` in `predicate`.
   */
  retry(retries?: number, predicate?: OnElement<unknown>): Flow<T>;
  /** Like `retry`, while `predicate` is truthy. `attempt` counts from 0. */
  retryWhen<R = T>(
    predicate: (error: unknown, attempt: number, emit: Emit<R>, scope: Scope) => unknown,
  ): Flow<T | R>;

  /** Lets the upstream run `capacity` elements (64 by default) ahead of the collector. */
  buffer(capacity?: ChannelOptions<T>["capacity"], overflow?: Overflow): Flow<T>;
  /** Never holds up the upstream: a slow collector gets the newest element. */
  conflate(): Flow<T>;
  /** Like `map`, but a new element cancels the running `transform` and waits for its cleanup. */
  mapLatest<R>(transform: OnElement<T, R>): Flow<R>;
  /** Like `transform`, but a new element cancels the running `block` and waits for its cleanup. */
  transformLatest<R>(block: (element: T, emit: Emit<R>, scope: Scope) => unknown): Flow<R>;
  /** Like `map`, in order, for up to `concurrency` elements (16 by default) at once, each in a job of its own. */
  mapConcurrent<R>(
    transform: OnElement<T, R>,
    options?: { concurrency?: number | undefined },
  ): Flow<R>;
  /** Collects the flow of an element, and drops the elements that come before it has ended. */
  flatMapFirst<R>(transform: OnElement<T, Flow<R>>): Flow<R>;
  /** Collects the flow of the newest element, once the one before has been cancelled and has ended. */
  flatMapLatest<R>(transform: OnElement<T, Flow<R>>): Flow<R>;
  /** Collects the flows of up to `concurrency` elements (16 by default) at once. */
  flatMapMerge<R>(transform: OnElement<T, Flow<R>>, options?: { concurrency?: number }): Flow<R>;
  /** Pairs the elements of both flows in order, and ends when either does. */
  zip<U, R = [T, U]>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R>;
  /** Pairs the newest elements of both flows whenever either emits, and ends when both have. */
  combine<U, R = [T, U]>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R>;
  /** Pairs each element with the newest of `other` at its arrival, and drops those that come before it has one. */
  withLatestFrom<U, R = [T, U]>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R>;
  /** Likewise, with the newest of each of several flows. */
  withLatestFrom<Others extends Flow<unknown>[]>(
    ...others: Others
  ): Flow<[T, ...ElementsOf<Others>]>;
  /**
   * Ends when a flow emits, a promise resolves or a signal aborts. The upstream is then cancelled, and
   * the collector still gets what had arrived. A failure of `notifier` fails the flow.
   */
  takeUntil(notifier: Flow<unknown> | PromiseLike<unknown> | AbortSignal): Flow<T>;
  /**
   * Emits an element once `ms` have passed without a newer one, or at once if the upstream ends. A
   * function gives each element its own `ms`.
   */
  debounce(ms: number | OnElement<T, number>): Flow<T>;
  /** Emits an element, and then drops those of the next `ms`. */
  throttle(ms: number, options?: ThrottleOptions): Flow<T>;
  /** Every `ms`, emits the newest element if there is a new one. One pending at the end is dropped. */
  sample(ms: number): Flow<T>;
  /** Fails with `TimeoutError` if the collector has to wait `ms` for an element, or at once for 0 or less. */
  timeout(ms: number): Flow<T>;
  /** Applies an operator of your own: `operator(this)`. */
  pipe<R>(operator: (upstream: Flow<T>) => R): R;

  /** Runs the flow in the caller's job, and calls `action` with each element. */
  collect(action?: OnElement<T>, options?: WaitOptions): Promise<void>;
  /** Like `collect`, but a new element cancels the running `action` and waits for its cleanup. */
  collectLatest(action: OnElement<T>, options?: WaitOptions): Promise<void>;
  /** The first element, once the upstream has been stopped. Throws `NoSuchElementError` without one. */
  first(options?: WaitOptions): Promise<T>;
  /** The first element of a narrower type. */
  first<S extends T>(
    predicate: (element: T, scope: Scope) => element is S,
    options?: WaitOptions,
  ): Promise<S>;
  /** The first element for which `predicate` is truthy. */
  first(predicate: OnElement<T>, options?: WaitOptions): Promise<T>;
  /** Like `first`, but gives `null` without an element. */
  firstOrNull(options?: WaitOptions): Promise<T | null>;
  /** The first element for which `predicate` is truthy, or `null`. */
  firstOrNull(predicate: OnElement<T>, options?: WaitOptions): Promise<T | null>;
  /** The last element. Throws `NoSuchElementError` without one. */
  last(options?: WaitOptions): Promise<T>;
  /** The only element. Throws `NoSuchElementError` without one, and a `RangeError` at a second. */
  single(options?: WaitOptions): Promise<T>;
  /** How many elements there are. */
  count(options?: WaitOptions): Promise<number>;
  /** For how many elements `predicate` is truthy. */
  count(predicate: OnElement<T>, options?: WaitOptions): Promise<number>;
  /** Whether `predicate` is truthy for some element. Like `all` and `none`, it stops once it knows. */
  any(predicate: OnElement<T>, options?: WaitOptions): Promise<boolean>;
  /** Whether `predicate` is truthy for every element. */
  all(predicate: OnElement<T>, options?: WaitOptions): Promise<boolean>;
  /** Whether `predicate` is truthy for no element. */
  none(predicate: OnElement<T>, options?: WaitOptions): Promise<boolean>;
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
  /** Collects the flow in a new child of `scope`, into a channel of 64 elements by default, as `produce` does. */
  produceIn(scope: Scope, options?: ProduceOptions<T>): ReceiveChannel<T>;
  /**
   * What `for await (const element of flow)` iterates, with options. The flow runs in a child of the
   * caller's job, and only while an element is asked for. Leaving the loop cancels it and waits.
   * A `timeout` is for the whole loop.
   */
  values(options?: WaitOptions): AsyncIterableIterator<T>;
  /** A web stream that collects as it is read. Cancelling the stream cancels the flow and waits. */
  toReadableStream(options?: WaitOptions): ReadableStream<T>;
}
