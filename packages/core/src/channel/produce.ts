import { checkBody, checkOptions, type OptionTypes } from "../check/check.js";
import { hasAsyncContext } from "../host/context.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { DAEMON_OPTIONS, ScopeNode, scopeOf } from "../scope/scope-node.js";
import type { JobOptions, LaunchOptions, Scope } from "../scope/scope.js";
import { currentJob, jobOf } from "../tree/caller.js";
import { CHANNEL_OPTIONS, ChannelNode } from "./channel-node.js";
import type { ChannelOptions, ReceiveChannel } from "./channel.js";

/** Sends one element to a producer's channel, waiting for room if need be. */
export type Send<T> = (element: T, options?: WaitOptions | Scope) => Promise<void>;

/** Options of {@link produce}: those of its channel and of its job. */
export interface ProduceOptions<T>
  extends ChannelOptions<T>, JobOptions, Pick<LaunchOptions, "daemon"> {}

export const PRODUCE_OPTIONS: OptionTypes = { ...CHANNEL_OPTIONS, ...DAEMON_OPTIONS };

/** A channel that is fed by one job, and takes that job with it when it is cancelled. */
export class ProducedChannel<T> extends ChannelNode<T> {
  readonly producer: JobNode;

  constructor(
    parent: JobNode,
    body: (channel: ChannelNode<T>, scope: Scope) => unknown,
    { capacity, overflow, onUndelivered, ...launch }: ProduceOptions<T>,
  ) {
    super({ capacity, overflow, onUndelivered });
    const job = (this.producer = scopeOf(parent).launch((scope) => body(this, scope), launch));
    job.listen(() => this.close(job.error));
  }

  override cancel(reason?: unknown): void {
    this.producer.cancel(reason);
    super.cancel(reason);
  }
}

/** `send` and `emit` may be given to `collect`, which passes a scope where they take options. */
export function asOptions(given: WaitOptions | Scope | undefined): WaitOptions | undefined {
  return given instanceof ScopeNode ? { scope: given } : given;
}

/** A `send` that belongs to the producer's job where the caller's cannot be known. */
export function senderFor<T>(channel: ChannelNode<T>, scope: Scope): Send<T> {
  return (element, given) => {
    const options = asOptions(given);
    const isKnown = hasAsyncContext || options?.scope || currentJob();
    return channel.send(element, isKnown ? options : { ...options, scope });
  };
}

/**
 * Launches `body` in `scope`, and gives the channel that it sends to. The channel closes when the
 * job completes, with its error if it has one; cancelling the channel cancels the job. A failure
 * also fails `scope`, like any child's.
 *
 * @example
 * ```ts
 * const numbers = produce<number>(scope, async (send) => {
 *   for (let n = 0; n < 3; n++) await send(n);
 * });
 * for await (const n of numbers) console.log(n);
 * ```
 */
export function produce<T>(
  scope: Scope,
  body: (send: Send<T>, scope: Scope) => unknown,
  options: ProduceOptions<T> = {},
): ReceiveChannel<T> {
  checkBody(body);
  checkOptions(options, PRODUCE_OPTIONS);
  return new ProducedChannel<T>(
    jobOf(scope),
    (channel, own) => body(senderFor(channel, own), own),
    { ...options, name: options.name ?? (body.name || "producer") },
  );
}
