// Rare orders of events in the loading code.
import { createCache, createSyncCache } from "@coscope/cache";
import { CancellationError, delay, withTimeoutOrNull } from "@coscope/core";
import { expect, test, vi } from "vitest";
import {
  after,
  countingLoader,
  errorOf,
  failAfter,
  thrower,
  upperCased,
  withCaches,
} from "./support.js";

const it = (name, body) => test(name, () => withCaches(createCache, body));

it("a beaten load that ends does not take its successor off the list", async ({
  make,
  removals,
}) => {
  const load = countingLoader();
  const cache = make({ load });
  const first = cache.get("a");
  await delay(5);
  cache.put("a", "put");
  cache.invalidate("a");
  const second = cache.get("a");
  await first;
  expect([await cache.get("a"), await second, load.mock.calls.length]).toEqual(["a2", "a2", 2]);
  expect(removals).toContainEqual(["a", "a1", "replaced"]);
});

it("a put from inside the weigher beats the load that is being weighed", async ({ make }) => {
  const weigher = (key, value) => (value === "loaded" && cache.put(key, "put"), 1);
  const cache = make({ maximumWeight: 9, weigher, load: () => "loaded" });
  expect([await cache.get("a"), cache.getIfPresent("a")]).toEqual(["loaded", "put"]);
});

it("a reload that gives the old value back is not reported a second time", async ({
  make,
  removals,
}) => {
  const cache = make({ reload: (_, old) => after(5, old)() });
  cache.put("a", "old");
  const refreshing = cache.refresh("a");
  cache.invalidate("a");
  expect([await refreshing, removals]).toEqual(["old", [["a", "old", "explicit"]]]);
});

it("extra keys yield to invalidateAll, to a load of their own, and to writes during overlapping calls", async ({
  make,
}) => {
  const cache = make();
  const withExtra = (ms) => after(ms, upperCased(["extra"]));
  const cleared = cache.getAll(["a"], withExtra(10));
  await delay(1);
  cache.invalidateAll();
  await cleared;
  expect(cache.size).toBe(0);

  const own = cache.get("extra", after(10, "own"));
  await cache.getAll(["a"], withExtra(1));
  expect([cache.size, await own]).toEqual([0, "own"]);

  const slow = cache.getAll(["a"], withExtra(1000));
  await delay(1);
  cache.invalidate("extra");
  for (let n = 0; n < 200; n++) await cache.getAll([String(n)], upperCased);
  await slow;
  expect(cache.getIfPresent("extra")).toBeUndefined();
});

it("an explicit refresh hears of a failure that a get is spared by a stale value", async ({
  make,
}) => {
  const onError = vi.fn();
  const cache = make({
    expireAfterWrite: 10,
    staleIfError: 100,
    load: failAfter(1, "down"),
    onError,
  });
  cache.put("a", "old");
  await delay(20);
  expect(await Promise.all([cache.get("a"), errorOf(cache.refresh("a"))])).toEqual(["old", "down"]);
  expect(onError.mock.calls).toEqual([["down", "a"]]);
});

it("a refused value that nobody waits for goes to onError, as does a refused extra key", async ({
  make,
  errors,
}) => {
  const cache = make({ maximumWeight: 9, weigher: (key) => (key === "fine" ? 1 : thrower(key)()) });
  await withTimeoutOrNull(1, () => cache.get("left", after(5, 1)));
  await errorOf(cache.get("awaited", after(10, 1)));
  await cache.getAll(["fine"], () => upperCased(["fine", "extra"]));
  expect(errors).toEqual(["left", "extra"]);
});

it("close answers those who wait in an open batch", async ({ make }) => {
  const loadAll = vi.fn();
  const cache = make({ batch: { maxDelay: 100 }, loadAll });
  const waiting = errorOf(cache.get("a"));
  await cache[Symbol.asyncDispose]();
  expect([await waiting, loadAll.mock.calls]).toEqual([expect.any(CancellationError), []]);
});

it("a loader that cancels its own scope cancels its waiters, and leaves the key free", async ({
  make,
}) => {
  const cache = make();
  await expect(cache.get("a", (_, scope) => scope.cancel())).rejects.toThrow(CancellationError);
  expect(await cache.get("a", () => 1)).toBe(1);
});

it("a loader lends its one place to each key in turn, and gives back just that", async ({
  make,
  test,
}) => {
  const cache = make({ maxConcurrentLoads: 1, load: (key) => after(10, key)() });
  const lender = cache.get("all", () => cache.getAll([1, 2, 3]));
  expect(await cache.get("next", () => test.now)).toBe(30);
  await lender;
});

it("a cycle is found although an earlier wait for the same key has ended", async ({ make }) => {
  const cache = make({
    load: (key) =>
      key === "b"
        ? delay(10).then(() => cache.get("a"))
        : Promise.all([withTimeoutOrNull(1, () => cache.get("b")), cache.get("b")]),
  });
  await expect(cache.get("a")).rejects.toThrow(/cycle/);
});

it("a load's time counts from its own start, and one that fails under a limit is a failure", async ({
  make,
}) => {
  const cache = make({ recordStats: true, maxConcurrentLoads: 1 });
  await delay(100);
  await Promise.allSettled([
    cache.get("a", failAfter(5, "boom")),
    cache.getAll(["b"], after(7, new Map())),
  ]);
  expect(cache.stats()).toMatchObject({
    loadSuccessCount: 1,
    loadFailureCount: 1,
    totalLoadTime: 12,
  });
});

it("without a loader getAll gives what is there, and a bad key loads nothing", async ({ make }) => {
  const [cache, load] = [make(), vi.fn()];
  cache.put("a", 1);
  expect([[...(await cache.getAll(["b", "a"]))], await cache.flush()]).toEqual([
    [["a", 1]],
    undefined,
  ]);
  await expect(cache.getAll("ab")).rejects.toThrow(/keys must be/);
  await expect(make({ weakKeys: true, load }).get("text")).rejects.toThrow(/weakKeys/);
  expect(load).not.toHaveBeenCalled();
});

it("invalidateAll tells the writer of each entry, and stops where it throws", async ({ make }) => {
  const cache = make({
    writer: { write() {}, delete: (key) => key === "b" && thrower(new Error("down"))() },
  });
  cache.putAll([
    ["a", 1],
    ["b", 2],
    ["c", 3],
  ]);
  expect(() => cache.invalidateAll()).toThrow("down");
  expect([...cache.asMap().keys()]).toEqual(["b", "c"]);
});

test.for([createSyncCache, createCache])(
  "with no handler left, an error is logged with the cache and the key",
  async (create) => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const cache = create({ name: "users", onRemoval: thrower("listener") });
    cache.put("ada", 1);
    await cache.close();
    cache.invalidate("ada");
    expect(log.mock.calls).toEqual([
      ['Coscope cache users, background work for "ada":', "listener"],
    ]);
  },
);
