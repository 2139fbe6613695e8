/**
 * The plugin for Rollup.
 *
 * @module @coscope/unplugin/rollup
 */
import { unplugin } from "../plugin.js";

export type { Options, Pattern } from "../plugin.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: typeof unplugin.rollup = unplugin.rollup;
export default coscope;
