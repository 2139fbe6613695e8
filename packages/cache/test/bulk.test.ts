import { createCache, failed } from "@coscope/cache";
import { delay } from "@coscope/core";
import { describe, expect, test, vi } from "vitest";
import { errorOf, KINDS, withCaches } from "./support.js";

const range = (length) => Array.from({ length }, (_, index) => index);
const same = (keys) => new Map(keys.map((key) => [key, key]));
const sizesOf = (loadAll) => loadAll.mock.calls.map(([keys]) => keys.length);

describe("getAll under a batch", () => {
  test("its keys join the open batch, and no call exceeds maxSize", () =>
    withCaches(createCache, async ({ make }) => {
      const loadAll = vi.fn(same);
      const cache = make({ loadAll, batch: { maxSize: 100 } });
      const [, all] = await Promise.all([cache.get(-1), cache.getAll(range(250)), cache.get(-2)]);
      expect([sizesOf(loadAll), [...all.keys()]]).toEqual([[100, 100, 52], range(250)]);
    }));

  test("one that brings its own loader stays out", () =>
    withCaches(createCache, async ({ make }) => {
      const [loadAll, own] = [vi.fn(same), vi.fn(same)];
      const cache = make({ loadAll, batch: { maxSize: 2 } });
      await Promise.all([cache.get(-1), cache.getAll(range(5), own)]);
      expect([sizesOf(loadAll), sizesOf(own)]).toEqual([[1], [5]]);
    }));

  test("a loader's own getAll is not mixed with keys that wait for that loader", () =>
    withCaches(createCache, async ({ make }) => {
      const needs = { a: ["leaf"], b: ["a"] };
      async function loadAll(keys) {
        await cache.getAll(keys.flatMap((key) => needs[key] ?? []));
        return same(keys);
      }
      const cache = make({ loadAll, batch: { maxDelay: 10 } });
      const gets = [cache.get("a"), delay(15).then(() => cache.get("b"))];
      expect(await Promise.all(gets)).toEqual(["a", "b"]);
    }));
});

test.for([{}, { maxConcurrentLoads: 1 }, { batch: {} }])(
  "a getAll that has joined a load which a tag has outdated loads its keys again in one call: %o",
  (options) =>
    withCaches(createCache, async ({ make }) => {
      const loadAll = vi.fn((keys) => delay(10).then(() => same(keys)));
      const cache = make({ ...options, loadAll, tagsOf: () => ["tag"] });
      const first = cache.getAll(range(500));
      await delay(5);
      cache.invalidateTag("tag");
      const all = await Promise.all([first, cache.getAll(range(500)), cache.getAll(range(500))]);
      expect([sizesOf(loadAll), cache.size]).toEqual([[500, 500], 500]);
      expect(all).toEqual(Array(3).fill(same(range(500))));
    }),
);

describe("a key that loadAll marks as failed", () => {
  const errorFor = { bad: new Error("bad"), worse: new Error("worse") };
  const loadAll = (keys) =>
    new Map(keys.map((key) => [key, errorFor[key] ? failed(errorFor[key]) : key]));

  test.for([{}, { cancelAbandonedLoads: true }, { maxConcurrentLoads: 1 }])(
    "fails its own gets in a batch, and no others: %o",
    (options) =>
      withCaches(createCache, async ({ make, errors, removals }) => {
        const cache = make({ ...options, loadAll, batch: {} });
        const calls = [cache.get("bad"), cache.get("a"), cache.getAll(["bad", "b"])];
        expect((await Promise.allSettled(calls)).map((each) => each.reason ?? each.value)).toEqual([
          errorFor.bad,
          "a",
          errorFor.bad,
        ]);
        expect([[...cache.asMap().keys()], errors, removals]).toEqual([["a", "b"], [], []]);
      }),
  );

  describe.for(KINDS)("%s", ([, create]) => {
    const failureOf = (call) => errorOf((async () => call())());

    test("fails a getAll, whose other keys are stored and whose other failures are reported", () =>
      withCaches(create, async ({ make, errors }) => {
        const cache = make({ loadAll });
        expect(await failureOf(() => cache.getAll(["bad", "a", "worse"]))).toBe(errorFor.bad);
        expect([[...cache.asMap().keys()], errors]).toEqual([["a"], [errorFor.worse]]);
        expect(await cache.get("bad", () => "mended")).toBe("mended");
      }));

    test("makes its call count as a failure only if all its keys have failed", () =>
      withCaches(create, async ({ make }) => {
        const cache = make({ loadAll, recordStats: true });
        for (const keys of [
          ["bad", "worse"],
          ["bad", "a"],
        ])
          await failureOf(() => cache.getAll(keys));
        expect(cache.stats()).toMatchObject({ loadFailureCount: 1, loadSuccessCount: 1 });
      }));

    test("has its stale value and its pause, and a refresh keeps the old value", () =>
      withCaches(create, async ({ make, errors, test }) => {
        const spy = vi.fn(loadAll);
        const outage = { expireAfterWrite: 10, staleIfError: 100, failureBackoff: 50 };
        const cache = make({ ...outage, loadAll: spy });
        cache.put("bad", "stale");
        await test.advanceBy(10);
        expect([...(await cache.getAll(["bad", "a"])).values()]).toEqual(["stale", "a"]);
        expect([await cache.get("bad"), sizesOf(spy), errors]).toEqual([
          "stale",
          [2],
          [errorFor.bad],
        ]);
        cache.put("worse", "old");
        expect(await failureOf(() => cache.refresh("worse"))).toBe(errorFor.worse);
        expect(cache.getIfPresent("worse")).toBe("old");
      }));

    test("is reported if nobody asked for it, and is never a value, unlike a bare Error", () =>
      withCaches(create, async ({ make, errors }) => {
        const cache = make({ loadAll: () => loadAll(["bad"]).set("error", errorFor.worse) });
        expect([await cache.get("error"), errors]).toEqual([errorFor.worse, [errorFor.bad]]);
        expect(await failureOf(() => cache.get("k", () => failed("single")))).toBe("single");
        expect(() => cache.put("k", failed(1))).toThrow(/only a loader may give/);
        expect(cache.size).toBe(1);
      }));
  });
});

describe("two caches whose loaders read each other", () => {
  test("a loader's keys stay out of a batch that comes to wait for it", () =>
    withCaches(createCache, async ({ make }) => {
      const loadAll = async (keys) => (
        keys.includes("member") && (await orgs.get("acme")),
        same(keys)
      );
      const users = make({ batch: {}, loadAll });
      const orgs = make({ load: () => users.get("owner") });
      expect(await Promise.all([users.get("member"), orgs.get("acme")])).toEqual([
        "member",
        "owner",
      ]);
    }));

  test.for([1, 3])("do not deadlock when both are at a limit of %i", (maxConcurrentLoads) =>
    withCaches(createCache, async ({ make }) => {
      const loaderOf = (other) => async (key) => {
        await delay(1);
        return key < 0
          ? key
          : other()
              .getAll([-key - 1, -key - 100])
              .then(() => key);
      };
      const users = make({ maxConcurrentLoads, load: loaderOf(() => orgs) });
      const orgs = make({ maxConcurrentLoads, load: loaderOf(() => users) });
      const gets = [users, orgs].flatMap((cache) => range(8).map((key) => cache.get(key)));
      expect(await Promise.all(gets)).toEqual([...range(8), ...range(8)]);
    }),
  );
});
