import { misuse } from "../../check/check.js";
import { cancellable } from "../../foreign/cancellable.js";
import { onAbort } from "../../host/abort.js";
import { isThenable } from "../../host/promises.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { suspend } from "../../tree/suspend.js";
import { drainResults, scopedFlow } from "../base/channelled.js";
import { collectUntilStopped, type Collect } from "../base/collector.js";
import { markCollected } from "../base/parcel.js";
import { Relay } from "../base/relay.js";
import { Steered } from "../base/steered.js";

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

/** What has arrived before the notifier fires is still collected. */
export function takeUntil<T>(upstream: Collect<T>, notifier: Notifier): Collect<T> {
  return scopedFlow("takeUntil", (sink, scope) => {
    const relay = new Relay<T>();
    const draining = drainResults(relay, sink, scope);
    const steered = new Steered(relay, draining, scope);
    steered.launchSide((own) => notifier(() => steered.stop(), own));
    steered
      .launchMain(upstream, (element, own) => steered.pass(element, own))
      .link(() => steered.dismissSides());
    return draining;
  });
}
