// Runs the conformance cases and the portable checks against the built packages on every runtime.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { runtimePath, type Runtime } from "./runtimes.js";
import { compileAgainstBuild, ROOT } from "./workspace.js";

interface Result {
  readonly passed: number;
  readonly failures: string[];
}

const CASES = ["jobs", "sync", "flow"].map((name) =>
  join(ROOT, `packages/core/test/conformance/cases/${name}.jsonl`),
);
const server = await compileAgainstBuild("packages/cache/test/programs/portable-server.ts");

function onServer(runtime: Runtime, ...flags: string[]): Result {
  const output = execFileSync(runtimePath(runtime), [...flags, server, ...CASES], {
    cwd: ROOT,
    encoding: "utf8",
    timeout: 300_000,
  });
  return JSON.parse(output) as Result;
}

function findChromium(): string {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"));
  const path = process.env.CHROMIUM ?? onPath.find((each) => existsSync(each));
  if (!path)
    throw new Error("Found no chromium on the PATH. Install it, or set CHROMIUM to its path.");
  return path;
}

async function inChromium(): Promise<Result> {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, "packages/cache/test/portable.ts")],
    bundle: true,
    platform: "browser",
    // Effection's own `main` names this one. Any other import from `node:` fails the build.
    external: ["node:process"],
    globalName: "portable",
    tsconfigRaw: {},
    write: false,
  });
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    const uncaught: string[] = [];
    page.on("pageerror", (error) => uncaught.push(`Uncaught: ${error.stack}`));
    await page.addScriptTag({ content: outputFiles[0].text });
    const texts = JSON.stringify(CASES.map((path) => readFileSync(path, "utf8")));
    const { passed, failures } = await page.evaluate<Result>(
      `portable.runPortableChecks(${texts}, false)`,
    );
    return { passed, failures: [...failures, ...uncaught] };
  } finally {
    await browser.close();
  }
}

const RUNS: Record<string, () => Result | Promise<Result>> = {
  node20: () => onServer("node20"),
  node24: () => onServer("node24"),
  bun: () => onServer("bun"),
  deno: () => onServer("deno", "run", "--allow-read", "--allow-env", "--no-lock"),
  chromium: inChromium,
};

for (const [name, run] of Object.entries(RUNS)) {
  const { passed, failures } = await run();
  for (const failure of failures) console.log(`FAILED ${failure}`);
  console.log(`${name}: ${passed} passed, ${failures.length} failed`);
  if (failures.length > 0) process.exitCode = 1;
}
