import { createCache } from "@coscope/cache";
import { delay } from "@coscope/core";
import { describe, expect, test, vi } from "vitest";
import { withCaches } from "./support.js";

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
