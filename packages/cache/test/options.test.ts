import { createCache, createSyncCache } from "@coscope/cache";
import { describe, expect, test } from "vitest";
import { KINDS, thrower, withCaches } from "./support.js";

const fn = () => 1;

describe.for(KINDS)("%s", ([, create]) => {
  test.for([
    [{ maximumSize: -1 }, RangeError, /maximumSize must be a whole number from 0, not -1/],
    [{ maximumSize: NaN }, RangeError, /maximumSize/],
    [{ maximumSize: 1.5 }, RangeError, /maximumSize/],
    [{ maximumSize: "100" }, TypeError, /maximumSize must be .*, not "100"/],
    [{ maximumSize: null }, TypeError, /maximumSize/],
    [{ expireAfterWrite: -5 }, RangeError, /expireAfterWrite/],
    [{ expireAfterAccess: NaN }, RangeError, /expireAfterAccess/],
    [{ maximumSze: 1 }, TypeError, /no option "maximumSze". Did you mean "maximumSize"/],
    [{ ttl: 1 }, TypeError, /Did you mean "expireAfterWrite"/],
    [{ colour: 1 }, TypeError, /no option "colour". It takes maximumSize/],
    [{ expireAfter: { creat: fn } }, TypeError, /Did you mean "create"/],
    [{ expireAfter: {} }, TypeError, /create must be a function/],
    [{ writer: { write: fn } }, TypeError, /writer.delete must be a function/],
    [{ load: "url" }, TypeError, /load must be a function/],
    [{ recordStats: 1 }, TypeError, /recordStats must be a boolean/],
    [
      { maximumSize: 1, maximumWeight: 1, weigher: fn },
      TypeError,
      /maximumSize and maximumWeight conflict/,
    ],
    [
      { expireAfter: { create: fn }, expireAfterWrite: 1 },
      TypeError,
      /expireAfter and expireAfterWrite conflict/,
    ],
    [{ weakValues: true, softValues: true }, TypeError, /weakValues and softValues conflict/],
    [{ weakKeys: true, keyOf: fn }, TypeError, /weakKeys and keyOf conflict/],
    [{ maximumWeight: 1 }, TypeError, /maximumWeight needs weigher/],
    [{ weigher: fn }, TypeError, /weigher needs maximumWeight/],
    [{ refreshAfterWrite: 1 }, TypeError, /refreshAfterWrite needs load/],
    [{ staleIfError: 1 }, TypeError, /staleIfError needs expireAfterWrite/],
    [{ batch: { maxSize: 0 }, loadAll: fn }, RangeError, /maxSize/],
    [{ shared: {} }, TypeError, /shared must be the result of redisTier/],
    [null, TypeError, /must be an object/],
  ])("%o is refused", ([options, Kind, message]) => {
    expect(() => create(options)).toThrow(Kind);
    expect(() => create(options)).toThrow(message);
  });

  test.for([
    [
      { maximumWeight: 10, weigher: (_, value) => value },
      -1,
      /weigher's weight for "a" must be a finite number from 0, not -1/,
    ],
    [{ maximumWeight: 10, weigher: (_, value) => value }, "3", /weigher's weight/],
    [
      {
        maximumWeight: 10,
        weigher: (_, value) => (value === 1 ? 1 : thrower(new Error("scales"))()),
      },
      2,
      /scales/,
    ],
    [
      { expireAfter: { create: (_, value) => value * 1000 } },
      NaN,
      /expireAfter.create must be a number/,
    ],
  ])(
    "a bad callback names the cause, and leaves the cache as it was (%#)",
    ([options, bad, message]) =>
      withCaches(create, async ({ make, removals }) => {
        const cache = make({ ...options, load: () => bad });
        cache.put("a", 1);
        expect(() => cache.put("a", bad)).toThrow(message);
        await expect(async () => cache.refresh("a")).rejects.toThrow(message);
        expect([[...cache.asMap()], removals]).toEqual([[["a", 1]], []]);
        cache.invalidate("a");
        await expect(async () => cache.get("a")).rejects.toThrow(message);
        expect(await cache.get("a", () => 1)).toBe(1);
      }),
  );

  test("a value that the weigher refuses does not cost the others of its bulk load their place", () =>
    withCaches(create, async ({ make }) => {
      const cache = make({
        maximumWeight: 9,
        weigher: (key) => key,
        loadAll: (keys) => new Map(keys.map((key) => [key, key])),
      });
      await expect(async () => cache.getAll([1, -1, 2])).rejects.toThrow(/weigher/);
      expect([...cache.asMap().keys()]).toEqual([1, 2]);
    }));

  test("keyOf compares composite keys, and callbacks get the key itself", () =>
    withCaches(create, async ({ make, removals }) => {
      const cache = make({
        keyOf: ({ x, y }) => `${x},${y}`,
        loadAll: (keys) => new Map(keys.map((key) => [{ ...key }, key.x + key.y])),
      });
      const key = { x: 1, y: 2 };
      expect((await cache.getAll([key, { ...key }])).get(key)).toBe(3);
      key.x = 5;
      cache.invalidate({ x: 1, y: 2 });
      expect([removals, cache.size]).toEqual([[[key, 3, "explicit"]], 0]);
    }));

  test("a wrong argument is named", async () => {
    const cache = create();
    expect(() => cache.invalidateAll("abc")).toThrow(/keys must be an array/);
    expect(() => cache.putAll({ a: 1 })).toThrow(/entries must be an array/);
    await expect(async () => cache.get("a", 5)).rejects.toThrow(/load must be a function/);
  });
});

test("each kind refuses what is the other's", async () => {
  expect(() => createSyncCache({ loadTimeout: 5 })).toThrow(
    /no option "loadTimeout". Use createCache/,
  );
  expect(() => createSyncCache({ load: async () => 1 }).get("a")).toThrow(/use createCache/);
  expect(() => createCache({ parent: {} })).toThrow(/parent must be a Scope/);
  await expect(createCache({ load: fn }).get("a", { singal: 1 })).rejects.toThrow(/singal/);
});
