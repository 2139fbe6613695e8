import {
  awaitCancellation,
  CancellationError,
  Channel,
  coroutineScope,
  currentClock,
  delay,
  dumpJobs,
  Mutex,
  TimeoutError,
  withTimeout,
  withTimeoutOrNull,
  yieldNow,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { after, errorOf, withCleanup } from "./support.js";

const DAYS_28 = 28 * 24 * 3_600_000;

afterEach(() => void vi.useRealTimers());

describe("the real clock", () => {
  test("a delay of 28 days fires after 28 days, and Infinity never", async () => {
    vi.useFakeTimers();
    const ended = [];
    const controller = new AbortController();
    for (const ms of [DAYS_28, Infinity])
      delay(ms, { signal: controller.signal }).then(
        () => ended.push(ms),
        () => {},
      );
    await vi.advanceTimersByTimeAsync(DAYS_28 - 1);
    expect(ended).toEqual([]);
    await vi.advanceTimersByTimeAsync(1);
    expect(ended).toEqual([DAYS_28]);
    controller.abort();
    expect(vi.getTimerCount()).toBe(0);
  });

  test("a timeout that is not needed leaves no timer", async () => {
    vi.useFakeTimers();
    expect([await withTimeout(1000, () => 1), vi.getTimerCount()]).toEqual([1, 0]);
  });

  test("yieldNow lets timers run", async () => {
    let [fired, yields] = [false, 0];
    setTimeout(() => (fired = true), 1);
    for (; !fired; yields++) await yieldNow();
    expect(yields).toBeGreaterThan(0);
  });
});

describe("timeouts", () => {
  test("an uncaught timeout in a launched job fails the scope", () =>
    runTest(async (test) => {
      const scope = coroutineScope((own) => void own.launch(() => withTimeout(10, withCleanup(5))));
      expect([await errorOf(scope), test.now]).toEqual([expect.any(TimeoutError), 15]);
    }));

  test("in the tick of the result, whichever timer was set first wins", () =>
    runTest(async () => {
      expect(await withTimeoutOrNull(10, after(10, "late"))).toBe(null);
      const early = delay(10);
      expect(await withTimeoutOrNull(10, () => early.then(() => "in time"))).toBe("in time");
    }));

  test("an element that arrives in the tick of the timeout is received or stays in the channel", () =>
    runTest(async ({ scope }) => {
      for (const start of ["undispatched", "default"]) {
        const channel = new Channel({ capacity: 1 });
        scope.launch(() => delay(10).then(() => channel.send("x")), { start });
        // eslint-disable-next-line @coscope/no-lossy-timeout -- this form is under test
        const got = await withTimeoutOrNull(10, () => channel.receive());
        await delay(1);
        expect([got, channel.tryReceive().value]).toEqual(
          start === "default" ? [null, "x"] : ["x", undefined],
        );
      }
    }));

  test("an inner timeout is not taken for the outer one, nor the other way round", () =>
    runTest(async () => {
      await expect(withTimeoutOrNull(100, () => withTimeout(10, after(50)))).rejects.toThrow(
        TimeoutError,
      );
      let inner;
      await withTimeoutOrNull(
        10,
        async () => (inner = await errorOf(withTimeoutOrNull(100, after(50)))),
      );
      expect(inner).toBeInstanceOf(CancellationError);
    }));

  test("with no time left the body does not run", async () => {
    const body = vi.fn();
    expect([await withTimeoutOrNull(0, body), await withTimeoutOrNull(-5, body)]).toEqual([
      null,
      null,
    ]);
    expect(body).not.toHaveBeenCalled();
    await expect(withTimeout(NaN, body)).rejects.toThrow(RangeError);
  });
});

describe("runTest", () => {
  test("tests side by side have a clock each, and give their values", async () => {
    const times = await Promise.all(
      [DAYS_28, 5].map((ms) => runTest((test) => delay(ms).then(() => test.now))),
    );
    expect(times).toEqual([DAYS_28, 5]);
  });

  test("advanceBy runs all that is due by then, and nothing later", () =>
    runTest(async (test) => {
      const seen = [];
      for (const ms of [5, 6])
        test.scope.launch(() =>
          delay(5)
            .then(after(ms))
            .then(() => yieldNow())
            .then(() => seen.push(test.now)),
        );
      await test.advanceBy(10);
      expect([seen, test.now]).toEqual([[10], 10]);
      await expect(test.advanceBy(-1)).rejects.toThrow(RangeError);
    }));

  test("timers fire in order of time and then of setting, whichever are cancelled", () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(fc.nat(20), fc.boolean()), { maxLength: 60 }), (timers) =>
        runTest(async (test) => {
          const fired = [];
          const cancels = timers.map(([ms], index) =>
            currentClock().schedule(ms, () => fired.push(index)),
          );
          timers.forEach(([, isKept], index) => isKept || cancels[index]());
          await test.advanceBy(20);
          const kept = [...timers.keys()].filter((index) => timers[index][1]);
          expect(fired).toEqual(kept.sort((a, b) => timers[a][0] - timers[b][0]));
        }),
      ),
      { seed: 1 },
    ));

  test("it works under fake timers", async () => {
    vi.useFakeTimers();
    expect(await runTest(after(1000, "done"))).toBe("done");
  });

  test.for([false, true])(
    "a stuck test is cancelled, and fails with the dump (with a ticking daemon: %s)",
    async (ticks) => {
      const cleanup = vi.fn();
      const stuck = runTest(
        ({ scope }) => {
          scope.launch(withCleanup(0, cleanup), { name: "waiter" });
          scope.launch(
            async () => {
              while (ticks) await delay(1);
            },
            { daemon: true },
          );
        },
        { timeout: 30 },
      );
      await expect(stuck).rejects.toThrow(/stuck[^]*waiter \[active\] waits for cancellation/);
      await yieldNow();
      expect(cleanup).toHaveBeenCalledOnce();
    },
  );
});

test("dumpJobs shows each job's name, state and wait", () =>
  runTest(async ({ scope }) => {
    const mutex = new Mutex();
    mutex.tryLock();
    const root = scope.launch(
      async (own) => {
        const sleeper = own.launch(() => Promise.all([delay(500), delay(500)]), {
          name: "sleeper",
          daemon: true,
        });
        own.launch(function joiner() {
          return sleeper.join();
        });
        own.launch(() => mutex.lock(), { name: "locker" });
        own.launch(() => {}, { name: "unstarted", start: "lazy" });
        own.launch(withCleanup(50), { name: "slow", start: "undispatched" }).cancel();
        own.launch(() => new Channel().receive());
        await awaitCancellation();
      },
      { name: "root" },
    );
    await delay(1);
    expect(dumpJobs(root).split("\n")).toEqual([
      "root [active] waits for cancellation",
      "  sleeper [active, daemon] waits for 2 × delay(500)",
      "  joiner [active] waits for join(sleeper)",
      "  locker [active] waits for a lock",
      "  unstarted [new] waits for start()",
      "  slow [cancelling] running, or awaiting a scope below or a plain promise",
      "    (unnamed) [active, shielded] waits for delay(50)",
      "  (unnamed) [active] waits for receive",
    ]);
    await root.cancelAndJoin();
    expect(dumpJobs(root)).toBe("root [cancelled]");
    expect(() => dumpJobs({})).toThrow(/root must be a Scope or a Job/);
  }));
