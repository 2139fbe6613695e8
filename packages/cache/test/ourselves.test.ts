// The cache under the explorer, over an origin whose calls are `io`.
import { createCache } from "@coscope/cache";
import { all, delay, isCancellation } from "@coscope/core";
import { describe, expect, test } from "vitest";
import { exploreCleanly } from "../../core/test/explore/support.js";

const KINDS = {
  "one by one": {},
  "with abandoned loads cancelled": { cancelAbandonedLoads: true },
  "in batches": { batch: {} },
  "in batches that are cancelled": { batch: {}, cancelAbandonedLoads: true },
  "one load at a time": { maxConcurrentLoads: 1, cancelAbandonedLoads: true },
  "with refreshes": { refreshAfterWrite: 1 },
};

describe.for(Object.entries(KINDS))("%s", ([, options]) => {
  /** Each value is an object of its own, and must reach `onRemoval` once in the end. */
  function setUp({ io, scope }, more = {}) {
    const world = { version: 0, running: 0, made: [], removed: [] };
    const make = (key, version = world.version) =>
      world.made[world.made.push({ key, version }) - 1];
    async function read(keys, { signal }) {
      world.running++;
      const version = await io("read", () => world.version, { signal, within: 5 }).finally(
        () => world.running--,
      );
      if (more.fails?.()) throw more.error;
      return new Map(keys.map((key) => [key, make(key, version)]));
    }
    const cache = createCache({
      ...options,
      parent: scope,
      load: (key, own) => read([key], own).then((values) => values.get(key)),
      loadAll: read,
      tagsOf: () => ["all"],
      onRemoval: (_, value) => world.removed.push(value),
      onError: more.onError,
    });
    async function end() {
      await cache.close();
      expect([world.running, cache.policy.pendingLoads]).toEqual([0, 0]);
      cache.invalidateAll();
      await delay(1);
      expect(
        world.made.map((value) => world.removed.filter((each) => each === value).length),
      ).toEqual(world.made.map(() => 1));
    }
    return { cache, world, make, end };
  }

  test("a cancelled get harms no other", () =>
    exploreCleanly(async (test) => {
      const { cache, end } = setUp(test);
      const [, , value, values] = await all([
        () => test.cancelAnywhere(() => cache.get("a")),
        () => test.cancelAnywhere(() => cache.getAll(["a", "b"])),
        () => test.io("later").then(() => cache.get("a")),
        () => test.io("later").then(() => cache.getAll(["b", "c"])),
      ]);
      expect([value.key, ...values.keys()]).toEqual(["a", "b", "c"]);
      await end();
    }));

  test.for([
    ["put", ({ cache, make }) => cache.put("a", make("a"))],
    ["invalidate", ({ cache }) => cache.invalidate("a")],
    ["invalidateTag", ({ cache }) => cache.invalidateTag("all")],
    ["invalidateAll", ({ cache }) => cache.invalidateAll()],
  ])("no get after %s gives what was read before it", ([, change]) =>
    exploreCleanly(async (test) => {
      const parts = setUp(test);
      const { cache, world } = parts;
      async function write() {
        await test.io("write", () => world.version++, { within: 10 });
        change(parts);
        expect((await cache.get("a")).version).toBe(1);
      }
      const twice = () =>
        cache
          .get("a")
          .then(() => delay(2))
          .then(() => cache.getAll(["a", "b"]));
      await all([() => test.cancelAnywhere(twice), write]);
      await delay(20);
      expect((await cache.get("a")).version).toBe(1);
      await parts.end();
    }),
  );

  test("a load's failure reaches a waiter or onError, and is not cached", () =>
    exploreCleanly(async (test) => {
      const [error, heard] = [new Error("down"), []];
      let calls = 0;
      const { cache, end } = setUp(test, {
        error,
        fails: () => calls++ === 0,
        onError: (each) => heard.push(each),
      });
      const get = () =>
        cache
          .get("a")
          .catch((each) => (isCancellation(each) ? Promise.reject(each) : heard.push(each)));
      await all([() => test.cancelAnywhere(get), () => test.cancelAnywhere(get)]);
      await delay(20);
      expect([...new Set(heard)]).toEqual(calls > 0 ? [error] : []);
      await end();
    }));

  test("close waits for the loads, and every get ends", () =>
    exploreCleanly(async (test) => {
      const { cache, end } = setUp(test);
      const nameOf = (get) =>
        get.then(
          () => "value",
          ({ name }) => name,
        );
      const gets = [
        nameOf(cache.get("a")),
        nameOf(test.io("later").then(() => cache.getAll(["a", "b"]))),
      ];
      await test.cancelAnywhere(() =>
        test.io("stop", undefined, { within: 10 }).then(() => cache.close()),
      );
      await end();
      for (const name of await Promise.all(gets))
        expect(name).toMatch(/^(value|CancellationError|CacheClosedError)$/);
    }));
});
