import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { outsideEnvironment, ROOT } from "../workspace.js";

const git = (...args: string[]): Buffer =>
  execFileSync("git", args, { cwd: ROOT, maxBuffer: 2 ** 28 });

/** With its own lockfile, since an older commit may be built by tools that the workspace no longer has. */
function build(hash: string, cwd: string): void {
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  execFileSync("tar", ["-x"], { cwd, input: git("archive", hash) });
  for (const args of [["install", "--frozen-lockfile"], ["build"]])
    execFileSync("npx", ["-y", "pnpm@10", "--silent", ...args], {
      cwd,
      env: outsideEnvironment(),
      stdio: ["ignore", "ignore", "inherit"],
    });
}

/**
 * Builds the packages of `commit`, once, and gives a copy of `program` that imports them. All else that it
 * imports is found in the workspace, so both builds meet the same peers.
 */
export function againstCommit(commit: string, program: string): string {
  const hash = String(git("rev-parse", "--short", `${commit}^{commit}`)).trim();
  const folder = join(ROOT, ".build", `against-${hash}`);
  const [source, scope] = [join(folder, "source"), join(folder, "node_modules/@coscope")];
  if (!existsSync(scope)) {
    console.log(`Building ${hash}`);
    build(hash, source);
    mkdirSync(join(folder, "node_modules"), { recursive: true });
    symlinkSync(join(source, "packages"), scope, "junction");
  }
  copyFileSync(program, join(folder, "contender.mjs"));
  return join(folder, "contender.mjs");
}
