// pnpm bench [--node 24|20] [--against COMMIT] [--rounds 12] [--scale 1] [ROW...]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildRelease, RELEASES } from "../released.js";
import { runtimePath } from "../runtimes.js";
import { compileAgainstBuild } from "../workspace.js";
import { againstCommit } from "./against.js";
import {
  BUNDLE_TARGET,
  BUNDLES,
  gzippedSize,
  PARTS,
  RUNTIME,
  RUNTIME_TARGET,
} from "./bundle-size.js";
import { intervalOf, isWithinTenPercent } from "./interval.js";
import { measure, type Entrant, type Measurement } from "./measure.js";
import type { Row } from "./row.js";
import { ROWS } from "./rows.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: "string", multiple: true, default: ["24", "20"] },
    against: { type: "string" },
    rounds: { type: "string", default: "12" },
    scale: { type: "string", default: "1" },
  },
});
const ids = [...ROWS.map((row) => row.id), "bundle"];
const unknown = positionals.find((id) => !ids.includes(id));
if (unknown) throw new Error(`There is no row "${unknown}". The rows are: ${ids.join(", ")}`);
const isChosen = (id: string): boolean => positionals.length === 0 || positionals.includes(id);
const contender = await compileAgainstBuild("scripts/bench/contender.ts");
process.env.COSCOPE_RELEASE = await buildRelease(RELEASES.second);

const { against } = values;
const released = against && againstCommit(against, contender);

/** No row is to be further behind a release than this. */
const MOST_BEHIND = 1.1;

function entrantsOf({ contenders }: Row): Entrant[] {
  const names = ["coscope", ...Object.keys(contenders).filter((name) => name !== "coscope")];
  const entrants = names.map((name): Entrant => ({ label: name, name, program: contender }));
  return released
    ? [...entrants, { label: against, name: "coscope", program: released, mayFail: true }]
    : entrants;
}

function comparisonOf({ interval, rounds }: Measurement, target: number | undefined): string {
  const { ratio, low, high } = interval;
  const range =
    rounds > 1
      ? ` (${low.toPrecision(3)} to ${high.toPrecision(3)}${isWithinTenPercent(interval) ? "" : ", unsteady"}; ${rounds} rounds)`
      : "";
  const verdict =
    target === undefined
      ? ""
      : `  target ${target}: ${high <= target ? "met" : low > target ? "MISSED" : "too close to tell"}`;
  return `coscope is ${ratio.toPrecision(3)} ×${range}${verdict}`;
}

function print(
  title: string,
  unit: string,
  measurements: Measurement[],
  targets: Row["targets"],
): void {
  console.log(`\n${title}`);
  for (const [index, each] of measurements.entries()) {
    const comparison = index > 0 ? comparisonOf(each, targets[each.label]) : "";
    console.log(
      `  ${each.label.padEnd(18)}${each.figure.toFixed(0).padStart(9)} ${unit.padEnd(7)}${comparison}`,
    );
  }
}

const rows = ROWS.filter((row) => isChosen(row.id));
for (const version of rows.length > 0 ? values.node : []) {
  if (version !== "20" && version !== "24")
    throw new Error(`--node must be 20 or 24, not ${version}`);
  const node = runtimePath(`node${version}`);
  const name = execFileSync(node, ["--version"], { encoding: "utf8" }).trim();
  console.log(`\n== Node ${name}, ${cpus().length} × ${cpus()[0]?.model}`);
  // The targets are judged on Node 24.
  const settings = { node, scale: values.scale, mostRounds: Number(values.rounds) };
  for (const row of rows) {
    const targets = version === "24" ? { ...row.targets, [against ?? ""]: MOST_BEHIND } : {};
    print(
      `${row.title} [${row.id}]`,
      row.unit,
      await measure(row, entrantsOf(row), settings),
      targets,
    );
  }
}
if (isChosen("bundle")) {
  for (const [what, programs] of Object.entries({ "a scope and a delay": BUNDLES, ...PARTS })) {
    const sizes = await Promise.all(Object.values(programs).map(gzippedSize));
    const measurements = Object.keys(programs).map((label, index) => ({
      label,
      figure: sizes[index],
      interval: intervalOf([sizes[0] / sizes[index]]),
      rounds: 1,
    }));
    print(`Browser bundle of ${what}, gzipped [bundle]`, "bytes", measurements, {});
    const isMet = sizes[0] <= BUNDLE_TARGET;
    if (programs === BUNDLES)
      console.log(`  target ${BUNDLE_TARGET} bytes: ${isMet ? "met" : "MISSED"}`);
  }
  console.log(
    `\nThe plugin's whole runtime: ${await gzippedSize(RUNTIME)} bytes gzipped, target ${RUNTIME_TARGET}`,
  );
}
