import { checkBody, checkMilliseconds, type OptionTypes } from "../check/check.js";
import { isDebugging, markSite } from "../describe/sites.js";
import { CONTAINED, GROUP } from "../job/flags.js";
import { currentFrame } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import { BodyNode } from "../tree/body-node.js";
import { callerOf } from "../tree/caller.js";
import { refuse } from "../tree/suspend.js";
import { discardLost } from "./discard.js";
import { runForResult, throwTimeout, type Limit } from "./result.js";
import { createJob, SCOPE_OPTIONS } from "./scope-node.js";
import type { Body, ScopeOptions } from "./scope.js";

/**
 * Runs `body` at once in a child of the caller's job, and settles with that child. This is not a
 * `Wait`: cancelling the caller cancels the child, and the caller stays until it has completed.
 */
export function openScope<T, U = never>(
  flags: number,
  body: Body<T>,
  options: ScopeOptions<never> | undefined,
  types: OptionTypes = SCOPE_OPTIONS,
  limit?: Limit<U>,
): Promise<T | U> {
  let parent: JobNode | undefined;
  try {
    checkBody(body);
    if (limit) checkMilliseconds("timeout", limit.ms);
    parent = callerOf(options, types);
  } catch (error) {
    return refuse(error);
  }
  const held = currentFrame()?.held ?? parent?.frame.held;
  const job = createJob(BodyNode, parent, flags | CONTAINED, body, options, held);
  if (isDebugging) markSite(job);
  if (options?.onDiscard && !(flags & GROUP)) discardLost(job, [job], options.onDiscard);
  const timeout = options?.timeout ?? Infinity;
  if (timeout < (limit?.ms ?? Infinity)) limit = { ms: timeout, onExpiry: throwTimeout };
  return runForResult<T, U>(job, parent, options?.signal, limit);
}
