import { build } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const CASE_FILES = ["jobs", "sync", "flow"].map((name) =>
  join(ROOT, `packages/core/test/conformance/cases/${name}.jsonl`),
);

export function conformanceCases(): string[] {
  return CASE_FILES.map((path) => readFileSync(path, "utf8"));
}

/**
 * Compiles a TypeScript program to one plain module that imports the built packages, as a user's
 * program would, and gives its path. Run `pnpm build` first.
 */
export async function compileAgainstBuild(entry: string): Promise<string> {
  const outfile = join(ROOT, ".build", basename(entry).replace(/\.ts$/, ".mjs"));
  await build({
    entryPoints: [join(ROOT, entry)],
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "es2022",
    // Without this, the workspace's `paths` would lead to the source.
    tsconfigRaw: {},
  });
  // Bun follows the nearest tsconfig.json too.
  writeFileSync(join(ROOT, ".build/tsconfig.json"), "{}");
  return outfile;
}

/** Without what pnpm sets for its scripts, which would make another install take this workspace for its own. */
export function outsideEnvironment(): NodeJS.ProcessEnv {
  const ours =
    /^(npm_(package|lifecycle|command)|npm_config_(verify|loglevel|reporter)|pnpm_config|NODE_PATH)/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name)));
}
