import { createCache, createSyncCache } from "@coscope/cache";
import { describe, expect, test } from "vitest";
import { collectGarbage, heapGrowth, KINDS, liveHeap, startProgram } from "./support.js";

describe.for(KINDS)("under real garbage collection, %s", ([, create]) => {
  test.for([
    ["weakKeys", (object, n) => [object, n], [undefined, 1, "collected"]],
    ["weakValues", (object, n) => [n, object], [1, undefined, "collected"]],
  ])(
    "%s lets go of what nobody else holds, and of nothing more",
    async ([option, entryOf, removal]) => {
      const removals = [];
      const cache = create({
        [option]: true,
        maximumSize: 10_000,
        expireAfterWrite: 1e9,
        onRemoval: (...each) => removals.push(each),
      });
      const held = [];
      (() => {
        for (let n = 0; n < 5000; n++) {
          const entry = entryOf({}, n);
          cache.put(...entry);
          if (n % 1000 === 999) held.push(entry);
        }
      })();
      await collectGarbage();
      expect([removals.length, cache.size]).toEqual([4995, 5]);
      expect(removals).toContainEqual(removal);
      held.forEach(([key, value]) => expect(cache.getIfPresent(key)).toBe(value));
      // They have moved to other slots meanwhile, and must still be found when their turn comes.
      held.length = 1;
      await collectGarbage();
      expect([...cache.asMap()]).toEqual(held);
      expect(removals.length).toBe(4999);
      expect(() => cache.put("text", "text")).toThrow(
        new RegExp(`With ${option}, a \\w+ must be an object`),
      );
      await cache.close();
    },
  );

  test("a replaced weak value does not take its successor with it", async () => {
    const [cache, kept] = [create({ weakValues: true }), {}];
    cache.put("a", {});
    cache.put("a", kept);
    await collectGarbage();
    cache.cleanUp();
    expect(cache.getIfPresent("a")).toBe(kept);
  });

  test("the policy keeps no evicted key or value alive, and a timer no dropped cache", async () => {
    const refs = [];
    const cache = create({ maximumSize: 10 });
    (() => {
      for (let n = 0; n < 500; n++)
        cache.put(...[{}, {}].map((object) => (refs.push(new WeakRef(object)), object)));
      const value = {};
      refs.push(new WeakRef(value));
      create({ expireAfterWrite: 1e9, softValues: true }).put("a", value);
    })();
    await collectGarbage();
    expect([refs.filter((ref) => ref.deref()).length, cache.size]).toEqual([20, 10]);
  });
});

test.for([16, 1024])(
  "with softValues, 1 GB in values of %i kB goes through a 128 MB heap",
  async (kilobytes) => {
    const url = new URL("programs/soft-values.ts", import.meta.url);
    const { code, stdout, stderr } = await startProgram(
      url,
      [String(kilobytes)],
      ["--max-old-space-size=128"],
    ).ended;
    expect([code, stderr]).toEqual([0, ""]);
    const result = JSON.parse(stdout);
    expect(result).toMatchObject({ causes: ["collected"], hasHot: true, hasColdest: false });
    expect(result.keptMegabytes).toBeGreaterThan(4);
  },
);

test("memory follows the entries held, not the maximum", async () => {
  const before = await liveHeap();
  const cache = createSyncCache({ maximumSize: 1e9, expireAfterWrite: 1e9 });
  for (let n = 0; n < 500_000; n++) cache.put(n, n);
  for (let n = 100; n < 500_000; n++) cache.invalidate(n);
  expect([(await liveHeap()) - before < 2 ** 20, cache.size]).toEqual([true, 100]);
});

test("loads, failures and overlapping bulk loads leave nothing behind", async () => {
  await using cache = createCache({
    maximumSize: 100,
    maxConcurrentLoads: 4,
    load: (key) => (key % 2 ? Promise.reject(key) : key),
    loadAll: (keys) => new Map(keys.map((key) => [key, key])),
  });
  let key = 0;
  const growth = await heapGrowth(50_000, async (count) => {
    for (let n = 0; n < count; n++)
      await Promise.allSettled([cache.get(key++), cache.getAll([key++, key++])]);
  });
  expect(growth).toBeLessThan(2 ** 21);
});
