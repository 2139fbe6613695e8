/** The base of the concurrent operators: an upstream in a child job, behind a channel. */
import { bufferPolicy } from "../../channel/channel-node.js";
import type { ChannelOptions } from "../../channel/channel.js";
import { isDebugging, markSite } from "../../describe/sites.js";
import { Cancellation } from "../../errors/errors.js";
import type { JobNode } from "../../job/job-node.js";
import { coroutineScope } from "../../scope/coroutine-scope.js";
import { createJob, type ScopeNode } from "../../scope/scope-node.js";
import { BodyNode, runAtOnce } from "../../tree/body-node.js";
import { checkOpen } from "../../tree/caller.js";
import { cancelTree } from "../../tree/tree.js";
import { currentDelivery, roleOf, workingFor, type Role } from "./arrival.js";
import type { Collect, Sink } from "./collector.js";
import type { Cut } from "./cut.js";
import { Relay } from "./relay.js";

/** Kotlin's default buffer. */
export const BUFFERED = 64;

export type Producer<T> = (relay: Relay<T>, scope: ScopeNode) => unknown;

/** A flow whose every collection runs in a scope of its own, which may have children. */
export function scopedFlow<T>(name: string, collect: Collect<T>): Collect<T> {
  return (sink, scope) =>
    coroutineScope((own) => collect(sink, workingFor(scope, own)), { scope, name });
}

export interface ChildOptions {
  readonly name?: string;
  readonly role?: Role | undefined;
  readonly cut?: Cut;
}

/** Starts a child at once, so that it misses no event of this tick. In a cancelled scope it never starts. */
export function launchChild(
  scope: ScopeNode,
  body: (own: ScopeNode) => unknown,
  { name = "source", role, cut }: ChildOptions = {},
): JobNode {
  const parent = scope.job;
  checkOpen(parent);
  const marked = (own: unknown): unknown => body(workingFor(scope, own, role, cut));
  const job = createJob(BodyNode, parent, 0, marked, { name }, parent.frame.held);
  if (isDebugging) markSite(job);
  if (parent.cancellation) job.dispatch();
  else runAtOnce(job);
  return job;
}

/** The cancellation of a source that its operator no longer needs. */
class Dismissal extends Cancellation {}

export function dismiss(source: JobNode): void {
  cancelTree(source, new Dismissal("The flow is no longer needed"));
}

/** Starts a child that the operator cannot do without: if it ends cancelled, it interrupts the collector. */
export function launchSource(
  scope: ScopeNode,
  body: (own: ScopeNode) => unknown,
  options?: ChildOptions,
): JobNode {
  const source = launchChild(scope, body, options);
  source.link(({ cancellation }) => {
    if (cancellation && !(cancellation instanceof Dismissal)) cancelTree(scope.job, cancellation);
  });
  return source;
}

/** Has `producer` send to `relay`, which closes when that has ended. What is left in it at the end is undelivered. */
export function feed<T>(
  relay: Relay<T>,
  producer: Producer<T>,
  scope: ScopeNode,
  options?: ChildOptions,
): JobNode {
  scope.job.link(() => relay.cancel());
  const job = launchSource(scope, (own) => producer(relay, own), { name: "upstream", ...options });
  job.link(() =>
    relay.close(job.cancellation instanceof Dismissal && !job.failures ? undefined : job.error),
  );
  return job;
}

/** The producer that just collects `upstream`. */
export function feeding<T>(upstream: Collect<T>): Producer<T> {
  return (relay, scope) => upstream(relay.bounded, scope);
}

/** A flow of what `producer` sends. */
export function channelled<T>(
  name: string,
  producer: Producer<T>,
  options: ChannelOptions<T>,
  role?: Role,
): Collect<T> {
  bufferPolicy(options.capacity, options.overflow); // Refused now, not when collected.
  return scopedFlow(name, (sink, scope) => {
    const relay = new Relay(options);
    // The collector gets in line first, so that a dropping buffer does not cost it the first element.
    const draining = relay.drainInto(sink, scope);
    feed(relay, producer, scope, { role });
    return draining;
  });
}

/** Hands on the results of an operator that decides on arrival. */
export function drainResults<T>(relay: Relay<T>, sink: Sink<T>, scope: ScopeNode): Promise<void> {
  const isMarked = roleOf(scope) !== undefined;
  return relay.drainInto(sink, scope, () => isMarked || !!currentDelivery()?.isUrgent);
}

/** A flow whose `producer` sees the upstream's elements as they arrive, and pushes what it makes of them. */
export function decidedOnArrival<T>(name: string, producer: Producer<T>): Collect<T> {
  return scopedFlow(name, (sink, scope) => {
    const relay = new Relay<T>();
    const draining = drainResults(relay, sink, scope);
    feed(relay, producer, scope, { role: "main" });
    return draining;
  });
}
