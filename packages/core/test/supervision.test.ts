import {
  CancellationError,
  coroutineScope,
  delay,
  restartable,
  retry,
  ScopeClosedError,
  supervise,
  suppressedErrors,
  withTimeout,
  withTimeoutOrNull,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { after, errorOf, failAfter, thrower, withCleanup } from "./support.js";

describe("restartable", () => {
  test("start does nothing while it runs, and during a stop waits for that stop", () =>
    runTest(async (test) => {
      const starts = [];
      const loop = restartable(test.scope, () => (starts.push(test.now), withCleanup(10)()), {
        daemon: true,
      });
      expect(loop.isRunning).toBe(false);
      loop.start();
      loop.start();
      await delay(1);
      const stopped = loop.stop();
      expect(loop.isRunning).toBe(false);
      loop.start();
      await stopped;
      await delay(1);
      await loop.restart();
      await delay(1);
      expect(await errorOf(loop.restart({ signal: AbortSignal.abort("no") }))).toBe("no");
      await delay(20);
      expect([starts, loop.isRunning]).toEqual([[0, 11, 22], true]);
    }));

  test("runs never overlap and the last call decides, in whatever order the calls come", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.constantFrom("start", "stop", "restart"), fc.nat(3)), {
          minLength: 1,
        }),
        (calls) =>
          runTest(async ({ scope }) => {
            let runs = 0;
            const loop = restartable(
              scope,
              () => (expect(++runs).toBe(1), withCleanup(2, () => runs--)()),
              { daemon: true },
            );
            for (const [method, pause] of calls) {
              loop[method]();
              if (pause > 0) await delay(pause);
            }
            await delay(10);
            const isOn = calls.at(-1)[0] !== "stop";
            expect([loop.isRunning, runs]).toEqual([isOn, Number(isOn)]);
          }),
      ),
      { seed: 3, numRuns: 500 },
    ));

  test("a run that ends by itself can be started again, until the scope completes", () =>
    runTest(async () => {
      const body = vi.fn(after(1));
      const loop = await coroutineScope(async (scope) => {
        const own = restartable(scope, body);
        own.start();
        await delay(5);
        own.start();
        return own;
      });
      expect(body).toHaveBeenCalledTimes(2);
      expect(() => loop.start()).toThrow(ScopeClosedError);
      await expect(loop.restart()).rejects.toThrow(ScopeClosedError);
    }));
});

describe("retry", () => {
  test("pauses grow to the cap, and the last failure is thrown", () =>
    runTest(async (test) => {
      const onRetry = vi.fn();
      const backoff = { initial: 10, factor: 3, max: 50, jitter: 0 };
      expect(
        await errorOf(retry((_, attempt) => thrower(attempt)(), { attempts: 4, backoff, onRetry })),
      ).toBe(4);
      expect([onRetry.mock.calls, test.now]).toEqual([
        [
          [1, 1, 10],
          [2, 2, 30],
          [3, 3, 50],
        ],
        90,
      ]);
    }));

  test("by default it tries three times, with up to half of each pause taken off", () =>
    runTest(async (test) => {
      vi.spyOn(Math, "random").mockReturnValueOnce(0).mockReturnValueOnce(1);
      expect([
        await retry((_, attempt) => (attempt < 3 ? thrower("no")() : "yes")),
        test.now,
      ]).toEqual(["yes", 200]);
    }));

  test("it retries a timeout, but not a cancellation or what retryIf refuses", () =>
    runTest(async () => {
      const attemptsOf = async (body, options?) => {
        const counted = vi.fn(body);
        await errorOf(retry(counted, options));
        return counted.mock.calls.length;
      };
      expect(await attemptsOf(() => withTimeout(1, after(5)))).toBe(3);
      expect(await attemptsOf(thrower(new CancellationError()))).toBe(1);
      expect(
        await attemptsOf(thrower("fatal"), { retryIf: async (error) => error !== "fatal" }),
      ).toBe(1);
      expect(
        await withTimeoutOrNull(5, () =>
          retry(thrower("no"), { attempts: Infinity, backoff: () => 2 }),
        ),
      ).toBe(null);
    }));

  test.for([
    { attempts: 0 },
    { backoff: -1 },
    { backoff: "1s" },
    { backoff: { factor: 0.5 } },
    { backoff: { jitter: 2 } },
    { backoff: { base: 1 } },
  ])("%o is refused", (options) =>
    expect(retry(() => {}, options)).rejects.toThrow(/attempts|backoff|initial/),
  );
});

