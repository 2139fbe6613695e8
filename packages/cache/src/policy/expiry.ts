import { resized, type Columns } from "./columns.js";
import { DeadlineHeap } from "./deadline-heap.js";

interface ExpiryRules {
  /** How long an entry may go unread, or `Infinity`. */
  readonly afterAccess: number;
  /** Whether a write may also set a limit that reads do not extend. */
  readonly hasLifespans: boolean;
  /** How long past its deadline an entry is kept, unseen, to answer a failed load. */
  readonly grace: number;
}

/**
 * When each entry expires. A deadline that moves later, as it does on every read under
 * `expireAfterAccess`, is only written down: the heap finds out when the old one comes up. So is
 * a removal, as a deadline of never. The slot's next entry then mostly needs no move in the heap.
 */
export class Expiry implements Columns {
  /** How many entries are being kept past their deadline. */
  staleCount = 0;
  readonly #rules: ExpiryRules;
  readonly #heap = new DeadlineHeap();
  #deadlines = new Float64Array(0);
  #limits: Float64Array | undefined;
  #isStale: Uint8Array | undefined;

  constructor(rules: ExpiryRules) {
    this.#rules = rules;
    if (rules.hasLifespans && rules.afterAccess < Infinity) this.#limits = new Float64Array(0);
    if (rules.grace > 0) this.#isStale = new Uint8Array(0);
  }

  /** No entry needs attention before this time. Free slots are passed over, or each would cost a timer. */
  get nextDue(): number {
    const heap = this.#heap;
    while (heap.firstTime < Infinity && this.#deadlines[heap.firstSlot] === Infinity)
      heap.set(heap.firstSlot, Infinity);
    return heap.firstTime;
  }

  deadlineOf(slot: number): number {
    return this.#deadlines[slot];
  }

  /** When the entry expires however often it is read. */
  limitOf(slot: number): number {
    return (
      this.#limits?.[slot] ??
      (this.#rules.afterAccess < Infinity ? Infinity : this.#deadlines[slot])
    );
  }

  /** Lets later writes set limits, in a cache that was made without any. */
  allowLifespans(): void {
    if (this.#rules.afterAccess < Infinity)
      this.#limits ??= new Float64Array(this.#deadlines.length).fill(Infinity);
  }

  /** For a cache that has entries already: none of them expires. */
  beginLate(capacity: number): void {
    this.resize(capacity);
    this.#deadlines.fill(Infinity);
  }

  onWrite(slot: number, now: number, lifespan: number): void {
    if (this.#limits) this.#limits[slot] = now + lifespan;
    this.#revive(slot);
    this.setDeadline(slot, now + Math.min(lifespan, this.#rules.afterAccess));
  }

  onRead(slot: number, now: number): void {
    const { afterAccess } = this.#rules;
    if (afterAccess === Infinity) return;
    this.#deadlines[slot] = Math.min(
      now + afterAccess,
      this.#limits ? this.#limits[slot] : Infinity,
    );
  }

  setDeadline(slot: number, deadline: number): void {
    this.#deadlines[slot] = deadline;
    if (deadline < this.#heap.timeOf(slot)) this.#heap.set(slot, deadline);
  }

  remove(slot: number): void {
    this.#revive(slot);
    this.#deadlines[slot] = Infinity;
  }

  /** A slot whose deadline and grace have both passed, which the caller must remove, or -1. */
  nextExpired(now: number): number {
    const heap = this.#heap;
    while (heap.firstTime <= now) {
      const slot = heap.firstSlot;
      const deadline = this.#deadlines[slot];
      const end = deadline + this.#rules.grace;
      if (end <= now) return slot;
      if (deadline <= now && this.#isStale?.[slot] === 0) {
        this.#isStale[slot] = 1;
        this.staleCount++;
      }
      heap.set(slot, deadline <= now ? end : deadline);
    }
    return -1;
  }

  resize(capacity: number): void {
    for (let slot = capacity; slot < this.#deadlines.length; slot++) this.#heap.set(slot, Infinity);
    this.#heap.resize(capacity);
    this.#deadlines = resized(this.#deadlines, capacity);
    this.#limits &&= resized(this.#limits, capacity);
    this.#isStale &&= resized(this.#isStale, capacity);
  }

  move(from: number, to: number): void {
    this.#heap.set(to, Infinity);
    this.#heap.move(from, to);
    for (const column of [this.#deadlines, this.#limits, this.#isStale]) {
      if (!column) continue;
      column[to] = column[from];
      column[from] = 0;
    }
  }

  #revive(slot: number): void {
    if (!this.#isStale?.[slot]) return;
    this.#isStale[slot] = 0;
    this.staleCount--;
  }
}
