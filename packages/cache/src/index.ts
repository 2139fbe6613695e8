/**
 * Loading caches with W-TinyLFU eviction.
 *
 * @module @coscope/cache
 */
export { createCache } from "./loading/async-cache.js";
export {
  CacheClosedError,
  type CacheBase,
  type CacheMap,
  type CachePolicy,
  type PutOptions,
  type SyncCache,
  type SyncCacheOptions,
} from "./front/cache.js";
export type { BulkLoader, Cache, CacheOptions, Loader } from "./loading/cache.js";
export type { CacheDump, DumpedEntry } from "./front/dump-format.js";
export { memoize, type Memoized, type MemoizeOptions } from "./loading/memoize.js";
export type { SharedTier } from "./loading/shared-tier.js";
export { createSyncCache } from "./front/sync-cache.js";
export { failed, type Failed } from "./store/failed.js";
export type { CacheStats } from "./store/stats.js";
export type {
  ExpireAfter,
  Present,
  RemovalCause,
  StoreOptions,
  Writer,
} from "./store/store-options.js";
