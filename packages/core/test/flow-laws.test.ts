import {
  awaitCancellation,
  CancellationError,
  Channel,
  coroutineScope,
  currentClock,
  delay,
  nonCancellable,
  withTimeoutOrNull,
} from "@coscope/core";
import { callbackFlow, flow, flowFrom } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { DROPS, operatorsWith } from "./flow-table.js";
import { errorOf, thrower } from "./support.js";

const OPERATORS = operatorsWith();

/** The same operators, arranged so that each result shows the elements that it is made of. */
const CARRIERS = {
  // What a callback has been given is its own to report.
  callbackFlow: (f, onUndelivered) =>
    callbackFlow((channel, scope) => void scope.launch(() => f.collect((n) => channel.send(n))), {
      onUndelivered,
    }),
  scan: (f) => f.scan(0, (_, element) => element),
  runningReduce: (f) => f.runningReduce((_, element) => element),
};

/** Their source is an inner flow, which may end by its own cancellation. */
const LENIENT = /^(callbackFlow|merge|inside flatMap[LF])/;

/** Emits every 10 ms, `count` times, and then calls `end`. Its cleanup takes 3 ms. */
function sourceOf(count = Infinity, end?) {
  const state = { emitted: 0, isOpen: false, opened: 0 };
  const source = flow(async (emit) => {
    state.isOpen = ++state.opened > 0;
    try {
      while (state.emitted < count) await delay(10).then(() => emit(state.emitted++));
      await delay(10).then(end);
    } finally {
      await nonCancellable(() => delay(3));
      state.isOpen = false;
    }
  });
  return [source, state];
}

/** Runs `body` on virtual time, and checks that it leaves no job, timer or report behind. */
async function leavingNothing(body) {
  const onError = vi.fn();
  await runTest(
    async (test) => {
      const [clock, timers] = [currentClock(), new Set()];
      const schedule = clock.schedule.bind(clock);
      clock.schedule = (ms, callback) => {
        const cancel = schedule(ms, () => (timers.delete(cancel), callback()));
        timers.add(cancel);
        return () => (timers.delete(cancel), cancel());
      };
      await body(test);
      expect([test.scope.job.children, timers.size]).toEqual([[], 0]);
    },
    { onError },
  );
  expect(onError).not.toHaveBeenCalled();
}

vi.resetModules();
const other = { ...(await import("@coscope/core")), ...(await import("@coscope/core/test")) };

/** A pause that no cancellation ends, as on a plain promise. */
const stubborn = (ms) => new Promise((resolve) => currentClock().schedule(ms, resolve));

