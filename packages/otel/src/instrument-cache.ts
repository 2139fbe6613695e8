import { pointsBy, publish, type Instrument } from "./instruments.js";

/** What {@link instrumentCache} reads. Both caches of `@coscope/cache` have it. */
export interface MeasuredCache {
  readonly size: number;
  readonly policy: { readonly pendingLoads: number };
  /** Its counters. */
  stats(): {
    readonly hitCount: number;
    readonly missCount: number;
    readonly loadSuccessCount: number;
    readonly loadFailureCount: number;
    readonly totalLoadTime: number;
    readonly evictionsByCause: Readonly<Record<"size" | "expired" | "collected", number>>;
  };
}

type State = ReturnType<MeasuredCache["stats"]> & { size: number; pendingLoads: number };

const INSTRUMENTS: Instrument<State>[] = [
  {
    name: "coscope.cache.lookups",
    description: "Lookups of a key",
    unit: "{lookup}",
    points: ({ hitCount, missCount }) =>
      pointsBy("coscope.cache.result", { hit: hitCount, miss: missCount }),
  },
  {
    name: "coscope.cache.loads",
    description: "Calls of a loader that have ended",
    unit: "{load}",
    points: (state) =>
      pointsBy("coscope.outcome", {
        completed: state.loadSuccessCount,
        failed: state.loadFailureCount,
      }),
  },
  {
    name: "coscope.cache.load.time",
    description: "Time spent in loaders",
    unit: "s",
    points: ({ totalLoadTime }) => [[totalLoadTime / 1000]],
  },
  {
    name: "coscope.cache.load.pending",
    description: "Keys that are being loaded",
    unit: "{key}",
    isLevel: true,
    points: ({ pendingLoads }) => [[pendingLoads]],
  },
  {
    name: "coscope.cache.evictions",
    description: "Entries that the cache removed by itself",
    unit: "{entry}",
    points: ({ evictionsByCause }) => pointsBy("coscope.cache.eviction.cause", evictionsByCause),
  },
  {
    name: "coscope.cache.entry.count",
    description: "Entries that are present",
    unit: "{entry}",
    isLevel: true,
    points: ({ size }) => [[size]],
  },
];

/**
 * Publishes a cache's counters, with `name` as the attribute `coscope.cache.name`. They stay at 0 unless the
 * cache has `recordStats`. Returns the function that stops it, and until then keeps the cache alive.
 */
export function instrumentCache(cache: MeasuredCache, name: string): () => void {
  if (typeof (cache as Partial<MeasuredCache> | undefined)?.stats !== "function" || !cache.policy)
    throw new TypeError(
      "instrumentCache: cache must be a cache of @coscope/cache, or a memoized function's cache",
    );
  if (typeof name !== "string" || !name)
    throw new TypeError(
      "instrumentCache: name must be a string, to tell this cache's metrics from another's",
    );
  const read = (): State => ({
    ...cache.stats(),
    size: cache.size,
    pendingLoads: cache.policy.pendingLoads,
  });
  return publish(INSTRUMENTS, { subject: cache, read, common: { "coscope.cache.name": name } });
}
