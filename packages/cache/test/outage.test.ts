import { mock } from "node:test";
import { createCache, createSyncCache, memoize } from "@coscope/cache";
import { awaitCancellation, currentScope, delay } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { after, errorOf, heapGrowth, KINDS, thrower, withCaches } from "./support.js";

test.for([{}, { maxConcurrentLoads: 1 }, { batch: {} }])(
  "a refresh that never ends does not hold its key: %o",
  (options) =>
    withCaches(createCache, async ({ make, test }) => {
      let calls = 0;
      const loadAll = ([key]) => (++calls === 2 ? awaitCancellation() : new Map([[key, calls]]));
      const cache = make({ ...options, loadAll, refreshAfterWrite: 10, expireAfterWrite: 50 });
      await cache.get("key");
      await test.advanceBy(20);
      expect(await cache.get("key")).toBe(1);
      await test.advanceBy(30);
      expect(await cache.get("key", { timeout: 5 })).toBe(3);
    }),
);

describe.for(KINDS)("failureBackoff, %s", ([, create]) => {
  const attempt = async (get) => {
    try {
      return await get();
    } catch (error) {
      return error;
    }
  };

  test("gets throw the same error during a pause that grows, and a success ends it", () =>
    withCaches(create, async ({ make, test }) => {
      const starts = [];
      const load = () => (
        starts.push(test.now),
        starts.length === 3 ? "up" : thrower({ at: test.now })()
      );
      const cache = make({ load, expireAfterWrite: 5, failureBackoff: { initial: 10, jitter: 0 } });
      const errors = new Set();
      for (; test.now < 50; await test.advanceBy(1))
        errors.add(await attempt(() => cache.get("key")));
      expect([starts, errors.size]).toEqual([[0, 10, 30, 35, 45], 5]);
    }));

  test.for([
    ["put", (cache) => cache.put("key", 1, { expireAfterWrite: 0 })],
    ["invalidate", (cache) => cache.invalidate("key")],
    ["invalidateAll", (cache) => cache.invalidateAll()],
  ])("%s ends a pause", ([, end]) =>
    withCaches(create, async ({ make }) => {
      const load = vi.fn(thrower("down"));
      const cache = make({ load, failureBackoff: 1000 });
      for (const get of [
        () => cache.get("key"),
        () => cache.getAll(["key"]),
        () => cache.refresh("key"),
      ])
        expect(await attempt(get)).toBe("down");
      end(cache);
      await attempt(() => cache.get("key"));
      expect(load).toHaveBeenCalledTimes(2);
    }),
  );

  test("the refreshes of a hot key are spaced, and then its stale value answers", () =>
    withCaches(create, async ({ make, test, errors }) => {
      const load = vi.fn(thrower("down"));
      const cache = make({
        load,
        refreshAfterWrite: 5,
        expireAfterWrite: 50,
        staleIfError: 100,
        failureBackoff: 30,
      });
      cache.put("key", "old");
      for (; test.now < 100; await test.advanceBy(1)) expect(await cache.get("key")).toBe("old");
      expect([load.mock.calls.length, errors.length]).toEqual([4, 4]);
    }));

  test("the records are bounded", async () => {
    const cache = create({ maximumSize: 10, failureBackoff: 1e9, load: (key) => thrower([key])() });
    let next = 0;
    const work = async (count) => {
      while (count-- > 0) await attempt(() => cache.get(next++));
    };
    expect(await heapGrowth(50_000, work)).toBeLessThan(1_500_000);
  });
});

test("a load that was beaten, or abandoned, begins no pause", () =>
  withCaches(createCache, async ({ make }) => {
    const cache = make({ failureBackoff: 1000, cancelAbandonedLoads: true });
    const failing = errorOf(cache.get("beaten", () => delay(5).then(thrower("down"))));
    cache.invalidate("beaten");
    await Promise.all([failing, errorOf(cache.get("abandoned", after(10, 1), { timeout: 1 }))]);
    expect([await cache.get("beaten", () => 2), await cache.get("abandoned", () => 3)]).toEqual([
      2, 3,
    ]);
  }));

