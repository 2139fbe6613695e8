import { bufferPolicy, CHANNEL_OPTIONS } from "../channel/channel-node.js";
import type { ChannelOptions } from "../channel/channel.js";
import { checkOptions, misuse } from "../job/check.js";
import { suspend } from "../job/suspend.js";
import { BUFFERED, channelled, type Producer } from "./channelled.js";
import { FlowNode } from "./flow-node.js";
import type { Flow } from "./flow.js";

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
