import { createSyncCache } from "@coscope/cache";
import { describe, expect, test } from "vitest";
import { zipf } from "../bench/workloads.js";
import { hashOf } from "../src/policy/hash.js";

function weighted(maximumWeight) {
  const evicted = [];
  const onRemoval = (key, _, cause) => cause === "size" && evicted.push(key);
  return [
    createSyncCache({
      maximumWeight,
      weigher: (_, weight) => weight,
      onRemoval,
      recordStats: true,
    }),
    evicted,
  ];
}

function hitRate(keys, maximumSize) {
  const cache = createSyncCache({ maximumSize, recordStats: true, load: () => 1 });
  for (const key of keys) cache.get(key);
  return cache.stats().hitRate;
}

const range = (count) => Array.from({ length: count }, (_, n) => n);

describe("the bound", () => {
  test.for([0, 1, 2, 100])(
    "a size of %i holds after each put, and is used in full",
    (maximumSize) => {
      const cache = createSyncCache({ maximumSize });
      for (const n of range(300)) {
        cache.put(n, n);
        expect([cache.size, cache.asMap().has(n)]).toEqual([
          Math.min(n + 1, maximumSize),
          maximumSize > 0,
        ]);
      }
    },
  );

  test("an oversize entry, new or grown, is evicted without displacing others", () => {
    const [cache, evicted] = weighted(10);
    cache.putAll([
      ["a", 5],
      ["b", 4],
      ["huge", 11],
      ["b", 1e300],
    ]);
    expect([evicted, [...cache.asMap().keys()], cache.stats().evictionCount]).toEqual([
      ["huge", "b"],
      ["a"],
      2,
    ]);
  });

  test("weight 0 is exempt until the entry gains weight", () => {
    const [cache, evicted] = weighted(1);
    cache.put("pinned", 0);
    for (const n of range(100)) cache.put(n, 1);
    expect([cache.getIfPresent("pinned"), cache.size, cache.stats().evictionWeight]).toEqual([
      0, 2, 99,
    ]);
    cache.put("pinned", 1);
    expect([cache.size, evicted.length]).toEqual([1, 100]);
  });
});

describe("the policy", () => {
  test("a scan does not flush the frequent entries", () => {
    const cache = createSyncCache({ maximumSize: 100, load: () => 1 });
    for (const n of range(400)) cache.get(`hot ${n % 50}`);
    for (const n of range(1000)) cache.get(n);
    expect(cache.getAllPresent(range(50).map((n) => `hot ${n}`)).size).toBe(50);
  });

  test("a loop that is larger than the cache, where LRU gets nothing, mostly hits", () => {
    expect(
      hitRate(
        range(100_000).map((n) => n % 1000),
        750,
      ),
    ).toBeGreaterThan(0.6);
  });

  test("a loop of twice the cache's size keeps one half, and does not churn", () => {
    const keys = range(500_000).map((n) => n % 1011);
    expect(hitRate(keys, 500)).toBeGreaterThan(0.46);
  });

  test("scans that are each repeated once do not take the window far past their length", () => {
    const cache = createSyncCache({ maximumSize: 10_000, load: () => 1 });
    for (const n of range(30_000)) cache.get(`hot ${n % 10_000}`);
    for (const scan of range(20)) for (const n of range(1000)) cache.get(scan * 500 + (n % 500));
    expect(cache.dump().windowShare).toBeLessThan(0.15);
  });

  test.for([20, 150, 400])(
    "keys that come back once, %i others later, hit about as often as for LRU",
    (gap) => {
      expect(
        hitRate(
          range(50_000).flatMap((n) => [n, n - gap]),
          1000,
        ),
      ).toBeGreaterThan(0.47);
    },
  );

  test("a scan that turns round at each end hits nearly as often as for LRU, which gets a quarter", () => {
    expect(
      hitRate(
        range(60_000).map((n) => Math.abs((n % 6000) - 3000)),
        750,
      ),
    ).toBeGreaterThan(0.19);
  });

  test("a new working set replaces one that was frequent", () => {
    expect(
      hitRate(
        range(100_000).map((n) => (n % 90) + 1000 * Math.floor(n / 20_000)),
        100,
      ),
    ).toBeGreaterThan(0.95);
  });
});

describe.for([
  ["sequential integers", (n) => n],
  ["multiples of 2^32", (n) => n * 2 ** 32],
  ["floats", (n) => n / 1e6],
  ["bigints", (n) => BigInt(n) << 70n],
  ["strings with a long common prefix", (n) => "x".repeat(300) + n],
  ["strings that differ in the middle", (n) => `${"x".repeat(100)}${n}${"y".repeat(100)}`],
  ["symbols of one description", () => Symbol("same")],
  ["registered symbols", (n) => Symbol.for(`key ${n}`)],
  ["objects", () => ({})],
  ["functions", () => () => {}],
])("%s", ([, keyFor]) => {
  const keys = range(20_000).map(keyFor);

  test("hash evenly, in the low bits and the high ones, and the same each time", () => {
    const hashes = keys.map(hashOf);
    expect(keys.map(hashOf)).toEqual(hashes);
    expect(new Set(hashes).size).toBeGreaterThan(19_990);
    for (const shift of [0, 24]) {
      const buckets = Array(256).fill(0);
      for (const hash of hashes) buckets[(hash >>> shift) & 255]++;
      expect([Math.min(...buckets) > 40, Math.max(...buckets) < 125]).toEqual([true, true]);
    }
  });

  test("get the hit rate that small numbers do", () => {
    const ranks = zipf(60_000, keys.length, 0.8);
    expect(
      hitRate(
        ranks.map((rank) => keys[rank]),
        500,
      ),
    ).toBeCloseTo(hitRate(ranks, 500), 1.8);
  });
});

test("keys that a Map takes for the same hash alike", () => {
  const otherNaN = new Float64Array(new BigUint64Array([0x7ff8000000000001n]).buffer)[0];
  expect([hashOf(-0), hashOf(otherNaN)]).toEqual([hashOf(0), hashOf(NaN)]);
});
