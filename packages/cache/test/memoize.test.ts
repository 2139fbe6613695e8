import { createCache, memoize } from "@coscope/cache";
import { coroutineScope, delay, isCancellation } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { errorOf, heapGrowth, withCaches } from "./support.js";

describe("a key that its caller goes on to change", () => {
  const keyOf = (query) => query.page;
  function pagesBy(get) {
    const query = { page: 0 };
    return Promise.all([1, 2, 3].map((page) => ((query.page = page), get(query))));
  }

  test.for([{}, { maxConcurrentLoads: 3 }, { loadTimeout: 100 }])(
    "reaches a memoized function as it was at the call: %o",
    async (options) => {
      const find = memoize(async (query) => `page ${query.page}`, { ...options, keyOf });
      expect(await pagesBy(find)).toEqual(["page 1", "page 2", "page 3"]);
      expect(await find({ page: 1 })).toBe("page 1");
    },
  );

  test("reaches the loader of any cache with keyOf as it was", () =>
    withCaches(createCache, async ({ make }) => {
      expect(await pagesBy((query) => make({ keyOf, load: keyOf }).get(query))).toEqual([1, 2, 3]);
    }));

  test("gives no other key its tags, its value from a loadAll, or its place in a dump", () =>
    withCaches(createCache, async ({ make, errors }) => {
      const tagged = make({ keyOf, load: keyOf, tagsOf: ({ page }) => [`${page}`] });
      expect([await pagesBy((query) => tagged.get(query)), tagged.size, errors.length]).toEqual([
        [1, 2, 3],
        1,
        2,
      ]);
      const bulk = make({ keyOf, loadAll: async ([query]) => new Map([[query, query.page]]) });
      await expect(pagesBy((query) => bulk.get(query))).rejects.toThrow(
        /key has changed from 1 to 3/,
      );
      const plain = make({ keyOf, load: keyOf });
      await pagesBy((query) => plain.get(query));
      expect(plain.dump().entries).toMatchObject([{ key: { page: 3 }, value: 3 }]);
    }));

  test("is reported, and nothing is stored for it, if its load has had to wait", () =>
    withCaches(createCache, async ({ make, errors }) => {
      const cache = make({ keyOf, load: keyOf, maxConcurrentLoads: 1 });
      await pagesBy((query) => cache.get(query));
      expect([[...cache.asMap().values()], errors.map(String)]).toEqual([
        [1, 3],
        [expect.stringMatching(/key has changed from 2 to 3.*Pass a copy/)],
      ]);
    }));
});

describe("a function that starts within the call", () => {
  test("may recurse deeper than the stack", async () => {
    const sum = memoize(async (n) => n && n + (await sum(n - 1)));
    expect(await sum(10_000)).toBe(50_005_000);
  });

  test("is told of a cycle", async () => {
    const loop = memoize(async (n) => loop(1 - n));
    await expect(loop(0)).rejects.toThrow("cycle of keys: [0] -> [1] -> [0]");
  });

  test("outlives a caller that it cancels", () =>
    runTest(async ({ scope }) => {
      let caller;
      const slow = memoize(async () => (caller.cancel(), delay(10).then(() => 1)), {
        parent: scope,
      });
      const error = await errorOf(coroutineScope(({ job }) => ((caller = job), slow())));
      await delay(10);
      expect([isCancellation(error), slow.cache.getIfPresent([])]).toEqual([true, 1]);
    }));

  test("replaces a value only after the read that began its refresh", () =>
    withCaches(createCache, async ({ make, removals, test }) => {
      const load = vi.fn(() => "new");
      const cache = make({ keyOf: String, load, refreshAfterWrite: 1 });
      cache.put("k", "old");
      await test.advanceBy(2);
      expect([cache.getIfPresent("k"), load.mock.calls.length, [...removals]]).toEqual([
        "old",
        1,
        [],
      ]);
    }));
});

