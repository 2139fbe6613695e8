/**
 * The entry point of a program.
 *
 * @module @coscope/core/main
 */
export { main } from "./main.js";
