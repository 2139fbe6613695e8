/**
 * The plugin for webpack.
 *
 * @module @coscope/unplugin/webpack
 */
import { unplugin } from "../plugin.js";

export type { Options, Pattern } from "../plugin.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: typeof unplugin.webpack = unplugin.webpack;
export default coscope;
