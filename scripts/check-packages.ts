// Installs the packages outside the checkout, as a user would, and uses them there.
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { outsideEnvironment, ROOT } from "./workspace.js";

const TOOLS = ["typescript@6.0", "typescript5@npm:typescript@5.6", "@types/node@20", "redis@6"];

/** Two entry points and the cache together, so that a second copy of the job classes would show. */
const PROGRAM = `
  runTest(async ({ scope }) => {
    const cache = createCache({ parent: scope, load: (key) => delay(1000).then(() => key * 2) });
    return coroutineScope((inner) => inner.async(() => cache.get(21)));
  }).then((value) => console.log(value, typeof redisTier));`;
const IMPORTS = {
  "coroutineScope, delay": "@coscope/core",
  runTest: "@coscope/core/test",
  createCache: "@coscope/cache",
  redisTier: "@coscope/cache/redis",
};

const env = { ...outsideEnvironment(), REPO: resolve(ROOT) };

function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`, { cause: error });
  }
}

/** The README's own commands: the block of shell that has `word` in it. */
function installCommands(word: string): string {
  const blocks = readFileSync(join(ROOT, "README.md"), "utf8").match(/(?<=```sh\n)[^`]*/g);
  const commands = blocks?.find((block) => block.includes(word));
  if (!commands) throw new Error(`The README has no commands with "${word}"`);
  return commands;
}

function checkConsumer(folder: string, commands: string): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, "bash", "-ec", commands);

  // Before `redis` is there: it is an optional peer.
  const lines = Object.entries(IMPORTS);
  writeFileSync(
    join(folder, "use.mjs"),
    lines.map(([names, from]) => `import { ${names} } from "${from}";`).join("") + PROGRAM,
  );
  writeFileSync(
    join(folder, "use.cjs"),
    lines.map(([names, from]) => `const { ${names} } = require("${from}");`).join("") + PROGRAM,
  );
  for (const args of [["use.mjs"], ["use.cjs"], ["--no-experimental-require-module", "use.cjs"]]) {
    const output = run(folder, process.execPath, ...args);
    if (output !== "42 function\n") throw new Error(`${args.join(" ")} printed ${output}`);
  }
  // It is apart, because `devalue` cannot be required where ES modules cannot.
  const coded = 'require("@coscope/cache/codec").richJson.encode(1n)';
  if (!run(folder, process.execPath, "-p", coded).includes("BigInt"))
    throw new Error("richJson does not keep a BigInt");
}

function checkTypes(folder: string): void {
  run(folder, "npm", "install", ...TOOLS);
  for (const [compiler, module, resolution, extension] of [
    ["typescript", "nodenext", "nodenext", "mts"],
    ["typescript", "preserve", "bundler", "mts"],
    ["typescript5", "node16", "node16", "cts"],
    ["typescript5", "commonjs", "node10", "ts"],
  ]) {
    copyFileSync(join(ROOT, "scripts/consumer/types.mts"), join(folder, `types.${extension}`));
    const flags = `--noEmit --strict --esModuleInterop --target es2022 --types node --module ${module} --moduleResolution ${resolution}`;
    const tsc = `node_modules/${compiler}/lib/tsc.js`;
    run(folder, process.execPath, tsc, ...flags.split(" "), `types.${extension}`);
  }
}

/** A stack and a declaration both lead to the TypeScript that was installed. */
function checkMaps(folder: string): void {
  const program = 'try { require("@coscope/core").detached(1) } catch (e) { console.log(e.stack) }';
  for (const flags of [[], ["--no-experimental-require-module"]]) {
    const stack = run(folder, process.execPath, "--enable-source-maps", ...flags, "-e", program);
    if (!stack.includes("core/src/scope/detached.ts:"))
      throw new Error(`An unmapped stack: ${stack}`);
  }
  for (const format of ["esm", "cjs"]) {
    const from = join(folder, "node_modules/@coscope/core/dist", format, "time");
    const map = JSON.parse(readFileSync(join(from, "delay.d.ts.map"), "utf8")) as {
      sources: string[];
    };
    if (!existsSync(join(from, map.sources[0]))) throw new Error(`No source at ${map.sources[0]}`);
  }
}

function checkTestRunners(folder: string): void {
  cpSync(join(ROOT, "scripts/hosts"), folder, { recursive: true });
  const bin = (name: string): string => join(ROOT, "node_modules/.bin", name);
  const jsdom = createRequire(import.meta.url).resolve("jest-environment-jsdom");
  for (const environment of ["node", jsdom])
    run(folder, bin("jest"), "--env", environment, "jest.test");
  run(folder, bin("vitest"), "run", "--globals", "--environment", "happy-dom", "vitest.spec");
  run(folder, process.execPath, "--test", "node.spec.mjs");
}

/** Each linter, with the manual's set-up for it, reports the manual's wrong examples and no right one. */
function checkLinters(folder: string, vendor: string): void {
  const page = readFileSync(join(ROOT, "docs/lint.md"), "utf8");
  const blocks = Array.from(page.matchAll(/^```\w+\n([^]*?)^```$/gm), ([, code]) => code);
  const [config, forOxlint, ...examples] = blocks;
  const rules = Array.from(page.matchAll(/^## ([a-z]+-.*)$/gm), ([, name]) => name).sort();
  mkdirSync(join(folder, "src"), { recursive: true });
  examples.forEach((code, index) => writeFileSync(join(folder, `src/${index}.ts`), code));
  const typed = '{ files: ["**/*.ts"], languageOptions: { parser } }';
  const withParser = `import { parser } from "typescript-eslint";\n${config.replace("recommended]", `recommended, ${typed}]`)}`;
  writeFileSync(join(folder, "eslint.config.js"), withParser);
  writeFileSync(join(folder, ".oxlintrc.json"), forOxlint);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  const tarball = readdirSync(vendor).find((name) => name.includes("eslint-plugin")) ?? "";
  for (const linter of ["eslint@9", "eslint@10", "oxlint@1"]) {
    run(
      folder,
      "npm",
      "install",
      join(vendor, tarball),
      linter,
      "typescript-eslint@8",
      "typescript@6.0",
    );
    const output = run(
      folder,
      "bash",
      "-c",
      `node_modules/.bin/${linter.split("@")[0]} -f json src; true`,
    );
    const found = Array.from(
      output.matchAll(/"(?:ruleId|code)": ?"@coscope[/(]([a-z-]+)/g),
      ([, name]) => name,
    );
    if (found.sort().join() !== rules.join()) throw new Error(`${linter} printed ${output}`);
  }
  const link = 'new URL(require("@coscope/eslint-plugin").rules["pass-signal"].meta.docs.url)';
  if (
    !run(folder, process.execPath, "-p", `fs.readFileSync(${link}, "utf8")`).includes(
      "## pass-signal",
    )
  )
    throw new Error("A rule's link does not lead to its part of the manual");
}

/** The README's commands name the core and the cache. These come beside them, in the same way. */
function checkTools(folder: string, install: string): void {
  run(folder, "bash", "-ec", install);
  const program = `
    const [{ inspect, record }, { withSpan }] = [require("@coscope/inspect"), require("@coscope/otel")];
    const { stop } = record();
    withSpan("span", () => inspect()).then(async ({ url }) => {
      const page = await (await fetch(url)).text();
      console.log(page.includes("Show in tree"), stop().traceEvents[1].name);
    });`;
  for (const flags of [
    [],
    ["--no-experimental-require-module"],
    ["--import", "@coscope/inspect/register"],
  ]) {
    const output = run(folder, process.execPath, ...flags, "-e", program);
    if (output !== "true span\n") throw new Error(`The tools printed ${output}`);
  }
  run(
    folder,
    process.execPath,
    "-e",
    'require("@coscope/eslint-plugin").configs.recommended.rules',
  );
}

const TOOL_NAMES = ["otel", "inspect", "eslint-plugin"];

const temporary = mkdtempSync(join(tmpdir(), "coscope-"));
try {
  const consumer = join(temporary, "from-tarballs");
  checkConsumer(consumer, installCommands(".tgz"));
  checkMaps(consumer);
  checkTestRunners(consumer);
  checkTypes(consumer);
  checkTools(consumer, `npm install ./vendor/coscope-{${TOOL_NAMES.join()}}-*.tgz`);
  console.log("npm, from tarballs: import, require, maps, Jest, happy-dom and types work");

  checkLinters(join(temporary, "linted"), join(consumer, "vendor"));
  console.log("ESLint 9, ESLint 10 and oxlint: the rules work");

  for (const file of readdirSync(join(consumer, "vendor"))) {
    run(ROOT, "publint", "run", join(consumer, "vendor", file), "--strict");
    // The plugins are ESM only.
    const profile = file.includes("plugin") ? "esm-only" : "strict";
    run(ROOT, "attw", join(consumer, "vendor", file), "--profile", profile);
  }
  console.log("publint and are-the-types-wrong: passed");

  // This one installs the last commit, not the working tree.
  checkConsumer(join(temporary, "from-git"), installCommands("git+file"));
  const fromGit = TOOL_NAMES.map((name) => `"git+file://$REPO#path:packages/${name}"`).join(" ");
  checkTools(
    join(temporary, "from-git"),
    `npx -y pnpm@10 add --config.dangerouslyAllowAllBuilds=true ${fromGit}`,
  );
  console.log("pnpm, from git: import and require work");
} finally {
  rmSync(temporary, { recursive: true });
}
