import {
  awaitCancellation,
  CancellationError,
  coroutineScope,
  createScope,
  currentClock,
  delay,
  joinAll,
  nonCancellable,
  ScopeClosedError,
  supervisorScope,
  suppressedErrors,
  TimeoutError,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { after, errorOf, failAfter, thrower, withCleanup } from "./support.js";

test("join waits for a 50 ms cleanup, and five siblings take 50 ms together", () =>
  runTest(async (test) => {
    const done = vi.fn();
    const jobs = Array.from({ length: 5 }, () => test.scope.launch(withCleanup(50, done)));
    await delay(1);
    test.scope.job.cancelChildren();
    await joinAll(jobs);
    expect([test.now, done.mock.calls.length]).toEqual([51, 5]);
  }));

test("nonCancellable lets a cancelled job wait, within its own timeout", () =>
  runTest(async (test) => {
    const results = [];
    await errorOf(
      coroutineScope(async (scope) => {
        scope.cancel();
        results.push(await nonCancellable(after(30, "sent"), { timeout: 100 }));
        results.push(await errorOf(nonCancellable(after(500), { timeout: 100 })));
      }),
    );
    expect([...results, test.now]).toEqual(["sent", expect.any(TimeoutError), 130]);
  }));

describe("defer and use", () => {
  test("cleanups run after all children, last first, and can wait in a cancelled scope", () =>
    runTest(async (test) => {
      const order = [];
      const note = (name) => order.push(`${name} ${test.now}`);
      await errorOf(
        coroutineScope(async (scope) => {
          scope.defer(() => delay(5).then(() => note("first")));
          const resource = { [Symbol.dispose]: () => note("sync") };
          expect([scope.use(resource), scope.use(null)]).toEqual([resource, null]);
          scope.use({
            [Symbol.asyncDispose]: () => delay(5).then(() => note("async")),
            [Symbol.dispose]: thrower("unused"),
          });
          scope.launch(
            withCleanup(10, () => note("daemon")),
            { daemon: true },
          );
          await delay(1);
          scope.cancel();
        }),
      );
      expect(order).toEqual(["daemon 11", "async 16", "sync 16", "first 21"]);
    }));

  test.for([coroutineScope, supervisorScope])(
    "all run even if some throw, and the first error fails %o",
    async (open) => {
      const [a, b, last] = [new Error("a"), new Error("b"), vi.fn()];
      const error = await errorOf(
        open((scope) => [last, thrower(b), thrower(a)].forEach((each) => scope.defer(each))),
      );
      expect([error, suppressedErrors(error), last.mock.calls.length]).toEqual([a, [b], 1]);
    },
  );

  test("a hundred thousand of them need no stack", async () => {
    let count = 0;
    await coroutineScope((scope) => {
      for (let n = 0; n < 100_000; n++) scope.defer(() => count++);
    });
    expect(count).toBe(100_000);
  });
});

describe("createScope", () => {
  test("close cancels and waits, even in a cancelled caller, and can be repeated", () =>
    runTest(async (test) => {
      const owned = createScope();
      owned.launch(withCleanup(10));
      await delay(1);
      await errorOf(
        coroutineScope(async (scope) => {
          scope.cancel();
          await Promise.all([owned.close(), owned.close()]);
        }),
      );
      expect([test.now, owned.job.isCompleted, await owned.close()]).toEqual([11, true, undefined]);
      expect(() => owned.launch(() => {})).toThrow(ScopeClosedError);
    }));

  test("it is no child of the current job, but takes its clock", () =>
    runTest(async () => {
      await using owned = await coroutineScope(() => createScope());
      expect([owned.isActive, owned.job.parent]).toEqual([true, undefined]);
      expect(currentClock({ scope: owned })).toBe(currentClock());
    }));

  test("it does not keep its parent open, and is closed with it", () =>
    runTest(async (test) => {
      const owned = await coroutineScope(async (parent) => {
        const scope = createScope({ parent });
        scope.launch(withCleanup(5));
        await delay(10);
        return scope;
      });
      expect([test.now, owned.job.isCompleted]).toEqual([15, true]);
      expect(() => createScope({ parent: owned })).toThrow(ScopeClosedError);
    }));

  test("it supervises by default; otherwise a failure ends it and goes to its parent or to onError", () =>
    runTest(async () => {
      const [error, onError] = [new Error("boom"), vi.fn()];
      const scopes = [createScope({ onError }), createScope({ onError, supervisor: false })];
      for (const scope of scopes) scope.launch(failAfter(1, error));
      await delay(2);
      expect([scopes.map((scope) => scope.isActive), onError.mock.calls.length]).toEqual([
        [true, false],
        2,
      ]);
      await Promise.all(scopes.map((scope) => scope.close()));
      const outer = coroutineScope(
        (parent) => (
          createScope({ parent, supervisor: false }).launch(failAfter(1, error)),
          delay(5)
        ),
      );
      expect(await errorOf(outer)).toBe(error);
    }));

  test("a cleanup that fails during close is thrown by close alone", () =>
    runTest(async ({ scope: parent }) => {
      const error = new Error("cleanup");
      const owned = createScope({ parent });
      owned.defer(thrower(error));
      expect([await errorOf(owned.close()), parent.isActive]).toEqual([error, true]);
    }));

  test("close from one of its own jobs does not wait for itself", () =>
    runTest(async () => {
      const owned = createScope();
      owned.launch(() => owned.close());
      await owned.job.join();
      expect(owned.job.isCancelled).toBe(true);
    }));

  test("drain waits for the present work only", () =>
    runTest(async (test) => {
      await using owned = createScope();
      owned.launch(() => delay(10).then(() => owned.launch(after(100))));
      owned.launch(withCleanup(0), { daemon: true });
      owned.launch(() => {}, { start: "lazy" });
      await owned.async(() => coroutineScope(() => owned.drain()));
      expect([test.now, owned.isActive]).toEqual([10, true]);
    }));

  test("enter makes it the current scope for a callback, whoever fires that", () =>
    runTest(async () => {
      const owned = createScope();
      let waiting;
      await coroutineScope(() => void (waiting = errorOf(owned.enter(() => delay(100)))));
      await delay(10);
      owned.cancel("by its own scope");
      expect((await waiting).cause).toBe("by its own scope");
    }));

  test("its signal cancels it, now or later", async () => {
    const controller = new AbortController();
    const scope = createScope({ signal: controller.signal });
    controller.abort("bye");
    expect(scope.signal.reason.cause).toBe("bye");
    expect(createScope({ signal: controller.signal }).launch(() => {}).isCancelled).toBe(true);
  });
});

describe("launchService", () => {
  const service = (before, then) => async (_, ready) => {
    await before();
    ready("socket");
    await then();
  };

  test("it resolves at ready, and the body runs on in the scope", () =>
    runTest(async (test) => {
      const { job, value } = await test.scope.launchService(service(after(5), after(20)));
      expect([value, test.now, job.isActive, job.parent]).toEqual([
        "socket",
        5,
        true,
        test.scope.job,
      ]);
    }));

  test("a failure before ready, or an end without it, goes to the caller alone", () =>
    runTest(async ({ scope }) => {
      const error = new Error("refused");
      expect(await errorOf(scope.launchService(service(failAfter(1, error), after(1))))).toBe(
        error,
      );
      await expect(scope.launchService(after(1))).rejects.toThrow(/ended before ready/);
      const tooLate = (own, ready) => (own.launch(withCleanup(1, ready)), failAfter(1, error)());
      expect(await errorOf(scope.launchService(tooLate))).toBe(error);
      expect(scope.isActive).toBe(true);
    }));

  test("a failure after ready fails the scope", () =>
    runTest(async () => {
      const error = new Error("lost");
      expect(
        await errorOf(
          coroutineScope((scope) => scope.launchService(service(after(1), failAfter(1, error)))),
        ),
      ).toBe(error);
    }));

  test("cancelling the caller before ready cancels the service, never the host", () =>
    runTest(async ({ scope }) => {
      const [error, onError] = [new Error("cleanup"), vi.fn()];
      const caller = scope.launch(() =>
        scope.launchService(withCleanup(5, thrower(error)), { onError }),
      );
      await delay(1);
      await caller.cancelAndJoin();
      await delay(10);
      expect([scope.isActive, scope.job.children, onError.mock.calls[0][0]]).toEqual([
        true,
        [],
        error,
      ]);
    }));

  test("cancelling the caller after ready leaves the service running", () =>
    runTest(async ({ scope }) => {
      let started;
      const caller = scope.launch(async () => {
        started = await scope.launchService(service(after(1), awaitCancellation), { daemon: true });
        await awaitCancellation();
      });
      await delay(5);
      await caller.cancelAndJoin();
      expect(started.job.isActive).toBe(true);
    }));

  test("closing the host before ready gives the caller a cancellation", () =>
    runTest(async () => {
      const host = createScope();
      const starting = errorOf(host.launchService(after(100)));
      await delay(1);
      await host.close();
      expect(await starting).toBeInstanceOf(CancellationError);
    }));
});
