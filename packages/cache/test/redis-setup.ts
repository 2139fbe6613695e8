import { spawnSync } from "node:child_process";

/** Says before the run whether the Redis tests will be skipped. In CI they may not be. */
export function setup() {
  const missing = ["redis-server", "redis-cli"].find(
    (program) => spawnSync(program, ["--version"]).status !== 0,
  );
  if (!missing) return;
  if (process.env.CI)
    throw new Error(`${missing} is not installed, and CI does not skip the Redis tests`);
  console.warn(
    `\nSKIPPING the Redis tests (every client and topology, the fault run and the queue worker): ${missing} is not on the PATH.\n`,
  );
}
