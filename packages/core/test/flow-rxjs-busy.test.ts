// Events come when they come, some within one tick, while the collector takes its time. In RxJS it is a `concatMap`.
import { EventEmitter } from "node:events";
import { delay } from "@coscope/core";
import {
  combine,
  flow,
  flowOf,
  fromEvent,
  merge,
  MutableSharedFlow,
  MutableStateFlow,
} from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import * as rx from "rxjs";
import { describe, expect, test } from "vitest";
import { seeded } from "./seeded.js";

/** Each kind of source in both libraries, made of the events of one name. */
const SOURCES = {
  events: [fromEvent, rx.fromEvent],
  "events after a first element": [
    (bus, name) => merge(flowOf(-1), fromEvent(bus, name)),
    (bus, name) => rx.merge(rx.of(-1), rx.fromEvent(bus, name)),
  ],
  "a shared flow": [
    (bus, name) =>
      fed(new MutableSharedFlow({ extraBufferCapacity: 99 }), bus, name, (shared, n) =>
        shared.tryEmit(n),
      ),
    (bus, name) => fed(new rx.Subject(), bus, name, (subject, n) => subject.next(n)),
  ],
  "a state flow": [
    (bus, name) => fed(new MutableStateFlow(-1), bus, name, (state, n) => (state.value = n)),
    (bus, name) => fed(new rx.BehaviorSubject(-1), bus, name, (subject, n) => subject.next(n)),
  ],
  "a combination": [
    (bus, name) => combine([SOURCES["a state flow"][0](bus, name), flowOf(0)]),
    (bus, name) => rx.combineLatest([SOURCES["a state flow"][1](bus, name), rx.of(0)]),
  ],
  "elements that are there at once": [() => flowOf(1, 2), () => rx.of(1, 2)],
};

function fed(hot, bus, name, emit) {
  bus.on(name, (n) => emit(hot, n));
  return hot;
}

const ALL = Object.keys(SOURCES);
/** The others skip to their newest value for a busy collector, or wait for it. */
const UNHELD = ALL.slice(0, 3);

const throttled = (config) => [
  ({ a, ms }) => a.throttle(ms, config),
  ({ a, ms, time }) => a.pipe(rx.throttleTime(ms, time, config)),
];
const later = (n, ms) => flow((emit) => delay(ms).then(() => emit(n)));
const theirLater = (n, ms, time) => rx.timer(ms, time).pipe(rx.map(() => n));

/** Both operators, and the kinds that `b` may be. */
const PAIRS = {
  throttle: throttled({}),
  "throttle at both ends": throttled({ trailing: true }),
  "throttle at the end": throttled({ leading: false, trailing: true }),
  debounce: [({ a, ms }) => a.debounce(ms), ({ a, ms, time }) => a.pipe(rx.debounceTime(ms, time))],
  chunked: [
    ({ a, ms }) => a.chunked(3, { maxDelay: ms }),
    ({ a, ms, time }) =>
      a.pipe(
        rx.groupBy(() => 0, {
          duration: (group) => rx.merge(group.pipe(rx.skip(2)), rx.timer(ms, time)),
        }),
        rx.mergeMap(rx.toArray()),
      ),
  ],
  takeUntil: [
    ({ a, b }) => a.takeUntil(b.drop(2)),
    ({ a, b }) => a.pipe(rx.takeUntil(b.pipe(rx.skip(2)))),
    ALL,
  ],
  "takeUntil a first element": [
    ({ a, b }) => a.takeUntil(b),
    ({ a, b }) => a.pipe(rx.takeUntil(b)),
    ALL,
  ],
  withLatestFrom: [
    ({ a, b }) => a.withLatestFrom(b),
    ({ a, b }) => a.pipe(rx.withLatestFrom(b)),
    ALL,
  ],
  merge: [({ a, b }) => merge(a, b), ({ a, b }) => rx.merge(a, b), UNHELD],
  combine: [
    ({ a, b }) => combine([a, b]),
    ({ a, b }) => rx.combineLatest([a, b]),
    ["events", "a shared flow"],
  ],
  flatMapFirst: [
    ({ a, ms }) => a.flatMapFirst((n) => later(n, ms)),
    ({ a, ms, time }) => a.pipe(rx.exhaustMap((n) => theirLater(n, ms, time))),
  ],
  flatMapLatest: [
    ({ a, ms }) => a.flatMapLatest((n) => later(n, ms)),
    ({ a, ms, time }) => a.pipe(rx.switchMap((n) => theirLater(n, ms, time))),
  ],
  "several in a row": [
    ({ a, b, ms }) => a.withLatestFrom(b).throttle(ms, { trailing: true }).takeUntil(b.drop(4)),
    ({ a, b, ms, time }) =>
      a.pipe(
        rx.withLatestFrom(b),
        rx.throttleTime(ms, time, { trailing: true }),
        rx.takeUntil(b.pipe(rx.skip(4))),
      ),
    UNHELD,
  ],
};

const END = 5000;
/** Fractions keep any two moments apart. */
const spanOf = (random, most) => 1 + random(most) + (1 + random(2 ** 20)) / 2 ** 21;

/** Bursts, each of one to three events in one tick. The first may come in the tick of the subscription. */
function scriptOf(random, isMixed) {
  let [at, count] = [0, 0];
  return Array.from({ length: 1 + random(7) }, (_, index) => {
    if (index > 0 || (isMixed && random(2))) at += spanOf(random, 40);
    const names = Array.from({ length: 1 + random(3) }, () => "ab"[random(2)]);
    return [at, names.map((name) => [isMixed ? name : names[0], count++])];
  });
}

function ours(make, { kinds, script, ms, takes }) {
  return runTest(async (test) => {
    const [bus, log] = [new EventEmitter(), []];
    const [a, b] = ["a", "b"].map((name, index) => SOURCES[kinds[index]][0](bus, name));
    const collect = (each) => (log.push([test.now, each]), takes > 0 ? delay(takes) : undefined);
    const job = make({ a, b, ms }).onEach(collect).launchIn(test.scope, { start: "undispatched" });
    for (const [at, burst] of script) {
      if (at > 0) await delay(at - test.now);
      for (const event of burst) bus.emit(...event);
    }
    await delay(END);
    await job.cancelAndJoin();
    return log;
  });
}

function theirs(make, { kinds, script, ms, takes }) {
  const [bus, log, time] = [new EventEmitter(), [], new rx.VirtualTimeScheduler()];
  const [a, b] = ["a", "b"].map((name, index) => SOURCES[kinds[index]][1](bus, name));
  const collect = (each) => (
    log.push([time.now(), each]),
    takes > 0 ? rx.timer(takes, time) : rx.EMPTY
  );
  make({ a, b, ms, time }).pipe(rx.concatMap(collect)).subscribe();
  for (const [at, burst] of script)
    time.schedule(() => burst.forEach((event) => bus.emit(...event)), at);
  time.flush();
  return log;
}

describe.for(Object.entries(PAIRS))("%s", ([name, [mine, other, others = ["events"]]]) => {
  test("agrees with RxJS on 300 random scripts", async () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seeded(seed * 7919);
      // `combine` makes one result of what several flows emit in one tick.
      const isMixed = name !== "combine";
      const given = {
        kinds: [isMixed ? UNHELD[random(3)] : "events", others[random(others.length)]],
        script: scriptOf(random, isMixed),
        ms: spanOf(random, 50),
        takes: random(4) && spanOf(random, 120),
      };
      expect(await ours(mine, given), JSON.stringify(given)).toEqual(theirs(other, given));
    }
  });
});
