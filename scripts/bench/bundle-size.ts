import { build } from "esbuild";
import { gzipSync } from "node:zlib";
import { ROOT } from "../workspace.js";

/** The smallest program of each library that opens a scope and sleeps in it. */
export const BUNDLES: Readonly<Record<string, string>> = {
  coscope: 'import { coroutineScope, delay } from "@coscope/core"; coroutineScope(() => delay(1));',
  effection: 'import { run, sleep } from "effection"; run(() => sleep(1));',
  effect:
    'import * as Effect from "effect/Effect"; Effect.runPromise(Effect.scoped(Effect.sleep(1)));',
};

/** Programs for what people take alone, each beside its peer's. */
export const PARTS: Readonly<Record<string, typeof BUNDLES>> = {
  "a flow of one element": {
    coscope: 'import { flowOf } from "@coscope/core/flow"; flowOf(1).collect(console.log);',
    rxjs: 'import { of } from "rxjs"; of(1).subscribe(console.log);',
  },
  "a synchronous cache": {
    coscope:
      'import { createSyncCache } from "@coscope/cache"; createSyncCache({ maximumSize: 1 });',
    "lru-cache": 'import { LRUCache } from "lru-cache"; new LRUCache({ max: 1 });',
  },
};

export const RUNTIME = 'export * from "@coscope/unplugin/runtime";';
export const RUNTIME_TARGET = 1000;

export const BUNDLE_TARGET = 11_000;

/** Bytes of `program` once it is bundled for browsers, minified and gzipped. */
export async function gzippedSize(program: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    external: ["node:*"],
    tsconfigRaw: {},
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}
