// Runs in each test runner and environment, on the installed packages.
module.exports = function suite(
  { test, expect, useFakeTimers, useRealTimers },
  core,
  { explore, runTest },
  { createCache },
) {
  const { coroutineScope, currentScope, delay, withTimeoutOrNull, yieldNow } = core;

  test("the current job is known after an await", () =>
    coroutineScope(async (scope) => {
      await delay(1);
      await yieldNow();
      expect(currentScope()).toBe(scope);
      expect(await withTimeoutOrNull(5, () => delay(1).then(() => delay(60_000)))).toBe(null);
    }));

  test("a scope's signal aborts, and a signal stops a wait", async () => {
    const stop = new AbortController();
    let signal;
    const waiting = coroutineScope((scope) => ((signal = scope.signal), delay(60_000)), {
      signal: stop.signal,
    });
    stop.abort("stopped");
    await expect(waiting).rejects.toBe("stopped");
    expect(core.isCancellation(signal.reason)).toBe(true);
  });

  test("a scope is disposable, and disposes", async () => {
    const events = [];
    await coroutineScope((scope) =>
      scope.use(core.createScope()).defer(() => events.push("closed")),
    );
    expect(events).toEqual(["closed"]);
  });

  test("explore finds a race, says where, and replays it", async () => {
    async function body({ io }) {
      expect(await Promise.race(["a", "b"].map((name) => io(name, () => name)))).toBe("a");
    }
    const { message, replay } = await explore(body).catch((error) => error);
    expect(message).toMatch(/\* 0 ms .*b takes effect.*suite\.cjs(\?import)?:\d+/);
    expect((await explore(body, { replay }).catch((error) => error)).replay).toBe(replay);
    const stuck = await explore(() => core.awaitCancellation()).catch((error) => error);
    expect(stuck.message).toMatch(/^Deadlock/);
  });

  test("virtual time drives a cache, under fake timers too", async () => {
    useFakeTimers();
    const seen = await runTest(async (test) => {
      const cache = createCache({
        expireAfterWrite: 1000,
        load: () => delay(500).then(() => "value"),
      });
      const value = await cache.get("key");
      await test.advanceBy(1000);
      return [value, test.now, cache.size];
    }).finally(useRealTimers);
    expect(seen).toEqual(["value", 1500, 0]);
  });
};
