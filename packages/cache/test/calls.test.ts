import { runInNewContext } from "node:vm";
import { createCache, createSyncCache } from "@coscope/cache";
import { describe, expect, test } from "vitest";
import { countingLoader, KINDS, MATRIX, withCaches } from "./support.js";

describe.for(MATRIX)("a call's own lifetime, %s", ([, create]) => {
  test("it is for what a get loads, and a hit changes nothing", () =>
    withCaches(create, async ({ make, test }) => {
      const cache = make({ load: (key) => key });
      await cache.get("own loader", () => 1, { expireAfterWrite: 100 });
      await cache.get("second", { expireAfterWrite: 100 });
      await cache.get("third", undefined, { expireAfterWrite: 100 });
      await cache.get("plain", { expireAfterWrite: undefined });
      await cache.get("plain", { expireAfterWrite: 1 });
      await test.advanceBy(99);
      expect(cache.size).toBe(4);
      await test.advanceBy(1);
      expect([...cache.asMap().keys()]).toEqual(["plain"]);
    }));

  test("it is for all that putAll puts", () =>
    withCaches(create, ({ make }) => {
      const cache = make();
      cache.putAll(Object.entries({ a: 1, b: 2 }), { expireAfterWrite: 100 });
      expect(["a", "b"].map((key) => cache.policy.expiresIn(key))).toEqual([100, 100]);
    }));
});

test("the get that starts a load decides its lifetime, which counts from the load's end", () =>
  withCaches(createCache, async ({ make }) => {
    const cache = make({ load: countingLoader(), expireAfterWrite: 5 });
    await Promise.all(
      [100, 200].map((ms) => cache.get("k", { expireAfterWrite: ms, timeout: 50 })),
    );
    expect(cache.policy.expiresIn("k")).toBe(100);
  }));

test("each key of a batch has its own call's lifetime", () =>
  withCaches(createCache, async ({ make }) => {
    const cache = make({ batch: {}, loadAll: (keys) => new Map(keys.map((key) => [key, key])) });
    await Promise.all([cache.get(1, { expireAfterWrite: 10 }), cache.get(2)]);
    expect([1, 2].map((key) => cache.policy.expiresIn(key))).toEqual([10, Infinity]);
  }));

const CALLS = {
  get: [["hit"], ["miss"], ["hit", () => 1], ["miss", undefined]],
  getAll: [[["hit"]], [["miss"]], [["hit"], () => new Map()]],
  getIfPresent: [["hit"]],
  getAllPresent: [[["hit"]]],
  put: [["hit", 2]],
  putAll: [[[["hit", 2]]], [[]]],
  invalidate: [["hit"]],
  invalidateAll: [[["hit"]], [undefined]],
  invalidateTag: [["tag"]],
  refresh: [["hit"]],
  restore: [[{}]],
  ...Object.fromEntries(["dump", "asMap", "stats", "cleanUp", "close"].map((name) => [name, [[]]])),
};

describe.for(KINDS)("the options of a method, %s", ([kind, create]) => {
  const calls = Object.entries({ ...CALLS, ...(kind === "async" && { flush: [[]] }) });

  test.for(calls)("%s refuses one that it does not take by name, and does nothing", ([name, all]) =>
    withCaches(create, async ({ make }) => {
      const cache = make({ load: () => 2, tagsOf: () => ["tag"] });
      cache.put("hit", 1);
      for (const args of all)
        for (const options of [{ ttl: 5 }, runInNewContext("({ ttl: 5 })")])
          await expect(async () => cache[name](...args, options)).rejects.toThrow(
            `${name} has no option "ttl"`,
          );
      expect([[...cache.asMap()], await cache.get("hit")]).toEqual([[["hit", 1]], 1]);
    }),
  );

  test("the error says what was meant, and a wrong value is refused on a hit too", () =>
    withCaches(create, async ({ make }) => {
      const cache = make();
      cache.put("hit", 1);
      const get = (options) => expect(async () => cache.get("hit", options)).rejects;
      await get({ ttl: 1 }).toThrow('Did you mean "expireAfterWrite"?');
      await get({ expireAfterWrite: -1 }).toThrow(RangeError);
      await get(AbortSignal.abort()).toThrow(kind === "async" ? "pass { signal }" : "no option");
      await expect(async () => cache.getAll(["hit"], { expireAfterWrite: 1 })).rejects.toThrow(
        'getAll has no option "expireAfterWrite"',
      );
      expect(() => cache.asMap().set("hit", 2, { ttl: 1 })).toThrow('set has no option "ttl"');
    }));

  test("what forEach adds to a call is not taken for options", () =>
    withCaches(create, ({ make }) => {
      const [cache, keys] = [make(), [{ id: 1 }, { id: 2 }]];
      for (const collection of [keys, new Set(keys)]) {
        cache.putAll(keys.map((key) => [key, 1]));
        collection.forEach(cache.invalidate, cache);
        expect(cache.size).toBe(0);
      }
    }));
});

test.for([[new Map()], [[]], [{}]])("a synchronous getAll refuses %o for a loader", ([given]) => {
  const cache = createSyncCache({ load: (key) => key });
  expect(() => cache.getAll(["key"], given)).toThrow("loadAll must be a function");
});
