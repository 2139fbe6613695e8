import { createCache } from "@coscope/cache";
import { delay } from "@coscope/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { after, errorOf, KINDS, startProgram, thrower, withCaches } from "./support.js";

const DAYS_28 = 28 * 24 * 3_600_000;

afterEach(() => void vi.useRealTimers());

describe.for(KINDS)("%s", ([, create]) => {
  /** The time at which an entry that is put at 0, and touched as `events` say, is reported. */
  const expiryTime = async (options, events) => {
    let time;
    await withCaches(create, async ({ make, test }) => {
      const cache = make({
        ...options,
        onRemoval: (_, __, cause) => cause === "expired" && (time ??= test.now),
      });
      cache.put("a", 100);
      for (const [at, value] of events) {
        await test.advanceBy(at - test.now);
        if (value) cache.put("a", value);
        else cache.getIfPresent("a");
      }
      await test.advanceBy(10_000);
    });
    return time;
  };
  const create100 = (_, value) => value;

  test.for([
    ["after write, which reads do not extend", { expireAfterWrite: 100 }, [[50]], 100],
    ["after the last write", { expireAfterWrite: 100 }, [[50, 7]], 150],
    ["after the last access", { expireAfterAccess: 100 }, [[50], [149]], 249],
    ["with both, by access", { expireAfterWrite: 500, expireAfterAccess: 100 }, [[50]], 150],
    ["with both, by write", { expireAfterWrite: 120, expireAfterAccess: 100 }, [[50]], 120],
    ["at once, with 0", { expireAfterWrite: 0 }, [], 0],
    ["never, with Infinity", { expireAfterWrite: Infinity }, [], undefined],
    ["by create, for a new value too", { expireAfter: { create: create100 } }, [[10], [20, 5]], 25],
    [
      "by update",
      { expireAfter: { create: create100, update: (_, __, left) => left } },
      [[20, 5]],
      100,
    ],
    ["sooner by read", { expireAfter: { create: create100, read: () => 1 } }, [[20]], 21],
    [
      "later by read",
      { expireAfter: { create: create100, read: (_, __, left) => left * 2 } },
      [[20]],
      180,
    ],
    [
      "when its time as a stale value is over",
      { expireAfterWrite: 100, staleIfError: 50 },
      [[120]],
      150,
    ],
  ])("an entry is reported on time without a read: %s", async ([, options, events, expected]) => {
    expect(await expiryTime(options, events)).toBe(expected);
  });

  test("an entry has expired at exactly its age, whether or not the timer has fired", () =>
    withCaches(create, async ({ make, removals }) => {
      const cache = make({ expireAfterWrite: 100, recordStats: true });
      const earlierTimer = delay(100);
      cache.putAll([
        ["read", 1],
        ["overwritten", 2],
        ["invalidated", 3],
      ]);
      await earlierTimer;
      expect([...cache.asMap()]).toEqual([]);
      cache.invalidate("invalidated");
      cache.put("overwritten", 4);
      expect([cache.getIfPresent("read"), cache.size, cache.stats().evictionCount]).toEqual([
        undefined,
        1,
        3,
      ]);
      expect(removals.map(([, , cause]) => cause)).toEqual(["expired", "expired", "expired"]);
    }));

  test("with staleIfError the old value answers a failed load, and only then", () =>
    withCaches(create, async ({ make, errors, removals }) => {
      const cache = make({ expireAfterWrite: 100, staleIfError: 50, load: thrower("down") });
      cache.putAll([
        ["a", "old"],
        ["b", "old"],
      ]);
      await delay(120);
      expect([cache.getIfPresent("a"), cache.size]).toEqual([undefined, 0]);
      expect([
        await cache.get("a"),
        [...(await cache.getAll(["a"], thrower("down")))],
        errors,
      ]).toEqual(["old", [["a", "old"]], ["down", "down"]]);
      expect([await cache.get("b", () => "new"), removals]).toEqual([
        "new",
        [["b", "old", "expired"]],
      ]);
      await delay(30);
      expect(await errorOf((async () => cache.get("a"))())).toBe("down");
    }));

  test("a read of an old entry gives it, and the refreshed one is there afterwards", () =>
    withCaches(create, async ({ make }) => {
      const cache = make({ refreshAfterWrite: 10, reload: (_, old) => old + 1 });
      cache.put("a", 1);
      await delay(11);
      expect([cache.getIfPresent("a"), await delay(1), cache.getIfPresent("a")]).toEqual([
        1,
        undefined,
        2,
      ]);
    }));

  test("that read does not give a value that the listener has already closed", () =>
    withCaches(create, async ({ make, removals }) => {
      const cache = make({ refreshAfterWrite: 10, reload: () => "new" });
      cache.put("a", "old");
      await delay(11);
      expect([cache.getIfPresent("a"), removals.length, await delay(1), removals.length]).toEqual([
        "old",
        0,
        undefined,
        1,
      ]);
    }));

  test("an expiry of 28 days takes 28 days, on one timer however many entries there are", async () => {
    vi.useFakeTimers();
    const onRemoval = vi.fn();
    const cache = create({ expireAfterWrite: DAYS_28, onRemoval });
    for (let n = 0; n < 1000; n++) cache.put(n, n);
    await vi.advanceTimersByTimeAsync(DAYS_28 - 1);
    expect([onRemoval.mock.calls.length, vi.getTimerCount()]).toEqual([0, 1]);
    await vi.advanceTimersByTimeAsync(1);
    cache.put("later", 1);
    await cache.close();
    expect([onRemoval.mock.calls.length, vi.getTimerCount()]).toEqual([1000, 0]);
  });
});

test("a pending load neither expires nor weighs, and its clocks start when it completes", () =>
  withCaches(createCache, async ({ make, test }) => {
    const cache = make({ maximumSize: 1, expireAfterWrite: 50, recordStats: true });
    const loading = cache.get("slow", after(200, "value"));
    cache.put("other", 1);
    expect(cache.getIfPresent("other")).toBe(1);
    await loading;
    await test.advanceBy(49);
    expect([cache.getIfPresent("slow"), cache.stats().totalLoadTime]).toEqual(["value", 200]);
  }));

test("expiry timers do not keep the process alive", async () => {
  const { code, stdout } = await startProgram(new URL("programs/unclosed.ts", import.meta.url))
    .ended;
  expect([code, stdout]).toEqual([0, "value\n"]);
});
