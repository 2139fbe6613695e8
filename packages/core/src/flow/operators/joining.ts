/** Operators that pair the newest elements of several flows. */
import { NONE } from "../../channel/channel-node.js";
import { RESOLVED } from "../../host/promises.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { currentDelivery, roleOf } from "../base/arrival.js";
import { launchSource, scopedFlow } from "../base/channelled.js";
import { after, callback, type Collect, type Pending, type Sink } from "../base/collector.js";
import { untilCut } from "../base/cut.js";
import { drain, type Feed } from "../base/drain.js";
import { actsFor } from "../base/emitter.js";
import { markCollected, markDropped, Parcel } from "../base/parcel.js";
import { promptFor, Relay } from "../base/relay.js";
import { Steered } from "../base/steered.js";

/** Makes one element of the newest ones of several flows. It may keep the array. */
export type Join<R> = (latest: unknown[], scope: ScopeNode) => R | PromiseLike<R>;

/** The `Join` for a user's callback that takes each element as an argument, or for none. */
export function spreading<R>(
  pair: ((...args: never[]) => R | PromiseLike<R>) | undefined,
): Join<R> {
  if (pair === undefined) return (latest) => latest as R;
  const fn = callback("pair", pair as (...args: unknown[]) => R | PromiseLike<R>);
  return (latest, scope) => fn(...latest, scope);
}

interface Update {
  readonly source: number;
  readonly element: unknown;
  /** It is the same for updates that have come together. */
  readonly moment: number;
}

/** Makes one result of the updates that have come together, one of each flow at most. */
function joinUpdates(
  updates: Relay<Update>,
  count: number,
  emit: Sink<unknown[]>,
  scope: ScopeNode,
): Promise<void> {
  const latest = new Array<unknown>(count).fill(NONE);
  /** For each flow, its latest update if that has been in no result yet. */
  const unused: (Parcel<Update> | undefined)[] = [];
  let ahead: Parcel<Update> | undefined;
  const poll = (): Parcel<Update> | typeof NONE => {
    const item = ahead ?? updates.poll();
    ahead = undefined;
    return item === NONE ? NONE : Parcel.of(item);
  };
  function step(first: Update | Parcel<Update>): Pending {
    let next: ReturnType<typeof poll> = Parcel.of(first);
    const [{ moment }, seen] = [next.element, new Set<number>()];
    for (
      ;
      next !== NONE && next.element.moment === moment && !seen.has(next.element.source);
      next = poll()
    ) {
      const { source, element } = next.element;
      seen.add(source);
      latest[source] = element;
      unused[source]?.drop();
      unused[source] = next;
    }
    if (next !== NONE) ahead = next;
    if (latest.includes(NONE)) return undefined;
    updates.passLeeway(scope);
    return Parcel.join([...latest], unused).handTo(emit, scope);
  }
  scope.job.link(() => [ahead, ...unused].forEach((parcel) => parcel?.drop()));
  const all: Feed<Update | Parcel<Update>> = {
    poll,
    addReceiver: (party) => updates.addReceiver(party),
    isInner: true,
  };
  const isPrompt = roleOf(scope) === "side" ? promptFor(scope) : undefined;
  return untilCut(
    all,
    () => Infinity,
    scope,
    (feed) => drain(feed, step, scope, isPrompt),
  );
}

export function combineAll<R>(flows: readonly Collect<unknown>[], join: Join<R>): Collect<R> {
  return scopedFlow("combine", async (sink, scope) => {
    let open = flows.length;
    if (open === 0) return;
    const updates = new Relay<Update>({ capacity: flows.length });
    scope.job.link(() => updates.cancel());
    let [moment, isMomentEnding, isBusy] = [0, false, false];
    // A collector that is free wakes after one microtask. For a busy one, that is how long a moment lasts.
    function momentNow(): number {
      if (isBusy && !isMomentEnding) {
        isMomentEnding = true;
        moment++;
        void RESOLVED.then(() => (isMomentEnding = false));
      }
      return moment;
    }
    const emit: Sink<unknown[]> = (latest) => {
      const pending = after(join(latest, scope), (value) => sink(value, scope));
      isBusy = pending !== undefined;
      return pending?.then(() => (isBusy = false));
    };
    const draining = joinUpdates(updates, flows.length, emit, scope);
    const isSide = roleOf(scope) === "side";
    flows.forEach((flow, source) => {
      const update: Sink<unknown> = (element, own) => {
        const pending = updates.inOrder({ source, element, moment: momentNow() }, own);
        // Awaiting each send lets synchronous flows take turns. Events have an order of their own.
        if (!pending && (isSide || updates.hasLeeway)) return undefined;
        return (pending ?? RESOLVED).then(() => own.job.throwIfCancelled());
      };
      launchSource(scope, (own) => flow(update, own), { role: "main" }).link(() => {
        if (--open === 0) updates.close();
      });
    });
    await draining;
  });
}

/** An element of another flow, with its place in the order of those. */
interface Latest {
  readonly element: unknown;
  readonly order: number;
}

/**
 * An element is paired with what was newest when it arrived. What the collector itself has changed since then
 * counts too, since it did so for an earlier element: without a queue, that would have come first.
 */
export function withLatestFrom<R>(
  upstream: Collect<unknown>,
  others: readonly Collect<unknown>[],
  join: Join<R>,
): Collect<R> {
  return scopedFlow("withLatestFrom", (sink, scope) => {
    const relay = new Relay<[element: unknown, latest: readonly Latest[]]>();
    let latest: readonly (Latest | undefined)[] = others.map(() => undefined);
    const byCollector: (Latest | undefined)[] = [];
    let order = 0;
    const pair: Sink<[unknown, readonly Latest[]]> = ([element, then]) => {
      const newest = then.map((each, index) => {
        const own = byCollector[index];
        return (own && own.order > each.order ? own : each).element;
      });
      // For the same reason a collector that is free has the pair at once, through other operators too.
      const delivery = currentDelivery();
      if (delivery) delivery.isUrgent = true;
      return after(join([element, ...newest], scope), (value) => sink(value, scope));
    };
    const draining = relay.drainInto(pair, scope, () => true);
    const steered = new Steered(relay, draining, scope);
    others.forEach((other, index) => {
      const note: Sink<unknown> = (element, own) => {
        markCollected(own);
        latest = latest.map((each, at) => (at === index ? { element, order: ++order } : each));
        if (actsFor(currentDelivery()?.sender, scope.job)) byCollector[index] = latest[index];
        return undefined;
      };
      steered.launchSide((own) => other(note, own));
    });
    steered.launchMain(upstream, (element, own) =>
      latest.includes(undefined)
        ? markDropped(own)
        : steered.pass([element, latest as Latest[]], own),
    );
    return draining.then(() => steered.dismissSides());
  });
}
