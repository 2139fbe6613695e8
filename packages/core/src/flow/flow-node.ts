import { NONE } from "../channel/channel-node.js";
import type { ChannelOptions, Overflow } from "../channel/channel.js";
import { printAs } from "../host/print.js";
import { noop } from "../host/promises.js";
import { jobOf } from "../job/caller.js";
import { checkFunction, checkOptions, misuse } from "../job/check.js";
import type { Job, WaitOptions } from "../job/job.js";
import { ITERATE_IN } from "../scope/iterate.js";
import { scopeOf, type ScopeNode } from "../scope/scope-node.js";
import type { LaunchOptions, Scope } from "../scope/scope.js";
import { BUFFERED, channelledAlways, feeding } from "./channelled.js";
import { after, callback, type Collect } from "./collector.js";
import * as flattening from "./flattening-operators.js";
import * as joining from "./joining-operators.js";
import { FlowIterator, toReadableStream } from "./flow-iterator.js";
import type { Accumulate, Emit, Flow, OnElement, Pair } from "./flow.js";
import * as lifecycle from "./lifecycle-operators.js";
import * as plain from "./plain-operators.js";
import * as terminals from "./terminals.js";
import * as time from "./time-operators.js";

export function collectOf<T>(name: string, flow: Flow<T>): Collect<T> {
  if (flow instanceof FlowNode) return (flow as FlowNode<T>).run;
  return misuse(name, "a Flow (flowFrom makes one of an iterable)", flow);
}

/** Gives a `Collect` the chained methods. The work is done by the functions that they call. */
export class FlowNode<T> implements Flow<T> {
  constructor(readonly run: Collect<T>) {}

  map<R>(transform: OnElement<T, R>): Flow<R> {
    return new FlowNode(plain.map(this.run, transform));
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

  take(count: number): Flow<T> {
    return new FlowNode(plain.take(this.run, count));
  }

  takeWhile(predicate: OnElement<T>): Flow<T> {
    return new FlowNode(plain.takeWhile(this.run, predicate));
  }

  drop(count: number): Flow<T> {
    return new FlowNode(plain.drop(this.run, count));
  }

  scan<R>(initial: R, accumulate: Accumulate<R, T>): Flow<R> {
    return new FlowNode(plain.scan(this.run, initial, accumulate));
  }

  distinctUntilChanged(equals?: (previous: T, element: T) => boolean): Flow<T> {
    return new FlowNode(plain.distinctUntilChanged(this.run, equals));
  }

  chunked(size: number): Flow<T[]> {
    return new FlowNode(plain.chunked(this.run, size));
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

  catch<R>(handler: (error: unknown, emit: Emit<R>, scope: Scope) => unknown): Flow<T | R> {
    return new FlowNode(lifecycle.catchFailure(this.run, handler));
  }

  retry(retries?: number, predicate?: OnElement<unknown>): Flow<T> {
    return new FlowNode(lifecycle.retry(this.run, retries, predicate));
  }

  buffer(capacity: ChannelOptions<T>["capacity"] = BUFFERED, overflow?: Overflow): Flow<T> {
    return new FlowNode(channelledAlways("buffer", feeding(this.run), { capacity, overflow }));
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

  flatMapLatest<R>(transform: OnElement<T, Flow<R>>): Flow<R> {
    const fn = callback("transform", transform);
    return new FlowNode(
      flattening.switchLatest<T, R>("flatMapLatest", this.run, (element) => async (sink, scope) => {
        await after(fn(element, scope), (flow) =>
          collectOf("the result of transform", flow)(sink, scope),
        );
      }),
    );
  }

  flatMapMerge<R>(transform: OnElement<T, Flow<R>>, options?: { concurrency?: number }): Flow<R> {
    checkOptions(options, { concurrency: "" });
    return new FlowNode(flattening.flattenMerge(this.#innerFlows(transform), options?.concurrency));
  }

  zip<U, R>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R> {
    return new FlowNode(joining.zip(this.run, collectOf("other", other), pair));
  }

  combine<U, R>(other: Flow<U>, pair?: Pair<T, U, R>): Flow<R> {
    return new FlowNode(joining.combine(this.run, collectOf("other", other), pair));
  }

  debounce(ms: number): Flow<T> {
    return new FlowNode(time.debounce(this.run, ms));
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

  first(options?: WaitOptions): Promise<T> {
    return terminals.terminal(options, (scope) => terminals.first(this.run, scope));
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
    const collect = (own: Scope): Promise<void> => this.run(() => undefined, own as ScopeNode);
    return scopeOf(jobOf(scope)).launch(collect, options);
  }

  values(options?: WaitOptions): FlowIterator<T> {
    return new FlowIterator(this.run, options);
  }

  toReadableStream(options?: WaitOptions): ReadableStream<T> {
    return toReadableStream(this.values(options));
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.values();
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
