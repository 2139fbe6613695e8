// One contender of one row, in a process of its own. Each message asks for a pass, and gets its figure per operation.
import { ROWS } from "./rows.js";

const [id, name = "", scale] = process.argv.slice(2);
const row = ROWS.find((each) => each.id === id);
const run = row?.contenders[name];
if (!row || !run) throw new Error(`Row "${id}" has no contender "${name}"`);

const size = Math.round(row.size * Number(scale));
process.on("message", () => void run(size).then((figure) => process.send?.(figure / size)));
