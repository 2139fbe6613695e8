/** For Rollup and Rolldown, and so for the builds that Vite makes with them. */
import { readFileSync } from "node:fs";
import type { RollupPlugin, UnpluginOptions } from "unplugin";
import { Coverage } from "../coverage.js";
import { NAME, RUNTIME } from "../names.js";
import type { Options } from "../options.js";
import { transform, type Rewritten } from "../transform/transform.js";

/** A virtual module, which `external` never matches. By its path, a library's build could keep an import of that. */
export const VIRTUAL_RUNTIME = "\0coscope-runtime";

/** No hook here has a `filter`, which in Rollup 5 never matches a virtual module. */
export const runtimeHooks = {
  resolveId: (id: string): string | undefined => (id === VIRTUAL_RUNTIME ? id : undefined),
  load: (id: string): string | undefined =>
    id === VIRTUAL_RUNTIME
      ? readFileSync(RUNTIME, "utf8").replace(/^\/\/# sourceMappingURL=.*/m, "")
      : undefined,
};

/** What a hook's `this` has under Rolldown. */
export interface BundlerContext {
  readonly meta?: object;
}

export function isRolldown(context: BundlerContext | undefined): boolean {
  return "rolldownVersion" in (context?.meta ?? {});
}

/** Rolldown tells scripts from modules. To Rollup every file is a module, and it knows no `require`. */
export function rewriteForBundle(
  context: BundlerContext,
  code: string,
  id: string,
): Rewritten | undefined {
  return transform(code, id, VIRTUAL_RUNTIME, isRolldown(context) ? "require" : "import");
}

export function rollupPlugin(options?: Options): UnpluginOptions {
  const coverage = new Coverage(options);
  const hook: RollupPlugin["transform"] = {
    order: "post",
    handler(code, id) {
      return coverage.covers(id) ? rewriteForBundle(this, code, id) : undefined;
    },
  };
  return { name: NAME, enforce: "post", rollup: { ...runtimeHooks, transform: hook } };
}
