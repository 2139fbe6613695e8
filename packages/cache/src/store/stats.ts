import type { RemovalCause } from "./store-options.js";

/** A snapshot of a cache's counters. They stay at 0 without `recordStats`. */
export interface CacheStats {
  /** Lookups that found a value. */
  readonly hitCount: number;
  /** Lookups that found none, those that joined a pending load included. */
  readonly missCount: number;
  /** Hits and misses together. */
  readonly requestCount: number;
  /** The share of requests that hit, or 1 without any. */
  readonly hitRate: number;
  /** The share of requests that missed, or 0 without any. */
  readonly missRate: number;
  /** Loader calls that gave a value, or a `Map` in which not every key `failed`. */
  readonly loadSuccessCount: number;
  /** Loader calls that threw, were cancelled, gave `undefined`, or failed each of their keys. */
  readonly loadFailureCount: number;
  /** All loader calls that have ended. */
  readonly loadCount: number;
  /** The share of loads that failed, or 0 without any. */
  readonly loadFailureRate: number;
  /** Milliseconds spent in loaders. */
  readonly totalLoadTime: number;
  /** Milliseconds per load, or 0 without any. */
  readonly averageLoadPenalty: number;
  /** Misses that joined a pending load instead of starting one. */
  readonly joinedLoadCount: number;
  /** Entries removed for size, by expiry or by collection. */
  readonly evictionCount: number;
  /** The same, for each cause. */
  readonly evictionsByCause: {
    readonly size: number;
    readonly expired: number;
    readonly collected: number;
  };
  /** Their weight in all. Without a `weigher` each weighs 1. */
  readonly evictionWeight: number;
}

export class Counters {
  hitCount = 0;
  missCount = 0;
  loadSuccessCount = 0;
  loadFailureCount = 0;
  totalLoadTime = 0;
  joinedLoadCount = 0;
  evictionCount = 0;
  evictionWeight = 0;
  readonly evictionsByCause = { size: 0, expired: 0, collected: 0 };

  recordRemoval(cause: RemovalCause, weight: number): void {
    if (cause === "explicit" || cause === "replaced") return;
    this.evictionCount++;
    this.evictionsByCause[cause]++;
    this.evictionWeight += weight;
  }

  recordLoad(hasSucceeded: boolean, time: number): void {
    if (hasSucceeded) this.loadSuccessCount++;
    else this.loadFailureCount++;
    this.totalLoadTime += time;
  }

  snapshot(): CacheStats {
    const requestCount = this.hitCount + this.missCount;
    const loadCount = this.loadSuccessCount + this.loadFailureCount;
    return {
      ...this,
      evictionsByCause: { ...this.evictionsByCause },
      requestCount,
      hitRate: requestCount ? this.hitCount / requestCount : 1,
      missRate: requestCount && this.missCount / requestCount,
      loadCount,
      loadFailureRate: loadCount && this.loadFailureCount / loadCount,
      averageLoadPenalty: loadCount && this.totalLoadTime / loadCount,
    };
  }
}
