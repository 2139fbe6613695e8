/** What the cache knows of a tier that is shared between processes. */
import type { Scope, WaitOptions } from "@coscope/core";
import type { ChangeSink, OPEN_TIER, Timed } from "../front/change-sink.js";
import type { Id } from "../store/table.js";

declare const VALUE: unique symbol;

/** A value for a cache's `shared` option, as `redisTier` makes. It has no members of use. */
export interface SharedTier<V = unknown> {
  /** Exists only in types. @hidden */
  readonly [VALUE]?: V;
}

/** What a `SharedTier` really is. Each cache opens its own connection. */
export interface TierSource<V> extends SharedTier<V> {
  [OPEN_TIER](host: TierHost): Tier<V>;
}

/** The cache, as its tier sees it. */
export interface TierHost {
  /** Where the tier's background work runs. */
  readonly scope: Scope;
  /** How long the tier should keep an entry at most, whatever its lifespan. */
  readonly longestStay: number;
  /** An entry that is this old is a miss, unless its lifetime is its own. */
  readonly longestAge: number;
  /** Left out if the cache has no tags. It throws what `tagsOf` does. */
  readonly tagsOf: ((key: unknown, value: unknown) => readonly string[] | undefined) | undefined;
  report(error: unknown): void;
  /** For `waitUntil`. `work` is called only if there is one, and must not reject. */
  keepAlive(work: () => Promise<void>): void;
  /** Another process has put or invalidated the key. */
  onChanged(id: Id, cause: "replaced" | "explicit"): void;
  /** Another process has loaded the key. It is left out if the cache has no use for that. */
  readonly onLoaded: ((id: Id) => void) | undefined;
  /** Another process has refreshed the key. */
  onRefreshed(id: Id): void;
  /** Another process has invalidated the tag. */
  onTagInvalidated(tag: string): void;
  /** Anything may have changed. */
  onCleared(): void;
}

/** A value that the tier had, with the milliseconds since it was written. */
export interface Found<V> extends Timed<V> {
  readonly age: number;
}

export interface Asked {
  readonly id: Id;
  readonly key: unknown;
}

/** One key that the cache wants. The tier ends it by `adopt` or `finish`, or by throwing. */
export interface Claim<V> extends Asked {
  readonly isRefresh: boolean;
  /** An entry of the tier will do if it is younger than this. */
  readonly maxAge: number;
  /** False once it has been put, invalidated or given up here. Its value must not be shared then. */
  isCurrent(): boolean;
  /** For how long others should wait for it. A refresh may never end, so it holds its key only while the entry lives. */
  holdsKeyFor(): number;
  /** The tier had a value. */
  adopt(found: Found<V>): void;
  /** Its loaded value may now be used; unless `isKept`, only to answer those who wait. */
  finish(isKept: boolean): void;
}

/** Runs the loader for `claims`, and gives each one's value, in order. */
export type Produce<V> = (claims: Claim<V>[], scope: Scope) => Promise<(Timed<V> | undefined)[]>;

export interface Tier<V> extends ChangeSink<V> {
  /**
   * What the tier has for each of `keys`, or `undefined` if it cannot be reached, which it has reported.
   * With `isLast`, no `load` will follow. It never rejects.
   */
  read(keys: readonly Asked[], isLast: boolean): Promise<(Found<V> | undefined)[] | undefined>;
  /** Settles each claim from the tier or by `produce`, which runs in one process at a time per key. */
  load(claims: Claim<V>[], produce: Produce<V>, scope: Scope): Promise<void>;
  flush(options: WaitOptions | undefined): Promise<void>;
}
