import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import type { EsbuildPlugin, UnpluginOptions } from "unplugin";
import { Coverage } from "../coverage.js";
import { NAME, RUNTIME } from "../names.js";
import type { Options } from "../options.js";
import { composeMaps } from "../transform/compose.js";
import { transform } from "../transform/transform.js";
import { earlierMapOf } from "./earlier-map.js";

type Build = Parameters<EsbuildPlugin["setup"]>[0];

/** esbuild gives the step a file's source, so it cannot read a component. */
const SOURCE = /\.[cm]?[jt]sx?$/;
const SCRIPT_LOADER = /^([jt]sx?|default)$/;

/** Not by unplugin's `transform`, which would take other plugins' namespaces, and guess the loader. */
function setup(build: Build, coverage: Coverage): void {
  build.onLoad(
    { filter: SOURCE, namespace: "file" },
    async ({ path, suffix, with: attributes }) => {
      const { platform, bundle, format, loader: loaders } = build.initialOptions;
      const loader = loaders?.[extname(path)] ?? "default";
      // A server has an async context of its own.
      if (platform === "node" || attributes?.type || !SCRIPT_LOADER.test(loader)) return undefined;
      if (!coverage.covers(path + suffix)) return undefined;
      const link = bundle || format === "cjs" ? "require" : "none";
      const code = await readFile(path, "utf8");
      // An import that stays in the output must work on another machine.
      const result = transform(code, path, bundle ? RUNTIME : "@coscope/unplugin/runtime", link);
      if (!result) return undefined;
      const earlier = await earlierMapOf(code, path);
      const map = earlier ? composeMaps(result, earlier) : result.map;
      return { contents: `${result.code}\n//# sourceMappingURL=${map.toUrl()}`, loader };
    },
  );
}

export function esbuildPlugin(options?: Options): UnpluginOptions {
  const coverage = new Coverage(options);
  return { name: NAME, esbuild: { setup: (build) => setup(build, coverage) } };
}
