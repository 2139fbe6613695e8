// One contender of one row, in a process of its own. Each message asks for a pass, and gets its figure per operation.
import { ROWS } from "./rows.js";

const [id, name = "", scale] = process.argv.slice(2);
const row = ROWS.find((each) => each.id === id);
const run = row?.contenders[name];
if (!row || !run) throw new Error(`Row "${id}" has no contender "${name}"`);

const size = Math.round(row.size * Number(scale));
const { repeats = 1 } = row;
/** A run that takes this long has had collections enough, and is not repeated. */
const LONG_RUN_NS = 3e9;

const pass = async (): Promise<number> => {
  const first = await run(size);
  const runs = first < LONG_RUN_NS ? repeats : 1;
  let total = first;
  for (let count = 1; count < runs; count++) total += await run(size);
  return total / runs / size;
};
process.on("message", () => void pass().then((figure) => process.send?.(figure)));
