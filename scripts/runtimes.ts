import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

const PACKAGES = {
  node20: "node@20.20.2",
  node22: "node@22.3.0", // The oldest that `engines` names after 20.
  node24: "node@24.21.0",
  bun: "bun@1.4.5",
  deno: "deno@2.9.6",
};

export type Runtime = keyof typeof PACKAGES;

/**
 * The path of a runtime's executable, which is installed from npm on first use. They are not
 * dependencies of the workspace: they are large, and `node` would shadow the developer's own.
 */
export function runtimePath(runtime: Runtime): string {
  const spec = PACKAGES[runtime];
  const [name = ""] = spec.split("@");
  const folder = join(ROOT, "node_modules/.cache/runtimes", spec);
  const path = join(folder, "node_modules/.bin", name);
  if (!existsSync(path)) {
    console.error(`Installing ${spec} ...`);
    mkdirSync(folder, { recursive: true });
    // Each of these packages puts its executable in place with an install script.
    writeFileSync(join(folder, "package.json"), JSON.stringify({ allowScripts: { [name]: true } }));
    execFileSync("npm", ["install", "--loglevel=error", spec], {
      cwd: folder,
      stdio: ["ignore", "ignore", "inherit"],
    });
  }
  return path;
}
