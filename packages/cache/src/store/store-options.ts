import type { Backoff } from "@coscope/core";

/** Why a value left the cache. */
export type RemovalCause = "explicit" | "replaced" | "size" | "expired" | "collected";

/** `V` without `undefined`, which is never stored. */
export type Present<V> = V & (NonNullable<unknown> | null);

/** Gives each entry its own lifetime, in milliseconds from now. With 0 or less it has expired. */
export interface ExpireAfter<K, V> {
  /** The lifetime of a new entry. */
  create(key: K, value: V): number;
  /** The lifetime after the value is replaced. By default `create` is asked about the new value. */
  update?(key: K, value: V, remaining: number): number;
  /** The lifetime after a read. By default a read changes nothing. */
  read?(key: K, value: V, remaining: number): number;
}

/** Synchronous write-through. It is called before the change, so a throw leaves the entry as it was. */
export interface Writer<K, V> {
  /** Called for each value that is put. Loaded values came from the source and are not written. */
  write(key: K, value: V): void;
  /** Called for each entry that is invalidated while present, never for an eviction or expiry. */
  delete(key: K, value: V): void;
}

/** The options that both kinds of cache take. Durations are in milliseconds. */
export interface StoreOptions<K, V> {
  /** The most entries that it holds. */
  readonly maximumSize?: number | undefined;
  /** The most that the entries may weigh in all. It needs a `weigher`. */
  readonly maximumWeight?: number | undefined;
  /** An entry's weight, taken when it is written. An entry of weight 0 is never evicted for size. */
  readonly weigher?: ((key: K, value: V) => number) | undefined;
  /** How many entries to make room for at the start. */
  readonly initialCapacity?: number | undefined;

  /** An entry expires this long after it was written. */
  readonly expireAfterWrite?: number | undefined;
  /** An entry expires this long after it was last read or written. The earlier of the two wins. */
  readonly expireAfterAccess?: number | undefined;
  /** A lifetime for each entry, in place of the two above. */
  readonly expireAfter?: ExpireAfter<K, V> | undefined;
  /** A read of an entry older than this gives it at once, and starts one refresh. */
  readonly refreshAfterWrite?: number | undefined;
  /**
   * How long past its expiry a value may answer a failed load, whose error then goes to `onError`.
   * Until then it is unseen but counts towards the bound, and `onRemoval` has not heard of it.
   */
  readonly staleIfError?: number | undefined;
  /**
   * After a key's load or refresh has failed, no loader runs for it during this pause: gets throw that
   * same error, or have the stale value. A success, `put` or `invalidate` ends it.
   */
  readonly failureBackoff?: Backoff | undefined;
  /** An entry's tags, taken when it is written, for `invalidateTag`. */
  readonly tagsOf?: ((key: K, value: V) => Iterable<string>) | undefined;

  /** Lets the garbage collector take an entry whose key, an object, is used nowhere else. */
  readonly weakKeys?: boolean | undefined;
  /** Lets the garbage collector take an entry whose value, an object, is used nowhere else. */
  readonly weakValues?: boolean | undefined;
  /** Lets entries go, coldest first, when the heap nears its limit. Only Node and Deno can tell. */
  readonly softValues?: boolean | undefined;

  /**
   * Hears once of each value that leaves, or that was loaded too late to be stored. It runs when the
   * cache is consistent, and may call it. With the cause `"collected"`, the weak key or value that
   * was collected is `undefined`. Writing the value that is already there removes nothing.
   */
  readonly onRemoval?: ((key: K, value: V, cause: RemovalCause) => unknown) | undefined;
  /** Passes puts and invalidations on to a store of your own. */
  readonly writer?: Writer<K, V> | undefined;
  /** Makes `stats()` count. */
  readonly recordStats?: boolean | undefined;
  /**
   * Gets the errors that no caller does, with their key if they have one: those of listeners, of
   * refreshes, and of loads that nobody waits for. The default is the parent's handler, or a log.
   */
  readonly onError?: ((error: unknown, key: K | undefined) => unknown) | undefined;
  /**
   * Is given each piece of background work, such as a load or an async listener, from the call that
   * starts it. It is for hosts that end a request's work with its response. The promise never rejects.
   */
  readonly waitUntil?: ((promise: Promise<void>) => unknown) | undefined;
  /** Shown in errors, logs and job dumps. */
  readonly name?: string | undefined;
  /** What a composite key is compared by, usually a string. Callbacks still get the key itself. */
  readonly keyOf?: ((key: K) => unknown) | undefined;
}
