import { ChannelNode } from "../channel/channel-node.js";
import {
  checkBody,
  checkChoice,
  checkCount,
  checkDuration,
  checkIterable,
  checkOptions,
  misuse,
} from "../check/check.js";
import { clockOf } from "../clock/real-clock.js";
import { report } from "../describe/report.js";
import { CONTAINED, RELAYED, SHIELDED } from "../job/flags.js";
import { inFrameOf, runIn } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { completionOf } from "../scope/await-all.js";
import { openScope } from "../scope/open-scope.js";
import { JOB_OPTIONS, type ScopeNode } from "../scope/scope-node.js";
import type { Body, JobOptions, Scope } from "../scope/scope.js";
import { delay } from "../time/delay.js";
import { BodyNode } from "../tree/body-node.js";
import { jobOf, WAIT_OPTIONS } from "../tree/caller.js";
import { whileHandling } from "../tree/keep.js";
import { suspend } from "../tree/suspend.js";
import { failUpward, stopWith } from "../tree/tree.js";
import { backoffPauses, type Backoff } from "./backoff.js";

/** One child of {@link supervise}. */
export interface ChildSpec {
  /** Names the child in `onRestart`, in errors and in `dumpJobs`. */
  readonly name: string;
  /** The child's body, which is called anew for each run. */
  readonly run: Body<unknown>;
  /**
   * When it is restarted: `"permanent"`, the default, however it ends; `"transient"` only after a
   * failure; `"temporary"` never, not even along with a sibling.
   */
  readonly restart?: "permanent" | "transient" | "temporary" | undefined;
}

/** Options of {@link supervise}. */
export interface SuperviseOptions extends JobOptions, WaitOptions {
  /**
   * Who is restarted along with a child: nobody (`"one-for-one"`, the default), all the running
   * children (`"one-for-all"`), or those listed after it (`"rest-for-one"`).
   */
  readonly strategy?: "one-for-one" | "one-for-all" | "rest-for-one" | undefined;
  /** How many restarts there may be in any span of `within`. The default is 3; `Infinity` works. */
  readonly maxRestarts?: number | undefined;
  /** That span, 5000 ms by default. A run that lasts as long also resets its child's backoff. */
  readonly within?: number | undefined;
  /** The pause before a restart. By default it is exponential from 100 ms, with jitter and a cap. */
  readonly backoff?: Backoff | undefined;
  /**
   * Called for each child whose end causes a restart, with its failure (`undefined` if it just
   * ended), its name, and the pause. Without it, those failures go to `onError`.
   */
  readonly onRestart?: ((error: unknown, name: string, pause: number) => unknown) | undefined;
}

interface Child extends ChildSpec {
  /** Its present run, until the supervisor has dealt with that run's end. */
  job?: JobNode | undefined;
  startedAt: number;
  restartsInARow: number;
}

const SUPERVISE_OPTIONS = {
  strategy: "",
  maxRestarts: "",
  within: "",
  backoff: "",
  onRestart: "function",
};

function toChild(spec: ChildSpec): Child {
  if (typeof spec !== "object" || !spec)
    misuse("each of children", "an object with name and run", spec);
  checkOptions(spec, { name: "string", run: "", restart: "" });
  const { name, run, restart = "permanent" } = spec;
  checkBody(run, "run");
  checkChoice("restart", restart, ["permanent", "transient", "temporary"]);
  return { name, run, restart, startedAt: 0, restartsInARow: 0 };
}

function wantsRestart({ restart }: Child, job: JobNode): boolean {
  return restart === "permanent" || (restart === "transient" && job.failures !== undefined);
}

/** Stops `children` one at a time, last first. Cancellation does not cut this short. */
async function stop(children: Child[], onFailure: (job: JobNode) => void): Promise<void> {
  for (const child of children.toReversed()) {
    const { job } = child;
    if (!job) continue;
    child.job = undefined;
    job.cancel();
    await completionOf(job);
    if (job.failures) onFailure(job);
  }
}

