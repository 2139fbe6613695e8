import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

/** The first has no protocol between copies and knows no tags. Both store Redis entries in format 1. */
export const RELEASES = { first: "34436dc", second: "b8f7874" } as const;

export function buildFirstRelease(): Promise<string> {
  return buildRelease(RELEASES.first);
}

/** Builds a release from the repository's history, as one module with all its exports, and gives its path. */
export async function buildRelease(commit: string): Promise<string> {
  mkdirSync(join(ROOT, ".build"), { recursive: true });
  const folder = mkdtempSync(join(ROOT, ".build/release-"));
  const paths = ["packages/core/src", "packages/cache/src", "tsconfig.base.json"];
  const input = execFileSync("git", ["archive", commit, ...paths], {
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
