// This does not stand on Effection's `main`, which exits without flushing piped output and has no
// notion of a second signal.
import { checkBody, checkDuration, checkOptions } from "../check/check.js";
import { ignoreUnhandledCancellations } from "../foreign/unhandled.js";
import { builtin } from "../host/runtime.js";
import type { Body } from "../scope/scope.js";
import { Program } from "./program.js";

/** Options of {@link main}. */
export interface MainOptions {
  /**
   * This many milliseconds after a signal or a failure, it prints all live jobs and exits. A grace counts
   * towards it. There is no limit by default.
   */
  readonly cleanupTimeout?: number | undefined;
}

/**
 * Runs a whole program in a root scope, and keeps the process alive while it does.
 *
 * - SIGHUP, SIGINT or SIGTERM cancels the scope, waits for its cleanup, and exits with 129, 130 or 143.
 * - A second signal prints all live jobs and exits at once. The same one within 300 ms does not count.
 * - A failure, an uncaught exception or an unhandled rejection is printed at once, cancels the scope,
 *   waits for its cleanup, and exits with 1. Unhandled cancellations are ignored.
 * - Five seconds after it is cancelled, not counting a grace, it prints all live jobs and stops keeping the
 *   process alive. If nothing is then left, it exits with the signal's code, else 1.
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
export async function main(body: Body<unknown>, options: MainOptions = {}): Promise<void> {
  checkBody(body);
  checkOptions(options, { cleanupTimeout: "" });
  const { cleanupTimeout = Infinity } = options;
  checkDuration("cleanupTimeout", cleanupTimeout);
  const process = builtin<NodeJS.Process>("process");
  if (!process) throw new TypeError("main needs a process. In a browser, use coroutineScope.");
  // For good: a library may report an abort some time after the job that it belonged to has ended.
  ignoreUnhandledCancellations();
  await new Program(process, body, cleanupTimeout).run();
}
