import {
  awaitCancellation,
  CancellationError,
  currentClock,
  delay,
  nonCancellable,
} from "@coscope/core";
import {
  callbackFlow,
  channelFlow,
  combine,
  concat,
  emitAll,
  emptyFlow,
  flow,
  flowFrom,
  flowOf,
  interval,
  merge,
} from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { errorOf, thrower } from "./support.js";

const same = (each) => each;
const yes = () => true;
const pass = (element, emit) => emit(element);
const steady = flow((emit) => emit("steady").then(() => awaitCancellation()));
const [PLAIN, DROPS] = [0, Infinity];

/** Each operator, and how many elements it may take beyond the one that a stuck collector has. */
const OPERATORS = {
  map: [(f) => f.map(same), PLAIN],
  mapNotNull: [(f) => f.mapNotNull(same), PLAIN],
  filter: [(f) => f.filter(yes), PLAIN],
  filterNotNull: [(f) => f.filterNotNull(), PLAIN],
  onEach: [(f) => f.onEach(same), PLAIN],
  transform: [(f) => f.transform(pass), PLAIN],
  transformWhile: [(f) => f.transformWhile((n, emit) => emit(n).then(yes)), PLAIN],
  take: [(f) => f.take(1000), PLAIN],
  takeWhile: [(f) => f.takeWhile(yes), PLAIN],
  drop: [(f) => f.drop(0), PLAIN],
  dropWhile: [(f) => f.dropWhile(() => false), PLAIN],
  scan: [(f) => f.scan(0, same).drop(1), PLAIN],
  runningReduce: [(f) => f.runningReduce(same), PLAIN],
  distinctUntilChanged: [(f) => f.distinctUntilChanged(), PLAIN],
  distinctUntilChangedBy: [(f) => f.distinctUntilChangedBy(same), PLAIN],
  withIndex: [(f) => f.withIndex(), PLAIN],
  pairwise: [(f) => f.pairwise(), 1],
  chunked: [(f) => f.chunked(2), 1],
  flatMapConcat: [(f) => f.flatMapConcat((n) => flowOf(n)), PLAIN],
  "inside flatMapConcat": [(f) => flowOf(1).flatMapConcat(() => f), PLAIN],
  onStart: [(f) => f.onStart(yes), PLAIN],
  onCompletion: [(f) => f.onCompletion(yes), PLAIN],
  onEmpty: [(f) => f.onEmpty(yes), PLAIN],
  catch: [(f) => f.catch((error) => Promise.reject(error)), PLAIN],
  retry: [(f) => f.retry(0), PLAIN],
  retryWhen: [(f) => f.retryWhen(() => false), PLAIN],
  concat: [(f) => concat(emptyFlow(), f), PLAIN],
  emitAll: [(f) => flow((emit) => emitAll(emit, f)), PLAIN],
  "collect(emit)": [(f) => flow((emit) => f.collect(emit)), PLAIN],
  "a loop": [(f) => flowFrom({ [Symbol.asyncIterator]: () => f.values() }), PLAIN],
  takeUntil: [(f) => f.takeUntil(interval(1e6)), PLAIN],
  withLatestFrom: [(f) => f.withLatestFrom(steady), PLAIN],
  buffer: [(f) => f.buffer(3), 4],
  conflate: [(f) => f.conflate(), DROPS],
  mapLatest: [(f) => f.mapLatest(same), DROPS],
  transformLatest: [(f) => f.transformLatest(pass), DROPS],
  flatMapLatest: [(f) => f.flatMapLatest((n) => flowOf(n)), DROPS],
  flatMapFirst: [(f) => f.flatMapFirst((n) => flowOf(n)), DROPS],
  flatMapMerge: [(f) => f.flatMapMerge((n) => flowOf(n), { concurrency: 2 }), 67],
  mapConcurrent: [(f) => f.mapConcurrent(same, { concurrency: 3 }), 4],
  zip: [(f) => f.zip(interval(1)), PLAIN],
  "zip's other": [(f) => interval(1).zip(f), 1],
  "combine, the method": [(f) => f.combine(steady), 3],
  combine: [(f) => combine([steady, f, steady]), 4],
  debounce: [(f) => f.debounce(5), 1],
  "debounce by a selector": [(f) => f.debounce(() => 5), 1],
  throttle: [(f) => f.throttle(5), 1],
  "a trailing throttle": [(f) => f.throttle(5, { leading: false, trailing: true }), 1],
  "chunked in time": [(f) => f.chunked(9, { maxDelay: 5 }), 1],
  sample: [(f) => f.sample(7), DROPS],
  timeout: [(f) => f.timeout(1e6), 1],
  "case 47: channelFlow": [(f) => channelFlow((send) => f.collect(send)), 65],
  callbackFlow: [
    (f) =>
      callbackFlow((channel, scope) => void scope.launch(() => f.collect((n) => channel.send(n)))),
    65,
  ],
  merge: [(f) => merge(f, emptyFlow()), 65],
  "inside flatMapLatest": [(f) => flowOf(1).flatMapLatest(() => f), 65],
  "inside flatMapFirst": [(f) => flowOf(1).flatMapFirst(() => f), 65],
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

  if (ahead > 1 ? !LENIENT.test(name) : /debounce|throttle|timeout|in time|other/.test(name))
    test("case 44: an upstream that ends by a cancellation interrupts a busy collector", () =>
      leavingNothing(async (test) => {
        const error = new CancellationError("upstream");
        expect(
          await errorOf(apply(sourceOf(1, thrower(error))[0]).collect(() => delay(1000))),
        ).toBe(error);
        expect(test.now).toBeLessThan(100);
      }));
});
