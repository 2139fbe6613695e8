// This does not stand on Effection's `main`, which exits without flushing piped output and has no
// notion of a second signal.
import { checkBody } from "../check/check.js";
import { dumpJobs } from "../describe/dump-jobs.js";
import { ignoreUnhandledCancellations } from "../foreign/unhandled.js";
import { noop } from "../host/promises.js";
import { builtin } from "../host/runtime.js";
import { nextTurn } from "../host/timers.js";
import { CONTAINED } from "../job/flags.js";
import { completionOf } from "../scope/await-all.js";
import { createJob } from "../scope/scope-node.js";
import type { Body, Scope } from "../scope/scope.js";
import { BodyNode } from "../tree/body-node.js";
import { failUpward } from "../tree/tree.js";
import { flushOutput } from "./flush.js";
import { EXIT_CODES, onCrashes, onSignals } from "./process-events.js";

/** How long a second signal leaves for output to drain. A reader that is stuck must not hold it up. */
const FORCED_FLUSH_MS = 500;

/**
 * Runs a whole program in a root scope, and keeps the process alive while it does.
 *
 * - SIGHUP, SIGINT or SIGTERM cancels the scope, waits for its cleanup, and exits with 129, 130 or 143.
 * - A second signal prints all live jobs and exits at once. The same one within 300 ms does not count.
 * - A failure, an uncaught exception or an unhandled rejection cancels the scope, waits for its
 *   cleanup, is printed, and exits with 1. Unhandled cancellations are ignored.
 * - Otherwise, or after the scope's own `cancel()`, it resolves and the process ends by itself.
 *
 * Output to a pipe is flushed before it exits. A browser has no process, so there it rejects.
 *
 * @example
 * ```ts
 * await main(async (scope) => {
 *   scope.launch(serve);
 * });
 * ```
 */
export async function main(body: Body<unknown>): Promise<void> {
  checkBody(body);
  const process = builtin<NodeJS.Process>("process");
  if (!process) throw new TypeError("main needs a process. In a browser, use coroutineScope.");

  // A cancellation that escapes from a live program, out of a cancelled channel say, is a bug.
  let hasLeakedCancellation = false as boolean;
  const program = async (scope: Scope): Promise<void> => {
    try {
      await body(scope);
    } catch (error) {
      hasLeakedCancellation = scope.isActive;
      throw error;
    }
  };
  const job = createJob(BodyNode, undefined, CONTAINED, program, { name: "main" });

  let exitCode: number | undefined;
  const stopOnSignals = onSignals(
    process,
    (signal) => {
      exitCode ??= EXIT_CODES[signal];
      job.cancel(`Received ${signal}`);
    },
    (signal) => {
      for (const failure of job.isCompleted ? [] : (job.failures ?? [])) console.error(failure);
      console.error(`Second signal: exiting before the cleanup has ended.\n${dumpJobs()}`);
      const exit = (): never => process.exit(EXIT_CODES[signal]);
      setTimeout(exit, FORCED_FLUSH_MS);
      void flushOutput(process).then(exit);
    },
  );
  const stopOnCrashes = onCrashes(process, (error) => {
    if (!job.isCompleted) return failUpward(job, error);
    console.error(error);
    exitCode = 1;
  });
  // For good: a library may report an abort some time after the job that it belonged to has ended.
  ignoreUnhandledCancellations();
  const keepAlive = setInterval(noop, 2 ** 30);

  job.runBody();
  await completionOf(job);
  clearInterval(keepAlive);
  if (job.failures || hasLeakedCancellation) {
    console.error(job.error);
    exitCode = 1;
  }
  if (exitCode !== undefined) {
    // The runtime tells of the last unhandled rejections only after this turn.
    await new Promise<void>(nextTurn);
    await flushOutput(process);
    process.exit(exitCode);
  }
  stopOnSignals();
  stopOnCrashes();
}
