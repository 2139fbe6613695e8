import type { Clock } from "@coscope/core";
import { hashOf } from "../policy/hash.js";
import { TinyLfu } from "../policy/tiny-lfu.js";
import { numberWhere, show } from "./check.js";
import { HeapPressure } from "./heap-pressure.js";
import type { AtHome } from "./home.js";
import { Lifetimes } from "./lifetimes.js";
import { Counters } from "./stats.js";
import type { RemovalCause, StoreOptions } from "./store-options.js";
import { Table, type Id } from "./table.js";
import { every, weakly } from "./weak-timers.js";

const isWeight = (weight: number): boolean => weight >= 0 && weight < Infinity;
const checkWeight = /* @__PURE__ */ numberWhere("a finite number from 0", isWeight);

/** The share of the entries that soft values let go at a time. */
const SHED_SHARE = 0.25;
/** How often soft values look at the heap when nothing is being written, in milliseconds. */
const HEAP_WATCH_PERIOD = 1000;

interface StoreHost<K, V> {
  readonly clock: Clock;
  readonly atHome: AtHome;
  readonly isShared: boolean;
  /** Must not throw. */
  readonly onRemoval: ((key: K, value: V, cause: RemovalCause) => void) | undefined;
}

/**
 * The entries of a cache, within their bounds. A change runs none of the user's code: callbacks are
 * asked beforehand, by `weigh` and `lifespan`, and told afterwards, by `settle`.
 */
export class Store<K, V> {
  readonly counters: Counters | undefined;
  /** Whether the entry that `read` last gave is old enough to be refreshed. */
  isRefreshDue = false;
  readonly #options: StoreOptions<K, V>;
  readonly #table: Table<K, V>;
  readonly #policy: TinyLfu | undefined;
  readonly #lifetimes: Lifetimes<K, V> | undefined;
  readonly #pressure: HeapPressure | undefined;
  readonly #onRemoval: StoreHost<K, V>["onRemoval"];
  /** No entry can go bad by itself, so one that is in the index is a hit. */
  readonly isPlain: boolean;
  readonly #removals: [K, V, RemovalCause][] = [];
  #isNotifying = false;
  #heapWatch: ReturnType<typeof setInterval> | undefined;

