import { countFrom, isMaximumWeight } from "../store/check.js";
import type { Store } from "../store/store.js";
import type { CachePolicy } from "./cache.js";
import type { KeyStates } from "./key-states.js";

/** All slots in the policy's own order, with those that it never evicts last. Without one, oldest first. */
export function slotsInOrder<K, V>({ eviction, table }: Store<K, V>): number[] {
  if (!eviction) return table.slots();
  const slots = eviction.order();
  return slots.length === table.count
    ? slots
    : slots.concat(table.slots().filter((slot) => eviction.weightOf(slot) === 0));
}

/** Sorts by a frequency from 0 to 16, lowest first, in linear time. Equals keep their order. */
export function byFrequency<T>(items: readonly T[], frequencyOf: (item: T) => number): T[] {
  const buckets = Array.from({ length: 17 }, (): T[] => []);
  for (const item of items) buckets[frequencyOf(item)].push(item);
  return buckets.flat();
}

export class PolicyView<K, V> implements CachePolicy<K, V> {
  readonly #keys: KeyStates<K, V>;
  readonly #store: Store<K, V>;

  constructor(keys: KeyStates<K, V>) {
    this.#keys = keys;
    this.#store = keys.store;
  }

  get maximum(): number {
    return this.#store.maximum;
  }

  set maximum(maximum: number) {
    const store = this.#store;
    (this.#keys.options.weigher ? isMaximumWeight : countFrom(0))("policy.maximum", maximum);
    store.cleanUp();
    // In a cache that has had no bound, the exact counts end with the next line.
    const slots =
      (store.eviction?.weight ?? store.table.count) > maximum ? this.#coldestFirst() : [];
    const eviction = store.setMaximum(maximum);
    // An entry that could never fit goes first, so that it displaces nothing, and then the stale ones.
    const rankOf = (slot: number): number =>
      eviction.weightOf(slot) > maximum ? 0 : store.isLive(slot) ? 2 : 1;
    for (const slot of byFrequency(slots, rankOf))
      if (eviction.weight > maximum && eviction.weightOf(slot) > 0) store.drop(slot, "size");
    store.settle();
  }

  get weightedSize(): number {
    this.#store.cleanUp();
    return this.#store.eviction?.weight ?? this.#store.table.count;
  }

  get pendingLoads(): number {
    return this.#keys.pending.size;
  }

  peek(key: K): V | undefined {
    return this.#store.peek(this.#keys.idOf(key));
  }

  ageOf(key: K): number | undefined {
    const [slot, { lifetimes }] = [this.#slotOf(key), this.#store];
    const age =
      slot === undefined || !lifetimes ? NaN : lifetimes.clock.now() - lifetimes.writeTimeOf(slot);
    return Number.isNaN(age) ? undefined : age;
  }

  expiresIn(key: K): number | undefined {
    const slot = this.#slotOf(key);
    return slot === undefined ? undefined : this.#store.remaining(slot);
  }

  hottest(count: number): [K, V][] {
    return this.#entriesAt(this.#coldestFirst().reverse(), count);
  }

  coldest(count: number): [K, V][] {
    return this.#entriesAt(this.#coldestFirst(), count);
  }

  #slotOf(key: K): number | undefined {
    const id = this.#keys.idOf(key);
    return this.#store.peek(id) === undefined ? undefined : this.#store.table.index.get(id);
  }

  #coldestFirst(): number[] {
    const store = this.#store;
    const { eviction, uses } = store;
    const slots = slotsInOrder(store);
    if (uses) return slots.sort((one, other) => uses.of(one) - uses.of(other));
    return byFrequency(slots, (slot) =>
      eviction?.weightOf(slot) === 0 ? 16 : store.standingOf(slot).frequency,
    );
  }

  #entriesAt(slots: number[], count: number): [K, V][] {
    countFrom(0)("count", count);
    const [store, entries] = [this.#store, [] as [K, V][]];
    for (const slot of slots) {
      if (entries.length === count) break;
      if (store.isLive(slot))
        entries.push([store.table.keyAt(slot), store.table.valueAt(slot) as V]);
    }
    return entries;
  }
}
