// What both kinds of cache do alike, over the matrix of configurations.
import { inspect } from "node:util";
import { CacheClosedError } from "@coscope/cache";
import { coroutineScope, delay, yieldNow } from "@coscope/core";
import { describe, expect, test, vi } from "vitest";
import { errorOf, MATRIX, thrower, upperCased, withCaches } from "./support.js";

describe.for(MATRIX)("%s", ([, create]) => {
  const it = (name, body) => test(name, () => withCaches(create, body));

  it("keys compare as in a Map, and every value but undefined is one", ({ make }) => {
    const cache = make();
    const entries = [
      [1, null],
      ["1", false],
      [NaN, 0],
      [0, ""],
      [undefined, NaN],
      [null, "null"],
      [1n, "big"],
    ];
    cache.putAll(entries);
    expect([...cache.getAllPresent([...entries.map(([key]) => key), "missing", 1])]).toEqual(
      entries,
    );
    expect([cache.getIfPresent(-0), cache.size]).toEqual(["", 7]);
    expect(() => cache.put(1, undefined)).toThrow(/undefined, which means absent/);
    expect(cache.getIfPresent(1)).toBe(null);
  });

  it("each value that leaves is reported once, with its cause", ({ make, removals }) => {
    const cache = make();
    cache.putAll([
      ["a", 1],
      ["a", 1],
      ["a", 2],
      ["b", 3],
      ["c", 4],
    ]);
    cache.invalidate("a");
    cache.invalidateAll(["a", "b"]);
    cache.invalidateAll();
    expect(removals).toEqual([
      ["a", 1, "replaced"],
      ["a", 2, "explicit"],
      ["b", 3, "explicit"],
      ["c", 4, "explicit"],
    ]);
    expect(cache.size).toBe(0);
  });

  it("a listener finds the cache consistent and may call it, to any depth", ({ make }) => {
    const seen = [];
    const cache = make({
      onRemoval(key, value) {
        seen.push(cache.asMap().has(key));
        if (value === 20_000) return;
        cache.put(key, value + 1);
        cache.invalidate(key);
      },
    });
    cache.put("a", 1);
    cache.invalidate("a");
    expect([seen.length, seen.includes(true)]).toEqual([20_000, false]);
  });

  it("a listener's errors go to onError, thrown or rejected", async ({ make, errors }) => {
    const cache = make({
      onRemoval: (key) => (key === "a" ? thrower(key)() : Promise.reject(key)),
    });
    cache.putAll([
      ["a", 1],
      ["b", 2],
    ]);
    cache.invalidateAll();
    await yieldNow();
    expect([errors, cache.size]).toEqual([["a", "b"], 0]);
  });

  it("an async listener is not cancelled with the job that caused the removal, nor with the cache", async ({
    make,
  }) => {
    const closed = [];
    const cache = make({ onRemoval: (_, value) => delay(10).then(() => closed.push(value)) });
    await coroutineScope(() =>
      cache.putAll([
        ["a", 1],
        ["a", 2],
      ]),
    );
    await cache.close();
    await delay(20);
    expect(closed).toEqual([1]);
  });

  it("the writer hears of puts and invalidations, and its throw leaves the entry as it was", async ({
    make,
    removals,
  }) => {
    const writer = { write: vi.fn(), delete: vi.fn() };
    const cache = make({ writer, load: () => "loaded" });
    cache.put("a", 1);
    await cache.get("b");
    cache.invalidateAll(["b", "absent"]);
    expect([writer.write.mock.calls, writer.delete.mock.calls]).toEqual([
      [["a", 1]],
      [["b", "loaded"]],
    ]);
    for (const method of Object.values(writer))
      method.mockImplementation(thrower(new Error("down")));
    for (const change of [
      () => cache.put("a", 2),
      () => cache.invalidate("a"),
      () => cache.invalidateAll(),
    ])
      expect(change).toThrow("down");
    expect([cache.getIfPresent("a"), removals.length]).toEqual([1, 1]);
  });

  it("asMap is a live Map", ({ make }) => {
    const cache = make();
    const map = cache.asMap();
    cache.put("a", 1);
    map.set("b", 2).set("c", 3);
    expect([map.delete("c"), map.delete("c"), map.has("a"), map.size]).toEqual([
      true,
      false,
      true,
      2,
    ]);
    expect([map.putIfAbsent("a", 9), map.putIfAbsent("d", 4)]).toEqual([1, undefined]);
    expect([map.compute("a", (_, n) => n + 10), map.compute("b", () => undefined)]).toEqual([
      11,
      undefined,
    ]);
    expect([map.merge("d", 5, (a, b) => a * b), map.merge("e", 5, thrower("unused"))]).toEqual([
      20, 5,
    ]);
    const visited = [];
    map.forEach((value, key) => visited.push([key, value]));
    expect([visited, [...map.keys()], [...map.values()]]).toEqual([
      [...map],
      ["a", "d", "e"],
      [11, 20, 5],
    ]);
    expect(inspect(map)).toBe("Map(3) { 'a' => 11, 'd' => 20, 'e' => 5 }");
    map.clear();
    expect(cache.size).toBe(0);
  });

  it("a load is cached, but neither undefined nor an error is", async ({ make }) => {
    const error = new Error("boom");
    const load = vi
      .fn(() => "value")
      .mockImplementationOnce(thrower(error))
      .mockImplementationOnce(() => undefined);
    const cache = make({ load });
    expect(await errorOf((async () => cache.get("a"))())).toBe(error);
    expect([
      await cache.get("a"),
      await cache.get("a"),
      await cache.get("a"),
      load.mock.calls.length,
    ]).toEqual([undefined, "value", "value", 3]);
    expect([await cache.get("b", () => "own"), await make().get("c")]).toEqual(["own", undefined]);
  });

  it("getAll keeps order, drops duplicates, and caches extra keys without returning them", async ({
    make,
  }) => {
    const loadAll = vi.fn((keys) => upperCased([...keys.filter((key) => key !== "gone"), "extra"]));
    const cache = make({ loadAll });
    cache.put("b", "put");
    expect([...(await cache.getAll(["c", "b", "gone", "a", "c"]))]).toEqual([
      ["c", "C"],
      ["b", "put"],
      ["a", "A"],
    ]);
    expect([loadAll.mock.calls.map(([keys]) => keys), cache.getIfPresent("extra")]).toEqual([
      [["c", "gone", "a"]],
      "EXTRA",
    ]);
    expect([
      await cache.get("z"),
      [...(await make({ load: (key) => key + key }).getAll(["x", "y"]))],
    ]).toEqual([
      "Z",
      [
        ["x", "xx"],
        ["y", "yy"],
      ],
    ]);
  });

  it("a loadAll that gives no Map is an error that says so, and leaves nothing pending", async ({
    make,
  }) => {
    const cache = make({ loadAll: () => ({ a: 1 }) });
    await expect(async () => cache.getAll(["a"])).rejects.toThrow(
      /result of loadAll must be a Map/,
    );
    expect([...(await cache.getAll(["a"], upperCased))]).toEqual([["a", "A"]]);
  });

  it("what is put or invalidated during a load beats it, for extra keys too", async ({
    make,
    removals,
  }) => {
    const cache = make({
      loadAll() {
        cache.putAll([
          ["a", "newer"],
          ["extra", "newer"],
        ]);
        cache.invalidateAll(["b", "dropped"]);
        return upperCased(["a", "b", "extra", "dropped"]);
      },
    });
    expect([...(await cache.getAll(["a", "b"])).values()]).toEqual(["A", "B"]);
    expect(Object.fromEntries(cache.asMap())).toEqual({ a: "newer", extra: "newer" });
    expect(removals.map(([, value]) => value).sort()).toEqual(["A", "B", "DROPPED", "EXTRA"]);
  });

  it("a loader may get another key, and a cycle is an error that names the keys", async ({
    make,
  }) => {
    const next = { one: "two", self: "self", a: "b", b: "c", c: "a" };
    const cache = make({ load: (key) => (key in next ? cache.get(next[key]) : "end") });
    expect(await cache.get("one")).toBe("end");
    await expect(async () => cache.get("self")).rejects.toThrow('"self" -> "self"');
    await expect(async () => cache.get("a")).rejects.toThrow('"a" -> "b" -> "c" -> "a"');
  });

  it("refresh replaces the value by reload, loads an absent key, and removes on undefined", async ({
    make,
  }) => {
    const cache = make({ load: () => 1, reload: (_, old) => (old < 2 ? old + 1 : undefined) });
    expect([await cache.refresh("a"), await cache.refresh("a"), cache.getIfPresent("a")]).toEqual([
      1, 2, 2,
    ]);
    expect([await cache.refresh("a"), cache.size]).toEqual([undefined, 0]);
    await expect(async () => make().refresh("a")).rejects.toThrow(/needs a load/);
  });

  it("stats count as Caffeine's do", async ({ make }) => {
    const cache = make({ recordStats: true, load: (key) => (key === "none" ? undefined : key) });
    expect(cache.stats()).toMatchObject({ hitRate: 1, missRate: 0, averageLoadPenalty: 0 });
    for (const key of ["a", "a", "a", "none"]) await cache.get(key);
    cache.getIfPresent("b");
    cache.asMap().get("a");
    expect(cache.stats()).toMatchObject({
      hitCount: 2,
      missCount: 3,
      requestCount: 5,
      hitRate: 0.4,
      loadSuccessCount: 1,
      loadFailureCount: 1,
      loadFailureRate: 0.5,
    });
  });

  it("a closed cache refuses gets and puts, and can still be emptied", async ({
    make,
    removals,
  }) => {
    const cache = make({ name: "users" });
    cache.put("a", 1);
    expect(inspect(cache)).toMatch(/^Cache users \[1.* entries, 0 loading\]$/);
    await cache.close();
    for (const call of [
      () => cache.get("a"),
      () => cache.getAll([]),
      () => cache.put("b", 1),
      () => cache.refresh("a"),
    ]) {
      await expect(async () => call()).rejects.toThrow(CacheClosedError);
    }
    cache.invalidateAll();
    expect(removals).toEqual([["a", 1, "explicit"]]);
  });
});
