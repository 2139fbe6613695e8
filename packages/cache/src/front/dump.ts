import type { Terms } from "../store/store.js";
import type { Id } from "../store/table.js";
import { checkDump, FORMAT, VERSION, type CacheDump, type DumpedEntry } from "./dump-format.js";
import type { KeyStates } from "./key-states.js";
import { byFrequency, slotsInOrder } from "./policy-view.js";

export function dump<K, V>({ store, clock, options }: KeyStates<K, V>): CacheDump<K, V> {
  store.cleanUp();
  const { table, eviction, lifetimes } = store;
  const now = clock.now();
  const shift = Date.now() - now;
  const dateOf = (time = NaN): number | null =>
    Number.isFinite(time) ? Math.round(time + shift) : null;
  const entries: DumpedEntry<K, V>[] = [];
  for (const slot of slotsInOrder(store)) {
    if (table.isCollected(slot) || (lifetimes && lifetimes.remaining(slot, now) <= 0)) continue;
    const standing = eviction?.standingOf(slot);
    entries.push({
      key: table.keyAt(slot),
      value: table.valueAt(slot) as V,
      frequency: standing?.frequency ?? 0,
      segment: standing?.segment ?? 1,
      writtenAt: dateOf(lifetimes?.writeTimeOf(slot)),
      expiresAt: dateOf(lifetimes?.expiry?.limitOf(slot)),
      idleAt:
        options.expireAfterAccess === undefined
          ? null
          : dateOf(lifetimes?.expiry?.deadlineOf(slot)),
      hasOwnLifetime: lifetimes?.isOwn(slot) ?? false,
    });
  }
  return {
    format: FORMAT,
    version: VERSION,
    count: entries.length,
    windowShare: eviction?.windowShare ?? null,
    entries,
  };
}

interface Candidate<K, V> {
  readonly id: Id;
  readonly entry: DumpedEntry<K, V>;
  readonly terms: Terms;
}

/** The entries that are neither expired nor present. It asks all the callbacks, and changes nothing. */
function candidatesOf<K, V>(
  keys: KeyStates<K, V>,
  entries: readonly DumpedEntry<K, V>[],
  date: number,
): Candidate<K, V>[] {
  const { store, options } = keys;
  const candidates = [];
  for (const entry of entries) {
    const { key, value, writtenAt, expiresAt, idleAt, hasOwnLifetime: isOwn } = entry;
    const id = keys.idOf(key);
    keys.checkKey(id, key);
    const age = Math.max(0, date - (writtenAt ?? date));
    const left = (expiresAt ?? Infinity) - date;
    const longest = isOwn ? Infinity : (options.expireAfterWrite ?? Infinity) - age;
    const lifespan =
      options.expireAfter && expiresAt === null && !isOwn ? undefined : Math.min(left, longest);
    if ((lifespan ?? 1) <= 0 || (idleAt ?? Infinity) <= date || store.peek(id) !== undefined)
      continue;
    candidates.push({ id, entry, terms: store.termsFor(id, key, value, { lifespan, age, isOwn }) });
  }
  return candidates;
}

/** The most frequent of `candidates` that fit into `room`, in their order. */
function fitting<K, V>(candidates: Candidate<K, V>[], room: number): Candidate<K, V>[] {
  if (candidates.reduce((sum, { terms }) => sum + terms.weight, 0) <= room) return candidates;
  const isChosen = new Uint8Array(candidates.length);
  for (const index of byFrequency(
    [...candidates.keys()],
    (each) => candidates[each].entry.frequency,
  ).reverse()) {
    const { weight } = candidates[index].terms;
    if (weight > room) continue;
    room -= weight;
    isChosen[index] = 1;
  }
  return candidates.filter((_, index) => isChosen[index]);
}

export function restore<K, V>(keys: KeyStates<K, V>, given: CacheDump<K, V>): void {
  keys.checkOpen();
  checkDump(given);
  const { store, clock, options } = keys;
  const date = Date.now();
  const candidates = candidatesOf(keys, given.entries, date);
  store.cleanUp();
  const { eviction, table } = store;
  if (eviction && table.count === 0 && given.windowShare !== null)
    eviction.windowShare = given.windowShare;
  const chosen = fitting(candidates, store.maximum - (eviction?.weight ?? 0));
  if (store.lifetimes ?? chosen.some(({ terms }) => terms.lifespan < Infinity))
    store.allowExceptions();
  const shift = clock.now() - date;
  for (const { id, entry, terms } of chosen) {
    const slot = store.write(id, entry.key, entry.value, terms);
    if (table.values[slot] === undefined) continue;
    eviction?.setStanding(slot, entry);
    if (entry.idleAt === null || options.expireAfterAccess === undefined) continue;
    const expiry = store.lifetimes?.expiry;
    expiry?.setDeadline(slot, Math.min(expiry.deadlineOf(slot), entry.idleAt + shift));
  }
  store.settle();
}
