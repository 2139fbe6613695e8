/**
 * The plugin for Rspack.
 *
 * @module @coscope/unplugin/rspack
 */
import { unplugin } from "../plugin.js";

export type { Options, Pattern } from "../plugin.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: typeof unplugin.rspack = unplugin.rspack;
export default coscope;
