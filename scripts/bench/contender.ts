// Measures one contender of one row in this process, and prints its figure per operation.
import { median } from "./row.js";
import { ROWS } from "./rows.js";

const [id, name = "", scale] = process.argv.slice(2);
const row = ROWS.find((each) => each.id === id);
const run = row?.contenders[name];
if (!row || !run) throw new Error(`Row "${id}" has no contender "${name}"`);

const WARM_UPS = 2;
const PASSES = row.passes ?? WARM_UPS + (row.unit === "bytes" ? 1 : 5);
/** No pass begins after this. One that takes so long has had time to warm itself up. */
const BUDGET_MS = 4000;

const size = Math.round(row.size * Number(scale));
const figures = [];
while (figures.length < PASSES && performance.now() < BUDGET_MS) {
  figures.push((await run(size)) / size);
  await new Promise((resolve) => setImmediate(resolve));
}
console.log(median(figures.slice(Math.min(WARM_UPS, figures.length - 1))));