describe.for(Object.entries(OPERATORS))("%s", ([name, [apply, ahead]]) => {
  test("cancelling the collector ends the upstream, and awaits its cleanup", () =>
    leavingNothing(async ({ scope }) => {
      const [source, state] = sourceOf();
      const job = apply(source).launchIn(scope);
      await delay(45);
      await job.cancelAndJoin();
      expect(state).toMatchObject({ opened: 1, isOpen: false });
    }));

  test("an early exit does too", () =>
    leavingNothing(async () => {
      const [source, state] = sourceOf();
      expect([await apply(source).take(2).count(), state]).toMatchObject([
        2,
        { opened: 1, isOpen: false },
      ]);
    }));

  test("an upstream failure arrives as the same object", () =>
    leavingNothing(async () => {
      const error = new Error("upstream");
      expect(await errorOf(apply(sourceOf(3, thrower(error))[0]).collect())).toBe(error);
    }));

  test("a downstream failure is never caught upstream", () =>
    leavingNothing(async () => {
      const [[source, state], error, handler] = [sourceOf(), new Error("downstream"), vi.fn()];
      expect(
        await errorOf(apply(source.catch(handler)).catch(handler).collect(thrower(error))),
      ).toBe(error);
      expect([handler.mock.calls, state.isOpen]).toEqual([[], false]);
    }));

  test("a stuck collector gets no more kept for it than the stated buffer", () =>
    leavingNothing(async (test) => {
      const [source, state] = sourceOf(300, awaitCancellation);
      let [handled, taken] = [0, 0];
      const slow = () =>
        handled++ === 0 ? delay(4000).then(() => (taken = state.emitted)) : undefined;
      await errorOf(apply(source).collect(slow, { timeout: 4500 }));
      expect(ahead === DROPS ? handled : taken).toSatisfy(
        (count) => count > 0 && count <= (ahead === DROPS ? 66 : 1 + ahead),
      );
      expect(test.now).toBeGreaterThanOrEqual(4500);
    }));

  test("after a cancellation no callback starts, and no source is collected again", async () => {
    // Elements are under way at different places: in the source, in a stage before or after, in a backlog.
    for (const [before, behind] of [
      [0, 0],
      [7, 0],
      [0, 25],
    ])
      for (const at of [5, 12, 33, 41, 58])
        await leavingNothing(async ({ scope }) => {
          const late = [];
          const note = (what) => () => void (job?.isCancelled && late.push(what));
          const pause = (ms) => (element) => (
            note("stage")(),
            ms ? stubborn(ms).then(() => element) : element
          );
          const source = flow(async (emit) => {
            note("source")();
            for (let n = 0; n < 3; n++) await stubborn(10).then(() => emit(n));
            await stubborn(10);
            throw new Error("again");
          });
          const applied = operatorsWith(note("callback"))[name][0](
            source.retry().map(pause(before)),
          );
          let job = undefined;
          job = scope.launch(() => applied.map(pause(behind)).collect(note("collector")));
          await delay(at);
          await job.cancelAndJoin();
          expect(late, `at ${at}`).toEqual([]);
        });
  });

  test("an element that was taken from a channel is collected or reported undelivered, once", async () => {
    for (const gap of [0, 10])
      for (const at of [0, 3, 10, 26, 47, 300])
        await leavingNothing(async ({ scope }) => {
          const [sent, seen, reported] = [["a", "b", "c", "d", "e"], new Set(), []];
          const onUndelivered = (element) => reported.push(element);
          const channel = new Channel({ capacity: 9, onUndelivered });
          const collect = (result) => (
            JSON.stringify(result)
              .match(/"[a-e]"/g)
              ?.forEach((text) => seen.add(text[1])),
            delay(15)
          );
          const job = scope.launch(() =>
            (CARRIERS[name] ?? apply)(flowFrom(channel), onUndelivered).collect(collect),
          );
          const sending = scope.launch(async () => {
            for (const element of sent) await (channel.trySend(element), gap && delay(gap));
          });
          await delay(at);
          await Promise.all([job.cancelAndJoin(), sending.join()]);
          channel.cancel();
          expect([...seen, ...reported].sort(), `gap ${gap}, at ${at}`).toEqual(sent);
        });
  });

  test("it works inside a scope of another copy of the core", async () => {
    const run = (core) =>
      core.runTest(async (test) => {
        const [[source, state], log] = [sourceOf(), []];
        const stage = (element) => core.coroutineScope(() => core.delay(1).then(() => element));
        const applied = apply(source.map(stage)).onEach((element) => log.push([test.now, element]));
        await applied.take(2).collect(stage);
        await core.withTimeoutOrNull(35, async () => {
          for await (const element of applied) await stage(element);
        });
        const job = applied.launchIn(test.scope);
        await core.delay(35);
        await job.cancelAndJoin();
        return [log, test.now, state, test.scope.job.children.length];
      });
    expect(await run(other)).toEqual(
      await run({ runTest, coroutineScope, delay, withTimeoutOrNull }),
    );
  });

  if (ahead > 1 ? !LENIENT.test(name) : /debounce|throttle|timeout|in time|other/.test(name))
    test("an upstream that ends by a cancellation interrupts a busy collector", () =>
      leavingNothing(async (test) => {
        const error = new CancellationError("upstream");
        expect(
          await errorOf(apply(sourceOf(1, thrower(error))[0]).collect(() => delay(1000))),
        ).toBe(error);
        expect(test.now).toBeLessThan(100);
      }));
});
