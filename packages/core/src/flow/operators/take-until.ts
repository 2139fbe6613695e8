import { misuse } from "../../check/check.js";
import { cancellable } from "../../foreign/cancellable.js";
import { onAbort } from "../../host/abort.js";
import { isThenable } from "../../host/promises.js";
import type { JobNode } from "../../job/job-node.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { suspend } from "../../tree/suspend.js";
import {
  dismiss,
  drainResults,
  failingLast,
  feed,
  launchSource,
  scopedFlow,
  type Producer,
} from "../base/channelled.js";
import { collectUntilStopped, type Collect, type Sink } from "../base/collector.js";
import { markCollected, Parcel } from "../base/parcel.js";
import { Relay } from "../base/relay.js";

/** Calls `fire` when its moment comes, if it does. */
export type Notifier = (fire: () => void, scope: ScopeNode) => Promise<unknown>;

export function firstElementOf(flow: Collect<unknown>): Notifier {
  return (fire, scope) =>
    collectUntilStopped(flow, scope, (stop) => (_, own) => {
      markCollected(own);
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

/** What has arrived before the notifier fires is still collected. A source that can wait has nothing taken ahead. */
export function takeUntil<T>(upstream: Collect<T>, notifier: Notifier): Collect<T> {
  return scopedFlow("takeUntil", (sink, scope) => {
    const relay = new Relay<T>();
    const draining = drainResults(relay, sink, scope);
    let hasFired = false as boolean;
    let source: JobNode | undefined;
    const fire = (): void => {
      hasFired = true;
      if (source) dismiss(source);
    };
    const watcher = launchSource(scope, (own) => notifier(fire, own), { role: "side" });
    const pass: Sink<T> = (element, own) => {
      own.job.throwIfCancelled();
      const leeway = relay.leewayIn(own);
      relay.push(Parcel.keep(element, own));
      return relay.whenFree(leeway, own);
    };
    const collect: Producer<T> = (_, own) => {
      source = own.job;
      return hasFired ? undefined : failingLast(upstream, pass, relay, own);
    };
    feed(relay, collect, scope, { role: "main" }).link(() => dismiss(watcher));
    return draining;
  });
}
