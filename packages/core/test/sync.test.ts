import { inspect } from "node:util";
import {
  all,
  CancellationError,
  CompletableDeferred,
  Condition,
  coroutineScope,
  createScope,
  currentScope,
  delay,
  Mutex,
  once,
  Semaphore,
  withTimeout,
} from "@coscope/core";
import { fromOperation, toOperation } from "@coscope/core/effection";
import { flow } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { after, errorOf, failAfter, thrower, withCleanup } from "./support.js";

describe("Mutex", () => {
  test.for([
    ["at once", (again) => again()],
    ["after an await", (again) => delay(1).then(again)],
    ["in a scope", (again) => withTimeout(100, again)],
    ["in a child of a scope", (again) => all([() => delay(1).then(again)])],
    ["in a flow that is iterated", (again) => flow(again).values().next()],
    [
      "across the Effection bridge",
      (again) => coroutineScope(fromOperation(() => toOperation(again))),
    ],
    ["inside another lock", (again) => new Mutex().withLock(again)],
  ])("withLock nested in its own is a clear error: %s", ([, nest]) =>
    runTest(async () => {
      const mutex = new Mutex();
      await expect(mutex.withLock(() => nest(() => mutex.withLock(() => {})))).rejects.toThrow(
        /not reentrant/,
      );
      expect(mutex.isLocked).toBe(false);
    }),
  );

  test("concurrent calls from one job queue, in that job", () =>
    runTest(async (test) => {
      const mutex = new Mutex();
      const section = () =>
        mutex.withLock(() => delay(10).then(() => [test.now, currentScope() === test.scope]));
      expect(await Promise.all([section(), section()])).toEqual([
        [10, true],
        [20, true],
      ]);
    }));

  test("a job that is launched under the lock, and that the lock does not wait for, just queues", () =>
    runTest(async (test) => {
      const mutex = new Mutex();
      let job;
      await mutex.withLock(async () => {
        job = test.scope.async(() => mutex.withLock(() => test.now));
        await delay(10);
      });
      expect(await job).toBe(10);
    }));

  test("it is fair, even against tryLock, and a throw unlocks it", () =>
    runTest(async () => {
      const mutex = new Mutex();
      await mutex.lock();
      const waiting = errorOf(mutex.withLock(thrower("boom")));
      mutex.unlock();
      expect([mutex.tryLock(), await waiting, mutex.isLocked]).toEqual([false, "boom", false]);
      expect(() => mutex.unlock()).toThrow(/not locked/);
    }));
});

describe("Semaphore", () => {
  test("a call with an aborted signal rejects at once, and takes no place or permit", () =>
    runTest(async (test) => {
      const [semaphore, fn, signal] = [new Semaphore(1), vi.fn(), AbortSignal.abort("gone")];
      expect(await errorOf(semaphore.acquire({ signal }))).toBe("gone");
      const holder = semaphore.withPermit(after(10));
      expect([await errorOf(semaphore.withPermit(fn, { signal })), test.now]).toEqual(["gone", 0]);
      await holder;
      expect([semaphore.availablePermits, fn.mock.calls]).toEqual([1, []]);
    }));

  test("waiters that leave from the middle of a long queue cost O(1) each", () =>
    runTest(async ({ scope }) => {
      const semaphore = new Semaphore(1);
      const served = [];
      await semaphore.acquire();
      const jobs = Array.from({ length: 100_000 }, (_, n) =>
        scope.launch(() => semaphore.withPermit(() => served.push(n))),
      );
      await delay(1);
      for (const job of jobs.slice(1, -1).reverse()) job.cancel();
      semaphore.release();
      await delay(1);
      expect(served).toEqual([0, 99_999]);
    }));

  test("misuse is loud", () => {
    expect(() => new Semaphore(0)).toThrow(RangeError);
    expect(() => new Semaphore("2")).toThrow(/permits must be a whole number/);
    expect(() => new Semaphore(1).release()).toThrow(/more often than acquire/);
  });
});

test("a CompletableDeferred takes its first completion", async () => {
  const [done, failed, cancelled] = [1, 2, 3].map(() => new CompletableDeferred());
  expect([done.complete(1), done.complete(2), done.completeExceptionally("x"), await done]).toEqual(
    [true, false, false, 1],
  );
  expect([failed.completeExceptionally("x"), await errorOf(failed.await())]).toEqual([true, "x"]);
  const waiting = errorOf(cancelled.await());
  cancelled.cancel("why");
  expect([(await waiting).cause, cancelled.complete(1), cancelled.isCompleted]).toEqual([
    "why",
    false,
    true,
  ]);
  expect(done).toBeInstanceOf(CompletableDeferred);
});

test("a Condition wakes in order, skips cancelled waiters, and keeps no notification", () =>
  runTest(async ({ scope }) => {
    const [condition, woken] = [new Condition(), []];
    condition.notify();
    const jobs = [0, 1, 2, 3].map((n) =>
      scope.launch(() => condition.wait().then(() => woken.push(n))),
    );
    await delay(1);
    jobs[0].cancel();
    condition.notify();
    await delay(1);
    expect(woken).toEqual([1]);
    condition.notifyAll();
    await delay(1);
    expect(woken).toEqual([1, 2, 3]);
  }));

describe("once", () => {
  test("callers share a run that outlives the first of them, and its value is kept", () =>
    runTest(async (test) => {
      const fn = vi.fn(after(10, "sdk"));
      const init = once(fn);
      const [first, second] = [0, 1].map(() => test.scope.async(() => init()));
      await delay(1);
      first.cancel();
      expect([await second, await init(), test.now, fn.mock.calls.length]).toEqual([
        "sdk",
        "sdk",
        10,
        1,
      ]);
    }));

  test("a failure goes to its callers, or else to onError, and the next call tries again", () =>
    runTest(async () => {
      const [error, onError] = [new Error("boom"), vi.fn()];
      const init = once(
        vi
          .fn(after(1, "ok"))
          .mockImplementationOnce(failAfter(1, error))
          .mockImplementationOnce(failAfter(5, error)),
        { onError },
      );
      expect([await errorOf(init()), onError.mock.calls.length]).toEqual([error, 0]);
      await errorOf(withTimeout(1, () => init()));
      await delay(10);
      expect([onError.mock.calls.length, await init()]).toEqual([1, "ok"]);
    }));

  test("its parent cancels a run, and calling itself is an error", () =>
    runTest(async () => {
      const parent = createScope();
      const waiting = errorOf(once(withCleanup(1), { parent })());
      await delay(1);
      await parent.close();
      expect(await waiting).toBeInstanceOf(CancellationError);
      const init = once(() => coroutineScope(() => init()));
      await expect(init()).rejects.toThrow(/called itself/);
    }));
});

test("a Condition prints how many wait for it", async () => {
  const condition = new Condition();
  const waits = [condition.wait(), condition.wait()];
  expect([inspect(condition), `${condition}`]).toEqual(Array(2).fill("Condition [2 waiting]"));
  condition.notifyAll();
  await Promise.all(waits);
  expect(inspect(condition)).toBe("Condition [0 waiting]");
});
