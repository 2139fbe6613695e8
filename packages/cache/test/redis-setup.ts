import { spawnSync } from "node:child_process";

/** Says before the run whether the Redis tests will be skipped. In CI they may not be. */
export function setup() {
  if (spawnSync("redis-server", ["--version"]).status === 0) return;
  if (process.env.CI)
    throw new Error("redis-server is not installed, and CI does not skip the Redis tests");
  console.warn("\nSKIPPING the Redis tests: redis-server is not on the PATH.\n");
}
