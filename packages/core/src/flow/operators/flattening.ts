/** Operators that run a job for each of several flows or elements. */
import { checkBody, checkCount } from "../../check/check.js";
import type { JobNode } from "../../job/job-node.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { Semaphore } from "../../sync/semaphore.js";
import { resumeNextTurn } from "../../time/delay.js";
import { suspend } from "../../tree/suspend.js";
import {
  BUFFERED,
  channelled,
  channelledAlways,
  drain,
  feeding,
  launchSource,
  produceIn,
  scopedFlow,
  sinkInto,
  type Producer,
} from "../base/channelled.js";
import type { Collect, Sink } from "../base/collector.js";
import type { OnElement } from "../base/flow.js";
import { flattenConcat } from "./plain.js";

/** As in Kotlin, such a flow may end by its own cancellation, and the others go on. */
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
    const [sink, release] = [sinkInto(channel), (): void => slots.release()];
    const start = (inner: Collect<T>): undefined =>
      void launchInto(inner, sink, scope).link(release);
    return upstream((inner, own) => {
      scope.job.throwIfCancelled();
      return slots.tryAcquire()
        ? start(inner)
        : slots.acquire({ scope: own }).then(() => start(inner));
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

/** Collects the flow that `flowFor` gives for an element, and drops the elements that come meanwhile. */
export function flattenFirst<T, R>(
  upstream: Collect<T>,
  flowFor: (element: T) => Collect<R>,
): Collect<R> {
  const producer: Producer<R> = (channel, scope) => {
    let running: JobNode | undefined;
    return upstream((element, own) => {
      if (running && !running.isCompleted) return undefined;
      const inner = (running = scope.launch(
        (child) => flowFor(element)(sinkInto(channel), child as ScopeNode),
        { name: "first", start: "undispatched" },
      ));
      // A flow that waits for nothing still takes some microtasks to end, and must not cost an element.
      return suspend<void>("yield", undefined, { scope: own }, (wait) => {
        const teardowns = [inner.listen(() => wait.resume()), resumeNextTurn(wait)];
        return () => teardowns.forEach((teardown) => teardown?.());
      });
    }, scope);
  };
  return channelledAlways("flatMapFirst", producer, { capacity: BUFFERED });
}

/** A result that waits for its turn keeps its slot, which is what bounds the memory. */
export function mapConcurrent<T, R>(
  upstream: Collect<T>,
  transform: OnElement<T, R>,
  concurrency = 16,
): Collect<R> {
  checkBody(transform, "transform");
  checkCount("concurrency", concurrency, 1);
  return scopedFlow("mapConcurrent", (sink, scope) => {
    const slots = new Semaphore(concurrency);
    const starter: Producer<JobNode> = (jobs, producer) =>
      upstream(async (element, own) => {
        await slots.acquire({ scope: own });
        producer.job.throwIfCancelled();
        jobs.trySend(launchSource(scope, (child) => transform(element, child), "undispatched"));
      }, producer);
    const deliver: Sink<JobNode> = async (job) => {
      await job.join({ scope });
      scope.job.throwIfCancelled();
      slots.release();
      await sink(job.value as R, scope);
    };
    return drain(produceIn(scope, starter, { capacity: "unlimited" }), deliver, scope);
  });
}
