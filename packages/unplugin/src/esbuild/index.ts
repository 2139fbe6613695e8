/**
 * The plugin for esbuild.
 *
 * @module @coscope/unplugin/esbuild
 */
import { createUnplugin, type UnpluginInstance } from "unplugin";
import type { Options } from "../options.js";
import { esbuildPlugin } from "./plugin.js";

export type { Options, Pattern } from "../options.js";

/** Rewrites async functions, so that in a browser the current job survives `await`. */
const coscope: UnpluginInstance<Options | undefined, false>["esbuild"] = createUnplugin<
  Options | undefined,
  false
>(esbuildPlugin).esbuild;
export default coscope;
