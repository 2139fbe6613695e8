import { backoffPauses, type Clock } from "@coscope/core";
import type { StoreOptions } from "../store/store-options.js";
import type { Id } from "../store/table.js";

interface Pause {
  readonly error: unknown;
  readonly failures: number;
  readonly until: number;
}

/** How many keys' failures are remembered: as many as there may be entries, within these limits. */
const [FEWEST, MOST] = [1000, 10_000];

/** `failureBackoff`: the keys whose last load has failed. */
export class Pauses {
  /** Least recent failure first. With weak keys it is a `WeakMap`, which the keys themselves bound. */
  #pauses: Map<Id, Pause>;
  readonly #lengthAfter: ReturnType<typeof backoffPauses>;
  readonly #clock: Clock;
  readonly #isWeak: boolean;
  readonly #most: number;

  constructor(
    { failureBackoff, weakKeys = false, maximumSize = MOST }: StoreOptions<never, never>,
    clock: Clock,
  ) {
    this.#lengthAfter = backoffPauses(failureBackoff, "failureBackoff");
    this.#clock = clock;
    this.#isWeak = weakKeys;
    this.#most = Math.min(MOST, Math.max(FEWEST, maximumSize));
    this.#pauses = this.#empty();
  }

  /** The key's pause, if it is in one. */
  of(id: Id): { readonly error: unknown } | undefined {
    const pause = this.#pauses.get(id);
    return pause && this.#clock.now() < pause.until ? pause : undefined;
  }

  /** Throws what a `failureBackoff` function does. */
  begin(id: Id, error: unknown): void {
    const pauses = this.#pauses;
    const failures = (pauses.get(id)?.failures ?? 0) + 1;
    const until = this.#clock.now() + this.#lengthAfter(failures, error);
    pauses.delete(id);
    pauses.set(id, { error, failures, until });
    if (!(pauses.size > this.#most)) return;
    // A tenth at a time: finding a `Map`'s first key gets slower with each one that has been deleted.
    for (const oldest of [...pauses.keys()].slice(0, this.#most / 10)) pauses.delete(oldest);
  }

  end(id: Id): void {
    this.#pauses.delete(id);
  }

  endAll(): void {
    this.#pauses = this.#empty();
  }

  #empty(): Map<Id, Pause> {
    return this.#isWeak ? (new WeakMap() as Map<Id, Pause>) : new Map<Id, Pause>();
  }
}
