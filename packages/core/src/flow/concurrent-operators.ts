/** Operators that run several flows, or a flow and its collector, at once. */
import { ChannelNode } from "../channel/channel-node.js";
import { BodyNode } from "../job/body-node.js";
import { checkCount } from "../job/check.js";
import { Cancellation, isCancellationError } from "../job/errors.js";
import { CONTAINED, SHIELDED } from "../job/flags.js";
import { runIn } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import { cancelTree, failUpward } from "../job/tree.js";
import { handOver, isCancellationIn } from "../job/verdict.js";
import { completionOf } from "../scope/await-all.js";
import type { ScopeNode } from "../scope/scope-node.js";
import { Semaphore } from "../sync/semaphore.js";
import {
  BUFFERED,
  channelled,
  channelledAlways,
  drain,
  feeding,
  produceIn,
  scopedFlow,
  sinkInto,
  type Producer,
} from "./channelled.js";
import { after, callback, type Collect, type Sink } from "./collector.js";
import type { Pair } from "./flow.js";
import { flattenConcat } from "./plain-operators.js";

function launchInto<T>(flow: Collect<T>, sink: Sink<T>, scope: ScopeNode): JobNode {
  return scope.launch((own) => flow(sink, own as ScopeNode), { name: "source" });
}

export function mergeAll<T>(flows: Collect<T>[]): Collect<T> {
  const producer: Producer<T> = (channel, scope) => {
    for (const flow of flows) launchInto(flow, sinkInto(channel), scope);
  };
  return channelled("merge", producer, { capacity: BUFFERED });
}

export function flattenMerge<T>(upstream: Collect<Collect<T>>, concurrency = 16): Collect<T> {
  checkCount("concurrency", concurrency, 1);
  if (concurrency === 1) return flattenConcat(upstream);
  const producer: Producer<T> = (channel, scope) => {
    const slots = new Semaphore(concurrency);
    return upstream(async (inner, own) => {
      scope.job.throwIfCancelled();
      await slots.acquire({ scope: own });
      launchInto(inner, sinkInto(channel), scope).listen(() => slots.release());
    }, scope);
  };
  return channelled("flatMapMerge", producer, { capacity: BUFFERED });
}

/** Collects the flow that `flowFor` gives for the newest element, after the one before has ended. */
export function switchLatest<T, R>(
  name: string,
  upstream: Collect<T>,
  flowFor: (element: T) => Collect<R>,
): Collect<R> {
  // In a scope of its own, so that a failure reaches the collector only after the cleanup, as in Kotlin.
  const switching = scopedFlow<R>("switch", (sink, scope) => {
    let previous: JobNode | undefined;
    return upstream(async (element, own) => {
      previous?.cancel("A newer element arrived");
      await previous?.join({ scope: own });
      previous = scope.launch((child) => flowFor(element)(sink, child as ScopeNode), {
        name: "latest",
        start: "undispatched",
      });
    }, scope);
  });
  return channelledAlways(name, feeding(switching), { capacity: BUFFERED });
}

function asTuple<A, B, R>(first: A, second: B): R {
  return [first, second] as R;
}

export function combine<A, B, R>(
  left: Collect<A>,
  right: Collect<B>,
  pair: Pair<A, B, R> = asTuple,
): Collect<R> {
  const fn = callback("pair", pair);
  return scopedFlow("combine", (sink, scope) => {
    const updates = new ChannelNode<[side: number, element: unknown]>({ capacity: 2 });
    let open = 2;
    [left, right].forEach((flow: Collect<unknown>, side) => {
      // Awaiting each send lets two synchronous flows take turns.
      const update: Sink<unknown> = async (element, own) => {
        await updates.send([side, element], { scope: own });
        own.job.throwIfCancelled();
      };
      const job = launchInto(flow, update, scope);
      job.listen(() => {
        if (job.cancellation) cancelTree(scope.job, job.cancellation);
        if (--open === 0) updates.close();
      });
    });
    const latest = new Map<number, unknown>();
    return drain(
      updates,
      ([side, element]) =>
        latest.set(side, element).size < 2
          ? undefined
          : after(fn(latest.get(0) as A, latest.get(1) as B, scope), (value) => sink(value, scope)),
      scope,
    );
  });
}

export function zip<A, B, R>(
  left: Collect<A>,
  right: Collect<B>,
  pair: Pair<A, B, R> = asTuple,
): Collect<R> {
  const fn = callback("pair", pair);
  return scopedFlow("zip", async (sink, scope) => {
    const rights = produceIn(scope, feeding(right));
    const elements = rights.values({ scope });
    const ended = new Cancellation("The other flow of zip has ended");
    // Runs in `scope`, so that a pair already made is handled to its end when `left` is stopped.
    const handle = async (element: A): Promise<void> => {
      const next = await elements.next();
      if (next.done) throw ended.error;
      await after(fn(element, next.value, scope), (value) => sink(value, scope));
    };
    const handleFor: Sink<A> = (element, emitter) =>
      runIn(scope.job.frame, handle, element).catch((error: unknown) => {
        // It unwinds the scopes of `left`, which need not have been cancelled yet.
        if (error === ended.error || isCancellationIn(scope.job, error))
          handOver(error, emitter.job);
        throw error;
      });
    // The error is taken from the body: a cancelled job would give its own cancellation instead.
    let failure = undefined as { readonly error: unknown } | undefined;
    const collectLeft = (own: unknown): Promise<void> =>
      left(handleFor, own as ScopeNode).catch((error: unknown) => {
        failure = { error };
      });
    // Shielded: as in Kotlin, cancellation reaches `left` through the end of `right`.
    const job = scope.spawn(BodyNode, SHIELDED | CONTAINED, collectLeft, {
      name: "upstream",
      start: "undispatched",
    });
    rights.producer.listen(() => cancelTree(job, ended));
    await completionOf(job);
    if (job.failures) failUpward(scope.job, job.error);
    rights.cancel();
    if (!failure) return;
    const { error } = failure;
    const isEchoOfEnd = !isCancellationError(error) && isCancellationIn(job, error);
    if (error === ended.error || isEchoOfEnd) return;
    if (isCancellationIn(job, error)) handOver(error, scope.job);
    throw error;
  });
}
