import { CHANNEL_OPTIONS } from "../channel/channel-node.js";
import type { ChannelOptions } from "../channel/channel.js";
import { senderFor, type Send } from "../channel/produce.js";
import { checkOptions } from "../job/check.js";
import { checkSource, iterate } from "../scope/iterate.js";
import type { Scope } from "../scope/scope.js";
import { BUFFERED, channelledAlways, type Producer } from "./channelled.js";
import { callback } from "./collector.js";
import { emitting } from "./emitter.js";
import { mergeAll } from "./flattening-operators.js";
import { collectOf, FlowNode } from "./flow-node.js";
import type { Emit, Flow } from "./flow.js";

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
  if (/Generator/.test(Object.prototype.toString.call(body))) {
    throw new TypeError(
      "flow takes a function that calls emit. For a generator, use flowFrom(generator())",
    );
  }
  const fn = callback("body", body);
  return new FlowNode<T>(async (sink, scope) => {
    await emitting(sink, scope, (emit) => fn(emit, scope));
  });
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
  const producer: Producer<T> = (channel, scope) => fn(senderFor(channel, scope), scope);
  return new FlowNode(
    channelledAlways("channelFlow", producer, {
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
 */
export function flowFrom<T>(source: Iterable<T> | AsyncIterable<T> | ReadableStream<T>): Flow<T> {
  if (source instanceof FlowNode) return source as FlowNode<T>;
  checkSource("source", source);
  return new FlowNode<T>((sink, scope) =>
    iterate(source, scope, (element) => sink(element, scope)),
  );
}

/** Collects all of `flows` at once. It ends when they all have; a failure cancels the others. */
export function merge<Flows extends Flow<unknown>[]>(
  ...flows: Flows
): Flow<Flows[number] extends AsyncIterable<infer T> ? T : never>;
export function merge(...flows: Flow<unknown>[]): Flow<unknown> {
  return new FlowNode(mergeAll(flows.map((each) => collectOf("each of flows", each))));
}
