import {
  action,
  ensure,
  scoped,
  spawn,
  suspend,
  useScope,
  withResolvers,
  type Operation,
  type Scope as EffectionScope,
} from "effection";
import { checkBody } from "../check/check.js";
import { handOver } from "../errors/verdict.js";
import { CONTAINED, RELAYED, SHIELDED } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import { borrowClock, createJob } from "../scope/scope-node.js";
import type { Body } from "../scope/scope.js";
import { BodyNode } from "../tree/body-node.js";
import { currentJob } from "../tree/caller.js";
import { hosts, JobContext } from "./task.js";

function completion(job: JobNode): Operation<void> {
  return action((resolve) => job.listen(() => resolve()), "a Coscope job");
}

/**
 * Makes an Effection operation of a body, which runs in a new scope each time the operation does.
 * Halting the task cancels the scope and waits for its async cleanup; a failure, in the cleanup
 * too, is thrown into the task.
 *
 * @example
 * ```ts
 * await run(function* () {
 *   const text = yield* toOperation(async ({ signal }) => (await fetch(url, { signal })).text());
 * });
 * ```
 */
export function toOperation<T>(body: Body<T>): Operation<T> {
  checkBody(body);
  return scoped(function* () {
    // Tasks that the body starts live under this one. It is spawned before the `ensure` below, so
    // it is halted after it: they are stopped by their jobs, in the job tree's order.
    const host = withResolvers<EffectionScope>();
    void (yield* spawn(function* () {
      host.resolve(yield* useScope());
      yield* suspend();
    }));
    const effectionScope = yield* host.operation;

    let job: BodyNode | undefined = undefined;
    let isDelivered = false;
    yield* ensure(function* () {
      if (!job || isDelivered) return;
      job.cancel("The Effection task was halted");
      yield* completion(job);
      if (job.failures) throw job.error;
    });

    const outer = yield* JobContext.get();
    const parent = outer?.isCompleted ? undefined : outer;
    // Shielded: only a halt cancels it, so it can do the cleanup of a task whose job is cancelled.
    job = createJob(
      BodyNode,
      parent,
      CONTAINED | SHIELDED | RELAYED,
      body,
      undefined,
      parent?.frame.held,
    );
    if (!parent) borrowClock(job, currentJob());
    hosts.set(job, effectionScope);
    job.runBody();
    yield* completion(job);
    isDelivered = true;
    if (!job.cancellation) return job.value as T;
    handOver(job.error, parent);
    throw job.error;
  });
}
