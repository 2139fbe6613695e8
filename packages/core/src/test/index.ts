/**
 * Virtual time for tests.
 *
 * @module @coscope/core/test
 */
export { runTest, type RunTestOptions, type TestContext } from "./run-test.js";
