import { existsSync, readdirSync } from "node:fs";

/** The build of the package in the working directory. A folder with an `index.ts` is an entry point. */
export function packageBuild(): Record<string, unknown> {
  const folders = readdirSync("src").filter((name) => existsSync(`src/${name}/index.ts`));
  const entries = folders.map((name): [string, string] => [name, `src/${name}/index.ts`]);
  return {
    entry: { index: "src/index.ts", ...Object.fromEntries(entries) },
    format: "esm",
    platform: "neutral",
    target: "es2022",
    // Entry points share chunks, so that there is one copy of the job classes.
    splitting: true,
    clean: true,
    silent: true,
    dts: {
      // `await using` must type-check for a consumer whose `lib` lacks it.
      banner: '/// <reference lib="esnext.disposable" />',
      // An install from git builds the cache in a clone where the core has not been built.
      compilerOptions: { paths: { "@coscope/core": ["../core/src/index.ts"] } },
    },
  };
}
