import {
  all,
  CancellationError,
  coroutineScope,
  createScope,
  delay,
  detached,
  interruptible,
  suppressedErrors,
  timeLeft,
  TimeoutError,
  withTimeout,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";
import { after, errorOf, failAfter, nextTurn, thrower } from "./support.js";

/** A foreign call, which no cancellation reaches. */
const deaf = (body) => () => detached(body);

/** Runs `body` in a scope that is cancelled after 5 ms, and gives what `body` throws. */
async function cancelledAt5(body) {
  let thrown;
  const run = (scope) => (
    scope.cancelAfter(5),
    errorOf(body(scope)).then((error) => (thrown = error))
  );
  // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
  await coroutineScope(run).catch(() => {});
  return thrown;
}

test("the call starts at once, and one that ends by itself is never interrupted", () =>
  runTest(async () => {
    const [error, interrupt, signals] = [new Error("boom"), vi.fn(), []];
    const owned = createScope();
    const run = (body) =>
      interruptible((signal) => (signals.push(signal), body()), { interrupt, scope: owned });
    const calls = [
      run(() => 1),
      run(after(1, 2)),
      errorOf(run(thrower(error))),
      errorOf(run(failAfter(1, error))),
    ];
    expect(signals).toHaveLength(4);
    expect(await Promise.all(calls)).toEqual([1, 2, error, error]);
    await owned.close();
    expect([interrupt.mock.calls, signals.filter((signal) => signal.aborted)]).toEqual([[], []]);
  }));

test("nothing starts in a cancelled job, with an aborted signal, or with no time", () =>
  runTest(async () => {
    const [start, interrupt] = [vi.fn(), vi.fn()];
    const inCancelled = (scope) => (scope.cancel(), interruptible(start, { interrupt }));
    expect(await cancelledAt5(inCancelled)).toBeInstanceOf(CancellationError);
    expect(
      await errorOf(interruptible(start, { interrupt, signal: AbortSignal.abort("no") })),
    ).toBe("no");
    expect(await errorOf(interruptible(start, { interrupt, timeout: 0 }))).toBeInstanceOf(
      TimeoutError,
    );
    expect([start.mock.calls, interrupt.mock.calls]).toEqual([[], []]);
  }));

test.for([
  ["the call", 50, 10, 50],
  ["interrupt", 10, 50, 55],
])("a cancellation aborts and interrupts at once, and waits for %s to end", ([, call, stop, end]) =>
  runTest(async (test) => {
    const events = [];
    let reason;
    const start = (signal) => {
      signal.onabort = () => ((reason = signal.reason), events.push(`abort ${test.now}`));
      return deaf(after(call))();
    };
    const interrupt = () => (events.push(`interrupt ${test.now} ${timeLeft()}`), delay(stop));
    const thrown = await cancelledAt5(() => interruptible(start, { interrupt }));
    expect([events, test.now]).toEqual([["abort 5", "interrupt 5 Infinity"], end]);
    expect([thrown === reason, thrown]).toEqual([true, expect.any(CancellationError)]);
  }),
);

test("a late value goes to onDiscard, which is waited for, and the next line does not run", () =>
  runTest(async () => {
    const closed = [];
    const onDiscard = (value) => delay(1).then(() => closed.push(value));
    const thrown = await cancelledAt5(() => interruptible(deaf(after(10, "late")), { onDiscard }));
    expect([thrown, closed]).toEqual([expect.any(CancellationError), ["late"]]);
  }));

const abortAt5 = (reason) => {
  const controller = new AbortController();
  void delay(5).then(() => controller.abort(reason));
  return controller.signal;
};

test.for([
  ["the cancellation", CancellationError, (start) => cancelledAt5(() => interruptible(start))],
  ["its own timeout", TimeoutError, (start) => errorOf(interruptible(start, { timeout: 5 }))],
  [
    "its signal's reason",
    RangeError,
    (start) => errorOf(interruptible(start, { signal: abortAt5(new RangeError()) })),
  ],
  [
    "a timeout above it",
    TimeoutError,
    (start) => errorOf(withTimeout(5, () => coroutineScope(() => interruptible(start)))),
  ],
  [
    "a timeout that is the reason",
    TimeoutError,
    async (start) => (await cancelledAt5(() => interruptible(start))).cause,
  ],
  [
    "the failure of a sibling",
    SyntaxError,
    (start) => errorOf(all([failAfter(5, new SyntaxError()), () => interruptible(start)])),
  ],
  [
    "the failure of interrupt",
    URIError,
    (start) => errorOf(interruptible(start, { timeout: 5, interrupt: thrower(new URIError()) })),
  ],
])("a late error is suppressed on %s, and an echo is not", ([, Kind, run]) =>
  runTest(async () => {
    const late = new Error("canceling statement due to user request");
    for (const [error, kept] of [
      [late, [late]],
      [new DOMException("", "AbortError"), []],
    ]) {
      const thrown = await run(deaf(failAfter(10, error)));
      expect([thrown, suppressedErrors(thrown)]).toEqual([expect.any(Kind), kept]);
    }
  }),
);

test("an error that comes after the deadline is a late one, though the timer has had no turn", async () => {
  const [error, interrupt] = [new Error("canceling statement due to statement timeout"), vi.fn()];
  const stalled = async () => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
    throw error;
  };
  const thrown = await errorOf(withTimeout(10, () => interruptible(stalled, { interrupt })));
  expect([thrown, suppressedErrors(thrown), interrupt.mock.calls]).toEqual([
    expect.any(TimeoutError),
    [error],
    [],
  ]);
});

test("a timeout has the late errors of any number of calls", () =>
  runTest(async () => {
    const many = (scope) => {
      for (let n = 0; n < 100; n++) scope.launch(() => interruptible(deaf(failAfter(10, n))));
    };
    expect(suppressedErrors(await errorOf(withTimeout(5, many)))).toHaveLength(100);
  }));

test("a late error goes to onError if the signal's reason cannot carry it", async () => {
  const [late, onError] = [new Error("late"), vi.fn()];
  const call = () =>
    errorOf(interruptible(deaf(failAfter(10, late)), { signal: abortAt5("stop") }));
  expect(await runTest(call, { onError })).toBe("stop");
  expect(onError.mock.calls).toEqual([[late, expect.anything()]]);
});

test("the failure of interrupt fails a cancelled caller, after the call has ended", () =>
  runTest(async (test) => {
    const error = new Error("no way to the server");
    const body = () => interruptible(deaf(after(20)), { interrupt: thrower(error) });
    expect([await errorOf(withTimeout(5, body)), test.now]).toEqual([error, 20]);
  }));

test("a cancelled call that nobody awaits is not unhandled", async () => {
  const owned = createScope();
  const call = interruptible(() => delay(60_000), { scope: owned });
  await owned.close();
  await nextTurn();
  expect(await errorOf(call)).toBeInstanceOf(CancellationError);
});

test.for([
  [Promise.resolve(), {}, /^start must be a function, not a promise/],
  [() => {}, { interrupt: 1 }, /^interrupt must be a function/],
  [() => {}, { timeout: "1" }, /^timeout must be a number/],
  [() => {}, { name: "x" }, /no option "name"/],
  [() => {}, null, /^options must be an object/],
])("wrong arguments are refused by name: %#", ([start, options, message]) =>
  expect(interruptible(start, options)).rejects.toThrow(message),
);
