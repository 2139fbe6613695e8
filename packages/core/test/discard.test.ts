import * as core from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";
import { after, errorOf, failAfter, heapGrowth, thrower } from "./support.js";

const { all, allSettled, any, cancellable, coroutineScope, delay, detached, race } = core;
const { mapConcurrent, nonCancellable, retry, supervisorScope, withTimeout } = core;

/** A body that cannot be interrupted. */
const slowly = (ms, value) => () => detached(after(ms, value));
const failsLater = (value) => (scope) => (scope.launch(failAfter(1, "boom")), value);

test.for([
  ["withTimeout", (o) => withTimeout(50, slowly(60, "late"), o), "rejects", ["late"]],
  ["withTimeoutOrNull", (o) => core.withTimeoutOrNull(5, slowly(6, "late"), o), null, ["late"]],
  ["a scope that succeeds", (o) => coroutineScope(after(1, "kept"), o), "kept", []],
  ["a scope whose child fails", (o) => coroutineScope(failsLater("a"), o), "rejects", ["a"]],
  ["a body that returns nothing", (o) => coroutineScope(failsLater(), o), "rejects", [undefined]],
  ["a body that throws", (o) => coroutineScope(thrower("boom"), o), "rejects", []],
  [
    "a scope whose cleanup fails",
    (o) => supervisorScope((own) => (own.defer(thrower("boom")), "a"), o),
    "rejects",
    ["a"],
  ],
  ["nonCancellable", (o) => nonCancellable(slowly(9, "a"), { ...o, timeout: 1 }), "rejects", ["a"]],
  [
    "race",
    (o) => race([async () => "won", async () => "tied", slowly(5, "late")], o),
    "won",
    ["tied", "late"],
  ],
  ["any", (o) => any([failsLater("a"), after(2, "won"), slowly(5, "b")], o), "won", ["a", "b"]],
  ["all", (o) => all([() => "a", failAfter(1, "x"), slowly(5, "b")], o), "rejects", ["a", "b"]],
  ["all that succeeds", (o) => all([() => "a"], o), ["a"], []],
  [
    "allSettled",
    (o) => allSettled([() => "kept", failsLater("a")], o).then(([{ value }]) => value),
    "kept",
    ["a"],
  ],
  [
    "allSettled that times out",
    (o) => allSettled([() => "a", after(9)], { ...o, timeout: 1 }),
    "rejects",
    ["a"],
  ],
  [
    "mapConcurrent",
    (o) => mapConcurrent([1, 3, 2], (n) => (n === 2 ? failAfter(2, "x") : slowly(n, n))(), o),
    "rejects",
    [1, 3],
  ],
  ["retry", (o) => retry((own, n) => (n < 3 ? failsLater(n)(own) : n), o), 3, [1, 2]],
])("%s discards what its caller does not get, before it settles", ([, call, result, lost]) =>
  runTest(async () => {
    const closed = [];
    const onDiscard = (value) => delay(1).then(() => closed.push(value));
    expect([await call({ onDiscard }).catch(() => "rejects"), closed]).toEqual([result, lost]);
  }),
);

test("a discard that throws fails the call, and the winner is then discarded too", () =>
  runTest(async () => {
    const onDiscard = vi.fn((value) => value === "lost" && thrower("cannot close")());
    expect(await errorOf(race([async () => "won", async () => "lost"], { onDiscard }))).toBe(
      "cannot close",
    );
    expect(onDiscard.mock.calls).toEqual([["lost"], ["won"]]);
  }));

test("an async job that is cancelled discards its late value before it completes", () =>
  runTest(async ({ scope }) => {
    const onDiscard = vi.fn();
    const job = scope.async(slowly(5, "late"), { onDiscard });
    await delay(1);
    await job.cancelAndJoin();
    expect(onDiscard.mock.calls).toEqual([["late"]]);
  }));

