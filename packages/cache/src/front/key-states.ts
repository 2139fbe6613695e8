import { currentClock, type Clock, type OwnedScope } from "@coscope/core";
import { misuse, show } from "../store/check.js";
import { isFailed } from "../store/failed.js";
import { captureHome, type AtHome } from "../store/home.js";
import type { RemovalCause, StoreOptions } from "../store/store-options.js";
import { Store, type Terms } from "../store/store.js";
import type { Id } from "../store/table.js";
import { CacheClosedError } from "./cache.js";
import type { ChangeSink } from "./change-sink.js";
import type { Load, Loaded } from "./load.js";
import { Pauses } from "./pauses.js";
import { Reporter, type TellParent } from "./reporter.js";
import { TagLog } from "./tag-log.js";
import { WriteLog, type Mark } from "./write-log.js";

/** What an async cache adds to its entries. */
interface Owner {
  readonly scope: OwnedScope;
  readonly isShared: boolean;
  readonly tellParent: TellParent;
}

/**
 * The state of every key, and the rules for who wins when a load meets a write. Both caches stand on it.
 *
 * | state | entry | load | a get |
 * | --- | --- | --- | --- |
 * | absent | none | none | starts a load |
 * | loading | none, or stale | pending | joins the load |
 * | fresh | live | none | has the value, and starts a refresh if one is due |
 * | refreshing | live | pending | has the value |
 * | stale | expired, kept for `staleIfError` | none | starts a load, and has the old value if that fails |
 * | backing off | any | none, after a failure | has the live or stale value, or else that failure |
 *
 * A put makes any key fresh and an invalidation absent. Either beats a pending load and ends a
 * pause. A refresh whose entry has gone is beaten by the next get, so the key is then loading.
 */
export class KeyStates<
  K,
  V,
  P extends Load<K, V> = Load<K, V>,
  T extends ChangeSink<V> = ChangeSink<V>,