async function runSupervisor(
  scope: ScopeNode,
  children: Child[],
  options: SuperviseOptions,
): Promise<never> {
  const { strategy = "one-for-one", maxRestarts = 3, within = 5000, backoff, onRestart } = options;
  checkChoice("strategy", strategy, ["one-for-one", "one-for-all", "rest-for-one"]);
  checkCount("maxRestarts", maxRestarts, 0);
  checkDuration("within", within);
  const pauseAfter = inFrameOf(scope.job, backoffPauses(backoff));
  const clock = clockOf(scope.job);
  const exits = new ChannelNode<[Child, JobNode]>({ capacity: "unlimited" });
  const restartTimes: number[] = [];
  const reportFailure = (job: JobNode): void => report(job, job.error);

  function start(child: Child, pause?: number): void {
    child.startedAt = clock.now() + (pause ?? 0);
    // Even a pause of 0 is a turn of the event loop, so instant failures cannot starve it.
    const run: Body<unknown> =
      pause === undefined
        ? child.run
        : (own) => delay(pause, { scope: own }).then(() => runIn(jobOf(own).frame, child.run, own));
    // Shielded, so that cancellation reaches the children only through `stop`, in order.
    const job = (child.job = scope.spawn(BodyNode, SHIELDED | RELAYED | CONTAINED, run, {
      name: child.name,
    }));
    job.listen(() => exits.trySend([child, job]));
  }

  function countRestart(child: Child, job: JobNode): void {
    const now = clock.now();
    if (now - child.startedAt >= within) child.restartsInARow = 0;
    child.restartsInARow++;
    if (maxRestarts === Infinity) return;
    while (now - (restartTimes[0] ?? Infinity) >= within) restartTimes.shift();
    if (restartTimes.push(now) <= maxRestarts) return;
    throw new Error(
      `The supervisor gave up: "${child.name}" ended, and that would be more than ` +
        `${maxRestarts} restarts within ${within} ms`,
      job.failures && { cause: job.error },
    );
  }

  scope.job.throwIfCancelled();
  for (const child of children) start(child);
  try {
    for (;;) {
      const [child, job] = await suspend<[Child, JobNode]>(
        "a child to end",
        undefined,
        { scope },
        (wait) => exits.addReceiver(wait),
      );
      scope.job.throwIfCancelled();
      if (child.job !== job) continue; // It was stopped on purpose.
      child.job = undefined;
      if (!wantsRestart(child, job)) {
        if (job.failures) reportFailure(job);
        continue;
      }
      countRestart(child, job);
      const failure = job.failures && job.error;
      let pause: number;
      try {
        pause = pauseAfter(child.restartsInARow, failure);
        if (onRestart) await inFrameOf(scope.job, onRestart)(failure, child.name, pause);
        else if (job.failures) reportFailure(job);
      } catch (error) {
        throw job.failures ? whileHandling(failure, error, scope.job) : error;
      }

      const from = strategy === "one-for-all" ? 0 : children.indexOf(child);
      const group = strategy === "one-for-one" ? [child] : children.slice(from);
      const again = group.filter(
        (each) => each === child || (each.job && each.restart !== "temporary"),
      );
      await stop(group, reportFailure);
      scope.job.throwIfCancelled();
      for (const each of again) start(each, pause);
    }
  } catch (error) {
    // Recorded before the children stop, so that it comes before the failures of their cleanups.
    stopWith(scope.job, error);
    await stop(children, (job) => failUpward(scope.job, job.error));
    throw error;
  }
}

/**
 * Keeps `children` running until it is cancelled. They are started in order and stopped in reverse,
 * each after the one before has finished its cleanup. Past the restart limit it stops them all and
 * fails with the last error as `cause`, so a supervisor can be the child of another.
 *
 * @example
 * ```ts
 * await supervise(
 *   [
 *     { name: "connection", run: holdConnection },
 *     { name: "consumer", run: consume },
 *   ],
 *   { strategy: "rest-for-one", maxRestarts: 5, within: 60_000 },
 * );
 * ```
 */
export function supervise(
  children: Iterable<ChildSpec>,
  options: SuperviseOptions = {},
): Promise<never> {
  function supervisor(scope: Scope): Promise<never> {
    checkIterable("children", children);
    return runSupervisor(scope as ScopeNode, Array.from(children, toChild), options);
  }
  return openScope(0, supervisor, options, {
    ...JOB_OPTIONS,
    ...WAIT_OPTIONS,
    ...SUPERVISE_OPTIONS,
  });
}
