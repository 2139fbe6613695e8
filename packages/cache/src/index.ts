/**
 * Loading caches with W-TinyLFU eviction.
 *
 * @module @coscope/cache
 */
export { createCache } from "./loading/async-cache.js";
export {
  CacheClosedError,
  type BulkLoader,
  type Cache,
  type CacheBase,
  type CacheMap,
  type CacheOptions,
  type Loader,
  type SyncCache,
  type SyncCacheOptions,
} from "./loading/cache.js";
export type { SharedTier } from "./loading/shared-tier.js";
export { createSyncCache } from "./loading/sync-cache.js";
export type { CacheStats } from "./store/stats.js";
export type {
  ExpireAfter,
  Present,
  RemovalCause,
  StoreOptions,
  Writer,
} from "./store/store-options.js";
