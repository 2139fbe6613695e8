import { suspend, type Operation } from "effection";
import { CancellationError, excused } from "../errors/errors.js";
import { CONTAINED } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { createJob, scopeOf } from "../scope/scope-node.js";
import type { Scope } from "../scope/scope.js";
import { BodyNode } from "../tree/body-node.js";
import { jobOf } from "../tree/caller.js";
import { Mirror } from "../tree/mirror.js";
import { failUpward } from "../tree/tree.js";
import { checkOperation, haltOnCancel } from "./from-operation.js";
import { startTask } from "./task.js";

/** Starts the resource, and resolves once it is held by `owner` or has wholly ended. */
async function acquire<T>(owner: JobNode, acquiring: JobNode, resource: Operation<T>): Promise<T> {
  // The resource outlives the owner's children, so the jobs that it opens cannot be among them.
  const keeper = createJob(BodyNode, undefined, CONTAINED, undefined, { name: "resource" });
  keeper.inherited = owner.inherited;
  let provide: (result: { provided: T }) => void;
  const provided = new Promise<{ provided: T }>((resolve) => (provide = resolve));
  const task = startTask(keeper, owner, function* () {
    provide({ provided: yield* resource });
    yield* suspend();
  });
  const released = task.ended.finally(() => keeper.endBody());
  const first = Promise.race([provided, released]);
  haltOnCancel(acquiring, task, first);
  const result = await first;
  if ("provided" in result && !acquiring.cancellation) {
    // A crash and a failed teardown take the same route, and fail even a supervisor.
    const reported = released.then((ending) => {
      if ("error" in ending) failUpward(owner, ending.error);
    });
    scopeOf(owner).defer(() => {
      task.halt();
      return reported;
    });
    return result.provided;
  }
  task.halt();
  const ending = await released;
  throw "error" in ending ? ending.error : new CancellationError("The resource was halted");
}

/**
 * Starts an Effection resource and gives its value. It is held until `scope` ends, and released
 * like a deferred cleanup: after the children, last first. A failure while it starts goes to the
 * caller; a later crash fails the scope.
 *
 * @example
 * ```ts
 * const server = await useResource(scope, daemon("node server.js"));
 * ```
 */
export function useResource<T>(
  scope: Scope,
  resource: Operation<T>,
  options?: WaitOptions,
): Promise<T> {
  const use = async (): Promise<T> => {
    const owner = jobOf(scope);
    if (owner instanceof Mirror)
      throw new TypeError("scope must be from this copy of @coscope/core");
    checkOperation("resource", resource);
    const { value } = await scope.launchService<T>(
      async (own, ready) => ready(await acquire(owner, jobOf(own), resource)),
      { ...options, name: "useResource" },
    );
    return value;
  };
  return excused(use());
}
