import type { Clock } from "@coscope/core";
import { resized, type Columns } from "../policy/columns.js";
import { Expiry } from "../policy/expiry.js";
import { isMilliseconds } from "./check.js";
import type { StoreOptions } from "./store-options.js";

/** Has the store told after `ms` that entries are due, and gives a function that cancels that. */
type SetTimer = (ms: number) => () => void;

/** Everything about entries that depends on time: the user's rules, the clock, and the one timer. */
export class Lifetimes<K, V> implements Columns {
  readonly clock: Clock;
  expiry: Expiry | undefined;
  readonly #options: StoreOptions<K, V>;
  readonly #setTimer: SetTimer;
  /** Left out where every entry has the same lifespan, since its limit then tells. */
  #writeTimes: Float64Array | undefined;
  /** Whether an entry's lifetime is its own. Left out until one's is. */
  #isOwn: Uint8Array | undefined;
  #capacity = 0;
  /** A test may swap the global, and a timer of the old one then never fires, or at the wrong time. */
  #armedWith: unknown;
  #timerDue = Infinity;
  #cancelTimer: (() => void) | undefined;

  /** With `isShared`, an entry may come with a lifespan that another process gave it. */
  constructor(options: StoreOptions<K, V>, isShared: boolean, clock: Clock, setTimer: SetTimer) {
    const {
      expireAfterWrite,
      expireAfter,
      expireAfterAccess = Infinity,
      staleIfError = 0,
    } = options;
    const hasLifespans = expireAfterWrite !== undefined || expireAfter !== undefined || isShared;
    if (hasLifespans || expireAfterAccess < Infinity) {
      this.expiry = new Expiry({
        afterAccess: expireAfterAccess,
        hasLifespans,
        grace: staleIfError,
      });
    }
    const isUniform = (expireAfterWrite ?? Infinity) < Infinity && !isShared;
    if (!isUniform || options.refreshAfterWrite !== undefined)
      this.#writeTimes = new Float64Array(0);
    this.clock = clock;
    this.#options = options;
    this.#setTimer = setTimer;
  }

  /** How long the entry has left, or less than 0 once it has expired. At 0 it has too. */
  remaining(slot: number, now: number): number {
    return this.expiry ? this.expiry.deadlineOf(slot) - now : Infinity;
  }

  /** `NaN` for an entry from before the cache had any need of the time. */
  writeTimeOf(slot: number): number {
    return (
      this.#writeTimes?.[slot] ??
      (this.expiry as Expiry).limitOf(slot) - (this.#options.expireAfterWrite as number)
    );
  }

  isOwn(slot: number): boolean {
    return this.#isOwn?.[slot] === 1;
  }

  isRefreshDue(slot: number, now: number): boolean {
    const { refreshAfterWrite } = this.#options;
    return refreshAfterWrite !== undefined && now - this.writeTimeOf(slot) > refreshAfterWrite;
  }

  /** For a cache that has entries already. */
  beginLate(): void {
    this.#writeTimes?.fill(NaN);
  }

  /** Makes room for entries whose lifespans or ages are not what the options would give them. */
  allowExceptions(): void {
    if (this.#isOwn) return;
    this.#writeTimes ??= new Float64Array(this.#capacity).map((_, slot) => this.writeTimeOf(slot));
    this.#isOwn = new Uint8Array(this.#capacity);
    if (this.expiry) return this.expiry.allowLifespans();
    this.expiry = new Expiry({
      afterAccess: Infinity,
      hasLifespans: true,
      grace: this.#options.staleIfError ?? 0,
    });
    this.expiry.beginLate(this.#capacity);
  }

  /** How long a value may live if it is written now, over an entry with `remaining` time if any. */
  lifespan(key: K, value: V, remaining: number): number {
    const { expireAfter, expireAfterWrite = Infinity } = this.#options;
    if (!expireAfter) return expireAfterWrite;
    const isUpdate = remaining > 0 && expireAfter.update !== undefined;
    const ms = isUpdate
      ? expireAfter.update?.(key, value, remaining)
      : expireAfter.create(key, value);
    isMilliseconds(`The result of expireAfter.${isUpdate ? "update" : "create"}`, ms);
    return Math.max(0, ms as number);
  }

  /** What `expireAfter.read`, which must be there, makes of an entry's `remaining` time. */
  lifespanAfterRead(key: K, value: V, remaining: number): number {
    const ms = this.#options.expireAfter?.read?.(key, value, remaining);
    isMilliseconds("The result of expireAfter.read", ms);
    return Math.max(0, ms as number);
  }

  onWrite(slot: number, now: number, lifespan: number, age: number, isOwn: boolean): void {
    if (this.#isOwn) this.#isOwn[slot] = Number(isOwn);
    if (this.#writeTimes) this.#writeTimes[slot] = now - age;
    this.expiry?.onWrite(slot, now, lifespan);
  }

  /** Makes sure that the timer fires no later than the next entry is due. */
  armTimer(): void {
    const due = this.expiry?.nextDue ?? Infinity;
    if (due >= this.#timerDue && (this.#armedWith === setTimeout || !this.#cancelTimer)) return;
    this.disarmTimer(false);
    this.#armedWith = setTimeout;
    this.#timerDue = due;
    this.#cancelTimer = this.#setTimer(due - this.clock.now());
  }

  /** Forgets the timer. With `forGood`, none is armed again. */
  disarmTimer(forGood: boolean): void {
    // Clearing a timer of `node:test`'s mocks after their reset would break them for the next test.
    if (this.#armedWith === setTimeout) this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    if (this.#timerDue > -Infinity) this.#timerDue = forGood ? -Infinity : Infinity;
  }

  resize(capacity: number): void {
    this.#capacity = capacity;
    this.#isOwn &&= resized(this.#isOwn, capacity);
    this.expiry?.resize(capacity);
    this.#writeTimes &&= resized(this.#writeTimes, capacity);
  }

  move(from: number, to: number): void {
    this.expiry?.move(from, to);
    if (this.#isOwn) this.#isOwn[to] = this.#isOwn[from];
    if (this.#writeTimes) this.#writeTimes[to] = this.#writeTimes[from];
  }
}
