import type { Terms } from "../store/store.js";
import type { Id } from "../store/table.js";
import { checkDump, FORMAT, VERSION, type CacheDump, type DumpedEntry } from "./dump-format.js";
import type { KeyStates } from "./key-states.js";
import { byFrequency, slotsInOrder } from "./policy-view.js";

export function dump<K, V>(keys: KeyStates<K, V>): CacheDump<K, V> {
  const { store, clock, options } = keys;
  store.cleanUp();
  const { table, eviction, lifetimes } = store;
  const [now, dumpedAt] = [clock.now(), Date.now()];
  const dateOf = (time = NaN): number | null =>
    Number.isFinite(time) ? dumpedAt + Math.floor(time - now) : null;
  const entries: DumpedEntry<K, V>[] = [];
  for (const slot of slotsInOrder(store)) {
    if (table.isCollected(slot) || (lifetimes && lifetimes.remaining(slot, now) <= 0)) continue;
    // It would be restored as another key's value.
    if (keys.hasChanged(table.idAt(slot), table.keyAt(slot))) continue;
    // Spread into the entry, these would double the time of a dump.
    const { frequency, segment } = store.standingOf(slot);
    entries.push({
      key: table.keyAt(slot),
      value: table.valueAt(slot) as V,
      frequency,
      segment,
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
    dumpedAt,
    windowShare: eviction?.windowShare ?? null,
    entries,
  };
}

interface Candidate<K, V> {
  readonly id: Id;
  readonly entry: DumpedEntry<K, V>;
  readonly terms: Terms;
  /** How long it may yet go unread, in a cache with `expireAfterAccess`. */
  readonly idleLeft: number | undefined;
}

/** The time now. A dump cannot be from the future: its clock was ahead, and at least that is the time by it. */
function presentFor({ dumpedAt = 0, entries }: CacheDump<unknown, unknown>): number {
  let latest = Math.max(Date.now(), dumpedAt);
  for (const { writtenAt } of entries) latest = Math.max(latest, writtenAt ?? 0);
  return latest;
}

/** The entries that are neither expired nor present. It asks all the callbacks, and changes nothing. */
function candidatesOf<K, V>(keys: KeyStates<K, V>, given: CacheDump<K, V>): Candidate<K, V>[] {
  const { store, options } = keys;
  const now = presentFor(given);
  // An entry was written, and last read, no later than this.
  const { dumpedAt = now } = given;
  const { expireAfter, expireAfterWrite = Infinity, expireAfterAccess } = options;
  const isExtensible = expireAfter?.read !== undefined || expireAfter?.update !== undefined;
  const candidates = [];
  for (const entry of given.entries) {
    const { key, value, writtenAt, expiresAt, idleAt, hasOwnLifetime: isOwn } = entry;
    const id = keys.idOf(key);
    keys.checkKey(id, key);
    if (store.peek(id) !== undefined) continue;
    const age = now - (writtenAt ?? dumpedAt);
    const idleLeft = Math.min(idleAt ?? Infinity, dumpedAt + (expireAfterAccess ?? Infinity)) - now;
    let allowed = isOwn ? Infinity : expireAfterWrite - age;
    // `create` may count from now, as for a token. So the age is taken off only where the dump has no expiry.
    if (expireAfter && !isOwn && expiresAt === null) allowed = store.lifespan(id, key, value) - age;
    else if (expireAfter && !isOwn && !isExtensible) allowed = store.lifespan(id, key, value);
    const lifespan = Math.min(
      (expiresAt ?? Infinity) - now,
      allowed,
      // Where reads extend nothing, the time that it could go unread is all that it has.
      expireAfterAccess === undefined ? idleLeft : Infinity,
    );
    if (lifespan <= 0 || idleLeft <= 0) continue;
    const terms = store.termsFor(id, key, value, { lifespan, age, isOwn });
    candidates.push({
      id,
      entry,
      terms,
      idleLeft: expireAfterAccess === undefined ? undefined : idleLeft,
    });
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
  const { store, clock } = keys;
  const now = clock.now();
  const candidates = candidatesOf(keys, given);
  store.cleanUp();
  const { eviction, table } = store;
  if (eviction && table.count === 0 && given.windowShare !== null)
    eviction.windowShare = given.windowShare;
  const chosen = fitting(candidates, store.maximum - (eviction?.weight ?? 0));
  if (store.lifetimes ?? chosen.some(({ terms }) => terms.lifespan < Infinity))
    store.allowExceptions();
  for (const { id, entry, terms, idleLeft } of chosen) {
    const slot = store.write(id, entry.key, entry.value, terms);
    if (table.values[slot] === undefined) continue;
    eviction?.setStanding(slot, entry);
    store.uses?.set(slot, entry.frequency);
    if (idleLeft === undefined) continue;
    const expiry = store.lifetimes?.expiry;
    expiry?.setDeadline(slot, Math.min(expiry.deadlineOf(slot), now + idleLeft));
  }
  store.settle();
}
