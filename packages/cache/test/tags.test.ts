import { createCache, createSyncCache } from "@coscope/cache";
import { delay } from "@coscope/core";
import { describe, expect, test, vi } from "vitest";
import { TagLog } from "../src/front/tag-log.js";
import { collectGarbage, countingLoader, heapGrowth, MATRIX, withCaches } from "./support.js";

const tagsOf = (_, value) => [...value];

describe.for(MATRIX)("%s", ([, create]) => {
  test("a tag's entries go, by the tags of their present values, and the writer is told", () =>
    withCaches(create, ({ make, removals }) => {
      const writer = { write() {}, delete: vi.fn() };
      const cache = make({ tagsOf, writer });
      cache.putAll(Object.entries({ both: "ab", other: "b", was: "a", twice: "aa" }));
      cache.put("was", "c");
      cache.invalidateTag("a");
      expect([[...cache.asMap().keys()], removals.length, writer.delete.mock.calls]).toEqual([
        ["other", "was"],
        3,
        [
          ["both", "ab"],
          ["twice", "aa"],
        ],
      ]);
    }));
});

test("tags follow their entries through compaction", () => {
  const cache = createSyncCache({ tagsOf: (key) => [`${key % 10 === 9}`, `own ${key}`] });
  for (let key = 0; key < 5000; key++) cache.put(key, key);
  cache.invalidateTag("false");
  cache.invalidateTag("own 4999");
  expect([cache.size, cache.getIfPresent(4999), cache.getIfPresent(4989)]).toEqual([
    499,
    undefined,
    4989,
  ]);
});

test.for([
  ["get", {}, (cache, key) => cache.get(key)],
  ["getAll", {}, async (cache, key) => (await cache.getAll([key])).get(key)],
  ["a batch", { batch: {} }, (cache, key) => cache.get(key)],
])(
  "through %s, a load that a tag has outdated is not stored, and answers no later get",
  ([, options, get]) =>
    withCaches(createCache, async ({ make, removals }) => {
      const load = countingLoader();
      const loadAll = async (keys) =>
        new Map(await Promise.all(keys.map(async (key) => [key, await load(key)])));
      const cache = make({ ...options, loadAll, tagsOf });
      const early = [get(cache, "a"), get(cache, "b")];
      await delay(5);
      cache.invalidateTag("a");
      expect(await Promise.all([...early, get(cache, "a"), get(cache, "b")])).toEqual([
        "a1",
        "b2",
        "a3",
        "b2",
      ]);
      expect([cache.getIfPresent("a"), removals]).toEqual(["a3", [["a", "a1", "explicit"]]]);
    }),
);

test("a key that a loadAll gives unasked is not stored if its tag went meanwhile", () =>
  withCaches(createCache, async ({ make }) => {
    const loadAll = () =>
      delay(10).then(() => new Map(Object.entries({ asked: "x", old: "a", fine: "b" })));
    const cache = make({ loadAll, tagsOf });
    const loading = cache.get("asked");
    await delay(5);
    cache.invalidateTag("a");
    await loading;
    expect([...cache.asMap().keys()].sort()).toEqual(["asked", "fine"]);
  }));

test("a stale value goes with its tag too", () =>
  withCaches(createCache, async ({ make, test }) => {
    const cache = make({
      tagsOf,
      expireAfterWrite: 10,
      staleIfError: 100,
      load: () => Promise.reject("down"),
    });
    cache.put("key", "a");
    await test.advanceBy(20);
    cache.invalidateTag("a");
    await expect(cache.get("key")).rejects.toBe("down");
  }));

test("tags keep no weak key alive, and leave nothing behind", async () => {
  const weak = createSyncCache({ weakKeys: true, tagsOf });
  weak.put({}, "a");
  await collectGarbage();
  weak.invalidateTag("a");
  expect(weak.size).toBe(0);
  const cache = createCache({
    maximumSize: 10,
    tagsOf: (key) => [`tag ${key}`],
    load: (key) => key,
  });
  const work = async (count) => {
    for (let key = 0; key < count; key++)
      await Promise.all([cache.get(key), cache.invalidateTag(`other ${key}`)]);
  };
  expect(await heapGrowth(50_000, work)).toBeLessThan(1_000_000);
});

test("a wrong result of tagsOf is refused, and the entry stays as it was", () => {
  const cache = createSyncCache({ tagsOf: (_, value) => value });
  cache.put("key", ["fine"]);
  expect(() => cache.put("key", "text")).toThrow(/result of tagsOf must be an array/);
  expect(() => cache.put("key", [7])).toThrow(/Each tag of "key" must be a string/);
  expect(cache.getIfPresent("key")).toEqual(["fine"]);
});

test("tags that are invalidated again and again while a load hangs are seldom looked through", () => {
  const [log, pending] = [new TagLog(), new Map([["hanging", { since: 0 }]])];
  const looks = vi.spyOn(pending, "values");
  for (let count = 0; count < 30_000; count++) log.record(`${count % 10_000}`, pending);
  expect(looks.mock.calls.length).toBeLessThan(20);
  expect([log.isOutdated(["7"], 0), log.isOutdated(["other"], 0)]).toEqual([true, false]);
});
