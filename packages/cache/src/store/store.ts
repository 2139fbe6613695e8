import type { Clock } from "@coscope/core";
import { hashOf } from "../policy/hash.js";
import { TinyLfu, type Standing } from "../policy/tiny-lfu.js";
import { UseCounts } from "../policy/use-counts.js";
import { numberWhere, show } from "./check.js";
import { isFailed } from "./failed.js";
import { HeapPressure } from "./heap-pressure.js";
import type { AtHome } from "./home.js";
import { Lifetimes } from "./lifetimes.js";
import { Removals } from "./removals.js";
import { Counters } from "./stats.js";
import type { RemovalCause, StoreOptions } from "./store-options.js";
import { Table, type Id } from "./table.js";
import { checkTags, TagIndex } from "./tags.js";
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

/** A function of its own, so that the timer's closure cannot keep the store alive. */
function timerAtHome(clock: Clock, atHome: AtHome, onDue: () => void): (ms: number) => () => void {
  return (ms) => atHome(() => clock.schedule(ms, onDue, { keepAlive: false }));
}

/** What was asked of the callbacks about an entry, or is known of it from elsewhere. */
export interface Terms {
  readonly weight: number;
  readonly lifespan: number;
  readonly tags: readonly string[] | undefined;
  /** How long ago the value was written, if that was in another process. */
  readonly age: number;
  /** Whether the lifespan is the entry's own. */
  readonly isOwn: boolean;
}

/**
 * The entries of a cache, within their bounds. A change runs none of the user's code: callbacks are
 * asked beforehand, by `termsFor`, and told afterwards, by `settle`.
 */
export class Store<K, V> {
  readonly counters: Counters | undefined;
  /** Whether the entry that `read` last gave is old enough to be refreshed. */
  isRefreshDue = false;
  readonly table: Table<K, V>;
  /** Each of these is left out while no option and no call has needed it. */
  eviction: TinyLfu | undefined;
  /** In its place. */
  uses: UseCounts | undefined;
  lifetimes: Lifetimes<K, V> | undefined;
  readonly tags: TagIndex | undefined;
  readonly removals: Removals<K, V> | undefined;
  maximum: number;
  /** No entry can go bad by itself, so one that is in the index is a hit. */
  #isPlain: boolean;
  readonly #options: StoreOptions<K, V>;
  readonly #host: StoreHost<K, V>;
  readonly #pressure: HeapPressure | undefined;
  #heapWatch: ReturnType<typeof setInterval> | undefined;

  constructor(options: StoreOptions<K, V>, host: StoreHost<K, V>) {
    const { maximumSize, maximumWeight, softValues } = options;
    this.#options = options;
    this.#host = host;
    this.#isPlain = !options.weakValues;
    this.maximum = maximumWeight ?? maximumSize ?? Infinity;
    this.table = new Table(options, (slot) => {
      this.drop(slot, "collected");
      this.settle();
    });
    if (this.maximum < Infinity || softValues || options.weigher) this.#beginEviction();
    else this.table.addColumns((this.uses = new UseCounts()));
    const { expireAfter, expireAfterAccess, expireAfterWrite, refreshAfterWrite } = options;
    if (
      host.isShared ||
      (expireAfter ?? expireAfterAccess ?? expireAfterWrite ?? refreshAfterWrite) !== undefined
    )
      this.#beginLifetimes();
    if (options.tagsOf) this.table.addColumns((this.tags = new TagIndex()));
    if (softValues) {
      this.#pressure = new HeapPressure();
      this.#heapWatch = every(HEAP_WATCH_PERIOD, weakly(this, Store.#onHeapWatch));
    }
    if (options.recordStats) this.counters = new Counters();
    if (host.onRemoval) this.removals = new Removals(host.onRemoval);
  }

