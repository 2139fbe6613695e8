/**
 * The entry point of a program.
 *
 * @module @coscope/core/main
 */
export { main, type MainOptions } from "./main.js";
