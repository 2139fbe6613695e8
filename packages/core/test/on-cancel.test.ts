import { AsyncLocalStorage } from "node:async_hooks";
import {
  awaitCancellation,
  coroutineScope,
  createScope,
  delay,
  dumpJobs,
  ScopeClosedError,
  supervisorScope,
  suppressedErrors,
  withTimeoutOrNull,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";
import {
  after,
  collectGarbage,
  errorOf,
  failAfter,
  heapGrowth,
  thrower,
  withCleanup,
} from "./support.js";

test.for([
  ["is cancelled", {}, (owned) => owned.cancel()],
  [
    "fails",
    { supervisor: false },
    (owned) => owned.launch(thrower("boom"), { start: "undispatched" }),
  ],
  ["is closed", {}, (owned) => owned.close()],
  ["begins its grace, and only then", { grace: 5 }, (owned) => owned.close()],
])("the body starts at once when its scope %s, and is waited for", ([, options, stop]) =>
  runTest(async (test) => {
    const events = [];
    const owned = createScope({ ...options, onError() {} });
    owned.launch(withCleanup(10, () => events.push("unwound")));
    owned.onCancel(async (own) => {
      events.push(`started under ${own.job.parent === owned.job ? "the scope" : "another"}`);
      await delay(50);
      events.push("ended");
    });
    await delay(1);
    // eslint-disable-next-line @coscope/no-floating-work -- the test drops it on purpose
    void stop(owned);
    expect(events).toEqual(["started under the scope"]);
    owned.job.cancelChildren();
    await owned.job.join();
    expect([events.slice(1), test.now]).toEqual([["unwound", "ended"], 51]);
  }),
);

test("it ends a body that nothing else could, after the signal has aborted", () =>
  runTest(async () => {
    const seen = [];
    const deaf = (scope) =>
      new Promise((resolve) => scope.onCancel(() => resolve(seen.push(scope.signal.aborted))));
    expect([await withTimeoutOrNull(5, deaf), seen]).toEqual([null, [true]]);
  }));

test("several run side by side, oldest first", () =>
  runTest(async (test) => {
    const order = [];
    await withTimeoutOrNull(1, (scope) => {
      for (const name of ["a", "b"]) scope.onCancel(() => (order.push(name), delay(10)));
      return awaitCancellation();
    });
    expect([order, test.now]).toEqual([["a", "b"], 11]);
  }));

test("its failure fails even a supervisor, comes after an earlier one, and rejects close", () =>
  runTest(async () => {
    const [first, later] = [new Error("first"), new Error("later")];
    const cancelled = (scope) => (scope.onCancel(thrower(later)), scope.cancel());
    expect(await errorOf(supervisorScope(cancelled))).toBe(later);
    const failed = (scope) => (scope.onCancel(failAfter(1, later)), Promise.reject(first));
    expect(suppressedErrors(await errorOf(coroutineScope(failed)))).toEqual([later]);
    const owned = createScope();
    owned.onCancel(thrower(later));
    expect(await errorOf(owned.close())).toBe(later);
  }));

test("in a cancelled scope it starts at once, and the cleanups wait for it", () =>
  runTest(async () => {
    const events = [];
    const body = (scope) => {
      scope.defer(() => events.push("cleanup"));
      scope.cancel();
      scope.onCancel(() => (events.push("started"), delay(5).then(() => events.push("ended"))));
      events.push("returned");
    };
    await errorOf(coroutineScope(body));
    expect(events).toEqual(["started", "returned", "ended", "cleanup"]);
  }));

test("it runs for a scope that is cancelled while its daemons stop", () =>
  runTest(async () => {
    const body = vi.fn();
    await withTimeoutOrNull(5, (scope) => {
      scope.onCancel(body);
      scope.launch(withCleanup(10), { daemon: true });
      return delay(1);
    });
    expect(body).toHaveBeenCalledOnce();
  }));

test.for([
  ["after a success", (scope, body) => scope.onCancel(body)],
  ["for cancelChildren", (scope, body) => (scope.onCancel(body), scope.job.cancelChildren())],
  ["once it is withdrawn", (scope, body) => (scope.onCancel(body)(), awaitCancellation())],
  [
    "for a cancellation during a cleanup",
    (scope, body) => (scope.onCancel(body), scope.defer(after(10))),
  ],
  [
    "for a cleanup's failure",
    (scope, body) => (scope.onCancel(body), scope.defer(thrower("boom"))),
  ],
  [
    "when a cleanup gives it",
    (scope, body) => (scope.defer(() => scope.onCancel(body)), scope.cancel()),
  ],
])("it never runs %s", ([, run]) =>
  runTest(async () => {
    const body = vi.fn();
    let job;
    // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
    await withTimeoutOrNull(5, (scope) => (({ job } = scope), run(scope, body))).catch(() => {});
    job.cancel();
    await delay(1);
    expect(body).not.toHaveBeenCalled();
  }),
);

test("a completed scope and a wrong body are refused", async () => {
  const scope = await coroutineScope((own) => own);
  expect(() => scope.onCancel(() => {})).toThrow(ScopeClosedError);
  expect(() => scope.onCancel(Promise.resolve())).toThrow(/^body must be a function/);
});

test("it has the async stores of the call that took it, and shows in a dump only while it runs", async () => {
  const [storage, owned] = [new AsyncLocalStorage(), createScope({ name: "owner" })];
  let store;
  storage.run("giver", () => owned.onCancel(() => ((store = storage.getStore()), delay(1))));
  expect(dumpJobs(owned)).toBe("owner [active, supervisor] waits for close");
  const closing = storage.run("closer", () => owned.close());
  expect(dumpJobs(owned)).toContain("onCancel [active, cleanup] waits for delay(1)");
  await closing;
  expect(store).toBe("giver");
});

test("neither a withdrawn body nor that of a completed job is retained", async () => {
  await using owned = createScope();
  const growth = await heapGrowth(100_000, (count) => {
    for (let n = 0; n < count; n++) owned.onCancel(() => n)();
  });
  expect(growth).toBeLessThan(500_000);
  let ref;
  const job = owned.launch((scope) => {
    const body = () => {};
    ref = new WeakRef(body);
    scope.onCancel(body);
  });
  await job.join();
  await collectGarbage();
  expect([ref.deref(), job.isCompleted]).toEqual([undefined, true]);
});
