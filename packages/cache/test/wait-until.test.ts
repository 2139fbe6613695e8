import { AsyncLocalStorage } from "node:async_hooks";
import { createCache } from "@coscope/cache";
import { delay } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";
import { after, failAfter, thrower } from "../../core/test/support.js";

const loadAll = (keys) => delay(10).then(() => new Map(keys.map((key) => [key, 1])));

test.for([
  ["a load", { load: after(10, 1) }, (cache) => cache.get(1)],
  ["a load that fails", { load: failAfter(10, "boom") }, (cache) => cache.get(1).catch(() => {})],
  ["a batch", { loadAll, batch: {} }, (cache) => [1, 2].map((key) => cache.get(key))],
  ["a refresh", { load: after(10, 1) }, (cache) => cache.refresh(1)],
  ["an async listener", { maximumSize: 0, onRemoval: after(10) }, (cache) => cache.put(1, 1)],
])("waitUntil is given %s, in the request that starts it", ([, options, start]) =>
  runTest(async (test) => {
    const [request, given] = [new AsyncLocalStorage(), []];
    const waitUntil = (promise) => given.push([request.getStore(), promise.then(() => test.now)]);
    request.run("A", start, createCache({ ...options, waitUntil, parent: test.scope }));
    expect(given.map(([store]) => store)).toEqual(["A"]);
    expect(await given[0][1]).toBe(10);
  }),
);

test("a waitUntil that throws is reported, and the load goes on", async () => {
  const onError = vi.fn();
  const cache = createCache({ load: () => 1, waitUntil: thrower("no request"), onError });
  expect([await cache.get(1), onError.mock.calls]).toEqual([1, [["no request", undefined]]]);
});
