import { CacheClosedError, createCache } from "@coscope/cache";
import {
  all,
  CancellationError,
  coroutineScope,
  currentScope,
  delay,
  dumpJobs,
  TimeoutError,
  withTimeoutOrNull,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import {
  after,
  CONFIGURATIONS,
  countingLoader,
  errorOf,
  failAfter,
  thrower,
  upperCased,
  withCaches,
  withCleanup,
} from "./support.js";

const slowUpperCased = () => vi.fn((keys) => delay(10).then(() => upperCased(keys)));
const keysOf = (loadAll) => loadAll.mock.calls.map(([keys]) => keys.join(""));
/** A loader that takes no notice of its cancellation. */
const deaf = (ms, value) => (_, scope) =>
  new Promise((resolve) => withCleanup(ms, () => resolve(value))().catch(() => scope));

describe.for(CONFIGURATIONS)("%s", ([, base]) => {
  const it = (name, body) =>
    test(name, () => withCaches((options) => createCache({ ...base, ...options }), body));

  it("the second caller gets the value from the same load after the first is cancelled", async ({
    make,
    scope,
  }) => {
    const load = countingLoader();
    const cache = make({ load });
    const [first, second] = [0, 1].map(() => scope.async(() => cache.get("a")));
    await delay(1);
    expect(cache.size).toBe(0);
    await first.cancelAndJoin();
    expect([await second, load.mock.calls.length]).toEqual(["a1", 1]);
  });

  it("a loader's error reaches all its waiters, and harms nothing else", async ({
    make,
    scope,
    errors,
  }) => {
    const error = new Error("boom");
    const cache = make({
      parent: scope,
      load: (key) => (key === "bad" ? failAfter(5, error)() : after(10, key)()),
    });
    expect(
      await Promise.all([errorOf(cache.get("bad")), errorOf(cache.get("bad")), cache.get("good")]),
    ).toEqual([error, error, "good"]);
    expect([scope.isActive, errors]).toEqual([true, []]);
  });

  it("a load that all have left goes on: its value is stored, and its error goes to onError", async ({
    make,
    errors,
  }) => {
    const cache = make({
      load: (key) => (key === "bad" ? failAfter(10, "boom")() : after(10, key)()),
    });
    await withTimeoutOrNull(1, () => cache.getAll(["good", "bad"]));
    await delay(20);
    expect([cache.getIfPresent("good"), errors]).toEqual(["good", ["boom"]]);
  });

  it("cancelAbandonedLoads cancels when the last waiter leaves, and a later get starts afresh", async ({
    make,
    removals,
    test,
    errors,
  }) => {
    const cache = make({ cancelAbandonedLoads: true });
    await all(
      [5, 8].map((ms) => () => withTimeoutOrNull(ms, () => cache.get("a", deaf(20, "late")))),
    );
    expect([await cache.get("a", after(1, "fresh")), test.now]).toEqual(["fresh", 9]);
    await delay(50);
    expect([cache.getIfPresent("a"), removals, errors]).toEqual([
      "fresh",
      [["a", "late", "explicit"]],
      [],
    ]);
  });

  it("a cancelled caller gets a hit and starts no load, and an aborted signal gets neither", async ({
    make,
  }) => {
    const load = countingLoader();
    const cache = make({ load });
    cache.put("hit", 1);
    const results = [];
    await errorOf(
      coroutineScope(async (scope) => {
        scope.cancel();
        results.push(await cache.get("hit"), await errorOf(cache.get("miss")));
      }),
    );
    const signal = AbortSignal.abort("no");
    results.push(
      await errorOf(cache.get("hit", { signal })),
      await errorOf(cache.get("miss", load, { signal })),
      await errorOf(cache.getAll(["hit"], { signal })),
    );
    expect([results, load.mock.calls]).toEqual([
      [1, expect.any(CancellationError), "no", "no", "no"],
      [],
    ]);
  });

  it("an older load never removes or overwrites a newer entry", async ({ make, removals }) => {
    const cache = make();
    const older = [after(20, "old"), failAfter(20, "boom"), after(20, undefined)].map((load, key) =>
      cache.get(key, load).catch(String),
    );
    await delay(1);
    cache.invalidateAll();
    await Promise.all([0, 1, 2].map((key) => cache.get(key, after(5, "new"))));
    expect(await Promise.all(older)).toEqual(["old", "boom", undefined]);
    expect([[...cache.asMap().values()], removals]).toEqual([
      ["new", "new", "new"],
      [[0, "old", "explicit"]],
    ]);
  });

  it("a load ends with the jobs that its loader launched, and fails with them", async ({
    make,
    test,
    removals,
  }) => {
    const cache = make({ load: (child, scope) => (scope.launch(child), "value") });
    expect([await cache.get(after(10)), test.now]).toEqual(["value", 10]);
    const failing = failAfter(1, "child");
    expect([
      await errorOf(cache.get(failing, (_, scope) => (scope.launch(failing), "unused"))),
      removals.length,
    ]).toEqual(["child", 1]);
  });

  it("many reads during a refresh get the old value at once, and start one", async ({
    make,
    test,
    removals,
  }) => {
    const load = countingLoader();
    const cache = make({ load, refreshAfterWrite: 100 });
    await cache.get("a");
    await delay(100);
    expect([cache.getIfPresent("a"), await delay(1), load.mock.calls.length]).toEqual([
      "a1",
      undefined,
      1,
    ]);
    expect([await Promise.all([1, 2, 3].map(() => cache.get("a"))), test.now]).toEqual([
      ["a1", "a1", "a1"],
      111,
    ]);
    await delay(50);
    expect([await cache.get("a"), load.mock.calls.length, removals]).toEqual([
      "a2",
      2,
      [["a", "a1", "replaced"]],
    ]);
  });

  it("a key that is invalidated during its refresh stays absent", async ({ make, removals }) => {
    const cache = make({ load: countingLoader() });
    await cache.get("a");
    const refreshing = cache.refresh("a");
    await delay(1);
    cache.invalidate("a");
    expect([await refreshing, cache.size, removals]).toEqual([
      "a2",
      0,
      [
        ["a", "a1", "explicit"],
        ["a", "a2", "explicit"],
      ],
    ]);
  });

  it("a failed refresh keeps the value and goes to onError, awaited or not", async ({
    make,
    errors,
  }) => {
    const cache = make({
      reload: failAfter(5, "boom"),
      refreshAfterWrite: 10,
      cancelAbandonedLoads: true,
    });
    cache.put("a", 1);
    expect(await errorOf(cache.refresh("a"))).toBe("boom");
    await withTimeoutOrNull(1, () => void cache.refresh("a"));
    await delay(20);
    expect([await cache.get("a"), await delay(10), errors]).toEqual([
      1,
      undefined,
      ["boom", "boom", "boom"],
    ]);
  });

  it("overlapping bulk gets load each key once, and single gets join them", async ({ make }) => {
    const loadAll = slowUpperCased();
    const cache = make({ loadAll, load: thrower("unused") });
    const results = await Promise.all([
      cache.getAll(["a", "b"]),
      cache.getAll(["c", "b", "a"]),
      cache.get("c"),
    ]);
    expect([results, keysOf(loadAll)]).toEqual([
      [upperCased(["a", "b"]), upperCased(["c", "b", "a"]), "C"],
      ["ab", "c"],
    ]);
  });

  it("a failed bulk load is thrown once, and is not reported as well", async ({ make, errors }) => {
    const cache = make({ loadAll: failAfter(1, "boom"), cancelAbandonedLoads: true });
    expect([await errorOf(cache.getAll(["a", "b", "c"])), await delay(1), errors]).toEqual([
      "boom",
      undefined,
      [],
    ]);
  });

  it("of a batch, only the get whose key is missing gives undefined", async ({ make }) => {
    const cache = make({ batch: {}, loadAll: (keys) => upperCased(keys.slice(1)) });
    expect(await Promise.all(["a", "b", "c"].map((key) => cache.get(key)))).toEqual([
      undefined,
      "B",
      "C",
    ]);
  });

  it("a batch starts when it is full or its delay is over, without the keys that were abandoned", async ({
    make,
    test,
  }) => {
    const loadAll = slowUpperCased();
    const cache = make({ loadAll, batch: { maxSize: 3, maxDelay: 5 }, cancelAbandonedLoads: true });
    const times = Promise.all([..."abcad"].map((key) => cache.get(key).then(() => test.now)));
    await withTimeoutOrNull(1, () => cache.get("x"));
    expect([await times, keysOf(loadAll)]).toEqual([
      [10, 10, 10, 10, 15],
      ["abc", "d"],
    ]);
  });

  it("a bulk load is cancelled only when none of its keys is wanted", async ({ make }) => {
    const cache = make({ loadAll: slowUpperCased(), cancelAbandonedLoads: true });
    await Promise.all([withTimeoutOrNull(1, () => cache.getAll(["a", "b"])), cache.get("b")]);
    await withTimeoutOrNull(1, () => cache.getAll(["c", "d"]));
    await delay(20);
    expect([...cache.asMap().keys()]).toEqual(["a", "b"]);
  });

  it("a key that is invalidated in an open batch and got again is not in one call twice", async ({
    make,
  }) => {
    const loadAll = slowUpperCased();
    const cache = make({ loadAll, batch: {} });
    const first = cache.get("a");
    cache.invalidate("a");
    expect([await cache.get("a"), await first, keysOf(loadAll)]).toEqual(["A", "A", ["a", "a"]]);
  });

  it("loadTimeout frees the waiters at once, and does not count time in the queue", async ({
    make,
    test,
  }) => {
    const cache = make({ loadTimeout: 15, maxConcurrentLoads: 1, load: countingLoader() });
    expect(await Promise.all([cache.get("a"), cache.get("b")])).toEqual(["a1", "b2"]);
    expect([await errorOf(cache.get("c", deaf(100, "late"))), test.now]).toEqual([
      expect.any(TimeoutError),
      35,
    ]);
    expect([await cache.get("c"), test.now]).toEqual(["c3", 45]);
  });

  it("close cancels the loads and waits for them, and a failed cleanup goes to onError", async ({
    make,
    test,
    errors,
  }) => {
    const cache = make({ load: withCleanup(20, thrower("cleanup")), maxConcurrentLoads: 1 });
    const waiting = ["running", "queued"].map((key) => errorOf(cache.get(key)));
    await delay(1);
    await cache.close();
    expect([await Promise.all(waiting), test.now, errors]).toEqual([
      [expect.any(CancellationError), expect.any(CancellationError)],
      21,
      ["cleanup"],
    ]);
  });
});

describe("the cache's scope", () => {
  test("a loader runs under the cache, which never keeps its parent open and closes with it", () =>
    runTest(async (test) => {
      let dump;
      const cache = await coroutineScope(async (parent) => {
        const users = createCache({
          parent,
          name: "users",
          load: (_, scope) => (expect(currentScope()).toBe(scope), withCleanup(5)()),
        });
        await withTimeoutOrNull(1, () => users.get("ada"));
        dump = dumpJobs(parent);
        return users;
      });
      expect([dump, test.now]).toEqual([
        expect.stringMatching(/users \[active, supervisor, daemon\].*\n {4}load\(ada\)/),
        6,
      ]);
      await expect(cache.get("ada")).rejects.toThrow(CacheClosedError);
    }));

  test("a caller that is cancelled along with the cache gets its cancellation", async () => {
    const closing = coroutineScope((parent) => (parent.cancel(), createCache({ parent }).get("a")));
    await expect(closing).rejects.toThrow(CancellationError);
  });

  test("without onError, errors go to the parent's", async () => {
    const onError = vi.fn();
    await coroutineScope(
      (parent) => {
        const cache = createCache({ parent, onRemoval: thrower("listener") });
        cache.put("a", 1);
        cache.invalidate("a");
      },
      { onError },
    );
    expect(onError.mock.calls.map(([error]) => error)).toEqual(["listener"]);
  });
});

describe("loaders that get other keys", () => {
  const it = (name, body) => test(name, () => withCaches(createCache, body));

  it("never starve maxConcurrentLoads, and never work beyond it", async ({ make, test }) => {
    let [working, most] = [0, 0];
    const cache = make({
      maxConcurrentLoads: 2,
      async load(n) {
        const parts = n < 2 ? [1] : await Promise.all([cache.get(n - 1), cache.get(n - 2)]);
        most = Math.max(most, ++working);
        await delay(1);
        working--;
        return parts.reduce((a, b) => a + b);
      },
    });
    expect(await Promise.all([20, 15, 10, 5].map((n) => cache.get(n)))).toEqual([
      10_946, 987, 89, 8,
    ]);
    const began = test.now;
    await Promise.all([-1, -2, -3, -4].map((n) => cache.get(n)));
    expect([most, test.now - began]).toEqual([2, 2]);
  });

  it("may wait for a key that is already queued, through another cache too", async ({ make }) => {
    const other = make({ load: () => cache.get("queued") });
    const cache = make({
      maxConcurrentLoads: 1,
      load: (key) => (key === "first" ? delay(5).then(() => other.get("x")) : "value"),
    });
    expect(await Promise.all([cache.get("first"), cache.get("queued")])).toEqual([
      "value",
      "value",
    ]);
  });

  it("get batches of their own, so that no cycle comes of batching", async ({ make }) => {
    const next = { b: "a", a: "x" };
    const valueOf = async (key) => [key, key in next ? await cache.get(next[key]) : "end"];
    const cache = make({
      batch: { maxDelay: 20 },
      loadAll: async (keys) => new Map(await Promise.all(keys.map(valueOf))),
    });
    expect(await Promise.all([cache.get("a"), delay(30).then(() => cache.get("b"))])).toEqual([
      "end",
      "end",
    ]);
  });

  it("may get 50,000 of them under a limit, in linear time", async ({ make }) => {
    const cache = make({ maxConcurrentLoads: 2, load: (key) => key });
    const keys = Array.from({ length: 50_000 }, (_, n) => n);
    expect((await cache.get("all", () => cache.getAll(keys))).size).toBe(50_000);
  });

  it("keep a lent place taken until the borrower has ended too", async ({ make, test }) => {
    const cache = make({ maxConcurrentLoads: 1 });
    await cache.get("lender", () =>
      withTimeoutOrNull(5, () => cache.get("borrower", after(50, 1))),
    );
    expect(await cache.get("next", () => test.now)).toBe(50);
  });

  it("are told of a cycle that two callers or two caches close between them", async ({ make }) => {
    const [left, right] = [0, 1].map((side) =>
      make({
        load: () => delay(1).then(() => all([() => (side ? left.get("l") : right.get("r"))])),
      }),
    );
    const errors = await Promise.all([left.get("l"), right.get("r")].map(errorOf));
    expect(errors.map(({ message }) => message)).toEqual(
      Array(2).fill(expect.stringContaining('"l" -> "r" -> "l"')),
    );
  });

  it("see no cycle in a diamond, or in a wait that has ended", async ({ make }) => {
    const cache = make({
      load: (key) =>
        key === "d" ? after(5, 1)() : key === "a" ? cache.getAll(["b", "c"]) : cache.get("d"),
    });
    expect([...(await cache.get("a")).values()]).toEqual([1, 1]);
    const late = () => delay(5).then(() => cache.get("x"));
    await cache.get("x", () =>
      withTimeoutOrNull(1, () => cache.get("y", late)).then(after(10, "x")),
    );
    expect(await cache.get("y")).toBe("x");
  });
});
