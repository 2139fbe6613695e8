import { liveBytes, timed, type Row } from "../../../scripts/bench/row.js";
import { zipf } from "./workloads.js";

/** The cache holds one entry for every hundred operations, so that `--scale` scales it too. */
const entriesFor = (operations: number): number => Math.round(operations / 100);

const keysUpTo = (count: number): string[] => Array.from({ length: count }, (_, n) => `user:${n}`);

/** `count` keys drawn from `distinct` ones by Zipf's law. They are made before the clock starts. */
function requests(count: number, distinct: number): string[] {
  const keys = keysUpTo(distinct);
  return zipf(count, distinct, 0.9).map((rank) => keys[rank]);
}

/** The calls that the rows make, for one library. */
interface Subject {
  peek(key: string): number | undefined;
  put(key: string, value: number): void;
  get(key: string): Promise<number | undefined>;
}

const load = async (): Promise<number> => 1;

type Subjects = Record<string, (maximum: number) => Promise<Subject>>;

interface Features {
  /** lru-cache does less work for `get` and `set` when it has no `fetchMethod`, so it gets one only then. */
  readonly loads?: boolean;
  /** With a `ttlResolution` of 0, lru-cache is as exact as we are. */
  readonly ttl?: number;
  readonly recordStats?: boolean;
}

function subjects({ loads, ttl, recordStats }: Features): Subjects {
  return {
    async coscope(maximumSize) {
      const { createCache } = await import("@coscope/cache");
      const cache = createCache<string, number>({
        maximumSize,
        load,
        expireAfterWrite: ttl,
        recordStats,
      });
      return {
        peek: (key) => cache.getIfPresent(key),
        put: (key, value) => cache.put(key, value),
        get: (key) => cache.get(key),
      };
    },
    async "lru-cache"(max) {
      const { LRUCache } = await import("lru-cache");
      const cache = new LRUCache<string, number>({
        max,
        ...(loads && { fetchMethod: load }),
        ...(ttl && { ttl, ttlResolution: 0 }),
      });
      return {
        peek: (key) => cache.get(key),
        put: (key, value) => void cache.set(key, value),
        get: (key) => cache.fetch(key),
      };
    },
  };
}

type Work = (create: (maximum: number) => Promise<Subject>, size: number) => Promise<number>;

function row(
  id: string,
  title: string,
  target: number,
  size: number,
  features: Features,
  work: Work,
): Row {
  const contenders = Object.entries(subjects(features)).map(
    ([name, create]): [string, (size: number) => Promise<number>] => [
      name,
      (count) => work(create, count),
    ],
  );
  return {
    id,
    title,
    size,
    unit: id.endsWith("heap") ? "bytes" : "ns",
    targets: { "lru-cache": target },
    contenders: Object.fromEntries(contenders),
  };
}

/** A full cache, and requests for its keys. */
async function warm(create: Parameters<Work>[0], count: number): Promise<[Subject, string[]]> {
  const cache = await create(entriesFor(count));
  const keys = requests(count, entriesFor(count));
  for (const key of new Set(keys)) cache.put(key, 1);
  return [cache, keys];
}

// The timed loops count by index: an array iterator would cost as much as a hit, and blur the ratios.
async function getEach(cache: Subject, keys: string[]): Promise<number> {
  let total = 0;
  for (let n = 0; n < keys.length; n++) total += (await cache.get(keys[n])) ?? 0;
  return total;
}

const awaitedHits: Work = async (create, count) => {
  const [cache, keys] = await warm(create, count);
  return timed(count, () => getEach(cache, keys));
};

const hits: Work = async (create, count) => {
  const [cache, keys] = await warm(create, count);
  return timed(count, () => {
    let total = 0;
    for (let n = 0; n < count; n++) total += cache.peek(keys[n]) ?? 0;
    return total;
  });
};

