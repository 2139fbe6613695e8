import { createCache, createSyncCache } from "@coscope/cache";
import { describe, expect, test } from "vitest";
import { countingLoader, KINDS, MATRIX, withCaches } from "./support.js";

describe.for(MATRIX)("%s", ([, create]) => {
  test("an entry's own lifetime holds, and the next write ends it", () =>
    withCaches(create, async ({ make, test, removals }) => {
      const cache = make();
      cache.put("before", 0);
      for (const key of ["brief", "rewritten"]) cache.put(key, 1, { expireAfterWrite: 50 });
      await test.advanceBy(49);
      cache.put("rewritten", 2);
      expect([
        cache.getIfPresent("brief"),
        cache.policy.ageOf("brief"),
        cache.policy.expiresIn("brief"),
      ]).toEqual([1, 49, 1]);
      await test.advanceBy(1);
      expect(await cache.get("brief")).toBe(undefined);
      await test.advanceBy(100);
      expect([[...cache.asMap().keys()], removals.at(-1)]).toEqual([
        ["before", "rewritten"],
        ["brief", 1, "expired"],
      ]);
    }));

  test("the bound can be lowered and raised", () =>
    withCaches(create, ({ make, removals }) => {
      const cache = make();
      for (let key = 0; key < 200; key++) cache.put(key, key);
      const weight = cache.policy.weightedSize / 200;
      const doomed = cache.policy.coldest(190).map(([key]) => key);
      cache.policy.maximum = 10 * weight;
      expect([cache.size, removals]).toEqual([10, doomed.map((key) => [key, key, "size"])]);
      cache.policy.maximum = 3000 * weight;
      for (let key = 0; key < 4000; key++) cache.put(`${key}`, key);
      expect([cache.size, cache.policy.weightedSize, cache.policy.maximum]).toEqual([
        3000,
        3000 * weight,
        3000 * weight,
      ]);
    }));
});

describe.for(KINDS)("%s", ([, create]) => {
  test("an own lifetime may be longer than the cache's", () =>
    withCaches(create, async ({ make, test }) => {
      const cache = make({ expireAfterWrite: 10 });
      cache.put("usual", 1);
      await test.advanceBy(4);
      cache.put("long", 1, { expireAfterWrite: Infinity });
      expect([cache.policy.ageOf("usual"), cache.policy.expiresIn("long")]).toEqual([4, Infinity]);
      await test.advanceBy(1000);
      expect([...cache.asMap().keys()]).toEqual(["long"]);
    }));

  test("wrong arguments are refused by name, and change nothing", () => {
    const cache = create({ maximumSize: 5 });
    expect(() => cache.put("key", 1, { ttl: 50 })).toThrow(/no option "ttl".*expireAfterWrite/);
    expect(() => cache.put("key", 1, 50)).toThrow(/put must be an object/);
    expect(() => cache.put("key", 1, { expireAfterWrite: -1 })).toThrow(/expireAfterWrite must be/);
    expect(() => (cache.policy.maximum = 1.5)).toThrow(/policy.maximum must be/);
    expect(() => cache.policy.hottest()).toThrow(/count must be/);
    expect(() => cache.invalidateTag("tag")).toThrow(/needs the tagsOf option/);
    expect(() => create({ failureBackoff: -1 })).toThrow(/failureBackoff must be/);
    expect([cache.size, cache.policy.maximum]).toEqual([0, 5]);
  });

  test("the hottest entries are the most used, and peek is no use", () =>
    withCaches(create, async ({ make, test }) => {
      const cache = make({ maximumSize: 10, expireAfterAccess: 100, recordStats: true });
      for (const [key, uses] of Object.entries({ warm: 2, hot: 5, cold: 0 })) {
        cache.put(key, uses);
        for (let n = 0; n < uses; n++) cache.getIfPresent(key);
      }
      await test.advanceBy(60);
      for (let n = 0; n < 9; n++) cache.policy.peek("cold");
      const { policy } = cache;
      expect([policy.hottest(2), policy.coldest(1)]).toEqual([
        [
          ["hot", 5],
          ["warm", 2],
        ],
        [["cold", 0]],
      ]);
      expect([policy.expiresIn("cold"), policy.expiresIn("none"), cache.stats().hitCount]).toEqual([
        40,
        undefined,
        7,
      ]);
    }));
});

test("the statistics count joined loads, and evictions by cause", () =>
  withCaches(createCache, async ({ make, test }) => {
    const cache = make({
      load: countingLoader(),
      maximumSize: 1,
      expireAfterWrite: 50,
      recordStats: true,
    });
    const before = cache.stats();
    const gets = Promise.all([cache.get("a"), cache.get("a"), cache.getAll(["a", "b"])]);
    expect(cache.policy.pendingLoads).toBe(2);
    await gets;
    await test.advanceBy(50);
    expect(cache.stats()).toMatchObject({
      joinedLoadCount: 2,
      evictionsByCause: { size: 1, expired: 1, collected: 0 },
    });
    expect(before.evictionsByCause.size).toBe(0);
  }));

test("a lower weight bound evicts first what could never fit, and never what weighs nothing", () => {
  const cache = createSyncCache({ maximumWeight: 100, weigher: (_, weight) => weight });
  cache.putAll(Object.entries({ free: 0, small: 2, large: 50 }));
  cache.getIfPresent("large");
  cache.policy.maximum = 10;
  expect([...cache.asMap().keys()]).toEqual(["free", "small"]);
});

test.for([{}, { maximumSize: 10 }])("a lower maximum takes the stale values first: %o", (options) =>
  withCaches(createSyncCache, async ({ make, test }) => {
    const cache = make({ ...options, expireAfterWrite: 10, staleIfError: 1000 });
    for (const key of "aaabbb") cache.put(key, 1);
    await test.advanceBy(10);
    for (const key of "cd") cache.put(key, 1);
    cache.policy.maximum = 2;
    expect([...cache.asMap().keys()]).toEqual(["c", "d"]);
  }),
);

test.for([{}, { expireAfterWrite: 1e9 }])(
  "a cache without a bound knows its most used entries: %o",
  (options) => {
    const [cache, small] = [createSyncCache(options), createSyncCache({ maximumSize: 1 })];
    for (const [key, uses] of Object.entries({ warm: 20, hot: 30, mild: 2, cold: 0 })) {
      cache.put(key, 1);
      for (let count = 0; count < uses; count++) cache.getIfPresent(key);
    }
    const hottest = () => cache.policy.hottest(9).map(([key]) => key);
    expect(hottest()).toEqual(["hot", "warm", "mild", "cold"]);
    small.restore(cache.dump());
    cache.policy.maximum = 3;
    expect([[...small.asMap().keys()], hottest()]).toEqual([["hot"], ["hot", "warm", "mild"]]);
    cache.close();
  },
);