test("staleIfSlow answers with the stale value while the load goes on, and only if there is one", () =>
  withCaches(createCache, async ({ make, test }) => {
    const options = {
      expireAfterWrite: 10,
      staleIfError: 1000,
      staleIfSlow: 20,
      cancelAbandonedLoads: true,
    };
    const cache = make({ ...options, load: after(100, "new") });
    cache.putAll([
      ["a", "old"],
      ["b", "old"],
      ["gone", "old"],
    ]);
    await test.advanceBy(10);
    const timed = (promise) => promise.then((value) => [value, test.now]);
    const gets = [cache.get("a"), cache.getAll(["b"]), cache.get("gone"), cache.get("absent")].map(
      timed,
    );
    cache.invalidate("gone");
    expect(await Promise.all(gets)).toEqual([
      ["old", 30],
      [new Map([["b", "old"]]), 30],
      ["new", 110],
      ["new", 110],
    ]);
    expect(cache.getIfPresent("a")).toBe("new");
    expect(() => make({ staleIfSlow: 1 })).toThrow(/staleIfSlow needs staleIfError/);
  }));

describe("a living cache follows the timers in force", () => {
  const VITEST = {
    on: () => vi.useFakeTimers(),
    tick: (ms) => vi.advanceTimersByTime(ms),
    off: () => vi.useRealTimers(),
  };
  const nodeTest = (options?) => ({
    on: () => mock.timers.enable(options),
    tick: (ms) => mock.timers.tick(ms),
    off: () => mock.timers.reset(),
  });

  test.for([
    ["vitest's", VITEST],
    ["node:test's", nodeTest()],
    ["node:test's, without Date", nodeTest({ apis: ["setTimeout"] })],
  ])("%s", async ([, { on, tick, off }]) => {
    onTestFinished(off);
    const expired = [];
    const cache = createSyncCache({
      expireAfterWrite: 60_000,
      onRemoval: (key) => expired.push(key),
    });
    cache.put("before", 1);
    on();
    cache.put("during", 1);
    tick(50_000);
    expect(cache.size).toBe(2);
    tick(10_001);
    tick(100); // The two puts were a moment of real time apart.
    expect(expired).toEqual(["before", "during"]);
    cache.put("kept", 1);
    cache.put("brief", 1, { expireAfterWrite: 20 });
    off();
    expect(cache.size).toBe(2);
    await vi.waitFor(() => expect(expired).toEqual(["before", "during", "brief"]));
    cache.close();
  });
});

describe("memoize", () => {
  test("calls are compared by all their arguments, each as in a Map", async () => {
    const fn = vi.fn(async () => 1);
    const [memoized, object, symbol] = [memoize(fn), {}, Symbol("s")];
    const calls = [
      [],
      [undefined],
      [1],
      ["1"],
      [1n],
      [1, 2],
      ["1,2"],
      [NaN],
      [0],
      [object],
      [{}],
      [symbol],
      [Symbol("s")],
      [null],
      ["null"],
    ];
    for (const args of [...calls, ...calls, [-0]]) await memoized(...args);
    expect(fn.mock.calls).toEqual(calls);
  });

  test("it has a scope, keeps this, and is invalidated through its cache", () =>
    runTest(async ({ scope }) => {
      let runs = 0;
      async function find(user) {
        await delay(10);
        return [this?.table, user.id, ++runs, currentScope().job.parent.name];
      }
      const users = {
        table: "users",
        find: memoize(find, { parent: scope, keyOf: (user) => user.id }),
      };
      expect(await Promise.all([users.find({ id: 7 }), users.find({ id: 7 })])).toEqual(
        Array(2).fill(["users", 7, 1, "find"]),
      );
      users.find.cache.invalidate([{ id: 7 }]);
      expect([(await users.find({ id: 7 }))[2], users.find.name, users.find.length]).toEqual([
        2,
        "find",
        1,
      ]);
    }));

  test("wrong arguments are refused by name", () => {
    expect(() => memoize(7)).toThrow(/fn must be a function/);
    expect(() => memoize(async () => {}, { load() {} })).toThrow(/no option "load"/);
    expect(() => memoize(async () => {}).cache.invalidate("key")).toThrow(/array of arguments/);
  });
});
