import { NONE, type ChannelNode } from "../channel/channel-node.js";
import type { ChannelOptions, Overflow, ReceiveChannel } from "../channel/channel.js";
import { PRODUCE_OPTIONS, ProducedChannel, type ProduceOptions } from "../channel/produce.js";
import { checkBody, checkFunction, checkOptions, misuse } from "../check/check.js";
import { ITERATE_IN } from "../foreign/iterate.js";
import { printAs } from "../host/print.js";
import { noop } from "../host/promises.js";
import type { Job, WaitOptions } from "../job/job.js";
import { scopeOf, type ScopeNode } from "../scope/scope-node.js";
import type { LaunchOptions, Scope } from "../scope/scope.js";
import { jobOf } from "../tree/caller.js";
import { BUFFERED, channelled, feeding } from "./base/channelled.js";
import { after, callback, type Collect, type Sink } from "./base/collector.js";
import { emitted } from "./base/emitter.js";
import type { Accumulate, Emit, Flow, OnElement, Pair, ThrottleOptions } from "./base/flow.js";
import { FlowIterator, toReadableStream } from "./flow-iterator.js";
import * as flattening from "./operators/flattening.js";
import * as joining from "./operators/joining.js";
import * as lifecycle from "./operators/lifecycle.js";
import * as plain from "./operators/plain.js";
import * as running from "./operators/running.js";
import { firstElementOf, promiseOrSignal, takeUntil } from "./operators/take-until.js";
import * as terminals from "./operators/terminals.js";
import * as time from "./operators/time.js";
import { zip } from "./operators/zip.js";

export function collectOf<T>(name: string, flow: Flow<T>): Collect<T> {
  if (flow instanceof FlowNode) return (flow as FlowNode<T>).run;
  return misuse(name, "a Flow (flowFrom makes one of an iterable)", flow);
}

/** For each element, a flow that calls `transform` in its own job and collects the result. */
function deferred<T, R>(transform: OnElement<T, Flow<R>>): (element: T) => Collect<R> {
  const fn = callback("transform", transform);
  return (element) => async (sink, scope) => {
    await after(fn(element, scope), (flow) => {
      scope.job.throwIfCancelled();
      return collectOf("the result of transform", flow)(sink, scope);
    });
  };
}

function sinkInto<T>(channel: ChannelNode<T>): Sink<T> {
  return (element, scope) => {
    // A plain promise may have kept the sender from noticing that it was stopped.
    scope.job.throwIfCancelled();
    return channel.trySend(element) ? undefined : channel.send(element, { scope });
  };
}

/** Gives a `Collect` the chained methods. The work is done by the functions that they call. */
export class FlowNode<T> implements Flow<T> {
  constructor(readonly run: Collect<T>) {}

  map<R>(transform: OnElement<T, R>): Flow<R> {
    return new FlowNode(plain.map(this.run, transform));
  }

  mapNotNull<R>(transform: OnElement<T, R>): Flow<NonNullable<R>> {
    return new FlowNode(plain.filterNotNull(plain.map(this.run, transform)));
  }

  filterNotNull(): Flow<NonNullable<T>> {
    return new FlowNode(plain.filterNotNull(this.run));
  }

  filter(predicate: OnElement<T>): Flow<T> {
    return new FlowNode(plain.filter(this.run, predicate));
  }

  onEach(action: OnElement<T>): Flow<T> {
    return new FlowNode(plain.onEach(this.run, action));
  }

  transform<R>(block: (element: T, emit: Emit<R>, scope: Scope) => unknown): Flow<R> {
    return new FlowNode(plain.transform(this.run, block));
  }

  transformWhile<R>(block: (element: T, emit: Emit<R>, scope: Scope) => unknown): Flow<R> {
    return new FlowNode(plain.transformWhile(this.run, block));
  }

  take(count: number): Flow<T> {
    return new FlowNode(plain.take(this.run, count));
  }

  takeWhile(predicate: OnElement<T>): Flow<T> {
    return new FlowNode(plain.takeWhile(this.run, predicate));
  }

  drop(count: number): Flow<T> {
    return new FlowNode(plain.drop(this.run, count));
  }

  dropWhile(predicate: OnElement<T>): Flow<T> {
    return new FlowNode(plain.dropWhile(this.run, predicate));
  }

  runningReduce<R>(accumulate: Accumulate<T | R, T>): Flow<T | R> {
    return new FlowNode(running.runningReduce(this.run, accumulate));
  }

  scan<R>(initial: R, accumulate: Accumulate<R, T>): Flow<R> {
    return new FlowNode(running.scan(this.run, initial, accumulate));
  }

  distinctUntilChanged(equals?: (previous: T, element: T) => boolean): Flow<T> {
    return new FlowNode(running.distinctUntilChanged(this.run, equals));
  }

  distinctUntilChangedBy(selector: OnElement<T>): Flow<T> {
    return new FlowNode(running.distinctUntilChangedBy(this.run, selector));
  }