describe("a memoized method", () => {
  function tableClass(options) {
    class Table {
      #name;
      runs = 0;
      constructor(name) {
        this.#name = name;
      }
      get name() {
        return this.#name;
      }
      async find(id) {
        return `${this.#name} ${id} #${++this.runs}`;
      }
    }
    Table.prototype.find = memoize(Table.prototype.find, options);
    const [users, orders] = [new Table("users"), new (class extends Table {})("orders")];
    const both = (id) => Promise.all([users.find(id), orders.find(id)]);
    return { Table, users, both, cache: Table.prototype.find.cache };
  }

  function keyOf(id) {
    return `${this.name}/${id}`;
  }

  describe.for([{}, { keyOf }])("%o", (options) => {
    test("keeps instances apart, and an invalidation reaches them all", async () => {
      const { both, cache } = tableClass(options);
      cache.invalidate([1]);
      await both(2);
      expect([await both(1), await both(1)]).toEqual(Array(2).fill(["users 1 #2", "orders 1 #2"]));
      cache.invalidate([1]);
      expect(await both(1)).toEqual(["users 1 #3", "orders 1 #3"]);
      cache.invalidateAll([[1]]);
      expect(cache.size).toBe(2);
    });

    test("an invalidation beats the runs that are under way", async () => {
      const { both, cache } = tableClass(options);
      const running = both(1);
      cache.invalidate([1]);
      await running;
      expect(cache.size).toBe(0);
    });

    test("each refresh has its entry's this", () =>
      runTest(async ({ scope }) => {
        const { both, cache } = tableClass({ ...options, parent: scope, refreshAfterWrite: 10 });
        await both(1);
        await delay(11);
        await both(1);
        await delay(1);
        expect(await both(1)).toEqual(["users 1 #2", "orders 1 #2"]);
        await cache.refresh([1]);
        expect(await both(1)).toEqual(["users 1 #3", "orders 1 #3"]);
      }));

    test("a key that the cache has given stands for its own instance, and a dump has none", async () => {
      const { both, cache } = tableClass(options);
      await both(1);
      expect(cache.dump()).toMatchObject({ count: 0, entries: [] });
      cache.invalidate([...cache.asMap().keys()][0]);
      expect(await both(1)).toEqual(["users 1 #2", "orders 1 #1"]);
    });
  });

  test("instances share what keyOf gives one key, and a bound method is still its instance's", async () => {
    expect(await tableClass({ keyOf: (id) => id }).both(1)).toEqual(Array(2).fill("users 1 #1"));
    const { users, both } = tableClass();
    users.find = users.find.bind(users);
    expect(await both(1)).toEqual(["users 1 #1", "orders 1 #1"]);
  });

  test("an object that merely has the function shares its entries, and is kept for a refresh", async () => {
    let runs = 0;
    const find = memoize(async function () {
      return `${this.name} #${++runs}`;
    });
    const api = { name: "api", find };
    expect([await api.find(), await find(), find.cache.dump().count]).toEqual([
      "api #1",
      "api #1",
      1,
    ]);
    expect(await find.cache.refresh([])).toBe("api #2");
  });

  test("instances are apart once a spy is gone, although their first call went through it", async () => {
    const { Table, both } = tableClass();
    const spy = vi.spyOn(Table.prototype, "find");
    await both(1);
    spy.mockRestore();
    expect(await both(2)).toEqual(["users 2 #2", "orders 2 #1"]);
  });

  test("a keyOf that fails on the arguments of an invalidation is heard", async () => {
    const find = memoize(async () => 1, { keyOf: (user) => user.id });
    await find({ id: 1 });
    expect(() => find.cache.invalidate([null])).toThrow(TypeError);
  });

  test("an instance is let go with its entries", async () => {
    const { Table, cache } = tableClass({ maximumSize: 10 });
    const growth = await heapGrowth(1000, async (calls) => {
      for (let count = 0; count < calls; count++) await new Table(Array(1000).fill(count)).find(1);
    });
    expect([cache.size, growth < 2e6]).toEqual([10, true]);
  });
});
