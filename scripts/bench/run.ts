// pnpm bench [--node 24|20] [--rounds 5] [--scale 1] [ROW...]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { buildRelease, RELEASES } from "../released.js";
import { runtimePath } from "../runtimes.js";
import { compileAgainstBuild } from "../workspace.js";
import {
  BUNDLE_TARGET,
  BUNDLES,
  gzippedSize,
  PARTS,
  RUNTIME,
  RUNTIME_TARGET,
} from "./bundle-size.js";
import { median, type Row } from "./row.js";
import { ROWS } from "./rows.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    node: { type: "string", multiple: true, default: ["24", "20"] },
    rounds: { type: "string", default: "5" },
    scale: { type: "string", default: "1" },
  },
});
const ids = [...ROWS.map((row) => row.id), "bundle"];
const unknown = positionals.find((id) => !ids.includes(id));
if (unknown) throw new Error(`There is no row "${unknown}". The rows are: ${ids.join(", ")}`);
const isChosen = (id: string): boolean => positionals.length === 0 || positionals.includes(id);
const contender = await compileAgainstBuild("scripts/bench/contender.ts");
process.env.COSCOPE_RELEASE = await buildRelease(RELEASES.second);

/** Each figure comes from a fresh process, and contenders take turns so that drift hits them alike. */
function measure(node: string, row: Row): Map<string, number[]> {
  const samples = new Map(
    Object.keys(row.contenders).map((name): [string, number[]] => [name, []]),
  );
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const [name, figures] of samples) {
      const args = ["--expose-gc", contender, row.id, name, values.scale];
      figures.push(Number(execFileSync(node, args, { encoding: "utf8" })));
    }
  }
  return samples;
}

function print(
  title: string,
  unit: string,
  samples: Map<string, number[]>,
  targets: Row["targets"],
): void {
  console.log(`\n${title}`);
  const ours = median(samples.get("coscope") ?? []);
  for (const [name, figures] of samples) {
    const figure = median(figures);
    const range =
      figures.length > 1
        ? `(${Math.min(...figures).toFixed(0)} to ${Math.max(...figures).toFixed(0)})`
        : "";
    const [ratio, target] = [ours / figure, targets[name]];
    const verdict =
      target === undefined ? "" : `  target ${target}: ${ratio <= target ? "met" : "MISSED"}`;
    const comparison = name === "coscope" ? "" : `coscope is ${ratio.toPrecision(3)} ×${verdict}`;
    console.log(
      `  ${name.padEnd(18)}${figure.toFixed(0).padStart(8)} ${unit.padEnd(6)}${range.padEnd(22)}${comparison}`,
    );
  }
}

const rows = ROWS.filter((row) => isChosen(row.id));
for (const version of rows.length > 0 ? values.node : []) {
  if (version !== "20" && version !== "24")
    throw new Error(`--node must be 20 or 24, not ${version}`);
  const node = runtimePath(`node${version}`);
  const name = execFileSync(node, ["--version"], { encoding: "utf8" }).trim();
  console.log(
    `\n== Node ${name}, ${cpus().length} × ${cpus()[0]?.model}, median of ${values.rounds} processes`,
  );
  // The targets are judged on Node 24.
  for (const row of rows)
    print(
      `${row.title} [${row.id}]`,
      row.unit,
      measure(node, row),
      version === "24" ? row.targets : {},
    );
}
if (isChosen("bundle")) {
  for (const [what, programs] of Object.entries({ "a scope and a delay": BUNDLES, ...PARTS })) {
    const sizes = new Map<string, number[]>();
    for (const [name, program] of Object.entries(programs))
      sizes.set(name, [await gzippedSize(program)]);
    print(`Browser bundle of ${what}, gzipped [bundle]`, "bytes", sizes, {});
    const isMet = median(sizes.get("coscope") ?? []) <= BUNDLE_TARGET;
    if (programs === BUNDLES)
      console.log(`  target ${BUNDLE_TARGET} bytes: ${isMet ? "met" : "MISSED"}`);
  }
  console.log(
    `\nThe plugin's whole runtime: ${await gzippedSize(RUNTIME)} bytes gzipped, target ${RUNTIME_TARGET}`,
  );
}
