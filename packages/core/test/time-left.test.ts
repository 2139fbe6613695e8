import {
  awaitCancellation,
  coroutineScope,
  createScope,
  delay,
  detached,
  nonCancellable,
  retry,
  supervise,
  ScopeClosedError,
  timeLeft,
  TimeoutError,
  withTimeout,
  withTimeoutOrNull,
} from "@coscope/core";
import { toOperation, fromOperation } from "@coscope/core/effection";
import { flow, flowOf } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";

const read = () => timeLeft();

test("with no deadline or no job it is Infinity", () =>
  runTest(async () => {
    const completed = await withTimeout(5, (scope) => scope);
    const outside = await withTimeout(5, () => detached(read));
    expect([read(), outside, timeLeft({ scope: completed })]).toEqual(Array(3).fill(Infinity));
  }));

test("it is the time to the nearest deadline, of the job or above it", () =>
  runTest(() =>
    withTimeout(100, async (scope) => {
      await delay(30);
      const inner = [
        await withTimeout(500, read),
        await withTimeout(20, read),
        await scope.async(read),
      ];
      const named = await withTimeout(5, () => timeLeft({ scope }));
      expect([read(), ...inner, named]).toEqual([70, 70, 20, 70, 70]);
    }),
  ));

test.for([
  ["a scope's option", (body) => coroutineScope(body, { timeout: 40 })],
  ["a retry's option", (body) => retry(body, { timeout: 40 })],
  ["createScope", (body) => createScope({ timeout: 40 }).launch(body).join()],
  ["a collection", (body) => flow(body).collect(undefined, { timeout: 40 })],
  ["a loop over a flow", (body) => flow(body).values({ timeout: 40 }).next()],
  [
    "a scope around supervise",
    (body) =>
      withTimeoutOrNull(40, () => supervise([{ name: "child", run: body, restart: "temporary" }])),
  ],
  ["a scope around zip", (body) => withTimeout(40, () => flow(body).zip(flowOf(1)).collect())],
  [
    "a scope around a generator",
    (body) =>
      withTimeout(
        40,
        fromOperation(() => toOperation(body)),
      ),
  ],
])("it sees the timeout of %s", ([, run]) =>
  runTest(async () => {
    let left;
    await run(() => void (left = read()));
    expect(left).toBe(40);
  }),
);

test("it looks no further than a nonCancellable, a cleanup or an onCancel", () =>
  runTest(async () => {
    const seen = [];
    const body = async (scope) => {
      scope.defer(() => seen.push(read()));
      scope.onCancel(() => seen.push(read()));
      seen.push(await nonCancellable(read), await nonCancellable(read, { timeout: 900 }));
      await awaitCancellation();
    };
    await withTimeout(100, () => withTimeoutOrNull(10, body));
    expect(seen).toEqual([Infinity, 900, Infinity, Infinity]);
  }));

test("a grace counts once it runs, and a deadline above it that has passed does not", () =>
  runTest(async () => {
    const seen = [];
    await withTimeoutOrNull(10, (parent) => {
      const scope = createScope({ parent, grace: 100 });
      scope.launch(
        () => (seen.push(read()), delay(40).then(() => seen.push(read(), timeLeft({ scope })))),
      );
      return awaitCancellation();
    });
    expect(seen).toEqual([10, 70, 70]);
  }));

test("it is rounded up, and is 0 only in a cancelled job", async () => {
  await runTest(async () => {
    await delay(0.1);
    expect([
      await withTimeout(2.25, read),
      await withTimeout(0.2, read),
      await withTimeout(16, read),
    ]).toEqual([3, 1, 16]);
  });
  const seen = [];
  await withTimeoutOrNull(2, async () => {
    // The deadline passes, but its timer gets no turn.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    seen.push(read());
    await awaitCancellation().finally(() => seen.push(read()));
  });
  expect(seen).toEqual([1, 0]);
});

test("it follows fake timers", async () => {
  vi.useFakeTimers();
  try {
    expect(await withTimeout(100, () => (vi.advanceTimersByTime(30), read()))).toBe(70);
  } finally {
    vi.useRealTimers();
  }
});

test("cancelAfter gives a running scope a deadline, and tells of it before it cancels", () =>
  runTest(async (test) => {
    const seen = [];
    const job = test.scope.launch(async (scope) => {
      scope.cancelAfter(30, (error) => seen.push(scope.isActive, error));
      seen.push(read());
      // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
      await delay(500).catch((error) => seen.push(error.cause));
    });
    await job.join();
    expect([test.now, job.isCancelled, seen]).toEqual([
      30,
      true,
      [30, true, expect.any(TimeoutError), seen[2]],
    ]);
    expect(seen[2].message).toMatch(/timed out after 30 ms. Pending: .*delay\(500\)/);
  }));

test("a deadline that is withdrawn leaves the others in force", () =>
  runTest(() =>
    withTimeout(100, async (scope) => {
      scope.cancelAfter(10)();
      await delay(20);
      expect(read()).toBe(80);
    }),
  ));

test("cancelAfter cancels though its listener throws, and refuses bad calls", () =>
  runTest(async () => {
    const onError = vi.fn();
    const scope = createScope({ onError });
    expect(() => scope.cancelAfter("5")).toThrow(/^ms must be a number/);
    expect(() => scope.cancelAfter(5, "log")).toThrow(/^onTimeout must be a function/);
    scope.cancelAfter(5, () => JSON.parse("{"));
    await scope.job.join();
    expect(onError.mock.calls).toEqual([[expect.any(SyntaxError), scope.job]]);
    expect(() => scope.cancelAfter(5)).toThrow(ScopeClosedError);
  }));

test("wrong options are refused by name", () => {
  expect(() => timeLeft({ scope: 1 })).toThrow(/^scope must be a Scope/);
  expect(() => timeLeft({ timeout: 1 })).toThrow(/no option "timeout"/);
});
