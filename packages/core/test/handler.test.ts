import { AsyncLocalStorage } from "node:async_hooks";
import {
  awaitCancellation,
  CancellationError,
  coroutineScope,
  createScope,
  delay,
  ScopeClosedError,
  StrayCancellationError,
  supervisorScope,
  timeLeft,
  TimeoutError,
  withTimeoutOrNull,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";
import {
  after,
  errorOf,
  failAfter,
  heapGrowth,
  nextTurn,
  thrower,
  withCleanup,
} from "./support.js";

test("each call runs at once in a new child, and settles when that has ended", () =>
  runTest(async (test) => {
    const add = test.scope.handler(function add(scope, a, b) {
      scope.launch(after(10));
      return [a + b, scope.job.name, scope.job.parent === test.scope.job];
    });
    const calls = [add(1, 2), add(3, 4)];
    expect([calls[0].constructor, test.scope.job.children.length]).toEqual([Promise, 2]);
    expect([await calls[0], await calls[1], test.now]).toEqual([
      [3, "add", true],
      [7, "add", true],
      10,
    ]);
  }));

test("a call has the caller's async stores, but neither its cancellation nor its deadline", () =>
  runTest(async ({ scope }) => {
    const storage = new AsyncLocalStorage();
    const handle = scope.handler(() => delay(10).then(() => [storage.getStore(), timeLeft()]));
    let result;
    await withTimeoutOrNull(1, async () => (result = await storage.run("caller", handle)));
    expect(result).toEqual(["caller", Infinity]);
  }));

test("a failure goes to the promise alone, and onError gets what has no caller", () =>
  runTest(async ({ scope }) => {
    const [error, onError] = [new Error("boom"), vi.fn()];
    const bodies = [thrower(error), failAfter(1, error), (own) => void own.launch(thrower(error))];
    for (const body of bodies)
      expect(await errorOf(scope.handler(body, { onError })())).toBe(error);
    expect([scope.isActive, onError.mock.calls]).toEqual([true, []]);
    await scope.handler(() => supervisorScope(bodies[2]), { onError })();
    expect(onError).toHaveBeenCalledOnce();
  }));

test("its timeout is each call's own, and waits for the cleanup", () =>
  runTest(async (test) => {
    const handle = test.scope.handler(withCleanup(5), { timeout: 10, name: "slow" });
    await delay(100);
    const error = await errorOf(handle());
    expect([error.constructor, test.now]).toEqual([TimeoutError, 115]);
    expect(error.message).toContain('slow" timed out');
  }));

test("it takes calls during a grace, which ends them too, and none after it", () =>
  runTest(async (test) => {
    const owned = createScope({ grace: 100 });
    const handle = owned.handler((_, ms) => delay(ms).then(() => "done"));
    // All that keeps the scope open, as when a worker is still fetching its last job.
    owned.onCancel(after(150));
    const closing = owned.close();
    await delay(10);
    expect(await handle(10)).toBe("done");
    expect([await errorOf(handle(500)), test.now]).toEqual([expect.any(CancellationError), 100]);
    expect(await errorOf(handle(1))).toBeInstanceOf(ScopeClosedError);
    await closing;
  }));

test.for([
  ["is cancelled", (scope, call) => (scope.cancel(), call())],
  [
    "is stopping its daemons",
    (scope, call) =>
      void scope.launch(withCleanup(0, call), { daemon: true, start: "undispatched" }),
  ],
  ["is running its cleanups", (scope, call) => scope.defer(call)],
  ["has completed", (scope, call) => scope.job.onCompletion(call)],
])("once its scope %s, a call rejects with ScopeClosedError", async ([, arrange]) => {
  const fn = vi.fn();
  let result;
  await coroutineScope((scope) => {
    const handle = scope.handler(fn);
    arrange(scope, () => void (result = handle()));
    // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
  }).catch(() => {});
  // Vitest would fail on an unhandled rejection.
  await nextTurn();
  expect([await errorOf(result), fn.mock.calls]).toEqual([expect.any(ScopeClosedError), []]);
});

test("a cancelled call rejects with its cancellation, which is not unhandled, and a stray elsewhere", async () => {
  const owned = createScope();
  const call = owned.handler(() => awaitCancellation())();
  owned.cancel("enough");
  await nextTurn();
  expect(await errorOf(call)).toBe(owned.signal.reason);
  expect(await errorOf(coroutineScope(() => call))).toBeInstanceOf(StrayCancellationError);
});

test("it keeps this, and the length of fn less one", async () => {
  await using owned = createScope();
  const object = {
    handle: owned.handler(function (scope, job, token, signal) {
      return [this, scope.isActive, job, token, signal];
    }),
  };
  expect(await object.handle(1, 2, 3)).toEqual([object, true, 1, 2, 3]);
  expect([object.handle.length, owned.handler(() => {}).length]).toEqual([3, 0]);
});

test("wrong arguments are refused by name when it is made", async () => {
  await using owned = createScope();
  expect(() => owned.handler("run")).toThrow(/^fn must be a function/);
  expect(() => owned.handler(() => {}, { timeout: "1" })).toThrow(/^timeout must be a number/);
  expect(() => owned.handler(() => {}, { daemon: true })).toThrow(/no option "daemon"/);
});

test("finished calls are not retained", async () => {
  await using owned = createScope();
  const handle = owned.handler((_, n) => n, { timeout: 60_000 });
  const growth = await heapGrowth(50_000, async (count) => {
    for (let n = 0; n < count; n++) await handle(n);
  });
  expect(growth).toBeLessThan(500_000);
});
