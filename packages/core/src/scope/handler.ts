/** `scope.handler`: a function for a foreign caller, each call of which is a job. */
import { pathOf } from "../describe/report.js";
import { excused, refusedCalls, ScopeClosedError } from "../errors/errors.js";
import { noop } from "../host/promises.js";
import { CLOSING } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import type { BodyNode } from "../tree/body-node.js";
import { isInGrace } from "../tree/tree.js";
import { runForResult, throwTimeout } from "./result.js";

function takesCalls(host: JobNode): boolean {
  return host.cancellation ? isInGrace(host) : !(host.flags & CLOSING);
}

/** A caller such as a timer drops its promise, and a call that comes during a shutdown must not crash that. */
function refuseCall(host: JobNode): Promise<never> {
  const error = new ScopeClosedError(
    `${pathOf(host)} is closed, and its handler takes no more calls`,
  );
  refusedCalls.add(error);
  const refusal = Promise.reject(error);
  refusal.catch(noop);
  return refusal;
}

/** Runs the child of `host` that `create` makes, for a caller that may be in any job or none. */
export function takeCall<T>(host: JobNode, create: () => BodyNode, timeout: number): Promise<T> {
  if (!takesCalls(host)) return refuseCall(host);
  return excused(
    runForResult<T, never>(create(), undefined, undefined, { ms: timeout, onExpiry: throwTimeout }),
  );
}
