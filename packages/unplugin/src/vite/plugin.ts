import { inspect } from "node:util";
import {
  createEsbuildPlugin,
  createRollupPlugin,
  type UnpluginOptions,
  type VitePlugin,
} from "unplugin";
import { CODE, Coverage } from "../coverage.js";
import { esbuildPlugin } from "../esbuild/plugin.js";
import { NAME } from "../names.js";
import type { Options } from "../options.js";
import {
  isRolldown,
  rewriteForBundle,
  rollupPlugin,
  runtimeHooks,
  VIRTUAL_RUNTIME,
} from "../rollup/plugin.js";
import { transform } from "../transform/transform.js";

type Config = Parameters<Extract<VitePlugin["configResolved"], (config: never) => unknown>>[0];

/** In development the step runs after imports have become URLs, so the runtime needs one too. */
const SERVED = VIRTUAL_RUNTIME.replace("\0", "@id/__x00__");

/** Before version 4, Vitest runs a DOM environment's tests in Node without saying so to Vite. */
function runsInNode({ plugins }: Config): boolean {
  const has = (prefix: string): boolean => plugins.some(({ name }) => name.startsWith(prefix));
  return has("vitest") && !has("vitest:browser");
}

/** Pre-bundled dependencies and workers are built apart, each with plugins of its own. */
function sideBuilds(options: Options | undefined, usesRolldown: boolean): object {
  const forRollup = (): object => createRollupPlugin(rollupPlugin)(options);
  // Of a plugin, Vite takes only the name into the key of its cache of dependencies.
  const name = `${NAME}:${inspect(options, { breakLength: Infinity, maxArrayLength: null })}`;
  const optimizeDeps = usesRolldown
    ? { rolldownOptions: { plugins: [{ ...forRollup(), name }] } }
    : { esbuildOptions: { plugins: [{ ...createEsbuildPlugin(esbuildPlugin)(options), name }] } };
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
    ...runtimeHooks,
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
        return transform(code, id, config.base + SERVED, "none");
      },
    },
  };
  return { name: NAME, enforce: "post", vite: hooks };
}
