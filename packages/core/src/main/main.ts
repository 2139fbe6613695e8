// This does not stand on Effection's `main`, which exits without flushing piped output and has no
// notion of a second signal.
import { dumpJobs } from "../debug/dump-jobs.js";
import { checkBody } from "../job/check.js";
import { CONTAINED } from "../job/flags.js";
import { builtin, noop } from "../job/host.js";
import { JobNode } from "../job/job-node.js";
import { completionOf } from "../scope/await-all.js";
import { createJob } from "../scope/scope-node.js";
import type { Body, Scope } from "../scope/scope.js";

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 } as const;
type StopSignal = keyof typeof EXIT_CODES;

/** How long a second signal leaves for output to drain. A reader that is stuck must not hold it up. */
const FORCED_FLUSH_MS = 500;

/** Writes to a pipe are asynchronous, and `exit` drops those that are still queued. */
async function flushAndExit(process: NodeJS.Process, code: number): Promise<never> {
  for (const stream of [process.stderr, process.stdout]) {
    // A reader that has gone away is no reason to change the exit code.
    await new Promise((resolve) => stream.on("error", resolve).write("", resolve));
  }
  process.exit(code);
}

/**
 * Runs a whole program in a root scope, and keeps the process alive while it does.
 *
 * - SIGINT or SIGTERM cancels the scope, waits for its cleanup, and exits with 130 or 143.
 * - A second signal prints the job dump and exits at once.
 * - A failure, in the cleanup too, is printed and exits with 1.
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
  const job = createJob(JobNode, undefined, CONTAINED, program, { name: "main" });

  let received: StopSignal | undefined;
  const removers = (Object.keys(EXIT_CODES) as StopSignal[]).map((signal) => {
    const onSignal = (): void => {
      if (received) {
        console.error(`Second signal: exiting before the cleanup has ended.\n${dumpJobs(job)}`);
        setTimeout(() => process.exit(EXIT_CODES[signal]), FORCED_FLUSH_MS);
        void flushAndExit(process, EXIT_CODES[signal]);
      }
      received ??= signal;
      job.cancel(`Received ${signal}`);
    };
    process.on(signal, onSignal);
    return () => process.off(signal, onSignal);
  });
  const keepAlive = setInterval(noop, 2 ** 30);

  job.runBody();
  await completionOf(job);
  clearInterval(keepAlive);
  if (job.failures || hasLeakedCancellation) {
    console.error(job.error);
    return flushAndExit(process, 1);
  }
  if (received) return flushAndExit(process, EXIT_CODES[received]);
  for (const remove of removers) remove();
}