test("a scope that fails discards the values that nobody took, before its earlier cleanups", () =>
  runTest(async () => {
    const events = [];
    const onDiscard = (value) => events.push(value);
    let untaken;
    await errorOf(
      coroutineScope(async (scope) => {
        scope.defer(() => events.push("pool closed"));
        await scope.async(() => "taken", { onDiscard });
        untaken = scope.async(() => "untaken", { onDiscard });
        await core.awaitAll([untaken, scope.async(failAfter(1, "boom"))]);
      }),
    );
    expect(events).toEqual(["untaken", "pool closed"]);
    await expect(untaken.await()).rejects.toThrow(core.CancellationError);
  }));

test("a Deferred that a scope returns keeps its value", async () => {
  const onDiscard = vi.fn();
  const [job] = await coroutineScope((scope) => [scope.async(() => "kept", { onDiscard })]);
  expect([await job, onDiscard.mock.calls]).toEqual(["kept", []]);
});

test("a long-lived scope keeps no value that has been taken", async () => {
  await using scope = core.createScope();
  const work = async (count) => {
    for (let n = 0; n < count; n++) await scope.async(() => [n], { onDiscard() {} });
  };
  expect(await heapGrowth(50_000, work)).toBeLessThan(1_000_000);
});

test.for([
  ["a timeout", { timeout: 5 }, ["late"]],
  ["a signal that has already aborted", { signal: AbortSignal.abort() }, ["late"]],
  ["nothing", {}, []],
])("cancellable, stopped by %s, discards a value that it missed", ([, options, lost]) =>
  runTest(async () => {
    const closed = [];
    const onDiscard = (value) => delay(1).then(() => closed.push(value));
    // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
    await cancellable(slowly(10, "late")(), { ...options, onDiscard }).catch(() => {});
    expect(closed).toEqual([]);
    await delay(20);
    expect(closed).toEqual(lost);
  }),
);

test("a promise that is polled until it arrives gives its value, which is not discarded", () =>
  runTest(async () => {
    const [promise, onDiscard] = [slowly(35, "value")(), vi.fn()];
    const poll = () => cancellable(promise, { timeout: 10, onDiscard }).catch(poll);
    expect(await poll()).toBe("value");
    // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
    await cancellable(promise, { signal: AbortSignal.abort(), onDiscard }).catch(() => {});
    await delay(50);
    expect(onDiscard).not.toHaveBeenCalled();
  }));

test("a value that several waits gave up on is discarded once, and then given to no owner", () =>
  runTest(async () => {
    const [promise, onDiscard] = [slowly(35, "value")(), vi.fn()];
    for (let n = 0; n < 3; n++)
      // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
      await cancellable(promise, { timeout: 10, onDiscard }).catch(() => {});
    await delay(50);
    await expect(cancellable(promise, { onDiscard })).rejects.toThrow(/went to onDiscard/);
    expect([await cancellable(promise), onDiscard.mock.calls]).toEqual(["value", [["value"]]]);
  }));

test("a thenable that makes a value for each wait has each one discarded", () =>
  runTest(async () => {
    const onDiscard = vi.fn();
    const thenable = { then: (resolve) => slowly(10, "value")().then(resolve) };
    for (let n = 0; n < 2; n++) {
      // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
      await cancellable(thenable, { timeout: 1, onDiscard }).catch(() => {});
      await delay(20);
    }
    expect(onDiscard).toHaveBeenCalledTimes(2);
  }));

test("a late discard that throws goes to the caller's onError", () =>
  runTest(async () => {
    const onError = vi.fn();
    const wait = () => cancellable(slowly(10)(), { onDiscard: thrower("boom") });
    await core.withTimeoutOrNull(1, wait, { onError });
    await delay(20);
    expect(onError.mock.calls).toEqual([["boom", expect.anything()]]);
  }));

test("a bad onDiscard is refused by name, before anything starts", () =>
  runTest(async ({ scope }) => {
    const [body, options] = [vi.fn(), { onDiscard: "close" }];
    for (const call of [
      () => coroutineScope(body, options),
      () => race([body], options),
      () => mapConcurrent([1], body, options),
      () => cancellable(Promise.resolve(), options),
      async () => scope.async(body, options),
      async () => scope.launch(body, { onDiscard() {} }),
    ]) {
      await expect(call()).rejects.toThrow(/onDiscard/);
    }
    await delay(1);
    expect(body).not.toHaveBeenCalled();
  }));
