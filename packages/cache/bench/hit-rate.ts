// pnpm bench:hit-rate DIR [--rows FILE.json] [--chart FILE.svg]
// DIR holds NAME.txt.gz, one key a line, and hit-rates.json with the rows to replay.
import { createSyncCache, type CacheDump, type SyncCache } from "@coscope/cache";
import { LRUCache } from "lru-cache";
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import { drawChart } from "./hit-rate-chart.js";
import { seeded } from "./workloads.js";

interface Reference {
  readonly trace: string;
  readonly size: number;
  readonly lru: number;
  readonly caffeine?: number;
  readonly arc?: number;
  readonly optimal?: number;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { chart: { type: "string" }, rows: { type: "string", default: "hit-rates.json" } },
});
if (positionals.length !== 1) {
  console.error("Usage: pnpm bench:hit-rate DIR [--rows FILE.json] [--chart FILE.svg]");
  process.exit(2);
}
const fromCaller = (...path: string[]): string => resolve(process.env.INIT_CWD ?? ".", ...path);
const read = (file: string): Buffer => readFileSync(fromCaller(positionals[0], file));

/** The percentage of `keys` that hit, when each is got and put on a miss. */
function replay<K>(
  keys: K[],
  cache: { get(key: K): unknown; set(key: K, value: number): unknown },
  weightOf: (key: K) => number = () => 1,
): number {
  let hits = 0;
  for (const key of keys) {
    if (cache.get(key) === undefined) cache.set(key, weightOf(key));
    else hits++;
  }
  return (100 * hits) / keys.length;
}

function ours<K>(
  options: Parameters<typeof createSyncCache<K, number>>[0],
): Parameters<typeof replay<K>>[1] & { cache: SyncCache<K, number> } {
  const cache = createSyncCache<K, number>(options);
  return {
    cache,
    get: (key) => cache.getIfPresent(key),
    set: (key, value) => cache.put(key, value),
  };
}

/** How many points of hit rate a dump and restore in the middle of `keys` costs their second half. */
function lossByRestart(keys: number[], maximumSize: number): number {
  const [first, second] = [keys.slice(0, keys.length >> 1), keys.slice(keys.length >> 1)];
  const [old, restarted] = [1, 2].map(() => ours<number>({ maximumSize }));
  replay(first, old);
  restarted.cache.restore(
    JSON.parse(JSON.stringify(old.cache.dump())) as CacheDump<number, number>,
  );
  return replay(second, old) - replay(second, restarted);
}

/** Each key weighs from 1 to 100, small ones more often, and about this much on average. */
const MEAN_WEIGHT = 21;
const weights: number[] = [];
const random = seeded(7);
const weightOf = (key: number): number => (weights[key] ??= Math.floor(100 ** random()));

const rows = (JSON.parse(read(values.rows).toString()) as Reference[]).map((row) => {
  const keys = gunzipSync(read(`${row.trace}.txt.gz`))
    .toString()
    .trim()
    .split("\n")
    .map(Number);
  const maximumWeight = row.size * MEAN_WEIGHT;
  return {
    caffeine: NaN,
    arc: NaN,
    optimal: NaN,
    ...row,
    numbers: replay(keys, ours({ maximumSize: row.size })),
    restart: lossByRestart(keys, row.size),
    strings: replay(
      keys.map((key) => `https://example.com/items/${key}`),
      ours({ maximumSize: row.size }),
    ),
    weighted: replay(keys, ours({ maximumWeight, weigher: (_, weight) => weight }), weightOf),
    weightedLru: replay(
      keys,
      new LRUCache<number, number>({ maxSize: maximumWeight, sizeCalculation: (weight) => weight }),
      weightOf,
    ),
  };
});

const COLUMNS = {
  numbers: "number keys",
  strings: "string keys",
  lru: "LRU",
  caffeine: "Caffeine",
  arc: "ARC",
  optimal: "optimum",
  weighted: "weighted",
  weightedLru: "weighted LRU",
  restart: "restart loss",
} as const;
type Row = (typeof rows)[number];
const columns = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
const line = (label: string, cells: string[]): void =>
  console.log(label.padEnd(24) + cells.map((cell) => cell.padStart(13)).join(""));

line("hit rate in %", Object.values(COLUMNS));
for (const row of rows)
  line(
    `${row.trace} ${row.size}`,
    columns.map((column) => row[column].toFixed(2)),
  );
line(
  "mean",
  columns.map((column) =>
    (rows.reduce((sum, row) => sum + row[column], 0) / rows.length).toFixed(2),
  ),
);

function worst(label: string, lead: (row: Row) => number): void {
  const [row] = rows.toSorted((a, b) => lead(a) - lead(b));
  console.log(
    `Worst row against ${label}: ${lead(row).toFixed(2)} points (${row.trace} ${row.size})`,
  );
}
worst("LRU", (row) => Math.min(row.numbers, row.strings) - row.lru);
if (rows[0].caffeine) worst("Caffeine", (row) => Math.min(row.numbers, row.strings) - row.caffeine);
worst(
  "the best reference",
  (row) => Math.min(row.numbers, row.strings) - Math.max(row.lru, row.arc || 0, row.caffeine || 0),
);
worst("weighted LRU", (row) => row.weighted - row.weightedLru);

if (values.chart) writeFileSync(fromCaller(values.chart), drawChart(rows));
