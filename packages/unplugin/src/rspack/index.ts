/**
 * The plugin for Rspack.
 *
 * @module @coscope/unplugin/rspack
 */
import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Options } from "../options.js";
import { webpackPlugin } from "../webpack/plugin.js";

export type { Options, Pattern } from "../options.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: UnpluginInstance<Options | undefined, false>["rspack"] = createUnplugin<
  Options | undefined,
  false
>(webpackPlugin).rspack;
export default coscope;
