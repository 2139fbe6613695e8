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

type NoParse = string | RegExp | ((path: string) => boolean);

interface Compiler {
  readonly platform?: { readonly node?: boolean | null; readonly web?: boolean | null };
  readonly options?: { readonly module: { readonly noParse?: unknown } };
}

/** A server has an async context of its own. */
function isForServer({ platform }: Compiler): boolean {
  return platform?.node === true && platform.web !== true;
}

/** The bundler would not see the import of the runtime in such a file. */
function isUnparsed({ options }: Compiler, path: string): boolean {
  return ([options?.module.noParse ?? []].flat() as NoParse[]).some((rule) => {
    if (typeof rule === "string") return path.startsWith(rule);
    return typeof rule === "function" ? rule(path) : path.search(rule) >= 0;
  });
}

export function webpackPlugin(options?: Options): UnpluginOptions {
  const coverage = new Coverage(options);
  let compiler: Compiler = {};
  const watch = (given: Compiler): void => void (compiler = given);
  return {
    name: NAME,
    enforce: "post",
    webpack: watch,
    rspack: watch,
    transformInclude: (id) =>
      !isForServer(compiler) && coverage.covers(id) && !isUnparsed(compiler, id),
    transform(code, id) {
      const { loaderContext } = this.getNativeBuildContext?.() as { loaderContext: LoaderModule };
      return rewriteModule(loaderContext, code, id, RUNTIME);
    },
  };
}
