// The core as a browser has it: without an async context, and without the plugin.
import { expect, test, vi } from "vitest";

async function loadWithoutContext() {
  vi.resetModules();
  const { getBuiltinModule } = process;
  const spy = vi
    .spyOn(process, "getBuiltinModule")
    .mockImplementation((name) => (name === "async_hooks" ? undefined : getBuiltinModule(name)));
  const core = { ...(await import("@coscope/core")), ...(await import("@coscope/core/flow")) };
  spy.mockRestore();
  return core;
}

test("a Deferred that is a body's first await can be cancelled", async () => {
  const { CompletableDeferred, withTimeoutOrNull } = await loadWithoutContext();
  const never = new CompletableDeferred();
  for (const body of [async () => void (await never), () => never, () => Promise.all([never])])
    expect(await withTimeoutOrNull(5, body)).toBe(null);
});

test("a timeout around a producer's send times out", async () => {
  const { channelFlow, coroutineScope, produce, withTimeoutOrNull } = await loadWithoutContext();
  const results = [];
  const body = async (send) => results.push(await withTimeoutOrNull(5, () => send("unwanted")));
  await coroutineScope((scope) => void produce(scope, body));
  const slowly = () => new Promise((resolve) => setTimeout(resolve, 30));
  await channelFlow((send, scope) => send(0).then(() => scope.enter(() => body(send))), {
    capacity: 0,
  }).collect(slowly);
  expect(results).toEqual([null, null]);
});

test("the library calls its callbacks in their job, after its own awaits too", async () => {
  const core = await loadWithoutContext();
  const seen = new Set();
  const look = (name, value?) => () => (
    seen.add(`${name}: ${core.currentScope() !== undefined}`),
    value
  );
  const fail = () => Promise.reject(new Error());
  const options = {
    backoff: look("backoff", 0),
    retryIf: look("retryIf", true),
    onRetry: look("onRetry"),
  };
  await core.retry(fail, options).catch(() => {});
  await core
    .supervise([{ name: "child", run: fail }], { backoff: 0, onRestart: look("onRestart") })
    .catch(() => {});
  function* source() {
    try {
      for (;;) yield look("next")();
    } finally {
      look("return")();
    }
  }
  await core
    .flowFrom(source())
    .map(async () => {})
    .distinctUntilChanged(look("equals", false))
    .take(3)
    .collect();
  expect([...seen].sort()).toEqual(
    ["backoff", "equals", "next", "onRestart", "onRetry", "retryIf", "return"].map(
      (name) => `${name}: true`,
    ),
  );
});

test("debug mode says once that a wait has lost its job, and names both cures", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { coroutineScope, debugJobs, detached, yieldNow } = await loadWithoutContext();
  await coroutineScope(async (scope) => {
    await yieldNow();
    await yieldNow();
    debugJobs(true);
    await yieldNow({ scope });
    await detached(yieldNow);
    expect(warn).not.toHaveBeenCalled();
    await yieldNow();
    await yieldNow();
  });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/@coscope\/unplugin.*\{ scope \}/)]]);
});

test("with the plugin installed, the warning of a lost job does not ask for the plugin", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { coroutineScope, delay } = await loadWithoutContext();
  await import("@coscope/unplugin/runtime");
  await coroutineScope(() => delay(1).then(() => delay(1)));
  delete globalThis[Symbol.for("coscope.v1.slot")].hasPlugin;
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/scope\.enter.*include.*\{ scope \}/)]]);
  expect(warn.mock.calls[0][0]).not.toContain("Build with");
});

test("the core and the cache work where getBuiltinModule throws", async () => {
  vi.resetModules();
  vi.spyOn(process, "getBuiltinModule").mockImplementation(() => {
    throw new Error("Not in this sandbox");
  });
  const { coroutineScope } = await import("@coscope/core");
  const { createCache } = await import("@coscope/cache");
  const cache = createCache({ load: (key) => key * 2 });
  expect(await coroutineScope(() => cache.get(21))).toBe(42);
  expect(() => createCache({ softValues: true })).toThrow("softValues needs to read the heap");
  await cache.close();
});