/** Gets each key and puts it on a miss, with room for `entries` among `distinct` keys. */
async function getOrPut(
  create: Parameters<Work>[0],
  count: number,
  entries: number,
  distinct: number,
): Promise<number> {
  const cache = await create(entries);
  const keys = requests(count, distinct);
  return timed(count, () => {
    let total = 0;
    for (; total < count; total++)
      if (cache.peek(keys[total]) === undefined) cache.put(keys[total], 1);
    return total;
  });
}

const evictions: Work = (create, count) =>
  getOrPut(create, count, entriesFor(count), 10 * entriesFor(count));

const BURST = 100;

function inBursts(
  count: number,
  get: (key: string) => Promise<number | undefined>,
): Promise<number> {
  const keys = keysUpTo(count);
  return timed(count, async () => {
    let total = 0;
    while (total < count)
      for (const value of await Promise.all(keys.slice(total, total + BURST).map(get)))
        total += value ?? NaN;
    return total;
  });
}

const batchRow: Row = {
  id: "batch",
  title: "Bursts of 100 misses through batch and loadAll, per key",
  unit: "ns",
  size: 50_000,
  targets: { DataLoader: 3 },
  contenders: {
    async coscope(count) {
      const { createCache } = await import("@coscope/cache");
      const loadAll = async (keys: string[]): Promise<Map<string, number>> =>
        new Map(keys.map((key) => [key, 1]));
      const cache = createCache({ maximumSize: entriesFor(count), batch: {}, loadAll });
      return inBursts(count, (key) => cache.get(key));
    },
    async DataLoader(count) {
      const [{ default: DataLoader }, { LRUCache }] = await Promise.all([
        import("dataloader"),
        import("lru-cache"),
      ]);
      const cacheMap = new LRUCache<string, Promise<number>>({ max: entriesFor(count) });
      const loader = new DataLoader(async (keys: readonly string[]) => keys.map(() => 1), {
        cacheMap,
      });
      return inBursts(count, (key) => loader.load(key));
    },
  },
};

const [MILLION, ttl] = [1_000_000, 600_000];

export const cacheRows: Row[] = [
  row("get-hit", "await get on a hit", 1, MILLION, { loads: true }, awaitedHits),
  row("present-hit", "getIfPresent on a hit", 1.1, MILLION, {}, hits),
  row(
    "evict",
    "Get or put with eviction (Zipf, string keys, room for a tenth of them)",
    1.1,
    MILLION,
    {},
    evictions,
  ),
  row("ttl-hit", "With expireAfterWrite: getIfPresent on a hit", 1.2, MILLION, { ttl }, hits),
  row(
    "ttl-get",
    "With expireAfterWrite and statistics: await get on a hit",
    1,
    MILLION,
    { ttl, loads: true, recordStats: true },
    awaitedHits,
  ),
  row(
    "ttl-evict",
    "With expireAfterWrite: get or put with eviction",
    1.25,
    MILLION,
    { ttl },
    evictions,
  ),
  row(
    "ttl-evict-small",
    "The same, with 1,024 entries among 16,000 keys",
    1.5,
    MILLION,
    { ttl },
    (create, count) => getOrPut(create, count, 1024, 16_000),
  ),
  batchRow,
  row("get-load", "await get with a load", 1, 100_000, { loads: true }, async (create, count) => {
    const cache = await create(entriesFor(count));
    const keys = keysUpTo(count);
    return timed(count, () => getEach(cache, keys));
  }),
  row(
    "entry-heap",
    "Heap per entry at a million, full and evicting, without the keys",
    1.5,
    1_000_000,
    {},
    async (create, count) => {
      const keys = keysUpTo(count + 1000);
      // A string is flattened when it is first hashed, which must not count towards either cache.
      void new Set(keys);
      const before = liveBytes();
      const cache = await create(count);
      for (const key of keys) cache.put(key, 1);
      const bytes = liveBytes() - before;
      if (cache.peek(keys.at(-1) ?? "") !== 1)
        throw new Error("The cache has lost its newest entry");
      return bytes;
    },
  ),
];
