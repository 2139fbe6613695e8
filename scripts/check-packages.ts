// Installs the packages outside the checkout, as a user would, and uses them there.
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./workspace.js";

const PACKAGES = ["core", "cache"];
const TOOLS = ["typescript@6.0", "@types/node@20", "redis@6"];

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

// What pnpm sets for its scripts would make the installs below take this workspace for theirs.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command)|npm_config_(verify|loglevel|reporter)|pnpm_config|NODE_PATH)/i.test(
        name,
      ),
  ),
);

function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`, { cause: error });
  }
}

function checkConsumer(folder: string, installer: string, ...install: string[]): void {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, installer, ...install);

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
  for (const file of ["use.mjs", "use.cjs"]) {
    const output = run(folder, process.execPath, file);
    if (output !== "42 function\n") throw new Error(`${file} printed ${output}`);
  }

  run(folder, installer, ...install, ...TOOLS);
  copyFileSync(join(ROOT, "scripts/consumer/types.mts"), join(folder, "types.mts"));
  for (const [module, resolution] of [
    ["nodenext", "nodenext"],
    ["preserve", "bundler"],
  ]) {
    const flags = `--noEmit --strict --target es2022 --types node --module ${module} --moduleResolution ${resolution}`;
    run(folder, join(folder, "node_modules/.bin/tsc"), ...flags.split(" "), "types.mts");
  }
}

const temporary = mkdtempSync(join(tmpdir(), "coscope-"));
try {
  for (const name of PACKAGES)
    run(join(ROOT, "packages", name), "pnpm", "pack", "--pack-destination", temporary);
  const tarballs = readdirSync(temporary).map((file) => join(temporary, file));
  for (const tarball of tarballs) {
    run(ROOT, "publint", "run", tarball, "--strict");
    run(ROOT, "attw", tarball, "--profile", "esm-only");
  }
  console.log("publint and are-the-types-wrong: passed");

  checkConsumer(join(temporary, "from-tarballs"), "npm", "install", ...tarballs);
  console.log("npm, from tarballs: import, require and types work");

  // This one installs the last commit, not the working tree.
  const repository = `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`;
  const urls = PACKAGES.map((name) => `${repository}#path:packages/${name}`);
  checkConsumer(
    join(temporary, "from-git"),
    "pnpm",
    "add",
    "--config.dangerouslyAllowAllBuilds=true",
    ...urls,
  );
  console.log("pnpm, from git: import, require and types work");
} finally {
  rmSync(temporary, { recursive: true });
}
