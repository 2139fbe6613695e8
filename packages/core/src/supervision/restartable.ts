import { checkBody, checkOptions } from "../check/check.js";
import { captureStores } from "../host/context.js";
import { printAs } from "../host/print.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { DAEMON_OPTIONS, scopeOf } from "../scope/scope-node.js";
import type { Body, LaunchOptions, Scope } from "../scope/scope.js";
import { jobOf } from "../tree/caller.js";
import { suspend } from "../tree/suspend.js";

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

class Switch implements Restartable {
  readonly #host: JobNode;
  readonly #launch: () => JobNode;
  #run: JobNode | undefined;
  #isStartPending = false;

  constructor(host: JobNode, launch: () => JobNode) {
    this.#host = host;
    this.#launch = launch;
  }

  get isRunning(): boolean {
    return this.#host.isActive && (this.#isStartPending || this.#run?.isActive === true);
  }

  // Arrow functions, so that they can be handed on as callbacks.

  readonly start = (): void => {
    if (this.#run) {
      this.#isStartPending = this.#run.isCancelled;
      return;
    }
    this.#run = this.#launch();
    this.#run.listen(() => {
      this.#run = undefined;
      if (!this.#isStartPending) return;
      this.#isStartPending = false;
      this.start();
    });
  };

  readonly stop = (options?: WaitOptions): Promise<void> => this.#stop(false, options);

  readonly restart = (options?: WaitOptions): Promise<void> => this.#stop(true, options);

  #stop(thenStart: boolean, options: WaitOptions | undefined): Promise<void> {
    const stopping = this.#run;
    return suspend("stop", stopping, options, (wait) => {
      this.#isStartPending = false;
      stopping?.cancel();
      if (thenStart) this.start();
      return stopping ? stopping.listen(() => wait.resume()) : wait.resume();
    });
  }
}

printAs(Switch, ({ isRunning }) => `Restartable [${isRunning ? "running" : "stopped"}]`);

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
  const stores = captureStores();
  return new Switch(host, () => stores(() => scopeOf(host).launch(body, options)));
}
