/** For Rollup and Rolldown, and so for the builds that Vite makes with them. */
import type { RollupPlugin, UnpluginOptions } from "unplugin";
import { CODE, Coverage } from "../coverage.js";
import { NAME, RUNTIME } from "../names.js";
import type { Options } from "../options.js";
import { transform, type Rewritten } from "../transform/transform.js";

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
  return transform(code, id, RUNTIME, isRolldown(context) ? "require" : "import");
}

export function rollupPlugin(options?: Options): UnpluginOptions {
  const coverage = new Coverage(options);
  const hook: RollupPlugin["transform"] = {
    order: "post",
    filter: { id: CODE },
    handler(code, id) {
      return coverage.covers(id) ? rewriteForBundle(this, code, id) : undefined;
    },
  };
  return { name: NAME, enforce: "post", rollup: { transform: hook } };
}
