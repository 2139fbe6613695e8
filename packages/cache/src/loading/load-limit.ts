/**
 * `maxConcurrentLoads`. A loader that waits for another key would starve it by keeping its place,
 * so it lends that place to one such load at a time. Giving the place up instead would let every
 * queued loader start and wait, and the limit would bound nothing.
 */
import { Channel, CompletableDeferred, onAwait, onSend, select, type Scope } from "@coscope/core";
import { reach, type AnyCall, type Place } from "./wait-graph.js";

function canLend(place: Place | undefined, limit: object): place is Place {
  return place?.limit === limit && !place.loan && !place.borrower && !place.hasEnded;
}

function lend(lender: Place, borrower: Place): void {
  lender.borrower = borrower;
  borrower.lender = lender;
  borrower.loan?.complete();
  borrower.loan = undefined;
}

/** Whether the call waits, by way of any others, for one that is queued. */
function isBlocked({ call }: Place): boolean {
  for (const { place } of reach(call, "waitsFor")) if (place?.loan) return true;
  return false;
}

function lenderFor(queued: Place): Place | undefined {
  let isOwn = false;
  for (const { place } of reach(queued.call, "awaitedBy")) {
    isOwn ||= !!place && queued.limit.running.has(place);
    if (canLend(place, queued.limit)) return place;
  }
  if (isOwn || !queued.call.awaitedBy?.size) return undefined;
  // Only other caches' loaders wait for it. Ours may all be waiting for their places in turn.
  for (const place of queued.limit.running)
    if (canLend(place, queued.limit) && isBlocked(place)) return place;
  return undefined;
}

/** Finds a lender for each queued call that `start` is, or is waiting for. */
export function unblock(start: AnyCall): void {
  for (const { place } of reach(start, "waitsFor")) {
    const lender = place?.loan && lenderFor(place);
    if (lender) lend(lender, place);
  }
}

export class LoadLimit {
  /** Holds a token for each call that runs on a permit of its own. */
  readonly #permits: Channel<void>;
  readonly running = new Set<Place>();
  readonly #queued = new Set<Place>();

  constructor(capacity: number) {
    this.#permits = new Channel({ capacity });
  }

  /** Gives a promise only if the call has to wait. */
  enter(call: AnyCall, scope: Scope): Promise<void> | undefined {
    const place: Place = (call.place = { limit: this, call, hasPermit: this.#permits.trySend() });
    return place.hasPermit ? void this.running.add(place) : this.#queue(place, scope);
  }

  async #queue(place: Place, scope: Scope): Promise<void> {
    const loan = (place.loan = new CompletableDeferred());
    this.#queued.add(place);
    unblock(place.call);
    try {
      await select(
        [onAwait(loan), onSend(this.#permits, undefined, () => (place.hasPermit = true))],
        { scope },
      );
      if (!place.hasEnded) this.running.add(place);
    } finally {
      this.#queued.delete(place);
      place.loan = undefined;
    }
  }

  /** A place that is out on loan is given back only when the borrower has ended too. */
  leave(call: AnyCall): void {
    let { place } = call;
    if (!place || place.hasEnded) return;
    place.hasEnded = true;
    this.running.delete(place);
    while (place?.hasEnded && !place.borrower) {
      if (place.hasPermit) this.#permits.tryReceive();
      place = place.lender;
      if (place) place.borrower = undefined;
    }
    if (!canLend(place, this)) return;
    for (const next of reach(place.call, "waitsFor")) {
      if (next.place?.limit === this && next.place.loan) return lend(place, next.place);
    }
    if (!isBlocked(place)) return;
    for (const next of this.#queued)
      if (next.loan && next.call.awaitedBy?.size) return lend(place, next);
  }
}
