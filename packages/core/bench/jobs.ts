// Each contender imports only its own library, so that none pays for another's set-up.
import { allOrAbort, sleepUnless } from "./by-hand.js";
import { liveBytes, timed, type Row } from "../../../scripts/bench/row.js";

/** What a short job does: it awaits one promise that is already resolved, and gives 1. */
const step = (): Promise<number> => Promise.resolve(1);

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** `jobs` short jobs in all, in one scope after another of `width` each. */
function scopesOf(widthFor: (jobs: number) => number): Row["contenders"] {
  return {
    async coscope(jobs) {
      const { awaitAll, coroutineScope } = await import("@coscope/core");
      const width = widthFor(jobs);
      const job = async (): Promise<number> => await step();
      return timed(jobs, async () => {
        let total = 0;
        while (total < jobs) {
          const values = await coroutineScope((scope) => {
            const children = [];
            for (let n = 0; n < width; n++) children.push(scope.async(job));
            return awaitAll(children);
          });
          total += sum(values);
        }
        return total;
      });
    },
    async effect(jobs) {
      const { Effect } = await import("effect");
      const width = widthFor(jobs);
      const job = Effect.gen(function* () {
        return yield* Effect.promise(step);
      });
      const program = Effect.gen(function* () {
        let total = 0;
        while (total < jobs) {
          const children = [];
          for (let n = 0; n < width; n++) children.push(job);
          total += sum(yield* Effect.all(children, { concurrency: "unbounded" }));
        }
        return total;
      });
      return timed(jobs, () => Effect.runPromise(program));
    },
    async effection(jobs) {
      const { all, call, run, until } = await import("effection");
      const width = widthFor(jobs);
      const job = call(function* () {
        return yield* until(step());
      });
      return timed(jobs, () =>
        run(function* () {
          let total = 0;
          while (total < jobs) total += sum(yield* all(Array.from({ length: width }, () => job)));
          return total;
        }),
      );
    },
    // The floor: a controller for each scope, which a failure would abort.
    "by hand"(jobs) {
      const width = widthFor(jobs);
      const job = async (signal: AbortSignal): Promise<number> =>
        signal.aborted ? 0 : await step();
      return timed(jobs, async () => {
        let total = 0;
        while (total < jobs) {
          const [controller, children] = [new AbortController(), [] as Promise<number>[]];
          for (let n = 0; n < width; n++) children.push(job(controller.signal));
          total += sum(await allOrAbort(children, controller));
        }
        return total;
      });
    },
  };
}

/** Starts `jobs` waiting jobs, calls `whileWaiting`, cancels, and counts the cleanups. */
type Sleepers = (jobs: number, whileWaiting: () => void) => Promise<number>;

const HOUR = 3_600_000;

/** With `hasTimer` each job sleeps for an hour; without, it waits for nothing but its cancellation. */
const SLEEPERS: Record<string, (hasTimer: boolean) => Promise<Sleepers>> = {
  async coscope(hasTimer) {
    const { awaitCancellation, coroutineScope, delay, yieldNow } = await import("@coscope/core");
    return async (jobs, whileWaiting) => {
      let cleanups = 0;
      const sleeper = async (): Promise<void> => {
        try {
          await (hasTimer ? delay(HOUR) : awaitCancellation());
        } finally {
          cleanups++;
        }
      };
      await coroutineScope(async (scope) => {
        for (let n = 0; n < jobs; n++) scope.launch(sleeper);
        await yieldNow();
        whileWaiting();
        scope.job.cancelChildren();
      });
      return cleanups;
    };
  },
  async effect(hasTimer) {
    const { Effect } = await import("effect");
    return async (jobs, whileWaiting) => {
      let cleanups = 0;
      const sleeper = Effect.gen(function* () {
        yield* hasTimer ? Effect.sleep(HOUR) : Effect.never;
      }).pipe(Effect.ensuring(Effect.sync(() => cleanups++)));
      // A fiber's children are interrupted, and waited for, when it ends.
      const parent = Effect.gen(function* () {
        for (let n = 0; n < jobs; n++) yield* Effect.forkChild(sleeper, { startImmediately: true });
        yield* Effect.yieldNow;
        whileWaiting();
      });
      await Effect.runPromise(parent);
      return cleanups;
    };
  },
  // A controller for each, since one signal's list of listeners takes quadratic time to fill.
  async "by hand"(hasTimer) {
    return async (jobs, whileWaiting) => {
      let cleanups = 0;
      const sleeper = async ({ signal }: AbortController): Promise<void> => {
        try {
          await sleepUnless(signal, hasTimer ? HOUR : Infinity);
        } finally {
          cleanups++;
        }
      };
      const controllers = Array.from({ length: jobs }, () => new AbortController());
      const ended = Promise.allSettled(controllers.map(sleeper));
      whileWaiting();
      const reason = new Error("cancelled");
      for (const controller of controllers) controller.abort(reason);
      await ended;
      return cleanups;
    };
  },
};

function withSleepers(
  hasTimer: boolean,
  measure: (sleepers: Sleepers, jobs: number) => Promise<number>,
): Row["contenders"] {
  return Object.fromEntries(
    Object.entries(SLEEPERS).map(([name, load]) => [
      name,
      async (jobs: number) => measure(await load(hasTimer), jobs),
    ]),
  );
}

function sleeperRows(hasTimer: boolean): Row[] {
  const [suffix, kind] = hasTimer ? ["-timer", "sleeping"] : ["", "waiting"];
  return [
    {
      id: `cancel${suffix}`,
      title: `Start 50,000 ${kind} jobs with a cleanup each, then cancel them, per job`,
      unit: "ns",
      size: 50_000,
      repeats: 4,
      targets: { effect: 1 },
      contenders: withSleepers(hasTimer, (sleepers, jobs) =>
        timed(jobs, () => sleepers(jobs, () => undefined)),
      ),
    },
    {
      id: `job-heap${suffix}`,
      title: `Heap per ${kind} job`,
      unit: "bytes",
      size: 50_000,
      targets: { effect: 1.25 },
      contenders: withSleepers(hasTimer, async (sleepers, jobs) => {
        const before = liveBytes();
        let during = NaN;
        await sleepers(jobs, () => (during = liveBytes()));
        return during - before;
      }),
    },
  ];
}

async function awaits(count: number): Promise<number> {
  let total = 0;
  while (total < count) total += await step();
  return total;
}

export const jobRows: Row[] = [
  {
    id: "scopes",
    title: "Many scopes of 4 short jobs, per job",
    unit: "ns",
    size: 200_000,
    targets: { effect: 0.6, effection: 0.02 },
    contenders: scopesOf(() => 4),
  },
  {
    id: "wide",
    title: "One scope of 50,000 short jobs, per job",
    unit: "ns",
    size: 50_000,
    repeats: 4,
    targets: { effect: 0.6, effection: 0.02 },
    contenders: scopesOf((jobs) => jobs),
  },
  ...sleeperRows(false),
  ...sleeperRows(true),
  {
    id: "await",
    title: "A plain await in a job, beside one in a process that has never opened a scope",
    unit: "ns",
    size: 1_000_000,
    targets: {},
    contenders: {
      async coscope(count) {
        const { coroutineScope } = await import("@coscope/core");
        return coroutineScope(() => timed(count, () => awaits(count)));
      },
      promises: (count) => timed(count, () => awaits(count)),
    },
  },
];
