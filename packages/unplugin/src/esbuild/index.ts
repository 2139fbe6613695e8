/**
 * The plugin for esbuild.
 *
 * @module @coscope/unplugin/esbuild
 */
import { unplugin } from "../plugin.js";

export type { Options, Pattern } from "../plugin.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: typeof unplugin.esbuild = unplugin.esbuild;
export default coscope;
