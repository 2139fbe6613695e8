import { bufferPolicy, CHANNEL_OPTIONS } from "../channel/channel-node.js";
import type { ChannelOptions } from "../channel/channel.js";
import { senderFor, type Send } from "../channel/produce.js";
import { checkOptions, misuse } from "../job/check.js";
import { suspend } from "../job/suspend.js";
import { checkSource, iterate } from "../scope/iterate.js";
import type { Scope } from "../scope/scope.js";
import { BUFFERED, channelled, channelledAlways, type Producer } from "./channelled.js";
import { callback } from "./collector.js";
import { mergeAll } from "./concurrent-operators.js";
import { emitting } from "./emitter.js";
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

/** The part of Node's `EventEmitter` that {@link fromEvent} uses. */
export interface Emitter {
  /** Adds a listener. */
  on(name: string | symbol, listener: (...args: unknown[]) => void): unknown;
  /** Removes it. */
  off(name: string | symbol, listener: (...args: unknown[]) => void): unknown;
}

/** Adds a listener to either kind of target, and returns its remover. */
function listen(
  target: EventTarget | Emitter,
  name: string | symbol,
  listener: (event: unknown) => void,
): () => void {
  if ("addEventListener" in target) {
    target.addEventListener(name as string, listener);
    return () => target.removeEventListener(name as string, listener);
  }
  target.on(name, listener);
  return () => void target.off(name, listener);
}

/**
 * A flow of the events of an `EventTarget`, or of the first argument of an `EventEmitter`'s. It
 * listens only while it is collected, and never ends by itself; an emitter's `"error"` fails it.
 * Events cannot wait, so the buffer is unlimited unless a dropping `overflow` is given.
 */
export function fromEvent<T = Event>(
  target: EventTarget | Emitter,
  name: string | symbol,
  options?: ChannelOptions<T>,
): Flow<T> {
  const object = Object(target) as object;
  const isEmitter = !("addEventListener" in object);
  if (isEmitter && !("on" in object && "off" in object))
    misuse("target", "an EventTarget or an EventEmitter", target);
  if (typeof name !== "string" && typeof name !== "symbol")
    misuse("name", "a string or a symbol", name);
  checkOptions(options, CHANNEL_OPTIONS);
  const capacity = options?.capacity ?? (options?.overflow ? BUFFERED : "unlimited");
  const [size, overflow] = bufferPolicy(capacity, options?.overflow);
  if (size < Infinity && overflow === "suspend") {
    misuse(
      "overflow",
      '"dropOldest" or "dropLatest" with a capacity, as events cannot wait',
      overflow,
    );
  }
  const producer: Producer<T> = (channel, scope) =>
    suspend("events", name, { scope }, (wait) => {
      const removers = [listen(target, name, (event) => channel.trySend(event as T))];
      // Closing, not failing, lets the collector have the events from before the error.
      if (isEmitter && name !== "error") {
        removers.push(
          listen(target, "error", (error) => {
            channel.close(error);
            wait.resume();
          }),
        );
      }
      return () => {
        for (const remove of removers) remove();
      };
    });
  // Undispatched, so that no event is missed between the call of `collect` and a later microtask.
  return new FlowNode(
    channelled("fromEvent", producer, { ...options, capacity, start: "undispatched" }),
  );
}
