/** The calls that replace a small library, each beside that library. */
import { allOrAbort } from "./by-hand.js";
import { timed, type Row } from "../../../scripts/bench/row.js";

const step = async (): Promise<number> => await Promise.resolve(1);
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const [LIMIT, MINUTE] = [16, 60_000];

/** `count` calls, each after the one before. */
function oneByOne(count: number, call: () => Promise<number>): Promise<number> {
  return timed(count, async () => {
    let total = 0;
    while (total < count) total += await call();
    return total;
  });
}

/** `count` calls, all made before any has ended. */
function allAtOnce(count: number, call: () => Promise<number>): Promise<number> {
  return timed(count, () => Promise.all(Array.from({ length: count }, call)).then(sum));
}

const stepUnless = (signal: AbortSignal): Promise<number> =>
  signal.aborted ? Promise.resolve(0) : step();

function timeoutByHand(count: number): Promise<number> {
  return oneByOne(count, async () => {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), MINUTE);
    try {
      return await stepUnless(controller.signal);
    } finally {
      clearTimeout(timer);
    }
  });
}

function row(
  id: string,
  title: string,
  size: number,
  targets: Row["targets"],
  contenders: Row["contenders"],
): Row {
  return { id, title, unit: "ns", size, targets, contenders };
}

export const everydayRows: Row[] = [
  row(
    "all",
    "all of three short bodies, per body",
    150_000,
    { effect: 0.75 },
    {
      async coscope(count) {
        const { all } = await import("@coscope/core");
        return oneByOne(count, () => all([step, step, step]).then(sum));
      },
      async effect(count) {
        const { Effect } = await import("effect");
        const body = Effect.promise(step);
        return oneByOne(count, () =>
          Effect.runPromise(Effect.all([body, body, body], { concurrency: "unbounded" })).then(sum),
        );
      },
      "by hand": (count) =>
        oneByOne(count, () => {
          const controller = new AbortController();
          return allOrAbort(
            [1, 2, 3].map(() => stepUnless(controller.signal)),
            controller,
          ).then(sum);
        }),
    },
  ),
  row(
    "timeout",
    "withTimeout around a short call",
    50_000,
    { "p-timeout": 0.25 },
    {
      async coscope(count) {
        const { withTimeout } = await import("@coscope/core");
        return oneByOne(count, () => withTimeout(MINUTE, step));
      },
      async "p-timeout"(count) {
        const { default: pTimeout } = await import("p-timeout");
        return oneByOne(count, () => pTimeout(step(), { milliseconds: MINUTE }));
      },
      "by hand": timeoutByHand,
    },
  ),
  row(
    "timeout-signal",
    "The same, reading the signal",
    50_000,
    { "by hand": 1.8 },
    {
      async coscope(count) {
        const { withTimeout } = await import("@coscope/core");
        return oneByOne(count, () => withTimeout(MINUTE, ({ signal }) => stepUnless(signal)));
      },
      "by hand": timeoutByHand,
    },
  ),
  row(
    "map-concurrent",
    "mapConcurrent over 100,000 items, 16 at a time",
    100_000,
    { "p-map": 1 },
    {
      async coscope(count) {
        const { mapConcurrent } = await import("@coscope/core");
        const items = Array.from({ length: count }, (_, n) => n);
        return timed(count, () => mapConcurrent(items, step, { concurrency: LIMIT }).then(sum));
      },
      async "p-map"(count) {
        const { default: pMap } = await import("p-map");
        const items = Array.from({ length: count }, (_, n) => n);
        return timed(count, () => pMap(items, step, { concurrency: LIMIT }).then(sum));
      },
      "by hand"(count) {
        const [controller, results] = [new AbortController(), Array<number>(count)];
        let next = 0;
        async function work(): Promise<void> {
          while (next < count) results[next++] = await stepUnless(controller.signal);
        }
        return timed(count, () =>
          allOrAbort(Array.from({ length: LIMIT }, work), controller).then(() => sum(results)),
        );
      },
    },
  ),
  {
    id: "permits",
    title: "50,000 withPermit calls of one job, queued on 16 permits",
    unit: "ns",
    size: 50_000,
    repeats: 4,
    targets: { "p-limit": 1 },
    contenders: {
      async coscope(count) {
        const { coroutineScope, Semaphore } = await import("@coscope/core");
        const semaphore = new Semaphore(LIMIT);
        return coroutineScope(() => allAtOnce(count, () => semaphore.withPermit(step)));
      },
      async "p-limit"(count) {
        const limit = (await import("p-limit")).default(LIMIT);
        return allAtOnce(count, () => limit(step));
      },
    },
  },
  row(
    "lock",
    "withLock, uncontended",
    100_000,
    { "async-mutex": 1 },
    {
      async coscope(count) {
        const { coroutineScope, Mutex } = await import("@coscope/core");
        const mutex = new Mutex();
        return coroutineScope(() => oneByOne(count, () => mutex.withLock(step)));
      },
      async "async-mutex"(count) {
        const mutex = new (await import("async-mutex")).Mutex();
        return oneByOne(count, () => mutex.runExclusive(step));
      },
    },
  ),
];
