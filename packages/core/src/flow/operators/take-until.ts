import { misuse } from "../../check/check.js";
import { cancellable } from "../../foreign/cancellable.js";
import { onAbort } from "../../host/abort.js";
import { isThenable, RESOLVED } from "../../host/promises.js";
import { runIn } from "../../job/frame.js";
import type { JobNode } from "../../job/job-node.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { suspend } from "../../tree/suspend.js";
import { stopWith } from "../../tree/tree.js";
import { dismiss, launchSource, scopedFlow } from "../base/channelled.js";
import { collectUntilStopped, type Collect, type Pending, type Sink } from "../base/collector.js";

/** Calls `fire` when its moment comes, if it does. */
export type Notifier = (fire: () => void, scope: ScopeNode) => Promise<unknown>;

export function firstElementOf(flow: Collect<unknown>): Notifier {
  return (fire, scope) =>
    collectUntilStopped(flow, scope, (stop) => () => {
      fire();
      return stop();
    });
}

export function promiseOrSignal(notifier: unknown): Notifier {
  if (isThenable(notifier)) return (fire, scope) => cancellable(notifier, { scope }).then(fire);
  if (!("aborted" in Object(notifier)))
    misuse("notifier", "a Flow, a promise or an AbortSignal", notifier);
  return (fire, scope) =>
    suspend<void>("an abort", undefined, { scope }, (wait) =>
      onAbort(notifier as AbortSignal, () => {
        wait.resume();
        fire();
      }),
    );
}

/** A sink for a child of `scope` that handles each element in `scope`, so that stopping the child does not interrupt it. */
function handledIn<T>(scope: ScopeNode, sink: Sink<T>): Sink<T> {
  const handle = (element: T): Pending => sink(element, scope);
  // The error is the collector's, whatever the child would take it for.
  const stop = (error: unknown): never => {
    stopWith(scope.job, error);
    throw error;
  };
  return (element, emitter) => {
    emitter.job.throwIfCancelled();
    try {
      return runIn(scope.job.frame, handle, element)?.then(undefined, stop);
    } catch (error) {
      return stop(error);
    }
  };
}

/** There is no channel between the upstream and the collector, so no element is taken and then dropped. */
export function takeUntil<T>(upstream: Collect<T>, notifier: Notifier): Collect<T> {
  return scopedFlow("takeUntil", (sink, scope) => {
    let hasFired = false as boolean;
    let source: JobNode | undefined;
    const fire = (): void => {
      hasFired = true;
      if (source) dismiss(source);
    };
    const watcher = launchSource(scope, (own) => notifier(fire, own), "undispatched");
    const collect = (own: ScopeNode): Promise<void> => {
      source = own.job;
      return upstream(handledIn(scope, sink), own);
    };
    if (!hasFired) launchSource(scope, collect, "undispatched").link(() => dismiss(watcher));
    return RESOLVED;
  });
}
