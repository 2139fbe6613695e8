import { bufferPolicy, CHANNEL_OPTIONS } from "../../channel/channel-node.js";
import type { ChannelOptions, SendChannel } from "../../channel/channel.js";
import { checkOptions, misuse } from "../../check/check.js";
import type { Scope } from "../../scope/scope.js";
import { keepOn } from "../../tree/keep.js";
import { suspend } from "../../tree/suspend.js";
import { BUFFERED, channelled, type Producer } from "../base/channelled.js";
import { callback } from "../base/collector.js";
import type { Flow } from "../base/flow.js";
import { FlowNode } from "../flow-node.js";

/** Undoes the set-up of a {@link callbackFlow}. A promise is awaited. */
export type Cleanup = () => unknown;

/**
 * A cold flow of what callbacks send to `channel`, which holds 64 elements by default. It lasts until
 * the channel is closed or the collector leaves. The cleanup that `body` returns then runs once.
 *
 * @example
 * ```ts
 * const positions = callbackFlow<GeolocationPosition>((channel) => {
 *   const id = navigator.geolocation.watchPosition((position) => channel.trySend(position));
 *   return () => navigator.geolocation.clearWatch(id);
 * });
 * ```
 */
export function callbackFlow<T>(
  body: (channel: SendChannel<T>, scope: Scope) => Cleanup | void | PromiseLike<Cleanup | void>,
  options?: ChannelOptions<T>,
): Flow<T> {
  const fn = callback("body", body);
  checkOptions(options, CHANNEL_OPTIONS);
  const producer: Producer<T> = async (channel, scope) => {
    channel.isEntry = true;
    const cleanup: unknown = await fn(channel, scope);
    if (typeof cleanup === "function") scope.defer(() => (cleanup as Cleanup)());
    // `close` and `trySend` give a boolean. Anything else is likely the handle of something left running.
    else if (typeof (cleanup ?? false) !== "boolean")
      misuse("the result of body", "a cleanup function or nothing", cleanup);
    await suspend("the channel to close", undefined, { scope }, (wait) => {
      if (channel.isClosedForSend) wait.resume();
      else channel.onClose = () => wait.resume();
    });
    scope.job.cancelChildren();
  };
  const capacity = options?.capacity ?? BUFFERED;
  return new FlowNode(channelled("callbackFlow", producer, { ...options, capacity }));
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
  if (!("addEventListener" in target)) return listenOn(target, name, listener);
  target.addEventListener(name as string, listener);
  return () => target.removeEventListener(name as string, listener);
}

function listenOn(
  target: Emitter,
  name: string | symbol,
  listener: (event: unknown) => void,
): () => void {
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
  // A socket of `ws` is both, and an "error" without a listener ends the process.
  const isEmitter = "on" in object && "off" in object;
  if (!isEmitter && !("addEventListener" in object))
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
      channel.isEntry = true;
      const removers = [listen(target, name, (event) => channel.trySend(event as T))];
      let first: { readonly error: unknown } | undefined;
      // Closing, not failing, lets the collector have the events from before the error. The listener stays
      // meanwhile, or a second error would end the process.
      function onError(error: unknown): void {
        if (!first) channel.close((first = { error }).error);
        else if (error !== first.error) keepOn(first.error, [error], scope.job);
        if (error === undefined) wait.resume();
      }
      if (isEmitter && name !== "error")
        removers.push(listenOn(target as Emitter, "error", onError));
      return () => {
        for (const remove of removers) remove();
      };
    });
  return new FlowNode(channelled("fromEvent", producer, { ...options, capacity }));
}
