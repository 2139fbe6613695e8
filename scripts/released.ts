import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

/** The first release. It has no protocol between copies, and stores Redis entries in format 1. */
const RELEASE = "34436dc";

/** Builds that release from the repository's history, as one module with all its exports, and gives its path. */
export async function buildFirstRelease(): Promise<string> {
  mkdirSync(join(ROOT, ".build"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, ".build/release-"));
  const paths = ["packages/core/src", "packages/cache/src", "tsconfig.base.json"];
  const input = execFileSync("git", ["archive", RELEASE, ...paths], {
    cwd: ROOT,
    maxBuffer: 2 ** 26,
  });
  execFileSync("tar", ["-x", "-C", folder], { input });
  const contents = ["core", "cache", "cache/redis"].map(
    (name) => `export * from "@coscope/${name}";`,
  );
  const outfile = join(folder, "index.mjs");
  await build({
    stdin: { contents: contents.join(""), resolveDir: folder },
    tsconfig: join(folder, "tsconfig.base.json"),
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "es2022",
  });
  return outfile;
}
