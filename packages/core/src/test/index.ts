/**
 * Virtual time for tests, and the exploration of their races.
 *
 * @module @coscope/core/test
 */
export { explore, type Exploration, type ExploreOptions } from "./explore/explore.js";
export { ExploreError } from "./explore/explore-error.js";
export { runTest, type RunTestOptions } from "./run-test.js";
export type { IoOptions, TestContext } from "./test-context.js";
