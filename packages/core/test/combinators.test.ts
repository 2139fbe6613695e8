import {
  all,
  allSettled,
  any,
  awaitAll,
  cancellable,
  CancellationError,
  coroutineScope,
  delay,
  joinAll,
  mapConcurrent,
  nonCancellable,
  race,
  supervisorScope,
  suppressedErrors,
  suspendCancellable,
  withTimeoutOrNull,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { after, errorOf, failAfter, thrower, withCleanup } from "./support.js";

const boom = () => new Error("boom");

describe("bridges", () => {
  test("suspendCancellable cleans up once, however it ends", () =>
    runTest(async () => {
      const [cleanup, error] = [vi.fn(), boom()];
      expect(await suspendCancellable((resolve) => (resolve(1), resolve(2), cleanup))).toBe(1);
      expect(
        await suspendCancellable((resolve) => (queueMicrotask(() => resolve(3)), cleanup)),
      ).toBe(3);
      expect(
        await errorOf(
          suspendCancellable((_, reject) => (queueMicrotask(() => reject(error)), cleanup)),
        ),
      ).toBe(error);
      expect(await withTimeoutOrNull(1, () => suspendCancellable(() => cleanup))).toBe(null);
      expect(cleanup).toHaveBeenCalledTimes(4);
    }));

  test("what its set-up or its cleanup throws is not lost", () =>
    runTest(async () => {
      const [error, first] = [boom(), boom()];
      expect(await errorOf(suspendCancellable(thrower(error)))).toBe(error);
      expect(await errorOf(suspendCancellable((resolve) => (resolve(), thrower(error))))).toBe(
        error,
      );
      expect(
        await errorOf(withTimeoutOrNull(1, () => suspendCancellable(() => thrower(error)))),
      ).toBe(error);
      expect(
        await errorOf(suspendCancellable((_, reject) => (reject(first), thrower(error)))),
      ).toBe(first);
      expect(suppressedErrors(first)).toEqual([error]);
      await expect(suspendCancellable(async () => {})).rejects.toThrow(/cannot be async/);
    }));

  test("it starts nothing in a cancelled job, and notices a cancellation during its set-up", async () => {
    const [setUp, cleanup] = [vi.fn(), vi.fn()];
    await errorOf(coroutineScope((scope) => (scope.cancel(), suspendCancellable(setUp))));
    await errorOf(coroutineScope((scope) => suspendCancellable(() => (scope.cancel(), cleanup))));
    const controller = new AbortController();
    expect(
      await errorOf(
        suspendCancellable(() => (controller.abort("now"), cleanup), { signal: controller.signal }),
      ),
    ).toBe("now");
    expect([setUp.mock.calls.length, cleanup.mock.calls.length]).toEqual([0, 2]);
  });

  test("cancellable passes on a promise's result, and stops waiting when cancelled", () =>
    runTest(async () => {
      const [error, settled] = [boom(), Promise.resolve(1)];
      expect([await cancellable(settled), await cancellable(settled)]).toEqual([1, 1]);
      expect(await errorOf(cancellable(Promise.reject(error)))).toBe(error);
      const late = failAfter(10, error)();
      expect(await withTimeoutOrNull(1, () => cancellable(late))).toBe(null);
      await delay(20);
      await expect(cancellable(() => {})).rejects.toThrow(/promise must be a promise/);
    }));
});

test("joinAll starts lazy jobs and throws no failure; awaitAll throws the earliest at once", () =>
  runTest((test) =>
    supervisorScope(async (scope) => {
      const error = boom();
      const jobs = [after(30, "a"), failAfter(10, error)].map((body) =>
        scope.async(body, { start: "lazy" }),
      );
      expect([await errorOf(awaitAll(jobs)), test.now]).toEqual([error, 10]);
      await joinAll(new Set([...jobs, scope.launch(after(30), { start: "lazy" })]));
      expect([test.now, await awaitAll([jobs[0], jobs[0]]), await awaitAll([])]).toEqual([
        40,
        ["a", "a"],
        [],
      ]);
      await expect(awaitAll([Promise.resolve()])).rejects.toThrow(/a Deferred/);
    }),
  ));

describe("all, allSettled, race and any", () => {
  test("all keeps order, and a failure cancels the rest and waits for them", () =>
    runTest(async (test) => {
      const error = boom();
      expect([await all([after(20, "a"), () => "b"]), await all([])]).toEqual([["a", "b"], []]);
      expect([await errorOf(all([withCleanup(5), failAfter(1, error)])), test.now]).toEqual([
        error,
        26,
      ]);
    }));

  test.for([all, race])(
    "a body that is cancelled alone makes %o throw, not give a hole",
    (combine) =>
      runTest(async () => {
        await expect(combine([(scope) => scope.cancel(), after(5)])).rejects.toThrow(
          CancellationError,
        );
      }),
  );

  test("allSettled lets every body end", () =>
    runTest(async () => {
      const error = boom();
      expect(await allSettled([failAfter(1, error), after(5, "ok")])).toEqual([
        { status: "rejected", reason: error },
        { status: "fulfilled", value: "ok" },
      ]);
    }));

  test("race settles as the first to end, after the losers' cleanup", () =>
    runTest(async (test) => {
      const error = boom();
      expect([await race([withCleanup(5), after(10, "won")]), test.now]).toEqual(["won", 15]);
      expect(await errorOf(race([after(10), failAfter(1, error)]))).toBe(error);
      expect(await errorOf(race([after(1), withCleanup(1, thrower(error))]))).toBe(error);
      await expect(race([])).rejects.toThrow(RangeError);
    }));

  test("any gives the first success, or all the errors in order", () =>
    runTest(async () => {
      const [a, b, onError] = [new Error("a"), new Error("b"), vi.fn()];
      expect(
        await any([failAfter(1, a), after(5, "won"), withCleanup(1, thrower(b))], { onError }),
      ).toBe("won");
      expect(onError.mock.calls.map(([error]) => error)).toEqual([b]);
      expect(await errorOf(any([failAfter(5, a), failAfter(1, b)]))).toEqual(
        new AggregateError([a, b], "No body succeeded"),
      );
    }));

  test.for([all, allSettled, race, any])(
    "%o loses no cleanup failure when cancelled, and runs nothing for a bad body",
    (combine) =>
      runTest(async () => {
        const [error, body] = [boom(), vi.fn()];
        expect(await withTimeoutOrNull(1, () => combine([withCleanup(1)]))).toBe(null);
        expect(
          await errorOf(withTimeoutOrNull(1, () => combine([withCleanup(1, thrower(error))]))),
        ).toBe(error);
        await expect(combine([body, Promise.resolve()])).rejects.toThrow(
          /each of bodies must be a function/,
        );
        expect(body).not.toHaveBeenCalled();
      }),
  );
});

describe("mapConcurrent", () => {
  test.for(["sync", "async"])(
    "it keeps order and the limit, and pulls a %s source lazily",
    (kind) =>
      runTest(async (test) => {
        const pulledAt = [];
        function* items() {
          for (const ms of [30, 10, 10, 10]) yield (pulledAt.push(test.now), ms);
        }
        async function* asyncItems() {
          yield* items();
        }
        const results = await mapConcurrent(
          kind === "sync" ? items() : asyncItems(),
          (ms) => after(ms, ms * 2)(),
          { concurrency: 2 },
        );
        expect([results, pulledAt, test.now]).toEqual([[60, 20, 20, 20], [0, 0, 10, 20], 30]);
      }),
  );

  test("a failure cancels the rest, and the source has been closed when it is thrown", () =>
    runTest(async (test) => {
      const [error, later] = [boom(), new Error("closing")];
      async function* items() {
        try {
          yield withCleanup(1);
          yield failAfter(5, error);
          await delay(1000);
        } finally {
          await nonCancellable(after(10));
          throw later;
        }
      }
      expect([await errorOf(mapConcurrent(items(), (body) => body())), test.now]).toEqual([
        error,
        15,
      ]);
      expect(suppressedErrors(error)).toEqual([later]);
    }));

  test.for([0, 1.5, NaN, "2"])("a concurrency of %s is refused", async (concurrency) => {
    await expect(mapConcurrent([1], (n) => n, { concurrency })).rejects.toThrow(
      /concurrency must be a whole number from 1/,
    );
  });
});
