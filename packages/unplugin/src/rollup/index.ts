/**
 * The plugin for Rollup.
 *
 * @module @coscope/unplugin/rollup
 */
import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Options } from "../options.js";
import { rollupPlugin } from "./plugin.js";

export type { Options, Pattern } from "../options.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: UnpluginInstance<Options | undefined, false>["rollup"] = createUnplugin<
  Options | undefined,
  false
>(rollupPlugin).rollup;
export default coscope;
