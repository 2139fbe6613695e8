import { clockOf } from "../clock/real-clock.js";
import { dumpJobs } from "../describe/dump-jobs.js";
import { onAbort } from "../host/abort.js";
import { noop } from "../host/promises.js";
import { nextTurn } from "../host/timers.js";
import { CONTAINED } from "../job/flags.js";
import { completionOf } from "../scope/await-all.js";
import { createJob, scopeOf } from "../scope/scope-node.js";
import type { Body, Scope } from "../scope/scope.js";
import { BodyNode } from "../tree/body-node.js";
import { failUpward } from "../tree/tree.js";
import { FailureLog } from "./failure-log.js";
import { flushOutput } from "./flush.js";
import { EXIT_CODES, onCrashes, onSignals, type StopSignal } from "./process-events.js";
import { watchShutdown } from "./watchdog.js";

/** How long a forced exit leaves for output to drain. A reader that is stuck must not hold it up. */
const FORCED_FLUSH_MS = 500;

/**
 * One run of `main`.
 *
 * | its job is | on | it |
 * | --- | --- | --- |
 * | active | a signal, a failure or `cancel()` | is cancelled, and watched from then on |
 * | cancelling | five seconds outside any grace | warns, and exits as soon as the process has nothing to do |
 * | cancelling | a second signal, or `cleanupTimeout` | prints the dump and exits |
 * | completed | | exits if there was a signal or a failure, and otherwise returns |
 */
export class Program {
  readonly #process: NodeJS.Process;
  readonly #cleanupTimeout: number;
  readonly #job: BodyNode;
  readonly #log = new FailureLog();
  /** What the body threw while its job was active. A cancellation, out of a cancelled channel say, is a bug too. */
  #escaped: [unknown] | undefined;
  /** Set by the first signal, and made 1 by a failure. */
  #exitCode: number | undefined;
  readonly #keepAlive = setInterval(noop, 2 ** 30);

  constructor(process: NodeJS.Process, body: Body<unknown>, cleanupTimeout: number) {
    this.#process = process;
    this.#cleanupTimeout = cleanupTimeout;
    const program = async (scope: Scope): Promise<void> => {
      try {
        await body(scope);
      } catch (error) {
        if (scope.isActive) this.#escaped = [error];
        throw error;
      }
    };
    this.#job = createJob(BodyNode, undefined, CONTAINED, program, { name: "main" });
  }

  async run(): Promise<void> {
    const [process, job] = [this.#process, this.#job];
    const stopOnSignals = onSignals(
      process,
      (signal) => this.#onSignal(signal),
      (signal) => this.#exitNow("Second signal", EXIT_CODES[signal]),
    );
    const stopOnCrashes = onCrashes(process, (error) => this.#onCrash(error));
    onAbort(scopeOf(job).signal, () => this.#onCancelled());
    job.runBody();
    await completionOf(job);
    clearInterval(this.#keepAlive);
    this.#printFailures();
    if (this.#exitCode !== undefined) {
      // The runtime tells of the last unhandled rejections only after this turn.
      await new Promise<void>(nextTurn);
      await flushOutput(process);
      process.exit(this.#exitCode);
    }
    stopOnSignals();
    stopOnCrashes();
  }

  #onSignal(signal: StopSignal): void {
    if (this.#exitCode === undefined) this.#endWith(EXIT_CODES[signal]);
    this.#job.cancel(`Received ${signal}`);
  }

  #onCrash(error: unknown): void {
    if (!this.#job.isCompleted) failUpward(this.#job, error);
    this.#fail([error]);
  }

  #onCancelled(): void {
    const printFailures = (): void => this.#printFailures();
    printFailures();
    this.#job.link(watchShutdown(printFailures, () => this.#onStuck()));
  }

  #onStuck(): void {
    console.warn(`Coscope: main was cancelled 5 s ago, and has not ended:\n${dumpJobs()}`);
    clearInterval(this.#keepAlive);
    const exit = (): void => this.#flushAndExit(this.#exitCode ?? 1);
    this.#process.once("beforeExit", exit);
    this.#job.link(() => this.#process.off("beforeExit", exit));
  }

  #printFailures(): void {
    const failures = this.#job.failures ?? this.#escaped;
    if (failures) this.#fail(failures);
  }

  #fail(failures: Iterable<unknown>): void {
    // Printing to a pipe that has closed is an uncaught error too, which would be printed in turn for ever.
    this.#process.stderr.off("error", noop).on("error", noop);
    this.#log.print(failures);
    this.#endWith(1);
  }

  #endWith(exitCode: number): void {
    const ms = this.#cleanupTimeout;
    if (this.#exitCode === undefined && ms < Infinity) {
      const giveUp = (): void => this.#exitNow(`cleanupTimeout of ${ms} ms`);
      clockOf(this.#job).schedule(ms, giveUp, { keepAlive: false });
    }
    this.#exitCode = exitCode;
  }

  #exitNow(why: string, exitCode?: number): void {
    this.#printFailures();
    console.error(`${why}: exiting before the cleanup has ended.\n${dumpJobs()}`);
    this.#flushAndExit(exitCode ?? this.#exitCode ?? 1);
  }

  #flushAndExit(exitCode: number): void {
    const exit = (): never => this.#process.exit(exitCode);
    setTimeout(exit, FORCED_FLUSH_MS);
    void flushOutput(this.#process).then(exit);
  }
}
