import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../workspace.js";

/**
 * Builds the packages of `commit` as they would be published, and gives a copy of `program` that imports them.
 * All else is found in the workspace, so both builds meet the same peers.
 */
export function againstCommit(commit: string, program: string): string {
  const git = (...args: string[]): Buffer =>
    execFileSync("git", args, { cwd: ROOT, maxBuffer: 2 ** 28 });
  const hash = String(git("rev-parse", "--short", `${commit}^{commit}`)).trim();
  const folder = join(ROOT, ".build", `against-${hash}`);
  rmSync(folder, { recursive: true, force: true });
  const scope = join(folder, "node_modules/@coscope");
  mkdirSync(scope, { recursive: true });
  const input = git("archive", hash);
  execFileSync("tar", ["-x", "-C", folder], { input });
  for (const name of readdirSync(join(folder, "packages"))) {
    const [cwd, installed] = [
      join(folder, "packages", name),
      join(ROOT, "packages", name, "node_modules"),
    ];
    symlinkSync(cwd, join(scope, name));
    mkdirSync(join(cwd, "node_modules"));
    for (const each of existsSync(installed) ? readdirSync(installed) : [])
      if (each !== "@coscope") symlinkSync(join(installed, each), join(cwd, "node_modules", each));
    execFileSync("npm", ["run", "--silent", "build"], { cwd, stdio: "inherit" });
  }
  copyFileSync(program, join(folder, "contender.mjs"));
  return join(folder, "contender.mjs");
}
