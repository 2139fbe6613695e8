// The language's own tests, with and without the rewrite. They are not in this repository.
// pnpm check:test262 [RUNNER]
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { runtimePath } from "./runtimes.js";
import { ROOT } from "./workspace.js";

const [given] = process.argv.slice(2);
const runner = given ?? join(ROOT, "../shared/test262/run.mjs");
if (given || existsSync(runner)) {
  const { status } = spawnSync(runtimePath("node24"), [runner], { cwd: ROOT, stdio: "inherit" });
  process.exitCode = status ?? 1;
} else console.log(`Skipped: there is no ${runner}`);
