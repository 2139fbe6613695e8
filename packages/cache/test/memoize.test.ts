import { createCache, memoize } from "@coscope/cache";
import { coroutineScope, delay, isCancellation } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { errorOf, withCaches } from "./support.js";

describe("a key that its caller goes on to change", () => {
  const keyOf = (query) => query.page;
  function pagesBy(get) {
    const query = { page: 0 };
    return Promise.all([1, 2, 3].map((page) => ((query.page = page), get(query))));
  }

  test.for([{}, { maxConcurrentLoads: 3 }, { loadTimeout: 100 }])(
    "reaches a memoized function as it was at the call: %o",
    async (options) => {
      const find = memoize(async (query) => `page ${query.page}`, { ...options, keyOf });
      expect(await pagesBy(find)).toEqual(["page 1", "page 2", "page 3"]);
      expect(await find({ page: 1 })).toBe("page 1");
    },
  );

  test("reaches the loader of any cache with keyOf as it was", () =>
    withCaches(createCache, async ({ make }) => {
      expect(await pagesBy((query) => make({ keyOf, load: keyOf }).get(query))).toEqual([1, 2, 3]);
    }));

  test("is reported, and nothing is stored for it, if its load has had to wait", () =>
    withCaches(createCache, async ({ make, errors }) => {
      const cache = make({ keyOf, load: keyOf, maxConcurrentLoads: 1 });
      await pagesBy((query) => cache.get(query));
      expect([[...cache.asMap().values()], errors.map(String)]).toEqual([
        [1, 3],
        [expect.stringMatching(/key has changed from 2 to 3.*Pass a copy/)],
      ]);
    }));
});

describe("a function that starts within the call", () => {
  test("may recurse deeper than the stack", async () => {
    const sum = memoize(async (n) => n && n + (await sum(n - 1)));
    expect(await sum(10_000)).toBe(50_005_000);
  });

  test("is told of a cycle", async () => {
    const loop = memoize(async (n) => loop(1 - n));
    await expect(loop(0)).rejects.toThrow("cycle of keys: [0] -> [1] -> [0]");
  });

  test("outlives a caller that it cancels", () =>
    runTest(async ({ scope }) => {
      let caller;
      const slow = memoize(async () => (caller.cancel(), delay(10).then(() => 1)), {
        parent: scope,
      });
      const error = await errorOf(coroutineScope(({ job }) => ((caller = job), slow())));
      await delay(10);
      expect([isCancellation(error), slow.cache.getIfPresent([])]).toEqual([true, 1]);
    }));

  test("replaces a value only after the read that began its refresh", () =>
    withCaches(createCache, async ({ make, removals, test }) => {
      const load = vi.fn(() => "new");
      const cache = make({ keyOf: String, load, refreshAfterWrite: 1 });
      cache.put("k", "old");
      await test.advanceBy(2);
      expect([cache.getIfPresent("k"), load.mock.calls.length, [...removals]]).toEqual([
        "old",
        1,
        [],
      ]);
    }));
});