  withIndex(): Flow<{ index: number; value: T }> {
    return new FlowNode(running.withIndex(this.run));
  }

  pairwise(): Flow<[T, T]> {
    return new FlowNode(running.pairwise(this.run));
  }

  chunked(size: number, options?: { maxDelay?: number | undefined }): Flow<T[]> {
    checkOptions(options, { maxDelay: "" });
    const maxDelay = options?.maxDelay;
    return new FlowNode(
      maxDelay === undefined
        ? running.chunked(this.run, size)
        : time.chunkedWithin(this.run, size, maxDelay),
    );
  }

  flatMapConcat<R>(transform: OnElement<T, Flow<R>>): Flow<R> {
    return new FlowNode(plain.flattenConcat(this.#innerFlows(transform)));
  }

  onStart<R>(action: (emit: Emit<R>, scope: Scope) => unknown): Flow<T | R> {
    return new FlowNode(lifecycle.onStart<T | R>(this.run, action));
  }

  onCompletion<R>(action: (error: unknown, emit: Emit<R>, scope: Scope) => unknown): Flow<T | R> {
    return new FlowNode(lifecycle.onCompletion<T | R>(this.run, action));
  }

  onEmpty<R>(action: (emit: Emit<R>, scope: Scope) => unknown): Flow<T | R> {
    return new FlowNode(lifecycle.onEmpty<T | R>(this.run, action));
  }

  catch<R>(handler: (error: unknown, emit: Emit<R>, scope: Scope) => unknown): Flow<T | R> {
    return new FlowNode(lifecycle.catchFailure(this.run, handler));
  }

  retry(retries?: number, predicate?: OnElement<unknown>): Flow<T> {
    return new FlowNode(lifecycle.retry(this.run, retries, predicate));
  }

  retryWhen<R>(
    predicate: (error: unknown, attempt: number, emit: Emit<R>, scope: Scope) => unknown,
  ): Flow<T | R> {
    return new FlowNode(lifecycle.retryWhen<T | R>(this.run, predicate));
  }

  buffer(capacity: ChannelOptions<T>["capacity"] = BUFFERED, overflow?: Overflow): Flow<T> {
    return new FlowNode(channelled("buffer", feeding(this.run), { capacity, overflow }));
  }

  conflate(): Flow<T> {
    return this.buffer("conflated");
  }

  mapLatest<R>(transform: OnElement<T, R>): Flow<R> {
    const fn = callback("transform", transform);
    return new FlowNode(
      flattening.switchLatest<T, R>("mapLatest", this.run, (element) => async (sink, scope) => {
        await after(fn(element, scope), (value) => sink(value, scope));
      }),
    );
  }

  transformLatest<R>(block: (element: T, emit: Emit<R>, scope: Scope) => unknown): Flow<R> {
    checkBody(block, "block");
    const flowFor = (element: T): Collect<R> =>
      emitted("block", (emit, scope) => block(element, emit, scope));
    return new FlowNode(flattening.switchLatest("transformLatest", this.run, flowFor));
  }

  flatMapLatest<R>(transform: OnElement<T, Flow<R>>): Flow<R> {
    return new FlowNode(
      flattening.switchLatest("flatMapLatest", this.run, deferred(transform), "main"),
    );
  }

  flatMapFirst<R>(transform: OnElement<T, Flow<R>>): Flow<R> {
    return new FlowNode(flattening.flattenFirst(this.run, deferred(transform)));
  }

  mapConcurrent<R>(
    transform: OnElement<T, R>,
    options?: { concurrency?: number | undefined },
  ): Flow<R> {
    checkOptions(options, { concurrency: "" });
    return new FlowNode(flattening.mapConcurrent(this.run, transform, options?.concurrency));
  }

  flatMapMerge<R>(transform: OnElement<T, Flow<R>>, options?: { concurrency?: number }): Flow<R> {
    checkOptions(options, { concurrency: "" });
    return new FlowNode(flattening.flattenMerge(this.#innerFlows(transform), options?.concurrency));
  }

  zip<U, R>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R> {
    return new FlowNode(zip(this.run, collectOf("other", other), pair));
  }

  combine<U, R>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R> {
    return new FlowNode(
      joining.combineAll([this.run, collectOf("other", other)], joining.spreading(pair)),
    );
  }

  withLatestFrom<R>(...args: unknown[]): Flow<R> {
    const last = args.length > 1 ? args.at(-1) : null;
    const pair =
      typeof last === "function" || last === undefined ? (args.pop() as () => R) : undefined;
    const others = (args.length > 0 ? args : [undefined]).map((other) =>
      collectOf("other", other as Flow<unknown>),
    );
    return new FlowNode(joining.withLatestFrom(this.run, others, joining.spreading(pair)));
  }

  takeUntil(notifier: Flow<unknown> | PromiseLike<unknown> | AbortSignal): Flow<T> {
    return new FlowNode(
      takeUntil(
        this.run,
        notifier instanceof FlowNode ? firstElementOf(notifier.run) : promiseOrSignal(notifier),
      ),
    );
  }

  debounce(ms: number | OnElement<T, number>): Flow<T> {
    return new FlowNode(time.debounce(this.run, ms));
  }

  throttle(ms: number, options?: ThrottleOptions): Flow<T> {
    return new FlowNode(time.throttle(this.run, ms, options));
  }

  sample(ms: number): Flow<T> {
    return new FlowNode(time.sample(this.run, ms));
  }

  timeout(ms: number): Flow<T> {
    return new FlowNode(time.timeout(this.run, ms));
  }

  pipe<R>(operator: (upstream: Flow<T>) => R): R {
    checkFunction("operator", operator);
    return operator(this);
  }

  collect(action: OnElement<T> = noop, options?: WaitOptions): Promise<void> {
    return terminals.terminal(options, (scope) => terminals.collect(this.run, action, scope));
  }

  collectLatest(action: OnElement<T>, options?: WaitOptions): Promise<void> {
    return terminals.terminal(options, (scope) => this.mapLatest(action).collect(noop, { scope }));
  }

  first(predicate?: OnElement<T> | WaitOptions, options?: WaitOptions): Promise<T> {
    return terminals.terminalWhere(this.run, predicate, options, terminals.first);
  }

  firstOrNull(predicate?: OnElement<T> | WaitOptions, options?: WaitOptions): Promise<T | null> {
    return terminals.terminalWhere(this.run, predicate, options, terminals.firstOrNull);
  }

  count(predicate?: OnElement<T> | WaitOptions, options?: WaitOptions): Promise<number> {
    return terminals.terminalWhere(this.run, predicate, options, terminals.count);
  }

  last(options?: WaitOptions): Promise<T> {
    return terminals.terminal(options, (scope) => terminals.last(this.run, scope));
  }

  single(options?: WaitOptions): Promise<T> {
    return terminals.terminal(options, (scope) => terminals.single(this.run, scope));
  }

  any(predicate: OnElement<T>, options?: WaitOptions): Promise<boolean> {
    return terminals.terminal(options, (scope) =>
      terminals.finds(this.run, predicate, true, scope),
    );
  }

  all(predicate: OnElement<T>, options?: WaitOptions): Promise<boolean> {
    return terminals.terminal(
      options,
      async (scope) => !(await terminals.finds(this.run, predicate, false, scope)),
    );
  }

  none(predicate: OnElement<T>, options?: WaitOptions): Promise<boolean> {
    return terminals.terminal(
      options,
      async (scope) => !(await terminals.finds(this.run, predicate, true, scope)),
    );
  }

  toList(options?: WaitOptions): Promise<T[]> {
    return terminals.terminal(options, (scope) => terminals.toList(this.run, scope));
  }

  reduce<R>(accumulate: Accumulate<T | R, T>, options?: WaitOptions): Promise<T | R> {
    // An array's `reduce` takes a start value here, so that mistake gets a message of its own.
    if (options !== undefined && (typeof options !== "object" || Array.isArray(options))) {
      return Promise.reject(
        new TypeError("reduce takes no start value: use fold(initial, accumulate)"),
      );
    }
    return terminals.terminal(options, (scope) =>
      terminals.fold<T, T | R>(this.run, NONE, accumulate, scope),
    );
  }

  fold<R>(initial: R, accumulate: Accumulate<R, T>, options?: WaitOptions): Promise<R> {
    return terminals.terminal(options, (scope) =>
      terminals.fold(this.run, initial, accumulate, scope),
    );
  }

  launchIn(scope: Scope, options?: LaunchOptions): Job {
    const collect = (own: Scope): Promise<void> =>
      terminals.collected(this.run)(() => undefined, own as ScopeNode);
    return scopeOf(jobOf(scope)).launch(collect, options);
  }

  produceIn(scope: Scope, options?: ProduceOptions<T>): ReceiveChannel<T> {
    checkOptions(options, PRODUCE_OPTIONS);
    const { capacity = BUFFERED, name = "producer" } = options ?? {};
    const body = (channel: ChannelNode<T>, own: Scope): Promise<void> =>
      terminals.collected(this.run)(sinkInto(channel), own as ScopeNode);
    return new ProducedChannel(jobOf(scope), body, { ...options, capacity, name });
  }

  values(options?: WaitOptions): FlowIterator<T> {
    return new FlowIterator(terminals.collected(this.run), options);
  }

  toReadableStream(options?: WaitOptions): ReadableStream<T> {
    return toReadableStream(this.values(options));
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.values()[Symbol.asyncIterator]();
  }

  [ITERATE_IN](scope: Scope): AsyncIterableIterator<T> {
    return this.values({ scope });
  }

  #innerFlows<R>(transform: OnElement<T, Flow<R>>): Collect<Collect<R>> {
    return plain.map(plain.map(this.run, transform), (flow) =>
      collectOf("the result of transform", flow),
    );
  }
}

printAs(FlowNode, () => "Flow");
