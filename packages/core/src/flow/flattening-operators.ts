/** Operators that run a job for each of several flows or elements. */
import { checkCount } from "../job/check.js";
import type { JobNode } from "../job/job-node.js";
import type { ScopeNode } from "../scope/scope-node.js";
import { Semaphore } from "../sync/semaphore.js";
import {
  BUFFERED,
  channelled,
  channelledAlways,
  feeding,
  scopedFlow,
  sinkInto,
  type Producer,
} from "./channelled.js";
import type { Collect, Sink } from "./collector.js";
import { flattenConcat } from "./plain-operators.js";

export function launchInto<T>(flow: Collect<T>, sink: Sink<T>, scope: ScopeNode): JobNode {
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
