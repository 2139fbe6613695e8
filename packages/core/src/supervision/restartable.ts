import { checkBody, checkOptions } from "../job/check.js";
import { jobOf } from "../job/current.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { refuse, suspend } from "../job/suspend.js";
import { DAEMON_OPTIONS, scopeOf } from "../scope/scope-node.js";
import type { Body, LaunchOptions, Scope } from "../scope/scope.js";

/** Work that is switched on and off. Two runs never overlap, and the last call decides. */
export interface Restartable {
  /** Whether it is switched on: a run is active, or will begin once the last one has stopped. */
  readonly isRunning: boolean;
  /**
   * Begins a run. While one is active this does nothing; during a stop, the run begins once that
   * stop has finished. Throws `ScopeClosedError` if the scope has completed.
   */
  start(): void;
  /** Cancels the run at once, withdraws a `start` that is pending, and waits for the cleanup. */
  stop(options?: WaitOptions): Promise<void>;
  /** `stop()` and `start()`. Resolves when the old run has ended and the new one is launched. */
  restart(options?: WaitOptions): Promise<void>;
}

/**
 * Makes a switch for `body`, off at first. Each run is a child of `scope` launched with `options`,
 * so its failure is like any child's, and it keeps the scope open unless it is a `daemon`.
 *
 * @example
 * ```ts
 * const keepAlive = restartable(scope, pingForever, { daemon: true });
 * keepAlive.start();
 * await keepAlive.stop();
 * ```
 */
export function restartable(
  scope: Scope,
  body: Body<unknown>,
  options?: Omit<LaunchOptions, "start">,
): Restartable {
  const host = jobOf(scope);
  checkBody(body);
  checkOptions(options, DAEMON_OPTIONS);
  let run: JobNode | undefined;
  let isStartPending = false;

  function start(): void {
    if (run) {
      isStartPending = run.isCancelled;
      return;
    }
    run = scopeOf(host).launch(body, options);
    run.listen(() => {
      run = undefined;
      if (!isStartPending) return;
      isStartPending = false;
      start();
    });
  }

  function stop(waitOptions?: WaitOptions): Promise<void> {
    const stopping = run;
    isStartPending = false;
    stopping?.cancel();
    return suspend("stop", stopping, waitOptions, (wait) =>
      stopping ? stopping.listen(() => wait.resume()) : wait.resume(),
    );
  }

  return {
    get isRunning() {
      return host.isActive && (isStartPending || run?.isActive === true);
    },
    start,
    stop,
    restart(waitOptions) {
      const stopped = stop(waitOptions);
      try {
        start();
      } catch (error) {
        return refuse(error);
      }
      return stopped;
    },
  };
}
