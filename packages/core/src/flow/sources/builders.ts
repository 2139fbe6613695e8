import { CHANNEL_OPTIONS } from "../../channel/channel-node.js";
import type { ChannelOptions } from "../../channel/channel.js";
import { senderFor, type Send } from "../../channel/produce.js";
import { checkDuration, checkFunction, checkOptions, misuse } from "../../check/check.js";
import { clockOf } from "../../clock/real-clock.js";
import { checkSource } from "../../foreign/iterate.js";
import type { WaitOptions } from "../../job/job.js";
import { ScopeNode } from "../../scope/scope-node.js";
import type { Scope } from "../../scope/scope.js";
import { delay } from "../../time/delay.js";
import { currentJob } from "../../tree/caller.js";
import { refuse } from "../../tree/suspend.js";
import { BUFFERED, channelled, type Producer } from "../base/channelled.js";
import { callback } from "../base/collector.js";
import { emitted, ownerOf } from "../base/emitter.js";
import type { ElementsOf, Emit, Flow, OnElement } from "../base/flow.js";
import { pullFrom } from "../base/one-shot.js";
import { FORWARDS, Parcel } from "../base/parcel.js";
import { collectOf, FlowNode } from "../flow-node.js";
import { mergeAll } from "../operators/flattening.js";
import { combineAll, spreading, type Join } from "../operators/joining.js";
import { flattenConcat } from "../operators/plain.js";

/**
 * A cold flow of what `body` emits. The body runs in the collector's job, once for each collector.
 *
 * @example
 * ```ts
 * const ticks = flow<number>(async (emit) => {
 *   for (let n = 0; ; n++) {
 *     await emit(n);
 *     await delay(1000);
 *   }
 * });
 * ```
 */
export function flow<T>(body: (emit: Emit<T>, scope: Scope) => unknown): Flow<T> {
  const kind = (body as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  if (typeof kind === "string" && kind.includes("Generator")) {
    throw new TypeError(
      "flow takes a function that calls emit. For a generator, use flowFrom(generator())",
    );
  }
  return new FlowNode(emitted("body", body));
}

/**
 * A cold flow that any number of jobs and callbacks can send to, through a channel (of 64 elements
 * by default). It ends when `body` and the jobs that it launches in `scope` have ended.
 *
 * @example
 * ```ts
 * const pages = channelFlow<string>((send, scope) => {
 *   for (const url of urls) scope.launch(async ({ signal }) => send(await download(url, signal)));
 * });
 * ```
 */
export function channelFlow<T>(
  body: (send: Send<T>, scope: Scope) => unknown,
  options?: ChannelOptions<T>,
): Flow<T> {
  const fn = callback("body", body);
  checkOptions(options, CHANNEL_OPTIONS);
  const producer: Producer<T> = (relay, scope) => {
    relay.isEntry = true;
    const send = senderFor(relay, scope);
    if (options?.onUndelivered) return fn(send, scope);
    // Given to `collect`, it is called with the scope that handles the element.
    const forward: Send<T> = (element, given) =>
      send(given instanceof ScopeNode ? Parcel.keep(element, given).packed : element, given);
    return fn(Object.assign(forward, { [FORWARDS]: true }), scope);
  };
  return new FlowNode(
    channelled("channelFlow", producer, {
      ...options,
      capacity: options?.capacity ?? BUFFERED,
    }),
  );
}

/** A flow of the given elements. */
export function flowOf<T>(...elements: T[]): Flow<T> {
  return flowFrom(elements);
}

/**
 * A flow that pulls from an iterable, an async iterable (a Node stream, say) or a web stream, one
 * element at a time. If the collector stops early or is cancelled, it closes the source and waits.
 * A generator object or a stream can be collected once: after that it is a `TypeError`.
 */
export function flowFrom<T>(source: Iterable<T> | AsyncIterable<T> | ReadableStream<T>): Flow<T> {
  if (source instanceof FlowNode) return source as FlowNode<T>;
  checkSource("source", source);
  return new FlowNode(pullFrom(source));
}

/** Collects all of `flows` at once. It ends when they all have; a failure cancels the others. */
export function merge<Flows extends Flow<unknown>[]>(
  ...flows: Flows
): Flow<ElementsOf<Flows>[number]>;
export function merge(...flows: Flow<unknown>[]): Flow<unknown> {
  return new FlowNode(mergeAll(flows.map((each) => collectOf("each of flows", each))));
}

/** Collects each of `flows` to its end before the next. */
export function concat<Flows extends Flow<unknown>[]>(
  ...flows: Flows
): Flow<ElementsOf<Flows>[number]>;
export function concat(...flows: Flow<unknown>[]): Flow<unknown> {
  const collects = flows.map((each) => collectOf("each of flows", each));
  return new FlowNode(flattenConcat(pullFrom(collects)));
}

/**
 * An array of the newest elements of all of `flows`, or what `transform` makes of it, whenever any
 * emits. It starts once each has emitted, and ends when all have.
 *
 * @example
 * ```ts
 * const label = combine([name, count], ([who, n]) => `${who} has ${n}`);
 * ```
 */
export function combine<Flows extends readonly Flow<unknown>[] | [], R = ElementsOf<Flows>>(
  flows: Flows,
  transform?: OnElement<ElementsOf<Flows>, R>,
): Flow<R> {
  if (!Array.isArray(flows)) misuse("flows", "an array of flows", flows);
  const join =
    transform === undefined
      ? spreading<R>(undefined)
      : (callback("transform", transform) as Join<R>);
  return new FlowNode(
    combineAll(
      flows.map((each: Flow<unknown>) => collectOf("each of flows", each)),
      join,
    ),
  );
}

/** A flow that ends at once. */
export function emptyFlow<T = never>(): Flow<T> {
  return flowOf();
}

/** Emits 0 after `ms`, then 1, and so on. Ticks that a slow collector has missed become one. */
export function interval(ms: number): Flow<number> {
  checkDuration("ms", ms);
  return new FlowNode(async (sink, scope) => {
    const clock = clockOf(scope.job);
    for (let count = 0, due = clock.now() + ms; ; count++) {
      await delay(due - clock.now(), { scope });
      await sink(count, scope);
      due = Math.max(due + ms, clock.now());
    }
  });
}

/** Hands each element of `source` to `emit`, which may also be the `send` of a `channelFlow`. */
export function emitAll<T>(emit: Emit<T>, source: Flow<T>, options?: WaitOptions): Promise<void> {
  try {
    checkFunction("emit", emit);
    collectOf("flow", source);
    const owner = currentJob() ? undefined : ownerOf(emit);
    return source.collect(emit, owner ? { scope: owner, ...options } : options);
  } catch (error) {
    return refuse(error);
  }
}
