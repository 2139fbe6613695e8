/**
 * The plugin for Vite.
 *
 * @module @coscope/unplugin/vite
 */
import { unplugin } from "../plugin.js";

export type { Options, Pattern } from "../plugin.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: typeof unplugin.vite = unplugin.vite;
export default coscope;
