import { NONE, type Party } from "../../channel/channel-node.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import type { Teardown } from "../../tree/suspend.js";
import { cutsOver } from "./arrival.js";
import type { Feed } from "./drain.js";

/** The moment after which nothing more arrives for an operator, in any of the buffers upstream of it. */
export class Cut {
  isMade = false;
  /** Each closes one feed to later elements, and gives whether earlier ones are still on their way. */
  readonly sealers = new Set<() => boolean>();

  /** Gives whether any buffer has such elements. */
  make(): boolean {
    this.isMade = true;
    return [...this.sealers].filter((seal) => seal()).length > 0;
  }
}

export function isCutOff(scope: ScopeNode): boolean {
  return cutsOver(scope).some(({ isMade }) => isMade);
}

/** A buffer that drops keeps its elements, so that it is the one to choose, until no more can come. */
export function leewayOfDropping(scope: ScopeNode): number {
  return isCutOff(scope) ? Infinity : 0;
}

/**
 * Runs `collect` on a view of `feed` that falls silent after a cut, once it has given `owed()` more elements.
 * That is asked at the cut, and gives `undefined` for a feed that owes nothing, not even the element in hand.
 */
export function untilCut<T>(
  feed: Feed<T>,
  owed: () => number | undefined,
  scope: ScopeNode,
  collect: (feed: Feed<T>) => Promise<void>,
): Promise<void> {
  const cuts = cutsOver(scope);
  if (cuts.length === 0) return collect(feed);
  let left = Infinity;
  let leave: Teardown | undefined;
  let wasClosed = false as boolean;
  let isIdle = false as boolean;
  function seal(): boolean {
    const count = owed();
    left = Math.min(left, count ?? 0);
    wasClosed = count !== undefined && !!feed.isClosedForSend;
    if (left === 0) leave?.();
    return count !== undefined && !isIdle;
  }
  function addReceiver(party: Party<T>): Teardown | undefined {
    isIdle = true;
    // An end or a failure from before the cut has arrived too.
    if (left < Infinity && !wasClosed) return undefined;
    const resume = (item: T): void => {
      isIdle = false;
      party.resume(item);
    };
    return (leave = feed.addReceiver({ ...party, resume }));
  }
  function poll(): T | typeof NONE {
    isIdle = false;
    return left-- > 0 ? feed.poll() : NONE;
  }
  for (const cut of cuts) cut.sealers.add(seal);
  if (isCutOff(scope)) seal();
  return collect({ poll, addReceiver, isInner: feed.isInner ?? false }).finally(() => {
    for (const cut of cuts) cut.sealers.delete(seal);
  });
}
