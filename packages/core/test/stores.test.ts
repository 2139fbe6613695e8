// Code runs with the application's async stores of the place that gave it.
import { AsyncLocalStorage } from "node:async_hooks";
import { createCache, createSyncCache } from "@coscope/cache";
import { createScope, delay, once, restartable } from "@coscope/core";
import { flow, flowOf } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { expect, test } from "vitest";
import { collectGarbage } from "./support.js";

const tenant = new AsyncLocalStorage();

/** Each gives `look` to the library, and returns what triggers it. */
const GIVERS = {
  "a lazy job"(scope, look) {
    const job = scope.async(look, { start: "lazy" });
    return () => job.await();
  },
  "a deferred cleanup"(scope, look) {
    const owned = tenant.run("maker", () => createScope({ parent: scope }));
    owned.defer(look);
    return () => owned.close();
  },
  "the run of a once": (_, look) => once(look),
  "the run of a restartable": (scope, look) => restartable(scope, look).start,
  "the flow behind an iterator"(_, look) {
    const iterator = flow(look).values();
    return () => iterator.next();
  },
  "a cache's batch"(parent, look) {
    const loadAll = () => (look(), new Map());
    const cache = createCache({ parent, loadAll, batch: {} });
    return () => cache.get(1);
  },
  "a cache's full batch"(parent, look) {
    const loadAll = () => (look(), new Map());
    const cache = createCache({ parent, loadAll, batch: { maxSize: 1 } });
    return () => cache.get(1);
  },
  "a cache's expiry listener"(parent, onRemoval) {
    const cache = createCache({ parent, onRemoval, expireAfterWrite: 1 });
    return () => cache.put(1, 1);
  },
  "a sync cache's eviction listener"(_, onRemoval) {
    const cache = createSyncCache({ onRemoval, maximumSize: 0 });
    return () => cache.put(1, 1);
  },
};

test.for(Object.entries(GIVERS))("%s sees the stores of its giver", ([, give]) =>
  runTest(async ({ scope }) => {
    const seen = [];
    const trigger = tenant.run("A", () => give(scope, () => void seen.push(tenant.getStore())));
    await tenant.run("B", trigger);
    await delay(10);
    expect(seen).toEqual(["A"]);
  }),
);

test("a cache's timer keeps no store of the request that armed it", async () => {
  await using cache = createCache({ expireAfterWrite: 60_000 });
  const request = new WeakRef({});
  tenant.run(request.deref(), () => cache.put(1, 1));
  await collectGarbage();
  expect([request.deref(), cache.size]).toEqual([undefined, 1]);
});

test("a flow that flatMapMerge collects has the collector's stores, and passes on none that it sets", async () => {
  const inner = (name) =>
    flow((emit) => {
      const seen = tenant.getStore();
      tenant.enterWith(name);
      return emit(seen);
    });
  const seen = await tenant.run("outer", () => flowOf("a", "b").flatMapMerge(inner).toList());
  expect(seen).toEqual(["outer", "outer"]);
});
