/**
 * The plugin for webpack.
 *
 * @module @coscope/unplugin/webpack
 */
import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Options } from "../options.js";
import { webpackPlugin } from "./plugin.js";

export type { Options, Pattern } from "../options.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: UnpluginInstance<Options | undefined, false>["webpack"] = createUnplugin<
  Options | undefined,
  false
>(webpackPlugin).webpack;
export default coscope;
