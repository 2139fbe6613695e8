import { delay } from "@coscope/core";
import { combine, concat, flow, flowOf, interval } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import * as rx from "rxjs";
import { expect, test } from "vitest";
import { seeded } from "./seeded.js";

const throttled = (config) => [
  ({ a, ms }) => a.throttle(ms, config),
  ({ a, ms, time }) => a.pipe(rx.throttleTime(ms, time, config)),
];

const PAIRS = {
  takeUntil: [({ a, b }) => a.takeUntil(b), ({ a, b }) => a.pipe(rx.takeUntil(b))],
  throttle: throttled({}),
  "throttle at both ends": throttled({ trailing: true }),
  "throttle at the end": throttled({ leading: false, trailing: true }),
  withLatestFrom: [({ a, b }) => a.withLatestFrom(b), ({ a, b }) => a.pipe(rx.withLatestFrom(b))],
  flatMapFirst: [
    ({ a, b }) => a.flatMapFirst((n) => b.map((m) => [n, m])),
    ({ a, b }) => a.pipe(rx.exhaustMap((n) => b.pipe(rx.map((m) => [n, m])))),
  ],
  pairwise: [({ a }) => a.pairwise(), ({ a }) => a.pipe(rx.pairwise())],
  combine: [({ a, b }) => combine([a, b]), ({ a, b }) => rx.combineLatest([a, b])],
  concat: [({ a, b }) => concat(a, b), ({ a, b }) => rx.concat(a, b)],
  interval: [
    ({ a, ms }) =>
      interval(ms).takeUntil(a.drop(2).onCompletion((error, emit) => error ?? emit(0))),
    ({ a, ms, time }) =>
      rx.interval(ms, time).pipe(rx.takeUntil(a.pipe(rx.skip(2), rx.endWith(0)))),
  ],
  // `bufferTime` keeps a rhythm of its own, so this starts one at each chunk's first element.
  chunked: [
    ({ a, ms }) => a.chunked(3, { maxDelay: ms }),
    ({ a, ms, time }) =>
      a.pipe(
        rx.connect((shared) =>
          shared.pipe(
            rx.groupBy(() => 0, {
              duration: (group) => rx.merge(group.pipe(rx.skip(2)), rx.timer(ms, time)),
            }),
            rx.mergeMap(rx.toArray()),
          ),
        ),
      ),
  ],
  mapConcurrent: [
    ({ a }) => a.mapConcurrent((n) => n * 2),
    ({ a }) => a.pipe(rx.concatMap((n) => rx.of(n * 2))),
  ],
};

/** The pauses before each element and before the end. Their fractions keep any two events apart. */
function timelineOf(random) {
  const pauses = Array.from(
    { length: 1 + random(9) },
    () => 1 + random(30) + (1 + random(2 ** 20)) / 2 ** 21,
  );
  return { pauses, fails: random(5) === 0 };
}

function ours(make, timelines, ms) {
  const [a, b] = timelines.map(({ pauses, fails }) =>
    flow(async (emit) => {
      for (const [n, pause] of pauses.entries())
        await delay(pause).then(() => n < pauses.length - 1 && emit(n));
      if (fails) throw "failure";
    }),
  );
  return runTest(async (test) => {
    const log = [];
    const note = (what) => void log.push([test.now, what]);
    await make({ a, b, ms })
      .collect(note)
      .then(() => note("end"), note);
    return log;
  });
}

function theirs(make, timelines, ms) {
  const [time, log] = [new rx.VirtualTimeScheduler(), []];
  const [a, b] = timelines.map(({ pauses, fails }) => {
    const end = fails ? rx.throwError(() => "failure") : rx.EMPTY;
    return rx
      .from(pauses)
      .pipe(
        rx.concatMap((pause, n) =>
          rx.timer(pause, time).pipe(rx.concatMap(() => (n < pauses.length - 1 ? rx.of(n) : end))),
        ),
      );
  });
  const note = (what) => void log.push([time.now(), what]);
  make({ a, b, ms, time }).subscribe({ next: note, error: note, complete: () => note("end") });
  time.flush();
  return log;
}

test.for(Object.entries(PAIRS))(
  "%s agrees with RxJS on 200 random timelines",
  async ([, [mine, other]]) => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed * 7919);
      const given = [[timelineOf(random), timelineOf(random)], 1 + random(50)];
      expect(await ours(mine, ...given), `seed ${seed}`).toEqual(theirs(other, ...given));
    }
  },
);

test("flows that wait for nothing agree with RxJS too", async () => {
  const numbers = flowOf(1, 2, 3);
  expect([
    await numbers.flatMapFirst((n) => flowOf(n)).toList(),
    await numbers.takeUntil(flowOf(0)).toList(),
    await numbers.withLatestFrom(flowOf("a", "b"), flowOf("c")).first(),
    await numbers.throttle(50).toList(),
  ]).toEqual([[1, 2, 3], [], [1, "b", "c"], [1]]);
});
