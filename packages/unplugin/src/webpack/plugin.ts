/** For webpack and Rspack. */
import type { UnpluginOptions } from "unplugin";
import { Coverage } from "../coverage.js";
import { NAME, RUNTIME } from "../names.js";
import type { Options } from "../options.js";
import { transform, type Rewritten } from "../transform/transform.js";

export interface LoaderModule {
  readonly _module?: { readonly type?: string };
}

const COMMON_JS = /\brequire\(|\bexports\b/;

/** A script that is given to `new URL` has a script's name, and only its type says that it is an asset. */
export function rewriteModule(
  { _module }: LoaderModule,
  code: string,
  id: string,
  runtime: string,
): Rewritten | undefined {
  const type = _module?.type;
  // Turbopack tells no type, so a file that is neither kind of module may be an asset, such as a worklet.
  if (!type) return transform(code, id, runtime, COMMON_JS.test(code) ? "require" : "none");
  if (!type.startsWith("javascript/")) return undefined;
  return transform(code, id, runtime, type === "javascript/esm" ? "import" : "require");
}

/** A server has an async context of its own. */
function isServerCompiler({
  platform,
}: {
  platform?: { node?: boolean | null; web?: boolean | null };
}): boolean {
  return platform?.node === true && platform.web !== true;
}

export function webpackPlugin(options?: Options): UnpluginOptions {
  const coverage = new Coverage(options);
  let compiler = {};
  const watch = (given: object): void => void (compiler = given);
  return {
    name: NAME,
    enforce: "post",
    webpack: watch,
    rspack: watch,
    transformInclude: (id) => !isServerCompiler(compiler) && coverage.covers(id),
    transform(code, id) {
      const { loaderContext } = this.getNativeBuildContext?.() as { loaderContext: LoaderModule };
      return rewriteModule(loaderContext, code, id, RUNTIME);
    },
  };
}
