import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { intervalOf, isWithinTenPercent, type Interval } from "./interval.js";
import { median, type Row } from "./row.js";

/** What is measured: a contender of the row, from some build. The first of a row's entrants is Coscope's. */
export interface Entrant {
  readonly label: string;
  readonly name: string;
  /** The compiled `contender.ts`, which imports the packages beside it. */
  readonly program: string;
  /** A release may lack what the row needs. */
  readonly mayFail?: boolean;
}

export interface Settings {
  readonly node: string;
  readonly scale: string;
  readonly mostRounds: number;
}

export interface Measurement {
  readonly label: string;
  readonly figure: number;
  /** Coscope's figure over this one. */
  readonly interval: Interval;
  readonly rounds: number;
}

const [WARM_UPS, FEWEST_ROUNDS] = [2, 3];
/** A contender gets no more passes after this. One that takes so long has had time to warm itself up. */
const BUDGET_MS = 4000;

async function passOf(child: ChildProcess): Promise<number> {
  const stop = new AbortController();
  child.send("go");
  const [figure] = (await Promise.race([
    once(child, "message", stop),
    once(child, "exit", stop).then(() => [NaN]),
  ]).finally(() => stop.abort())) as [number];
  return figure;
}

/**
 * Each entrant gets a fresh process, and they take their passes by turns, so that a slow spell of the machine
 * hits them alike. None takes two in a row, or it would be charged for the collecting and compiling that its
 * last pass left behind. So the order changes only between rounds, by `shift`.
 *
 * Gives the figures of each after its warm-up, or none if it failed.
 */
async function round(
  row: Row,
  entrants: Entrant[],
  { node, scale }: Settings,
  shift: number,
): Promise<number[][]> {
  const runners = entrants.map(({ program, name, mayFail }) => {
    const stdio = ["ignore", "inherit", mayFail ? "ignore" : "inherit", "ipc"] as const;
    const child = fork(program, [row.id, name, scale], {
      execPath: node,
      execArgv: ["--expose-gc"],
      stdio: [...stdio],
    });
    return { child, figures: [] as number[], spent: 0 };
  });
  const order = runners.map((_, index) => runners[(index + shift) % runners.length]);
  try {
    const passes = row.passes ?? WARM_UPS + (row.unit === "bytes" ? 1 : 5);
    const budget = BUDGET_MS * (row.repeats ?? 1);
    for (let pass = 0; pass < passes; pass++) {
      for (const runner of order) {
        if (runner.spent >= budget || runner.figures.some(isNaN)) continue;
        const start = performance.now();
        runner.figures.push(await passOf(runner.child));
        runner.spent += performance.now() - start;
      }
    }
  } finally {
    for (const { child } of runners) child.kill();
  }
  return runners.map(({ figures }, index) => {
    if (!figures.some(isNaN)) return figures.slice(Math.min(WARM_UPS, figures.length - 1));
    if (entrants[index].mayFail) return [];
    throw new Error(`${entrants[index].label} failed in the row ${row.id}`);
  });
}

/** The median of the ratios of passes that ran side by side, or of all if one entrant was cut short. */
function ratioOf(ours: number[], theirs: number[]): number {
  return ours.length === theirs.length
    ? median(ours.map((each, pass) => each / theirs[pass]))
    : median(ours) / median(theirs);
}

/** Makes rounds until each ratio is known to within 10%. An entrant for which it is drops out. */
export async function measure(
  row: Row,
  entrants: Entrant[],
  settings: Settings,
): Promise<Measurement[]> {
  const samples = new Map(
    entrants.map((each) => [each, { figures: [] as number[], ratios: [] as number[] }]),
  );
  const [ours] = entrants;
  let others = entrants.slice(1);
  for (let count = 1; count <= settings.mostRounds && (count === 1 || others.length > 0); count++) {
    const results = await round(row, [ours, ...others], settings, count);
    for (const [index, entrant] of [ours, ...others].entries()) {
      if (results[index].length === 0) samples.delete(entrant);
      samples.get(entrant)?.figures.push(median(results[index]));
      samples.get(entrant)?.ratios.push(ratioOf(results[0], results[index]));
    }
    others = others.filter((each) => {
      const ratios = samples.get(each)?.ratios;
      return ratios && (count < FEWEST_ROUNDS || !isWithinTenPercent(intervalOf(ratios)));
    });
  }
  return Array.from(samples, ([{ label }, { figures, ratios }]) => ({
    label,
    figure: median(figures),
    interval: intervalOf(ratios),
    rounds: ratios.length,
  }));
}