> {
  readonly store: Store<K, V>;
  /** The one load per key that a `get` may join, and whose value may be stored. */
  pending = new Map<Id, P>();
  readonly log = new WriteLog();
  readonly tagLog = new TagLog();
  readonly pauses: Pauses | undefined;
  readonly clock: Clock;
  /** Listeners run there too. In the job that caused a removal, an async one would be cancelled with it. */
  readonly atHome: AtHome;
  readonly label: string;
  readonly reporter: Reporter<K, V>;
  tier: T | undefined;
  isClosed = false;
  readonly #keyOf: ((key: K) => unknown) | undefined;

  /** Without an `owner`, it takes the current job's clock. */
  constructor(
    readonly options: StoreOptions<K, V>,
    owner?: Owner,
  ) {
    this.atHome = owner ? owner.scope.enter(captureHome) : captureHome();
    this.label = options.name === undefined ? "cache" : `cache ${options.name}`;
    this.reporter = new Reporter(options, this.label, this.atHome, owner?.tellParent);
    this.clock = currentClock({ scope: owner?.scope });
    const listener = options.onRemoval;
    const onRemoval =
      listener &&
      ((key: K, value: V, cause: RemovalCause): void => {
        try {
          this.reporter.watch(
            this.atHome(() => listener(key, value, cause)),
            key,
          );
        } catch (error) {
          this.reporter.report(error, key);
        }
      });
    this.store = new Store(options, {
      clock: this.clock,
      atHome: this.atHome,
      isShared: !!owner?.isShared,
      onRemoval,
    });
    if (options.failureBackoff !== undefined) this.pauses = new Pauses(options, this.clock);
    this.#keyOf = options.keyOf;
  }

  idOf(key: K): Id {
    return this.#keyOf ? this.#keyOf(key) : key;
  }

  /** Refuses a key that could not be stored, before anything is loaded or changed for it. */
  checkKey(id: Id, key: K): void {
    this.store.checkKey(key);
    this.tier?.checkId(id);
  }

  checkOpen(): void {
    if (this.isClosed)
      throw new CacheClosedError(`The ${this.label} has been closed, or its parent has ended`);
  }

  close(): void {
    this.isClosed = true;
    this.store.stopTimers();
  }

  put(key: K, value: V, known?: Partial<Terms>): void {
    const { store, tier } = this;
    const id = this.idOf(key);
    this.checkOpen();
    tier?.checkId(id);
    const terms = store.termsFor(id, key, value, known);
    if (this.options.writer) this.reporter.watch(this.options.writer.write(key, value), key);
    this.#beat(id, "replaced");
    store.write(id, key, value, terms);
    tier?.put(id, { value, ...terms });
    store.settle();
  }

  /** Returns whether the key was present. */
  invalidate(key: K): boolean {
    const id = this.idOf(key);
    this.tier?.checkId(id);
    const wasPresent = this.#writeDeletion(id);
    this.tier?.invalidate(id);
    this.drop(id, "explicit");
    return wasPresent;
  }

  invalidateAll(): void {
    if (this.options.writer) this.#invalidateEach([...this.store.ids()]);
    this.tier?.invalidateAll();
    this.dropAll();
  }

  invalidateTag(tag: string): void {
    this.#invalidateEach(this.#idsWith(tag));
    this.tier?.invalidateTag(tag);
    this.dropTag(tag);
  }

  /** Removes a tag's entries here alone, telling neither the writer nor the tier. */
  dropTag(tag: string): void {
    this.tagLog.record(tag, this.pending);
    for (const id of this.#idsWith(tag)) this.#remove(id, "explicit");
    this.store.settle();
  }

  /** Removes a key here alone, telling neither the writer nor the tier. */
  drop(id: Id, cause: RemovalCause): void {
    this.#remove(id, cause);
    this.store.settle();
  }

  dropAll(): void {
    this.log.recordClear();
    this.pauses?.endAll();
    for (const id of this.pending.keys()) this.#beat(id, "explicit");
    this.store.clear();
    this.store.settle();
  }

  /** Takes `load` off the list. A newer load of the same key stays. */
  forget(load: P): void {
    if (this.pending.get(load.id) !== load) return;
    // In V8 a map's outgrown tables lead to its present one. Once one of them is old, every young load
    // since survives its collections, so a map that has run empty is replaced.
    if (this.pending.size === 1) this.pending = new Map();
    else this.pending.delete(load.id);
  }

  /**
   * Ends `load` with its value, which is stored unless something has beaten it. It throws what a
   * callback does, having changed nothing. The caller settles the store.
   */
  complete(load: P, value: V | undefined, known = load.terms): void {
    const { store } = this;
    const { id, key } = load;
    try {
      if (value === undefined) {
        if (load.beatenBy) return;
        this.log.record(id);
        this.pauses?.end(id);
        return store.remove(id, "explicit");
      }
      if (store.tags) this.checkUnchanged(load);
      if (!load.beatenBy) {
        const terms = store.termsFor(id, key, value, known);
        this.vet(load, terms.tags);
        // Those callbacks may have put or invalidated the key.
        if (!load.beatenBy && this.pending.get(id) === load) {
          this.log.record(id);
          this.pauses?.end(id);
          return void store.write(id, key, value, terms);
        }
      }
      this.discard(load, value);
    } finally {
      this.forget(load);
    }
  }

  /** Has `load` beaten if one of its value's `tags` has been invalidated since it began. */
  vet(load: P, tags: readonly string[] | undefined): void {
    if (tags && this.tagLog.isOutdated(tags, load.since)) load.beatenBy ??= "explicit";
  }

  /** Whether `key` is an object that its caller has changed since `keyOf` made `id` of it. */
  hasChanged(id: Id, key: K): boolean {
    return !!this.#keyOf && ![id].includes(this.#keyOf(key));
  }

  changedKeyError({ id, key }: Load<K, V>): TypeError {
    const change = `from ${show(id)} to ${show(this.idOf(key))} before its load had ended`;
    return new TypeError(`A key has changed ${change}, so the value is not stored. Pass a copy.`);
  }

  /** To be called before a loader or `tagsOf` reads a key later than the call that brought it. */
  checkUnchanged(load: P): void {
    if (load.beatenBy ?? !this.hasChanged(load.id, load.key)) return;
    load.beatenBy = "replaced";
    this.forget(load);
    this.reporter.report(this.changedKeyError(load), load.key);
  }

  /** Begins the key's pause, unless something newer than `load` has come. Never throws. */
  noteFailure(load: P, error: unknown): void {
    try {
      if (!load.beatenBy) this.pauses?.begin(load.id, error);
    } catch (later) {
      this.reporter.report(later, load.key);
    }
  }

  /** Reports a loaded value that will not be stored, unless it is or was in the cache anyway. */
  discard(load: Load<K, V>, value: V | undefined): void {
    if (isFailed(value)) return this.reporter.report(value.error, load.key);
    if (
      value === undefined ||
      Object.is(value, load.old) ||
      Object.is(value, this.store.peek(load.id))
    )
      return;
    this.store.removals?.add(load.key, value, load.beatenBy ?? "explicit");
  }

  /** Checks what a `loadAll` gave. */
  indexLoaded(result: unknown): Loaded<K, V> {
    if (!(result instanceof Map))
      misuse("The result of loadAll", "a Map from keys to values", result);
    const loaded: Loaded<K, V> = new Map();
    for (const [key, value] of result as Map<K, V | undefined>) {
      if (value !== undefined) loaded.set(this.idOf(key), [key, value]);
    }
    return loaded;
  }

  /**
   * Stores the keys that a `loadAll` gave unasked, unless something newer has come `since` it began.
   * Without that mark the call has failed, and they are only reported.
   */
  storeExtras(extras: Loaded<K, V>, since: Mark | undefined): void {
    for (const [id, [key, value]] of extras) {
      const isBeaten =
        !since || this.isClosed || this.pending.has(id) || this.log.hasChanged(id, since);
      const beatenBy = isBeaten ? "replaced" : undefined;
      const load = { id, key, old: undefined, since: since?.tagTime ?? 0, beatenBy } as P;
      try {
        if (isFailed(value)) throw value.error;
        this.checkKey(id, key);
        if (!isBeaten) this.pending.set(id, load);
        this.complete(load, value);
      } catch (error) {
        this.reporter.report(error, key);
      }
    }
  }

  /** The expired value that may answer a failed load of `id`, if there is one. */
  staleValue(id: Id): V | undefined {
    const { staleIfError } = this.options;
    if (staleIfError === undefined || this.store.peek(id) !== undefined) return undefined;
    return this.store.peek(id, staleIfError);
  }

  /** For a key that is backing off: gives its stale value, or throws its failure. Otherwise gives `undefined`. */
  answerInPause(id: Id): V | undefined {
    const pause = this.pauses?.of(id);
    if (!pause) return undefined;
    const stale = this.staleValue(id);
    if (stale === undefined) throw pause.error;
    return stale;
  }

  #idsWith(tag: string): Id[] {
    const { table, tags } = this.store;
    return (tags?.slotsOf(tag) ?? []).flatMap((slot) =>
      table.isCollected(slot) ? [] : [table.idAt(slot)],
    );
  }

  /** The writer may throw half way, and what it has deleted by then must be gone everywhere. */
  #invalidateEach(ids: Id[]): void {
    try {
      for (const id of ids) {
        if (!this.#writeDeletion(id)) continue;
        this.tier?.invalidate(id);
        this.#remove(id, "explicit");
      }
    } catch (error) {
      this.store.settle();
      throw error;
    }
  }

  #remove(id: Id, cause: RemovalCause): void {
    this.#beat(id, cause);
    this.store.remove(id, cause);
  }

  #beat(id: Id, cause: RemovalCause): void {
    this.pauses?.end(id);
    this.log.record(id);
    const load = this.pending.size > 0 ? this.pending.get(id) : undefined;
    if (!load) return;
    load.beatenBy = cause;
    this.pending.delete(id);
  }

  #writeDeletion(id: Id): boolean {
    const value = this.store.peek(id);
    const { writer } = this.options;
    if (value !== undefined && writer) {
      const key = this.store.keyFor(id);
      this.reporter.watch(writer.delete(key, value), key);
    }
    return value !== undefined;
  }
}
