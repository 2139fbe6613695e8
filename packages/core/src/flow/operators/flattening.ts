/** Operators that run a job for each of several flows or elements. */
import { checkCount } from "../../check/check.js";
import { RESOLVED } from "../../host/promises.js";
import type { JobNode } from "../../job/job-node.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { Semaphore } from "../../sync/semaphore.js";
import { resumeNextTurn } from "../../time/delay.js";
import { suspend } from "../../tree/suspend.js";
import { giveLeeway, takeLeeway, type Role } from "../base/arrival.js";
import {
  BUFFERED,
  channelled,
  feed,
  feeding,
  launchChild,
  launchSource,
  scopedFlow,
  type ChildOptions,
  type Producer,
} from "../base/channelled.js";
import { after, callback, type Collect, type Sink } from "../base/collector.js";
import type { OnElement } from "../base/flow.js";
import { markDropped, Parcel } from "../base/parcel.js";
import { Relay } from "../base/relay.js";
import { flattenConcat } from "./plain.js";

/**
 * Collects the flow of the element that `own` is handling, in a child of `scope`. As in Kotlin, such a
 * flow may end by its own cancellation, and the others go on.
 */
function launchInner<T>(
  flow: Collect<T>,
  sink: Sink<T>,
  own: ScopeNode,
  scope: ScopeNode,
  options: ChildOptions,
): JobNode {
  const parcel = Parcel.keep(flow, own);
  const leeway = takeLeeway(own);
  const body = (child: ScopeNode): unknown => {
    giveLeeway(child, leeway);
    return parcel.hasTickets ? parcel.handTo(() => flow(sink, child), child) : flow(sink, child);
  };
  const job = launchChild(scope, body, options);
  // It may never have started.
  if (parcel.hasTickets) job.link(() => parcel.drop());
  return job;
}

export function mergeAll<T>(flows: Collect<T>[]): Collect<T> {
  const producer: Producer<T> = (relay, scope) => {
    for (const flow of flows) launchInner(flow, relay.inOrder, scope, scope, { role: "main" });
  };
  return channelled("merge", producer, { capacity: BUFFERED });
}

export function flattenMerge<T>(upstream: Collect<Collect<T>>, concurrency = 16): Collect<T> {
  checkCount("concurrency", concurrency, 1);
  if (concurrency === 1) return flattenConcat(upstream);
  const producer: Producer<T> = (relay, scope) => {
    const slots = new Semaphore(concurrency);
    const release = (): void => slots.release();
    const start = (inner: Collect<T>, own: ScopeNode): undefined =>
      void launchInner(inner, relay.inOrder, own, scope, { role: "main" }).link(release);
    return upstream((inner, own) => {
      scope.job.throwIfCancelled();
      return slots.tryAcquire()
        ? start(inner, own)
        : slots.acquire({ scope: own }).then(() => start(inner, own));
    }, scope);
  };
  return channelled("flatMapMerge", producer, { capacity: BUFFERED });
}

/** Collects the flow that `flowFor` gives for the newest element, after the one before has ended. */
export function switchLatest<T, R>(
  name: string,
  upstream: Collect<T>,
  flowFor: (element: T) => Collect<R>,
  role?: Role,
): Collect<R> {
  // In a scope of its own, so that a failure reaches the collector only after the cleanup, as in Kotlin.
  const switching = scopedFlow<R>("switch", (sink, scope) => {
    let previous: JobNode | undefined;
    return upstream((element, own) => {
      previous?.cancel("A newer element arrived");
      return after(previous?.isCompleted ? undefined : previous?.join({ scope: own }), () => {
        previous = launchInner(flowFor(element), sink, own, scope, { name: "latest" });
        return undefined;
      });
    }, scope);
  });
  return channelled(name, feeding(switching), { capacity: BUFFERED }, role);
}

/** An empty flow ends within so many microtasks. */
const BRIEF = 16;

async function briefly(job: JobNode): Promise<void> {
  for (let left = BRIEF; left > 0 && !job.isCompleted; left--) await RESOLVED;
}

/** Collects the flow that `flowFor` gives for an element, and drops the elements that come meanwhile. */
export function flattenFirst<T, R>(
  upstream: Collect<T>,
  flowFor: (element: T) => Collect<R>,
): Collect<R> {
  const producer: Producer<R> = (relay, scope) => {
    let running: JobNode | undefined;
    return upstream((element, own) => {
      if (running && !running.isCompleted) return markDropped(own);
      let hasEmitted = false as boolean;
      const sink: Sink<R> = (result, child) => {
        hasEmitted = true;
        return relay.inOrder(result, child);
      };
      const isEvent = takeLeeway(own) > 0;
      const inner = (running = launchInner(flowFor(element), sink, own, scope, { name: "first" }));
      // This one is waiting for something, so the other events of its tick have come while it runs.
      if (isEvent && !hasEmitted) return briefly(inner);
      // A flow that waits for nothing still takes some microtasks to end, and must not cost an element.
      return suspend<void>("yield", undefined, { scope: own }, (wait) => {
        const teardowns = [inner.listen(() => wait.resume()), resumeNextTurn(wait)];
        return () => teardowns.forEach((teardown) => teardown?.());
      });
    }, scope);
  };
  return channelled("flatMapFirst", producer, { capacity: BUFFERED }, "main");
}

/** A result that waits for its turn keeps its slot, which is what bounds the memory. */
export function mapConcurrent<T, R>(
  upstream: Collect<T>,
  transform: OnElement<T, R>,
  concurrency = 16,
): Collect<R> {
  const fn = callback("transform", transform);
  checkCount("concurrency", concurrency, 1);
  return scopedFlow("mapConcurrent", (sink, scope) => {
    const [slots, jobs] = [
      new Semaphore(concurrency),
      new Relay<JobNode>({ capacity: concurrency }),
    ];
    const starter: Producer<JobNode> = (_, producer) =>
      upstream(async (element, own) => {
        await slots.acquire({ scope: own });
        producer.job.throwIfCancelled();
        jobs.leewayIn(own);
        jobs.push(
          Parcel.keep(
            launchSource(scope, (child) => fn(element, child)),
            own,
          ),
        );
      }, producer);
    const deliver: Sink<JobNode> = async (job) => {
      await job.join({ scope });
      scope.job.throwIfCancelled();
      slots.release();
      await sink(job.value as R, scope);
    };
    const draining = jobs.drainInto(deliver, scope);
    feed(jobs, starter, scope);
    return draining;
  });
}