  constructor(
    options: StoreOptions<K, V>,
    { clock, atHome, isShared, onRemoval }: StoreHost<K, V>,
  ) {
    const { maximumSize, maximumWeight, softValues } = options;
    const maximum = maximumWeight ?? maximumSize ?? Infinity;
    if (maximum < Infinity || softValues || options.weigher) {
      this.#policy = new TinyLfu(maximum, maximumWeight !== undefined, (slot) =>
        this.#drop(slot, "size"),
      );
    }
    const { expireAfter, expireAfterAccess, expireAfterWrite, refreshAfterWrite } = options;
    if (
      isShared ||
      (expireAfter ?? expireAfterAccess ?? expireAfterWrite ?? refreshAfterWrite) !== undefined
    ) {
      // A listener is owed its expiries even if the program has dropped the cache.
      const onDue = onRemoval ? () => Store.#onTimer(this) : weakly(this, Store.#onTimer);
      this.#lifetimes = new Lifetimes(options, isShared, clock, (ms) =>
        atHome(() => clock.schedule(ms, onDue, { keepAlive: false })),
      );
    }
    const columns = [this.#policy, this.#lifetimes].filter((each) => each !== undefined);
    this.#table = new Table(options, columns, (slot) => {
      this.#drop(slot, "collected");
      this.settle();
    });
    if (softValues) {
      this.#pressure = new HeapPressure();
      this.#heapWatch = every(HEAP_WATCH_PERIOD, weakly(this, Store.#onHeapWatch));
    }
    if (options.recordStats) this.counters = new Counters();
    this.#options = options;
    this.#onRemoval = onRemoval;
    this.isPlain = !this.#lifetimes && !options.weakValues;
  }

  get size(): number {
    this.#expire();
    this.settle();
    return this.#table.count - (this.#lifetimes?.expiry?.staleCount ?? 0);
  }

  /** The value, if it is present, counting as a use of the entry. */
  read(id: Id): V | undefined {
    const slot = this.#table.index.get(id);
    if (slot === undefined) return undefined;
    if (!this.isPlain) return this.#readChecked(id, slot);
    this.#policy?.touch(slot);
    return this.#table.values[slot] as V;
  }

  /** The value, if it is present or expired less than `grace` ago, leaving all as it is. */
  peek(id: Id, grace = 0): V | undefined {
    const slot = this.#table.index.get(id);
    return slot === undefined || this.#remaining(slot) + grace <= 0
      ? undefined
      : this.#table.valueAt(slot);
  }

  /** The key that the entry was written with. The entry must be there. */
  keyFor(id: Id): K {
    return this.#table.keyAt(this.#table.index.get(id) as number);
  }

  /** The ids of all entries, expired ones that are still held included. */
  ids(): Iterable<Id> {
    return this.#table.ids();
  }

  checkKey(key: K): void {
    this.#table.checkKey(key);
  }

  /** Checks an entry that is about to be written, and gives its weight. */
  weigh(key: K, value: V): number {
    if (value === undefined) {
      throw new TypeError(
        `The value for ${show(key)} is undefined, which means absent. Store null, or invalidate the key.`,
      );
    }
    this.#table.checkKey(key);
    this.#table.checkValue(value);
    const { weigher } = this.#options;
    if (!weigher) return 1;
    const weight = weigher(key, value);
    if (typeof weight !== "number" || !isWeight(weight))
      checkWeight(`The weigher's weight for ${show(key)}`, weight);
    return weight;
  }

  /** How long an entry that is about to be written may live, however often it is read. */
  lifespan(id: Id, key: K, value: V): number {
    if (!this.#lifetimes) return Infinity;
    const slot = this.#options.expireAfter?.update ? this.#table.index.get(id) : undefined;
    return this.#lifetimes.lifespan(key, value, slot === undefined ? 0 : this.#remaining(slot));
  }

  /** `age` is how long ago another process wrote the value. */
  write(id: Id, key: K, value: V, weight: number, lifespan: number, age: number): void {
    const table = this.#table;
    // Expired entries go first, so that no live one is evicted in their place.
    const now = this.#expire();
    let slot = table.index.get(id);
    if (slot === undefined) {
      slot = table.add(id, key, value);
      this.#lifetimes?.onWrite(slot, now, lifespan, age);
      this.#policy?.add(slot, hashOf(id), weight);
    } else {
      if (!Object.is(table.valueAt(slot), value))
        this.#record(slot, this.#causeFor(slot, "replaced"));
      table.replace(slot, value);
      this.#lifetimes?.onWrite(slot, now, lifespan, age);
      this.#policy?.update(slot, weight);
    }
    if (this.#lifetimes) this.#expire(now);
    if (this.#pressure) this.#shed();
  }

  remove(id: Id, cause: RemovalCause): void {
    const slot = this.#table.index.get(id);
    if (slot !== undefined) this.#drop(slot, this.#causeFor(slot, cause));
  }

  clear(): void {
    const table = this.#table;
    for (const slot of table.slots()) {
      this.#drop(slot, table.isCollected(slot) ? "collected" : this.#causeFor(slot, "explicit"));
    }
  }

  /** Has the listener told of a value that was loaded and never stored. */
  discard(key: K, value: V, cause: RemovalCause): void {
    if (this.#onRemoval) this.#removals.push([key, value, cause]);
  }

  /** Ends a change: tidies up, and tells the listener. Its own changes join the same queue. */
  settle(): void {
    this.#table.compactIfSparse();
    this.#lifetimes?.armTimer();
    if (this.#removals.length === 0 || this.#isNotifying) return;
    this.#isNotifying = true;
    while (this.#removals.length > 0) {
      for (const removal of this.#removals.splice(0)) this.#onRemoval?.(...removal);
    }
    this.#isNotifying = false;
  }

  /** Makes a change whose removals are told with the next one, or on a microtask at the latest. */
  notifyLater(change: () => void): void {
    const wasNotifying = this.#isNotifying;
    this.#isNotifying = true;
    try {
      change();
    } finally {
      this.#isNotifying = wasNotifying;
      if (this.#removals.length > 0) void Promise.resolve().then(() => this.settle());
    }
  }

  cleanUp(): void {
    const table = this.#table;
    this.#expire();
    if (this.#options.weakKeys || this.#options.weakValues) {
      for (const slot of table.slots()) if (table.isCollected(slot)) this.#drop(slot, "collected");
    }
    this.#shed();
    this.settle();
  }

  stopTimers(): void {
    this.#lifetimes?.disarmTimer(true);
    clearInterval(this.#heapWatch);
  }

  #readChecked(id: Id, slot: number): V | undefined {
    const lifetimes = this.#lifetimes;
    const now = lifetimes?.clock.now() ?? 0;
    const remaining = lifetimes?.remaining(slot, now) ?? Infinity;
    const value = this.#table.valueAt(slot);
    if (value === undefined || remaining <= 0) {
      if (value === undefined) this.#drop(slot, "collected");
      this.#expire(now);
      this.settle();
      return undefined;
    }
    this.#policy?.touch(slot);
    if (!lifetimes) return value;
    lifetimes.expiry?.onRead(slot, now);
    const isRefreshDue = lifetimes.isRefreshDue(slot, now);
    if (this.#options.expireAfter?.read) {
      const lifespan = lifetimes.lifespanAfterRead(this.#table.keyAt(slot), value, remaining);
      // The callback may have changed the cache.
      const isSame = this.#table.index.get(id) === slot && this.#table.valueAt(slot) === value;
      if (isSame) lifetimes.expiry?.setDeadline(slot, now + lifespan);
      lifetimes.armTimer();
    }
    this.isRefreshDue = isRefreshDue;
    return value;
  }

  #remaining(slot: number): number {
    const lifetimes = this.#lifetimes;
    return lifetimes ? lifetimes.remaining(slot, lifetimes.clock.now()) : Infinity;
  }

  /** A value that had already gone bad leaves for that reason, whoever removes it. */
  #causeFor(slot: number, cause: RemovalCause): RemovalCause {
    if (this.isPlain) return cause;
    return this.#table.valueAt(slot) === undefined
      ? "collected"
      : this.#remaining(slot) <= 0
        ? "expired"
        : cause;
  }

  /** Removes what has expired by `now`, and returns that time. */
  #expire(now = this.#lifetimes?.clock.now() ?? 0): number {
    const expiry = this.#lifetimes?.expiry;
    if (expiry) for (let slot; (slot = expiry.nextExpired(now)) >= 0;) this.#drop(slot, "expired");
    return now;
  }

  #shed(): void {
    if (!this.#pressure?.shouldShed()) return;
    for (let left = Math.ceil(this.#table.count * SHED_SHARE); left > 0; left--) {
      const slot = this.#policy?.coldest() ?? -1;
      if (slot < 0) return;
      this.#drop(slot, "collected");
    }
  }

  #drop(slot: number, cause: RemovalCause): void {
    this.#record(slot, cause);
    this.#policy?.remove(slot);
    this.#lifetimes?.expiry?.remove(slot);
    this.#table.remove(slot);
  }

  #record(slot: number, cause: RemovalCause): void {
    if (this.#onRemoval)
      this.#removals.push([this.#table.keyAt(slot), this.#table.valueAt(slot) as V, cause]);
    if (!this.counters || cause === "explicit" || cause === "replaced") return;
    this.counters.evictionCount++;
    this.counters.evictionWeight += this.#policy?.weightOf(slot) ?? 1;
  }

  static #onTimer<K, V>(this: void, store: Store<K, V>): void {
    store.#lifetimes?.disarmTimer(false);
    store.#expire();
    store.settle();
  }

  static #onHeapWatch<K, V>(this: void, store: Store<K, V>): void {
    store.#shed();
    store.settle();
  }
}
