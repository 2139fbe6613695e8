import { checkCount, misuse } from "../../check/check.js";
import { listenToJobs } from "../../describe/listen.js";
import type { Tell } from "../../job/seam.js";
import { checkTest, TEST_OPTIONS, type RunTestOptions } from "../run-test.js";
import type { TestContext } from "../test-context.js";
import type { VirtualClock } from "../virtual-clock.js";
import { departuresOf, following, randomOf, type Chooser } from "./choices.js";
import type { ExploreError } from "./explore-error.js";
import { parseReplay, replayOf } from "./replay.js";
import { Run, type Fault, type Subject } from "./run.js";
import { Search } from "./search.js";
import { isSameFault, shrink } from "./shrink.js";
import { errorOf } from "./story.js";

/** Options of {@link explore}. Those of `runTest` are for each run. */
export interface ExploreOptions extends RunTestOptions {
  /** The most runs to make in search of a failure, 1,000 by default. Shortening one takes up to 150 more. */
  readonly runs?: number | undefined;
  /** A whole number from which the random orders and a backoff's jitter follow, 1 by default. */
  readonly seed?: number | undefined;
  /** The `replay` of an {@link ExploreError}. Only that run is made. */
  readonly replay?: string | undefined;
}

/** What {@link explore} gives when no run has failed. */
export interface Exploration {
  /** How many runs it made. */
  readonly runs: number;
  /** Whether those were all the orders, and all the points of cancellation, that there are. */
  readonly exhaustive: boolean;
}

/**
 * Runs `body` as `runTest` does, many times, each with another legal order of its `test.io` and timers, and
 * another point at which `test.cancelAnywhere` is cancelled. It rejects with an {@link ExploreError} that tells
 * the shortest failing run that it found.
 *
 * @example
 * ```ts
 * await explore(async ({ io }) => {
 *   const store = fakeStore(io);
 *   await all([() => deposit(store, 10), () => deposit(store, 5)]);
 *   expect(store.balance).toBe(15);
 * });
 * ```
 */
export async function explore(
  body: (test: TestContext) => unknown,
  options: ExploreOptions = {},
): Promise<Exploration> {
  checkTest(body, options, { ...TEST_OPTIONS, runs: "", seed: "number", replay: "string" });
  const { runs = 1000, seed = 1, replay, ...forEachRun } = options;
  checkCount("runs", runs, 1);
  if (!Number.isSafeInteger(seed)) misuse("seed", "a whole number", seed, RangeError);
  if (listening++ === 0) stopListening = listenToJobs(tellItsRun);
  try {
    const subject = { body, options: forEachRun, seed };
    return await (replay === undefined ? search(subject, runs) : repeat(subject, replay));
  } finally {
    if (--listening === 0) stopListening();
  }
}

/** Explorations that run side by side share one listener, and a job's clock says whose it is. */
let listening = 0;
let stopListening: () => void;

const tellItsRun: Tell = (happening, job, wait) => {
  const director = (job.inherited.clock as VirtualClock | undefined)?.director;
  if (director instanceof Run) director.hear(happening, job, wait);
};

async function search(subject: Subject, most: number): Promise<Exploration> {
  const tree = new Search(randomOf(subject.seed));
  let runs = 0;
  let realTimer: string | undefined;
  for (let choose; runs < most && (choose = tree.next());) {
    // The first is traced, so that real I/O is noticed even if it is quick.
    const run = await new Run(subject, choose, runs++ === 0).ended;
    tree.record(run.steps);
    if (run.fault) throw await explain(cutShort(subject, run), tree, run, run.fault, runs);
    realTimer ??= run.realIo;
  }
  if (realTimer) warnOf(realTimer);
  return { runs, exhaustive: tree.isExhaustive };
}

const warned = new Set<string>();

/** A test that passes would otherwise seem to have tried that timer's firing too. Each place is named once. */
function warnOf(realTimer: string): void {
  if (warned.has(realTimer)) return;
  warned.add(realTimer);
  console.warn(
    `explore: the test started ${realTimer}, and no run lets it fire. To explore that, use withTimeout, delay or currentClock().schedule in its place.`,
  );
}

function cutShort(subject: Subject, { fault, steps }: Run): Subject {
  if (fault?.kind !== "endless") return subject;
  return { ...subject, mostSteps: (departuresOf(steps).at(-1)?.step ?? 0) + 3000 };
}

async function explain(
  subject: Subject,
  tree: Search,
  found: Run,
  fault: Fault,
  count: number,
): Promise<ExploreError> {
  const traced = ({ steps }: Run): Promise<Run> =>
    new Run(subject, following(departuresOf(steps)), true).ended;
  const tell = (run: Run, remark = ""): ExploreError =>
    errorOf(run, run.fault ?? fault, subject.seed, `Found in run ${count}. ${remark}`.trim());
  if (fault.kind === "real") return tell(found);
  const again = await traced(found);
  if (again.fault?.kind === "real") return tell(again);
  if (!isSameFault(again.fault, fault))
    return tell(
      found,
      "The failure does not repeat in the same order: the test depends on more, such as state from an earlier run, Math.random or real time.\n",
    );
  // A shorter run that is cut short might only be a long one.
  if (fault.kind === "endless") return tell(again);
  const shortest = await shrink(
    found,
    tree,
    (choose: Chooser) => new Run(subject, choose, false).ended,
  );
  const told = shortest === found ? again : await traced(shortest);
  return tell(isSameFault(told.fault, fault) ? told : again);
}

async function repeat(subject: Subject, replay: string): Promise<Exploration> {
  const { seed, departures } = parseReplay(replay);
  const run = await new Run({ ...subject, seed }, following(departures), true).ended;
  if (replayOf(seed, run.steps) !== replay)
    throw new RangeError(
      `The replay "${replay}" does not fit this test. It is mistyped or outdated: the test's steps have changed since. Explore without it.`,
    );
  if (run.fault) throw errorOf(run, run.fault, seed, "Replayed.");
  return { runs: 1, exhaustive: false };
}
