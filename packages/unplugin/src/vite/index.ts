/**
 * The plugin for Vite.
 *
 * @module @coscope/unplugin/vite
 */
import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Options } from "../options.js";
import { vitePlugin } from "./plugin.js";

export type { Options, Pattern } from "../options.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: UnpluginInstance<Options | undefined, false>["vite"] = createUnplugin<
  Options | undefined,
  false
>(vitePlugin).vite;
export default coscope;
