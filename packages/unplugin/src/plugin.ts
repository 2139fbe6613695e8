import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import { Coverage } from "./coverage.js";
import { transform } from "./transform/transform.js";

/** A glob or a regular expression for a module's path, or several. */
export type Pattern = string | RegExp | (string | RegExp)[];

/** Options of the plugin. */
export interface Options {
  /** The files to rewrite, in place of the application and each dependency that depends on Coscope. */
  readonly include?: Pattern | undefined;
  /** Files to leave alone. */
  readonly exclude?: Pattern | undefined;
}

const NAME = "coscope";
const SCRIPT = /(?<!\.d)\.[cm]?[jt]sx?(\?|$)/;

/** By its path, because a dependency could not resolve the plugin's name. */
const RUNTIME = fileURLToPath(
  new URL(`runtime/index${extname(import.meta.url)}`, import.meta.url),
).replaceAll("\\", "/");

function checkOptions(options: Options): void {
  if (typeof options !== "object" || !options)
    throw new TypeError("coscope: options must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (name !== "include" && name !== "exclude")
      throw new TypeError(`coscope has no option "${name}". It takes include and exclude.`);
    if (![value ?? []].flat().every((each) => typeof each === "string" || each instanceof RegExp))
      throw new TypeError(`coscope: ${name} must be a glob, a RegExp, or an array of them`);
  }
}

/** A server has an async context of its own. */
function isServerCompiler({
  platform,
}: {
  platform?: { node?: boolean | null; web?: boolean | null };
}): boolean {
  return platform?.node === true && platform.web !== true;
}

function createPlugin(options: Options = {}): UnpluginOptions {
  checkOptions(options);
  const { include, exclude } = options;
  const coverage = new Coverage();
  let isForServer = (): boolean => false;
  const rewrite = (code: string, id: string): ReturnType<typeof transform> => {
    const [path] = id.split("?");
    if (isForServer() || id.startsWith("\0") || !SCRIPT.test(id) || coverage.isOurs(path))
      return undefined;
    return include || coverage.isDefault(path) ? transform(code, id, RUNTIME) : undefined;
  };
  const watchCompiler = (compiler: object): void =>
    void (isForServer = () => isServerCompiler(compiler));
  return {
    name: NAME,
    // Before anything that lowers `async`.
    enforce: "pre",
    // On webpack a file that passes this gets a loader, which must not happen to an image.
    transformInclude: (id) => SCRIPT.test(id),
    transform: { filter: { id: { include, exclude } }, handler: rewrite },
    esbuild: { config: ({ platform }) => void (isForServer = () => platform === "node") },
    webpack: watchCompiler,
    rspack: watchCompiler,
    vite: {
      applyToEnvironment: (environment) => environment.config.consumer === "client",
      // Pre-bundled dependencies and workers are built apart, each with plugins of its own.
      config(this: { meta?: { rolldownVersion?: string } } | undefined) {
        const optimizeDeps = this?.meta?.rolldownVersion
          ? { rolldownOptions: { plugins: [unplugin.rolldown(options)] } }
          : { esbuildOptions: { plugins: [unplugin.esbuild(options)] } };
        return { optimizeDeps, worker: { plugins: () => [unplugin.rollup(options)] } };
      },
    } as UnpluginOptions["vite"],
  };
}

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin<
  Options | undefined,
  false
>(createPlugin);
