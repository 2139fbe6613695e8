/**
 * An operator that decides by time or by order has to see each element when it arrives. Two things would
 * keep it from that, and so it marks the jobs in which it collects its sources:
 * - A source wakes its collector on a microtask, which mixes up the events of one tick. For a marked job it
 *   runs the element through to the operator within the call that sends it.
 * - While the operator waits for a busy collector, elements wait in the source's buffer. For a marked job the
 *   source gives *leeway*: the operator may take as many as that buffer would hold, and queue its results.
 */
import type { Stores } from "../../host/context.js";
import { runIn } from "../../job/frame.js";
import type { JobNode } from "../../job/job-node.js";
import { scopeOf, type ScopeNode } from "../../scope/scope-node.js";
import { currentJob } from "../../tree/caller.js";
import type { Pending } from "./collector.js";
import type { Cut } from "./cut.js";

/**
 * What a marked job's elements are for. "main" ones go on to a collector, so a state flow and `combine`
 * still make one of a tick's changes. "side" ones only steer an operator, which needs every change at once.
 */
export type Role = "main" | "side";

/** Each element of a buffer gives leeway for this many that are made of it, as one may start an endless flow. */
const MOST_PER_ELEMENT = 64;

interface Mark {
  readonly role: Role;
  /** Those of the operators downstream. */
  readonly cuts: readonly Cut[];
  leeway: number;
  /** Whether the buffer is a channel of the user's, which others may receive from too. */
  isShared: boolean;
  usesLeft: number;
}

// A scope carries its mark under a symbol, which is much cheaper than a `WeakMap` for each inner flow.
const MARK = /* @__PURE__ */ Symbol("mark");
type Marked = ScopeNode & { [MARK]?: Mark };

function markOf(scope: Marked): Mark | undefined {
  return scope[MARK];
}

export function roleOf(scope: ScopeNode): Role | undefined {
  return markOf(scope)?.role;
}

const NO_CUTS: readonly Cut[] = [];

export function cutsOver(scope: ScopeNode): readonly Cut[] {
  return markOf(scope)?.cuts ?? NO_CUTS;
}

/** Marks `child`, which collects for `scope`, with the role of that or else with `role`. Gives `child`. */
export function workingFor(scope: ScopeNode, child: unknown, role?: Role, cut?: Cut): ScopeNode {
  const own = role === "side" ? role : (roleOf(scope) ?? role);
  if (own)
    (child as Marked)[MARK] = {
      role: own,
      cuts: cut ? [...cutsOver(scope), cut] : cutsOver(scope),
      leeway: 0,
      isShared: false,
      usesLeft: 0,
    };
  return child as ScopeNode;
}

/** For a source, before each element. */
export function giveLeeway(scope: ScopeNode, leeway: number, isShared = false): void {
  const mark = markOf(scope);
  if (!mark) return;
  mark.leeway = leeway;
  mark.isShared = isShared;
  mark.usesLeft = MOST_PER_ELEMENT;
}

/**
 * How many results may wait for the collector before the element that `scope` is handling has to. Only an
 * operator that `isLossy` empties a channel of the user's: any other leaves there what it cannot pass on yet.
 */
export function takeLeeway(scope: ScopeNode, isLossy = false): number {
  const mark = markOf(scope);
  return mark && mark.usesLeft-- > 0 && (isLossy || !mark.isShared) ? mark.leeway : 0;
}

/** `step`, for the elements of an array. They are in memory already, so together they use up the leeway of one. */
export function asOne<T>(step: (element: T) => Pending, scope: ScopeNode): (element: T) => Pending {
  const mark = markOf(scope);
  if (!mark) return step;
  const { usesLeft } = mark;
  return (element) => {
    mark.usesLeft = usesLeft;
    return step(element);
  };
}

/** The element that is being run through within its sender's call. */
interface Delivery {
  readonly sender: JobNode | undefined;
  /** Set if it should not stop short of a collector that is free. */
  isUrgent: boolean;
}

let delivery: Delivery | undefined;

export function currentDelivery(): Delivery | undefined {
  return delivery;
}

/** Calls `handle` now, as the collector in `scope` that has these `stores`. */
export function deliverNow<T>(
  scope: ScopeNode,
  stores: Stores,
  handle: (item: T) => void,
  item: T,
): void {
  const outer = delivery;
  // A marked job only passes on what another has sent.
  const job = currentJob();
  const isPassedOn = outer && job && markOf(scopeOf(job));
  delivery = isPassedOn ? { ...outer } : { sender: job, isUrgent: false };
  try {
    stores(() => runIn(scope.job.frame, handle, item));
  } finally {
    delivery = outer;
  }
}
