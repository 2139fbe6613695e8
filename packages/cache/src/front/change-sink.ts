import type { Id } from "../store/table.js";

/** A value, with the milliseconds that it has left. */
export interface Timed<V> {
  readonly value: V;
  readonly lifespan: number;
  /** Whether that is the entry's own lifetime, which no cache's options shorten. */
  readonly isOwn: boolean;
  readonly tags: readonly string[] | undefined;
}

/** Whoever is told of puts and invalidations beside the store: the shared tier. */
export interface ChangeSink<V> {
  /** Throws if the key cannot be named to other processes. */
  checkId(id: Id): void;
  put(id: Id, entry: Timed<V>): void;
  invalidate(id: Id): void;
  invalidateTag(tag: string): void;
  invalidateAll(): void;
}

/** The method by which a cache opens its `shared` tier. */
export const OPEN_TIER: unique symbol = /* @__PURE__ */ Symbol("openTier");
