/** Looks for a shorter story of the same fault. */
import { departuresOf, following, keyOf, type Chooser } from "./choices.js";
import type { Fault, Run } from "./run.js";
import type { Search } from "./search.js";

const MOST_RUNS = 150;
/** The steps of all its runs together, since each run of an endless test is long. */
const MOST_STEPS = 200_000;

export function isSameFault(a: Fault | undefined, b: Fault | undefined): boolean {
  const nameOf = (fault: Fault | undefined): unknown =>
    fault && "error" in fault && (fault.error as Error | undefined)?.name;
  return a?.kind === b?.kind && nameOf(a) === nameOf(b);
}

function costOf({ steps }: Run): number {
  return departuresOf(steps).length + steps.length / 1e6;
}

/** Takes the plain option at `skipped`, and afterwards whichever came first in `run`, since the indexes have moved. */
function without(run: Run, skipped: number): Chooser {
  const left = run.steps.slice(skipped).map(({ options, index }) => keyOf(options[index]));
  return (options, step) => {
    if (step < skipped) return Math.min(run.steps[step].index, options.length - 1);
    const keys = options.map(keyOf);
    const at = left.findIndex((key) => (step === skipped ? key === keys[0] : keys.includes(key)));
    return at < 0 ? 0 : keys.indexOf(left.splice(at, 1)[0]);
  };
}

/** Each leaves out one departure of `run`, or all from one on. */
function* simpler(run: Run): Generator<Chooser> {
  const departures = departuresOf(run.steps);
  for (const [count, { step }] of departures.entries()) {
    yield following(departures.slice(0, count));
    if (count < departures.length - 1) yield without(run, step);
  }
}

export async function shrink(
  found: Run,
  search: Search,
  start: (choose: Chooser) => Promise<Run>,
): Promise<Run> {
  let [best, runs, steps] = [found, 0, found.steps.length];
  const hasBudget = (): boolean => runs < MOST_RUNS && steps < MOST_STEPS;
  async function attempt(choose: Chooser): Promise<Run> {
    const run = await start(choose);
    [runs, steps] = [runs + 1, steps + run.steps.length];
    if (isSameFault(run.fault, best.fault) && costOf(run) < costOf(best)) best = run;
    return run;
  }

  for (let last; last !== best;) {
    last = best;
    for (const choose of simpler(last)) if (hasBudget() && best === last) await attempt(choose);
  }
  const fewer = (): Chooser | undefined => search.nextWithin(departuresOf(best.steps).length - 1);
  for (let choose; hasBudget() && (choose = fewer());) search.record((await attempt(choose)).steps);
  return best;
}
