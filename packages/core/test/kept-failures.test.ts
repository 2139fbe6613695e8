// Failures that something else overtakes on their way out.
import {
  allSettled,
  any,
  awaitCancellation,
  coroutineScope,
  delay,
  retry,
  supervise,
  suppressedErrors,
  TimeoutError,
  withTimeout,
  withTimeoutOrNull,
} from "@coscope/core";
import { flow } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { errorOf, failAfter, thrower, withCleanup } from "./support.js";

describe.for([
  ["any", any],
  ["allSettled", allSettled],
])("after a body of %s has failed", ([, combine]) => {
  const bodies = (error) => [failAfter(1, error), () => awaitCancellation()];

  test.for([
    ["its own timeout", (list, options) => combine(list, { ...options, timeout: 10 })],
    [
      "a timeout above it",
      (list, options) => withTimeout(10, () => coroutineScope(() => combine(list)), options),
    ],
  ])("%s has that failure attached", ([, run]) =>
    runTest(async () => {
      const [error, onError] = [new Error("early"), vi.fn()];
      const thrown = await errorOf(run(bodies(error), { onError }));
      expect([thrown, suppressedErrors(thrown), onError.mock.calls]).toEqual([
        expect.any(TimeoutError),
        [error],
        [],
      ]);
    }),
  );

  test("a timeout keeps the failures of any number of them", () =>
    runTest(async () => {
      const many = (scope) => {
        for (let n = 0; n < 100; n++) scope.launch(() => combine(bodies(n)));
      };
      expect(suppressedErrors(await errorOf(withTimeout(10, many)))).toHaveLength(100);
    }));

  test.for([
    ["a cancellation", (body) => coroutineScope((scope) => (scope.cancelAfter(10), body()))],
    ["withTimeoutOrNull", (body) => withTimeoutOrNull(10, body)],
    [
      "a sibling's failure",
      (body) => coroutineScope((scope) => (scope.launch(failAfter(5, 0)), body())),
    ],
  ])("%s sends it to onError", async ([, run]) => {
    const [error, onError] = [new Error("early"), vi.fn()];
    await runTest(() => run(() => combine(bodies(error))).catch(() => {}), { onError });
    expect(onError.mock.calls).toEqual([[error, expect.anything()]]);
  });

  test.for([
    ["another body's", (error, cleanup) => combine([...bodies(error), cleanup], { timeout: 10 })],
    [
      "a sibling's",
      (error, cleanup) =>
        withTimeout(10, (scope) => (scope.launch(cleanup), combine(bodies(error)))),
    ],
  ])("the failure of %s cleanup has it attached", ([, run]) =>
    runTest(async () => {
      const [error, later] = [new Error("early"), new Error("cleanup")];
      const thrown = await errorOf(run(error, withCleanup(0, thrower(later))));
      expect([thrown, suppressedErrors(thrown)]).toEqual([later, [error]]);
    }),
  );
});

test("the AggregateError of any has nothing attached, since it holds the failures", () =>
  runTest(async () => {
    const thrown = await errorOf(any([failAfter(1, "a"), failAfter(2, "b")]));
    expect([thrown.errors, suppressedErrors(thrown)]).toEqual([["a", "b"], []]);
  }));

describe.for([
  ["retryIf", (body, callback) => retry(body, { retryIf: callback })],
  ["an async retryIf", (body, callback) => retry(body, { retryIf: async (e) => callback(e) })],
  ["a retry's backoff", (body, callback) => retry(body, { backoff: (_, e) => callback(e) })],
  ["onRetry", (body, callback) => retry(body, { onRetry: callback })],
  [
    "a supervisor's backoff",
    (run, callback) => supervise([{ name: "a", run }], { backoff: (_, e) => callback(e) }),
  ],
  ["onRestart", (run, callback) => supervise([{ name: "a", run }], { onRestart: callback })],
  ["a flow's retry", (body, callback) => flow(body).retry(3, callback).collect()],
  [
    "a flow's retryWhen",
    (body, callback) =>
      flow(body)
        .retryWhen(async (e) => callback(e))
        .collect(),
  ],
])("%s", ([, run]) => {
  test("that throws has the failure attached", () =>
    runTest(async () => {
      const error = new Error("the network is down");
      const thrown = await errorOf(run(thrower(error), (each) => each.response.status));
      expect([thrown, suppressedErrors(thrown)]).toEqual([expect.any(TypeError), [error]]);
    }));

  test("that throws the failure, or wraps it, has nothing attached", () =>
    runTest(async () => {
      for (const wrap of [(cause) => cause, (cause) => new Error("wrapped", { cause })]) {
        const rethrow = (each) => thrower(wrap(each))();
        expect(suppressedErrors(await errorOf(run(thrower(new Error("down")), rethrow)))).toEqual(
          [],
        );
      }
    }));
});

test("a failure that cannot be attached to what retryIf throws goes to onError", () =>
  runTest(async () => {
    const [error, onError] = [new Error("down"), vi.fn()];
    expect(await errorOf(retry(thrower(error), { retryIf: thrower("oops"), onError }))).toBe(
      "oops",
    );
    expect(onError.mock.calls).toEqual([[error, expect.anything()]]);
  }));

test("a timeout that comes while retryIf waits has the failure that it was asked about", () =>
  runTest(async () => {
    const error = new Error("down");
    const thrown = await errorOf(retry(thrower(error), { retryIf: () => delay(50), timeout: 10 }));
    expect(suppressedErrors(thrown)).toEqual([error]);
  }));
