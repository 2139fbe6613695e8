import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { runtimePath } from "../runtimes.js";
import { outsideEnvironment, ROOT } from "../workspace.js";

const TESTS = join(ROOT, "packages/unplugin/test");

/** A copy of the sample projects, with their tools. */
export const PROJECTS = join(ROOT, ".build/toolchains");

/** Several of the tools need a newer Node than the packages do. */
export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...outsideEnvironment(),
  PATH: [
    join(PROJECTS, "node_modules/.bin"),
    dirname(runtimePath("node24")),
    process.env.PATH,
  ].join(delimiter),
  NEXT_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
};

/** As real folders, since the plugin and the bundlers treat a linked package as the application's own. */
function addOurPackages(modules: string): void {
  for (const name of ["core", "cache", "react", "unplugin"]) {
    const [from, to] = [join(ROOT, "packages", name), join(modules, "@coscope", name)];
    rmSync(to, { recursive: true, force: true });
    mkdirSync(to, { recursive: true });
    for (const part of ["dist", "src", "package.json"])
      cpSync(join(from, part), join(to, part), { recursive: true });
    if (name === "unplugin") symlinkSync(join(from, "node_modules"), join(to, "node_modules"));
  }
  cpSync(join(TESTS, "fixtures/library"), join(modules, "library"), { recursive: true });
  const library = { name: "library", type: "module", dependencies: { "@coscope/core": "*" } };
  writeFileSync(join(modules, "library/package.json"), JSON.stringify(library));
}

export function installProjects(): void {
  rmSync(PROJECTS, { recursive: true, force: true });
  cpSync(join(TESTS, "toolchains"), PROJECTS, { recursive: true });
  // Otherwise the workspace's own would lead a bundler to the source.
  writeFileSync(join(PROJECTS, "tsconfig.json"), "{}");
  execFileSync("npx", ["-y", "pnpm@10", "install", "--frozen-lockfile", "--silent"], {
    cwd: PROJECTS,
    env: ENVIRONMENT,
    stdio: "inherit",
  });
  addOurPackages(join(PROJECTS, "node_modules"));
}
