// Runs the conformance cases and the portable checks against the built packages on every runtime.
// pnpm check:runtimes [NAME...]
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { checkFetchOn, checkFetchOnWorkerd } from "./check-fetch.js";
import { inChromium } from "./chromium.js";
import { buildFirstRelease } from "./released.js";
import { runChecks, type Result } from "./results.js";
import { runtimePath, type Runtime } from "./runtimes.js";
import { inWorkerd, type Ask } from "./workerd.js";
import { CASE_FILES, compileAgainstBuild, conformanceCases, ROOT } from "./workspace.js";

const server = await compileAgainstBuild("packages/cache/test/programs/portable-server.ts");

function onServer(runtime: Runtime, ...flags: string[]): Result {
  const output = execFileSync(runtimePath(runtime), [...flags, server, ...CASE_FILES], {
    cwd: ROOT,
    encoding: "utf8",
    timeout: 300_000,
  });
  return JSON.parse(output) as Result;
}

async function onChromium(): Promise<Result> {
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
  return inChromium(async (page) => {
    await page.addScriptTag({ content: outputFiles[0].text });
    return page.evaluate<Result>(
      `portable.runPortableChecks(${JSON.stringify(conformanceCases())}, false)`,
    );
  });
}

async function checkWorker(ask: Ask, hasEffection = true): Promise<Result> {
  const get = async (path: string, body?: string): Promise<unknown> => {
    const response = await ask(path, body);
    return response.ok ? response.json() : `${response.status}: ${await response.text()}`;
  };
  const texts = JSON.stringify(conformanceCases());
  let { passed, failures } = hasEffection
    ? ((await get("checks", texts)) as Result)
    : { passed: 0, failures: [] };
  const expect = (what: string, actual: unknown, expected: RegExp): void => {
    if (expected.test(String(actual))) passed++;
    else failures = [...failures, `${what}: ${String(actual)}`];
  };
  expect("a scope made at module level", await get("dump"), /^module \[active/m);
  for (const cache of ["plain", "batched", "kept"]) {
    const both = await Promise.all([get(`get/${cache}/a`), get(`get/${cache}/a`)]);
    expect(`two requests share a load, ${cache}`, both, /^(a\d+),\1$/);
    const loads = Number(await get("loads"));
    await get(`leave/${cache}/b`);
    // Only with `waitUntil` does the first load end. Without it the second is the first to count.
    expect(
      `a load's request ends first, ${cache}`,
      await get(`get/${cache}/b`),
      RegExp(`^b${loads + 1}$`),
    );
  }
  await get("leave/kept/c");
  const before = Number(await get("loads"));
  await sleep(400);
  expect("waitUntil lets a load end unawaited", Number(await get("loads")) - before, /^1$/);
  return { passed, failures };
}

async function withCopies(): Promise<Result> {
  const program = await compileAgainstBuild("packages/core/test/programs/copies.ts");
  const args = [program, await buildFirstRelease()];
  return JSON.parse(
    execFileSync(process.execPath, args, { encoding: "utf8", timeout: 60_000 }),
  ) as Result;
}

const WORKER = "packages/cache/test/programs/worker.ts";

await runChecks({
  node20: () => onServer("node20"),
  node22: () => onServer("node22"),
  node24: () => onServer("node24"),
  bun: () => onServer("bun"),
  deno: () => onServer("deno", "run", "--allow-read", "--allow-env", "--no-lock"),
  chromium: onChromium,
  // The earlier date is from before `WeakRef`, which Effection needs.
  "workerd-2024": () => inWorkerd(WORKER, "2024-11-01", (ask) => checkWorker(ask, false)),
  "workerd-2026": () => inWorkerd(WORKER, "2026-07-01", (ask) => checkWorker(ask)),
  copies: withCopies,
  "fetch-bun": () => checkFetchOn("bun"),
  "fetch-deno": () =>
    checkFetchOn("deno", "run", "--allow-read", "--allow-net=127.0.0.1", "--no-lock"),
  "fetch-workerd": checkFetchOnWorkerd,
});
