import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { timed, type Row } from "../../../scripts/bench/row.js";

const require = createRequire(import.meta.url);
const RUNTIME = "@coscope/unplugin/runtime";

/** The build's own transform and parser, which the package does not export. */
async function internals(): Promise<
  typeof import("../src/transform/transform.js") & typeof import("oxc-parser")
> {
  const runtime = require.resolve(RUNTIME);
  const paths = [
    join(runtime, "../../transform/transform.js"),
    createRequire(runtime).resolve("oxc-parser"),
  ];
  const modules = await Promise.all(
    paths.map((path) => import(pathToFileURL(path).href) as Promise<object>),
  );
  return Object.assign({}, ...modules) as never;
}

const AWAITS = `export default async function (count) {
  let total = 0;
  while (total < count) total += await Promise.resolve(1);
  return total;
}`;

async function timeAwaits(code: string, count: number): Promise<number> {
  const url = `data:text/javascript,${encodeURIComponent(code)}`;
  const awaits = ((await import(url)) as { default: (count: number) => Promise<number> }).default;
  return timed(count, () => awaits(count));
}

/** Real code with many async functions, in files of about `bytes` each. */
function filesOf(bytes: number, total: number): string[] {
  const folder = join(dirname(require.resolve("undici")), "lib/dispatcher");
  const texts = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  const units = texts
    .filter((text) => /\bawait\b/.test(text))
    .map((text) => `(function () {\n${text}\n});\n`);
  const unit =
    bytes < 2000
      ? `${AWAITS.replace("export default async function", "async function f")}\n`
      : units.join("");
  const file = unit.repeat(Math.ceil(bytes / unit.length));
  return Array<string>(Math.ceil(total / file.length)).fill(file);
}

function transformRow(label: string, bytes: number): Row {
  const contender = (isOurs: boolean) => async (total: number) => {
    const [{ transform, parseSync }, files] = [await internals(), filesOf(bytes, total)];
    const work = (code: string): unknown =>
      isOurs ? transform(code, "a.js", "runtime") : parseSync("a.js", code).program;
    return timed(files.length, () => files.filter(work).length);
  };
  return {
    id: `transform-${label}`,
    title: `Rewriting ${label} files with a source map, beside parsing them, per byte`,
    unit: "ns",
    size: 3_000_000,
    targets: { "oxc-parser": 3 },
    contenders: { coscope: contender(true), "oxc-parser": contender(false) },
  };
}

export const pluginRows: Row[] = [
  {
    id: "rewritten-await",
    title: "A rewritten await, beside a plain one",
    unit: "ns",
    size: 2_000_000,
    targets: { plain: 1.6 },
    contenders: {
      async coscope(count) {
        const rewritten = (await internals()).transform(
          AWAITS,
          "a.js",
          pathToFileURL(require.resolve(RUNTIME)).href,
        );
        return timeAwaits(rewritten?.code ?? "", count);
      },
      plain: (count) => timeAwaits(AWAITS, count),
    },
  },
  transformRow("small", 1000),
  transformRow("medium", 30_000),
  transformRow("large", 3_000_000),
];
