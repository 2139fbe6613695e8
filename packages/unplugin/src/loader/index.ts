/**
 * The step as a webpack-style loader, for Turbopack.
 *
 * @module @coscope/unplugin/loader
 */
import type { SourceMapPayload } from "node:module";
import { dirname, relative } from "node:path";
import { Coverage } from "../coverage.js";
import { RUNTIME } from "../names.js";
import type { Options } from "../options.js";
import { composeMaps } from "../transform/compose.js";
import { rewriteModule, type LoaderModule } from "../webpack/plugin.js";

export type { Options, Pattern } from "../options.js";

/** What the loader needs of its bundler. */
export interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery?: string;
  /** Gives the rule's options. */
  getOptions(): Options;
  /** Takes the result. */
  callback(error: null, code: string, map?: object | string): void;
}

/** Rewrites async functions, so that in a browser the current job survives `await`. */
export default function coscope(this: LoaderContext, code: string, map?: object | string): void {
  const id = this.resourcePath + (this.resourceQuery ?? "");
  // Turbopack refuses an absolute path.
  const runtime = `./${relative(dirname(this.resourcePath), RUNTIME).replaceAll("\\", "/")}`;
  const isCovered = new Coverage(this.getOptions()).covers(id);
  const result = isCovered && rewriteModule(this as LoaderModule, code, id, runtime);
  if (!result) return this.callback(null, code, map);
  const earlier = (typeof map === "string" ? JSON.parse(map) : map) as SourceMapPayload | undefined;
  this.callback(null, result.code, earlier ? composeMaps(result, earlier) : result.map);
}
