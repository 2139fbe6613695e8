import {
  createEsbuildPlugin,
  createRollupPlugin,
  type UnpluginOptions,
  type VitePlugin,
} from "unplugin";
import { CODE, Coverage } from "../coverage.js";
import { esbuildPlugin } from "../esbuild/plugin.js";
import { NAME, RUNTIME } from "../names.js";
import type { Options } from "../options.js";
import { isRolldown, rewriteForBundle, rollupPlugin } from "../rollup/plugin.js";
import { transform } from "../transform/transform.js";

type Config = Parameters<Extract<VitePlugin["configResolved"], (config: never) => unknown>>[0];

/** In development the step runs after imports have become URLs, so the runtime needs one too. */
const SERVED = "coscope-runtime";

/** Before version 4, Vitest runs a DOM environment's tests in Node without saying so to Vite. */
function runsInNode({ plugins }: Config): boolean {
  const has = (prefix: string): boolean => plugins.some(({ name }) => name.startsWith(prefix));
  return has("vitest") && !has("vitest:browser");
}

/** Pre-bundled dependencies and workers are built apart, each with plugins of its own. */
function sideBuilds(options: Options | undefined, usesRolldown: boolean): object {
  const forRollup = (): unknown => createRollupPlugin(rollupPlugin)(options);
  const optimizeDeps = usesRolldown
    ? { rolldownOptions: { plugins: [forRollup()] } }
    : { esbuildOptions: { plugins: [createEsbuildPlugin(esbuildPlugin)(options)] } };
  return { optimizeDeps, worker: { plugins: () => [forRollup()] } };
}

export function vitePlugin(options?: Options): UnpluginOptions {
  const coverage = new Coverage(options);
  let config: Config;
  let isOff = false;
  const hooks: Partial<VitePlugin> = {
    // A server has an async context of its own.
    applyToEnvironment: (environment) => environment.config.consumer === "client",
    config() {
      return sideBuilds(options, isRolldown(this));
    },
    configResolved(resolved) {
      config = resolved;
      isOff = runsInNode(resolved);
    },
    resolveId: {
      filter: { id: new RegExp(`^${SERVED}$`) },
      handler: (id) => (id === SERVED ? `\0${SERVED}` : undefined),
    },
    load: {
      filter: { id: new RegExp(`^\0${SERVED}$`) },
      handler: (id) =>
        id === `\0${SERVED}` ? `export * from ${JSON.stringify(RUNTIME)}` : undefined,
    },
    transform: {
      order: "post",
      filter: { id: CODE },
      handler(code, id, { ssr } = {} as never) {
        const isPrebundled = id.startsWith(`${config.cacheDir}/`);
        if (isOff || ssr || isPrebundled || !coverage.covers(id)) return undefined;
        // Vite 5 has no environments.
        const environment = this.environment?.config;
        if (config.command === "build" || environment?.isBundled)
          return rewriteForBundle(this, code, id);
        if (environment?.dev.moduleRunnerTransform) return undefined;
        // A file with no `import` or `export` may be loaded as a classic script or worker.
        return transform(code, id, `${config.base}@id/${SERVED}`, "none");
      },
    },
  };
  return { name: NAME, enforce: "post", vite: hooks };
}
