/** The base of the concurrent operators: an upstream in a child job, behind a channel. */
import { bufferPolicy, NONE, type ChannelNode } from "../../channel/channel-node.js";
import type { ChannelOptions } from "../../channel/channel.js";
import { ProducedChannel, type ProduceOptions } from "../../channel/produce.js";
import { Cancellation } from "../../errors/errors.js";
import { RESOLVED } from "../../host/promises.js";
import type { JobNode } from "../../job/job-node.js";
import { coroutineScope } from "../../scope/coroutine-scope.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import type { LaunchOptions } from "../../scope/scope.js";
import { cancelTree } from "../../tree/tree.js";
import type { Collect, Sink } from "./collector.js";

/** Kotlin's default buffer. */
export const BUFFERED = 64;

export type Producer<T> = (channel: ChannelNode<T>, scope: ScopeNode) => unknown;

/** A flow whose every collection runs in a scope of its own, which may have children. */
export function scopedFlow<T>(name: string, collect: Collect<T>): Collect<T> {
  return (sink, scope) => coroutineScope((own) => collect(sink, own as ScopeNode), { scope, name });
}

export function sinkInto<T>(channel: ChannelNode<T>): Sink<T> {
  return (element, scope) => {
    // A plain promise may have kept the sender from noticing that it was stopped.
    scope.job.throwIfCancelled();
    return channel.trySend(element) ? undefined : channel.send(element, { scope });
  };
}

/** The cancellation of a source that its operator no longer needs. */
class Dismissal extends Cancellation {}

export function dismiss(source: JobNode): void {
  cancelTree(source, new Dismissal("The flow is no longer needed"));
}

/** A source that ends cancelled leaves its operator with nothing to go on with, so it interrupts the collector. */
function dependOn(source: JobNode, scope: ScopeNode): void {
  source.link(({ cancellation }) => {
    if (cancellation && !(cancellation instanceof Dismissal)) cancelTree(scope.job, cancellation);
  });
}

/** Starts a child of `scope` that the operator cannot do without. */
export function launchSource(
  scope: ScopeNode,
  body: (own: ScopeNode) => unknown,
  start: LaunchOptions["start"],
): JobNode {
  const source = scope.launch((own) => body(own as ScopeNode), { name: "source", start });
  dependOn(source, scope);
  return source;
}

export function produceIn<T>(
  scope: ScopeNode,
  producer: Producer<T>,
  options?: ProduceOptions<T> & { start?: "undispatched" },
): ProducedChannel<T> {
  const body = (channel: ChannelNode<T>, own: unknown): unknown =>
    producer(channel, own as ScopeNode);
  const channel = new ProducedChannel<T>(scope.job, body, { name: "upstream", ...options });
  dependOn(channel.producer, scope);
  return channel;
}

/** The producer that just collects `upstream`. */
export function feeding<T>(upstream: Collect<T>): Producer<T> {
  return (channel, scope) => upstream(sinkInto(channel), scope);
}

/** Hands the channel's elements to `sink` until it closes. */
export async function drain<T>(
  channel: ChannelNode<T>,
  sink: Sink<T>,
  scope: ScopeNode,
): Promise<void> {
  const elements = channel.values({ scope });
  for (;;) {
    // Fast path: a buffered element needs no promise.
    let element = channel.poll();
    if (element === NONE) {
      const next = await elements.next();
      if (next.done) return;
      element = next.value;
    }
    const pending = sink(element, scope);
    if (pending !== undefined) await pending;
  }
}

/** A flow of what `producer` sends. */
export function channelled<T>(
  name: string,
  producer: Producer<T>,
  options: ChannelOptions<T> & { start?: "undispatched" },
): Collect<T> {
  bufferPolicy(options.capacity, options.overflow); // Refused now, not when collected.
  return scopedFlow(name, (sink, scope) => {
    const channel = produceIn(scope, producer, options);
    // What a collector that stops early leaves in the buffer is undelivered.
    if (options.onUndelivered) scope.job.listen(() => channel.cancel());
    return drain(channel, sink, scope);
  });
}

/**
 * Like `channelled`, but the producer starts even if it is cancelled first, so that its `finally`
 * blocks run as they would without the channel. It still lets the collector get in line before it.
 */
export function channelledAlways<T>(
  name: string,
  producer: Producer<T>,
  options: ChannelOptions<T>,
): Collect<T> {
  const later: Producer<T> = (channel, scope) => RESOLVED.then(() => producer(channel, scope));
  return channelled(name, later, { ...options, start: "undispatched" });
}
