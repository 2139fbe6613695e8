import type { Columns } from "../policy/columns.js";
import { misuse } from "./check.js";
import type { StoreOptions } from "./store-options.js";

/** What a key is compared by: the key itself, or what `keyOf` makes of it. */
export type Id = unknown;

type SlotRef = WeakRef<WeakKey> & { slot: number };

const SMALLEST = 16;
/** A table this small is not worth compacting. */
const LARGEST_UNCOMPACTED = 1024;
/** A `Map` holds no more than this. */
const LARGEST = 2 ** 24;

function resizedArray(array: unknown[], length: number): unknown[] {
  const copy = new Array<unknown>(length).fill(undefined);
  for (let index = Math.min(length, array.length) - 1; index >= 0; index--)
    copy[index] = array[index];
  return copy;
}

/** Gives each entry a slot, and holds its key and value, strongly or weakly. */
export class Table<K, V> {
  /** With weak keys this is a `WeakMap`, which cannot be iterated. */
  readonly index: Map<Id, number>;
  /** By slot. `undefined` marks a free one, and with weak values the others hold a `SlotRef`. */
  values: unknown[] = [];
  count = 0;
  #keys: unknown[] = [];
  #ids: Id[] | undefined;
  readonly #free: number[] = [];
  /** No slot from here on has been used. */
  #end = 0;
  readonly #hasWeakKeys: boolean;
  readonly #hasWeakValues: boolean;
  readonly #registry: FinalizationRegistry<SlotRef> | undefined;
  readonly #columns: Columns[] = [];
  readonly #leastCapacity: number;
  #mostCapacity: number;

  /** `onCollected` must call `remove`. */
  constructor(options: StoreOptions<K, V>, onCollected: (slot: number) => void) {
    this.#hasWeakKeys = options.weakKeys ?? false;
    this.#hasWeakValues = options.weakValues ?? false;
    this.index = this.#hasWeakKeys ? (new WeakMap() as Map<Id, number>) : new Map<Id, number>();
    if (options.keyOf) this.#ids = [];
    if (this.#hasWeakKeys || this.#hasWeakValues) {
      this.#registry = new FinalizationRegistry((ref) => {
        if (this.#keys[ref.slot] === ref || this.values[ref.slot] === ref) onCollected(ref.slot);
      });
    }
    // A new entry is in the table for a moment before another is evicted for it.
    this.#mostCapacity = (options.maximumSize ?? Infinity) + 1;
    this.#leastCapacity = Math.min(options.initialCapacity ?? 0, this.#mostCapacity, LARGEST);
    this.#resize(this.#leastCapacity);
  }

  /** Keeps `columns` in step with the slots from now on. */
  addColumns(columns: Columns): void {
    columns.resize(this.values.length);
    this.#columns.push(columns);
  }

  removeColumns(columns: Columns): void {
    this.#columns.splice(this.#columns.indexOf(columns), 1);
  }

  /** Lets the table grow past the size that it was made for. */
  unbound(): void {
    this.#mostCapacity = Infinity;
  }

  checkKey(key: K): void {
    if (this.#hasWeakKeys && Object(key) !== key) misuse("With weakKeys, a key", "an object", key);
  }

  checkValue(value: V): void {
    if (this.#hasWeakValues && Object(value) !== value)
      misuse("With weakValues, a value", "an object", value);
  }

  /** `undefined` if it has been collected, as in `valueAt`. */
  keyAt(slot: number): K {
    return (this.#hasWeakKeys ? (this.#keys[slot] as SlotRef).deref() : this.#keys[slot]) as K;
  }

  valueAt(slot: number): V | undefined {
    return (this.#hasWeakValues ? (this.values[slot] as SlotRef).deref() : this.values[slot]) as V;
  }

  idAt(slot: number): Id {
    return this.#ids ? this.#ids[slot] : this.keyAt(slot);
  }

  isCollected(slot: number): boolean {
    return (
      this.valueAt(slot) === undefined || (this.#hasWeakKeys && this.keyAt(slot) === undefined)
    );
  }

  /** The slots in use now, in order of insertion unless keys are weak. */
  slots(): number[] {
    if (!this.#hasWeakKeys) return [...this.index.values()];
    return this.values.flatMap((value, slot) => (value === undefined ? [] : slot));
  }

  /** The ids, live like a `Map`'s keys unless they are weak. */
  ids(): Iterable<Id> {
    return this.#hasWeakKeys ? this.slots().map((slot) => this.idAt(slot)) : this.index.keys();
  }

  add(id: Id, key: K, value: V): number {
    const slot = this.#free.pop() ?? this.#end++;
    if (slot === this.values.length)
      this.#resize(Math.min(Math.max(SMALLEST, 2 * slot), this.#mostCapacity));
    this.index.set(id, slot);
    if (this.#ids) this.#ids[slot] = id;
    this.#keys[slot] = this.#hasWeakKeys ? this.#watch(key, slot) : key;
    this.values[slot] = this.#hasWeakValues ? this.#watch(value, slot) : value;
    this.count++;
    return slot;
  }

  replace(slot: number, value: V): void {
    if (this.#hasWeakValues) this.#registry?.unregister(this.values[slot] as SlotRef);
    this.values[slot] = this.#hasWeakValues ? this.#watch(value, slot) : value;
  }

  remove(slot: number): void {
    this.index.delete(this.idAt(slot));
    if (this.#hasWeakKeys) this.#registry?.unregister(this.#keys[slot] as SlotRef);
    if (this.#hasWeakValues) this.#registry?.unregister(this.values[slot] as SlotRef);
    if (this.#ids) this.#ids[slot] = undefined;
    this.#keys[slot] = this.values[slot] = undefined;
    this.#free.push(slot);
    this.count--;
  }

  /** Gives memory back once three quarters of the slots are free. It renumbers the slots. */
  compactIfSparse(): void {
    const { length } = this.values;
    if (this.count * 4 > length || length <= LARGEST_UNCOMPACTED || length <= this.#leastCapacity)
      return;
    const gaps = this.#free.splice(0).filter((slot) => slot < this.count);
    for (let from = this.count; from < this.#end; from++) {
      if (this.values[from] !== undefined) this.#move(from, gaps.pop() as number);
    }
    this.#end = this.count;
    this.#resize(Math.max(2 * this.count, this.#leastCapacity));
  }

  #move(from: number, to: number): void {
    const id = this.idAt(from);
    if (this.index.has(id)) this.index.set(id, to);
    for (const array of [this.#keys, this.values, this.#ids]) {
      if (!array) continue;
      array[to] = array[from];
      array[from] = undefined;
    }
    if (this.#hasWeakKeys) (this.#keys[to] as SlotRef).slot = to;
    if (this.#hasWeakValues) (this.values[to] as SlotRef).slot = to;
    for (const columns of this.#columns) columns.move(from, to);
  }

  #resize(capacity: number): void {
    this.#keys = resizedArray(this.#keys, capacity);
    this.values = resizedArray(this.values, capacity);
    this.#ids &&= resizedArray(this.#ids, capacity);
    for (const columns of this.#columns) columns.resize(capacity);
  }

  #watch(target: unknown, slot: number): SlotRef {
    const ref = Object.assign(new WeakRef(target as WeakKey), { slot });
    this.#registry?.register(target as WeakKey, ref, ref);
    return ref;
  }
}
