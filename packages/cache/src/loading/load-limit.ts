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

/** Finds a lender for each queued call that `start` is, or is waiting for. */
export function unblock(start: AnyCall): void {
  for (const { place } of reach(start, "waitsFor")) {
    if (!place?.loan) continue;
    for (const waiting of reach(place.call, "awaitedBy")) {
      if (!canLend(waiting.place, place.limit)) continue;
      lend(waiting.place, place);
      break;
    }
  }
}

export class LoadLimit {
  /** Holds a token for each call that runs on a permit of its own. */
  readonly #running: Channel<void>;

  constructor(capacity: number) {
    this.#running = new Channel({ capacity });
  }

  /** Gives a promise only if the call has to wait. */
  enter(call: AnyCall, scope: Scope): Promise<void> | undefined {
    const place: Place = (call.place = { limit: this, call, hasPermit: this.#running.trySend() });
    return place.hasPermit ? undefined : this.#queue(place, scope);
  }

  async #queue(place: Place, scope: Scope): Promise<void> {
    const loan = (place.loan = new CompletableDeferred());
    unblock(place.call);
    try {
      await select(
        [onAwait(loan), onSend(this.#running, undefined, () => (place.hasPermit = true))],
        { scope },
      );
    } finally {
      place.loan = undefined;
    }
  }

  /** A place that is out on loan is given back only when the borrower has ended too. */
  leave(call: AnyCall): void {
    let { place } = call;
    if (!place || place.hasEnded) return;
    place.hasEnded = true;
    while (place?.hasEnded && !place.borrower) {
      if (place.hasPermit) this.#running.tryReceive();
      place = place.lender;
      if (place) place.borrower = undefined;
    }
    if (!canLend(place, this)) return;
    for (const next of reach(place.call, "waitsFor")) {
      if (next.place?.limit === this && next.place.loan) return lend(place, next.place);
    }
  }
}