describe("supervise", () => {
  /** Children a, b and c, of which b fails once after 10 ms. Each takes 1 ms to stop. */
  function family(test, events, restartOfC = "permanent") {
    let hasFailed = false;
    return ["a", "b", "c"].map((name) => ({
      name,
      restart: name === "c" ? restartOfC : "permanent",
      run() {
        events.push(`+${name}@${test.now}`);
        if (name !== "b" || hasFailed)
          return withCleanup(1, () => events.push(`-${name}@${test.now}`))();
        hasFailed = true;
        return failAfter(10, "boom")();
      },
    }));
  }

  test.for([
    ["one-for-one", "permanent", "+b@15 -c@101 -b@102 -a@103"],
    ["rest-for-one", "permanent", "-c@11 +b@16 +c@16 -c@101 -b@102 -a@103"],
    ["one-for-all", "permanent", "-c@11 -a@12 +a@17 +b@17 +c@17 -c@101 -b@102 -a@103"],
    ["one-for-all", "temporary", "-c@11 -a@12 +a@17 +b@17 -b@101 -a@102"],
  ])(
    "%s with a %s last child starts in order and stops in reverse",
    ([strategy, restart, expected]) =>
      runTest(async (test) => {
        const [events, onRestart] = [[], vi.fn()];
        await withTimeoutOrNull(100, () =>
          supervise(family(test, events, restart), { strategy, backoff: 5, onRestart }),
        );
        expect([events.join(" "), onRestart.mock.calls]).toEqual([
          `+a@0 +b@0 +c@0 ${expected}`,
          [["boom", "b", 5]],
        ]);
      }),
  );

  test.for([
    ["permanent", 3, 3],
    ["transient", 1, 3],
    ["temporary", 1, 1],
  ])(
    "a %s child runs %i times if it ends and %i if it fails, and no failure is lost",
    ([restart, ifEnds, ifFails]) =>
      runTest(async () => {
        const [ends, fails, onError] = [vi.fn(after(1)), vi.fn(failAfter(1, "boom")), vi.fn()];
        const children = [ends, fails].map((run) => ({ name: "child", run, restart }));
        await withTimeoutOrNull(25, () =>
          supervise(children, { backoff: 9, maxRestarts: Infinity, onError }),
        );
        expect([ends, fails, onError].map((fn) => fn.mock.calls.length)).toEqual([
          ifEnds,
          ifFails,
          ifFails,
        ]);
      }),
  );

  test("past the limit it stops the rest and fails with the last error as cause, so supervisors nest", () =>
    runTest(async () => {
      let runs = 0;
      const cleanupError = new Error("cleanup");
      const options = { maxRestarts: 2, backoff: 1, onRestart: () => {} };
      const inner = () => supervise([{ name: "flaky", run: () => thrower(++runs)() }], options);
      const error = await errorOf(
        supervise(
          [
            { name: "steady", run: withCleanup(1, thrower(cleanupError)) },
            { name: "inner", run: inner },
          ],
          options,
        ),
      );
      expect([error.message, error.cause.cause, suppressedErrors(error)]).toEqual([
        expect.stringMatching(/"inner".*2 restarts/),
        9,
        [cleanupError],
      ]);
    }));

  test("restarts older than within do not count, and a long run resets the backoff", () =>
    runTest(async () => {
      const pauses = [];
      const lives = [1, 1, 100, 1, 100, 100];
      const run = () => failAfter(lives.shift() ?? Infinity, "boom")();
      const options = {
        maxRestarts: 2,
        within: 100,
        backoff: (failures) => failures,
        onRestart: (_, __, pause) => pauses.push(pause),
      };
      expect(
        await withTimeoutOrNull(1000, () => supervise([{ name: "child", run }], options)),
      ).toBe(null);
      expect(pauses).toEqual([1, 2, 1, 2, 1, 1]);
    }));

  test("a child that fails at once, for ever, does not starve the event loop", async () => {
    const onRestart = vi.fn();
    const forever = () =>
      supervise([{ name: "broken", run: thrower("boom") }], {
        maxRestarts: Infinity,
        backoff: 0,
        onRestart,
      });
    expect(await withTimeoutOrNull(30, forever)).toBe(null);
    expect(onRestart).toHaveBeenCalled();
  });

  test("misuse is loud", async () => {
    await expect(supervise([() => {}])).rejects.toThrow(TypeError);
    await expect(supervise([{ name: "a", run() {}, restart: "always" }])).rejects.toThrow(
      /restart must be/,
    );
    await expect(supervise([], { strategy: "all" })).rejects.toThrow(/strategy must be/);
  });
});