  #beginEviction(): TinyLfu {
    const { table, maximum } = this;
    const eviction = new TinyLfu(maximum, !!this.#options.weigher, (slot) =>
      this.drop(slot, "size"),
    );
    table.addColumns((this.eviction = eviction));
    for (const slot of table.slots()) {
      eviction.add(slot, hashOf(table.idAt(slot)), 1);
      eviction.setStanding(slot, this.standingOf(slot));
    }
    if (this.uses) table.removeColumns(this.uses);
    this.uses = undefined;
    return eviction;
  }

  standingOf(slot: number): Standing {
    return this.uses
      ? { frequency: Math.min(15, this.uses.of(slot)), segment: 1 }
      : (this.eviction as TinyLfu).standingOf(slot);
  }

  #beginLifetimes(): Lifetimes<K, V> {
    const { clock, atHome, isShared, onRemoval } = this.#host;
    // A listener is owed its expiries even if the program has dropped the cache.
    const onDue = onRemoval ? () => Store.#onTimer(this) : weakly(this, Store.#onTimer);
    const lifetimes = new Lifetimes(
      this.#options,
      isShared,
      clock,
      timerAtHome(clock, atHome, onDue),
    );
    this.table.addColumns((this.lifetimes = lifetimes));
    lifetimes.beginLate();
    this.#isPlain = false;
    return lifetimes;
  }

  /** To be called before a write whose lifespan or age is not what the options would give it. */
  allowExceptions(): void {
    (this.lifetimes ?? this.#beginLifetimes()).allowExceptions();
  }

  /** The caller then evicts what no longer fits. */
  setMaximum(maximum: number): TinyLfu {
    const eviction = this.eviction ?? this.#beginEviction();
    eviction.setMaximum((this.maximum = maximum));
    this.table.unbound();
    return eviction;
  }

  get size(): number {
    this.#expire();
    this.settle();
    return this.table.count - (this.lifetimes?.expiry?.staleCount ?? 0);
  }

  /** The value, if it is present, counting as a use of the entry. */
  read(id: Id): V | undefined {
    const slot = this.table.index.get(id);
    if (slot === undefined) return undefined;
    if (!this.#isPlain) return this.#readChecked(id, slot);
    if (this.eviction) this.eviction.touch(slot);
    else this.uses?.touch(slot);
    return this.table.values[slot] as V;
  }

  /** The value, if it is present or expired less than `grace` ago, leaving all as it is. */
  peek(id: Id, grace = 0): V | undefined {
    const slot = this.table.index.get(id);
    return slot === undefined || this.remaining(slot) + grace <= 0
      ? undefined
      : this.table.valueAt(slot);
  }

  /** How long the entry has left, or 0 if there is none. */
  lifeOf(id: Id): number {
    const slot = this.table.index.get(id);
    return slot === undefined ? 0 : this.remaining(slot);
  }

  isLive(slot: number): boolean {
    return !this.table.isCollected(slot) && this.remaining(slot) > 0;
  }

  /** The key that the entry was written with. The entry must be there. */
  keyFor(id: Id): K {
    return this.table.keyAt(this.table.index.get(id) as number);
  }

  /** The ids of all entries, expired ones that are still held included. */
  ids(): Iterable<Id> {
    return this.table.ids();
  }

  checkKey(key: K): void {
    this.table.checkKey(key);
  }

  /** Checks an entry that is about to be written, and gives its weight. */
  #weigh(key: K, value: V): number {
    if (value === undefined) {
      throw new TypeError(
        `The value for ${show(key)} is undefined, which means absent. Store null, or invalidate the key.`,
      );
    }
    if (isFailed(value))
      throw new TypeError(
        `The value for ${show(key)} is from failed(), which only a loader may give`,
      );
    this.table.checkKey(key);
    this.table.checkValue(value);
    const { weigher } = this.#options;
    if (!weigher) return 1;
    const weight = weigher(key, value);
    if (typeof weight !== "number" || !isWeight(weight))
      checkWeight(`The weigher's weight for ${show(key)}`, weight);
    return weight;
  }

  /** How long an entry that is about to be written may live, however often it is read. */
  lifespan(id: Id, key: K, value: V): number {
    if (!this.lifetimes) return Infinity;
    const slot = this.#options.expireAfter?.update ? this.table.index.get(id) : undefined;
    return this.lifetimes.lifespan(key, value, slot === undefined ? 0 : this.remaining(slot));
  }

  tagsFor(key: K, value: V): string[] | undefined {
    const { tagsOf } = this.#options;
    return tagsOf && checkTags(key, tagsOf(key, value));
  }

  /** Asks all the callbacks about an entry that is about to be written, but for what is `known`. */
  termsFor(id: Id, key: K, value: V, known?: Partial<Terms>): Terms {
    return {
      weight: this.#weigh(key, value),
      lifespan: known?.lifespan ?? this.lifespan(id, key, value),
      tags: known?.tags ?? this.tagsFor(key, value),
      age: known?.age ?? 0,
      isOwn: known?.isOwn ?? false,
    };
  }

  /** Gives the entry's slot, which is free again if it has had to leave at once. */
  write(id: Id, key: K, value: V, { weight, lifespan, tags, age, isOwn }: Terms): number {
    if (isOwn) this.allowExceptions();
    const table = this.table;
    // Expired entries go first, so that no live one is evicted in their place.
    const now = this.#expire();
    let slot = table.index.get(id);
    if (slot === undefined) {
      slot = table.add(id, key, value);
      this.lifetimes?.onWrite(slot, now, lifespan, age, isOwn);
      this.tags?.set(slot, tags);
      this.uses?.set(slot, 1);
      this.eviction?.add(slot, hashOf(id), weight);
    } else {
      if (!Object.is(table.valueAt(slot), value))
        this.#record(slot, this.#causeFor(slot, "replaced"));
      table.replace(slot, value);
      this.lifetimes?.onWrite(slot, now, lifespan, age, isOwn);
      this.tags?.set(slot, tags);
      this.uses?.touch(slot);
      this.eviction?.update(slot, weight);
    }
    if (this.lifetimes) this.#expire(now);
    if (this.#pressure) this.#shed();
    return slot;
  }

  remove(id: Id, cause: RemovalCause): void {
    const slot = this.table.index.get(id);
    if (slot !== undefined) this.drop(slot, this.#causeFor(slot, cause));
  }

  clear(): void {
    const table = this.table;
    for (const slot of table.slots()) {
      this.drop(slot, table.isCollected(slot) ? "collected" : this.#causeFor(slot, "explicit"));
    }
  }

  /** Ends a change: tidies up, and tells the listener. */
  settle(): void {
    this.table.compactIfSparse();
    this.lifetimes?.armTimer();
    this.removals?.tell();
  }

  cleanUp(): void {
    const table = this.table;
    this.#expire();
    if (this.#options.weakKeys || this.#options.weakValues) {
      for (const slot of table.slots()) if (table.isCollected(slot)) this.drop(slot, "collected");
    }
    this.#shed();
    this.settle();
  }

  stopTimers(): void {
    this.lifetimes?.disarmTimer(true);
    clearInterval(this.#heapWatch);
  }

  #readChecked(id: Id, slot: number): V | undefined {
    const lifetimes = this.lifetimes;
    const now = lifetimes?.clock.now() ?? 0;
    const remaining = lifetimes?.remaining(slot, now) ?? Infinity;
    const value = this.table.valueAt(slot);
    if (value === undefined || remaining <= 0) {
      if (value === undefined) this.drop(slot, "collected");
      this.#expire(now);
      this.settle();
      return undefined;
    }
    if (this.eviction) this.eviction.touch(slot);
    else this.uses?.touch(slot);
    if (!lifetimes) return value;
    lifetimes.expiry?.onRead(slot, now);
    const isRefreshDue = lifetimes.isRefreshDue(slot, now);
    if (this.#options.expireAfter?.read && !lifetimes.isOwn(slot)) {
      const lifespan = lifetimes.lifespanAfterRead(this.table.keyAt(slot), value, remaining);
      // The callback may have changed the cache.
      const isSame = this.table.index.get(id) === slot && this.table.valueAt(slot) === value;
      if (isSame) lifetimes.expiry?.setDeadline(slot, now + lifespan);
      lifetimes.armTimer();
    }
    this.isRefreshDue = isRefreshDue;
    return value;
  }

  remaining(slot: number): number {
    const lifetimes = this.lifetimes;
    return lifetimes ? lifetimes.remaining(slot, lifetimes.clock.now()) : Infinity;
  }

  /** A value that had already gone bad leaves for that reason, whoever removes it. */
  #causeFor(slot: number, cause: RemovalCause): RemovalCause {
    if (this.#isPlain) return cause;
    return this.table.valueAt(slot) === undefined
      ? "collected"
      : this.remaining(slot) <= 0
        ? "expired"
        : cause;
  }

  /** Removes what has expired by `now`, and returns that time. */
  #expire(now = this.lifetimes?.clock.now() ?? 0): number {
    const expiry = this.lifetimes?.expiry;
    if (expiry) for (let slot; (slot = expiry.nextExpired(now)) >= 0;) this.drop(slot, "expired");
    return now;
  }

  #shed(): void {
    if (!this.#pressure?.shouldShed()) return;
    for (let left = Math.ceil(this.table.count * SHED_SHARE); left > 0; left--) {
      const slot = this.eviction?.coldest() ?? -1;
      if (slot < 0) return;
      this.drop(slot, "collected");
    }
  }

  drop(slot: number, cause: RemovalCause): void {
    this.#record(slot, cause);
    this.eviction?.remove(slot);
    this.lifetimes?.expiry?.remove(slot);
    this.tags?.set(slot, undefined);
    this.table.remove(slot);
  }

  #record(slot: number, cause: RemovalCause): void {
    this.removals?.add(this.table.keyAt(slot), this.table.valueAt(slot) as V, cause);
    this.counters?.recordRemoval(cause, this.eviction?.weightOf(slot) ?? 1);
  }

  static #onTimer<K, V>(this: void, store: Store<K, V>): void {
    store.lifetimes?.disarmTimer(false);
    store.#expire();
    store.settle();
  }

  static #onHeapWatch<K, V>(this: void, store: Store<K, V>): void {
    store.#shed();
    store.settle();
  }
}
