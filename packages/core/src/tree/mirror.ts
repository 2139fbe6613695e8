/** A job of another copy of the core, as this copy sees it. */
import { labelOf } from "../describe/report.js";
import { Cancellation, type CancellationError } from "../errors/errors.js";
import { onAbort } from "../host/abort.js";
import { append, remove } from "../host/list.js";
import { noop } from "../host/promises.js";
import { protocolKey } from "../host/shared.js";
import { ADOPTED, CONTAINED, DAEMON, LATECOMER, SHIELDED } from "../job/flags.js";
import { JobNode, type Frame, type Inherited, type PendingWait } from "../job/job-node.js";
import type { Job } from "../job/job.js";
import { standIns } from "./lineage.js";
import { cancelFromAbove, isInGrace } from "./tree.js";

/** What every copy tells the others of one of its jobs. It is part of the protocol. */
export interface Lent {
  readonly frame: Frame;
  readonly inherited: Inherited;
  /** The public scope. */
  readonly scope: {
    readonly job: Job;
    launch(body: (scope: { job: Job }) => unknown, options: object): unknown;
  };
  /** Calls back with the error for its waits when the job is cancelled or completes, or now if it is cancelled. */
  onStop(listener: (error: CancellationError) => void): void;
  /** If the job was just born cancelled in its parent's grace, lets it run after all. Older copies lack it. */
  admit?(): void;
}

export const LEND = /* @__PURE__ */ protocolKey("lend");

function lentBy(job: unknown): Lent | undefined {
  const own = (job as Partial<Record<symbol, () => Lent>>)[LEND]?.();
  // A copy that has no protocol keeps its scope in the job, and the public API has to do.
  const { scope, inherited } = job as {
    scope?: Lent["scope"] & { signal: AbortSignal };
    inherited: Inherited;
  };
  if (own || !scope) return own;
  const onStop: Lent["onStop"] = (listener) =>
    void onAbort(scope.signal, () => listener(scope.signal.reason as CancellationError));
  return { frame: { job: job as JobNode, held: undefined }, inherited, scope, onStop };
}

/** This copy's side of the protocol. */
export function lend(job: JobNode): Lent {
  return {
    frame: job.frame,
    inherited: job.inherited,
    scope: job.ownScope as unknown as Lent["scope"],
    onStop(listener) {
      if (job.cancellation) return listener(job.cancellation.error);
      const wait: PendingWait = {
        prev: undefined,
        next: undefined,
        what: "another copy of Coscope",
        detail: undefined,
        fail(error) {
          job.waits = remove(job.waits, wait);
          listener(error as CancellationError);
        },
      };
      job.waits = append(job.waits, wait);
    },
    admit() {
      if (job.parent && isInGrace(job.parent)) job.cancellation = undefined;
    },
  };
}

/** It holds this copy's waits in that job. Its children are roots here, each with a stand-in there. */
export class Mirror extends JobNode {
  declare readonly lent: Lent;
  readonly #job: Job;

  constructor(lent: Lent) {
    super(0, undefined, lent.inherited, lent.scope.job.name);
    this.lent = lent;
    this.frame = lent.frame;
    this.#job = lent.scope.job;
    lent.onStop((error) => {
      if (this.#job.isCancelled) this.cancellation = new Cancellation(undefined, error);
      while (this.waits) this.waits.fail(error);
    });
  }

  override get isCompleted(): boolean {
    return this.#job.isCompleted;
  }

  /** Launches a stand-in that lasts as long as `child`, passes cancellation down and its failure up. */
  adopt(child: JobNode): void {
    child.flags |= ADOPTED;
    const standIn = ({ job }: { job: Job }): Promise<void> =>
      new Promise((resolve, reject) => {
        standIns.set(child, job);
        child.link(() => {
          standIns.delete(child);
          if (child.failures && !(child.flags & CONTAINED)) reject(child.error);
          else resolve();
        });
        if (child.flags & SHIELDED) return;
        const lent = lentBy(job);
        if (child.flags & LATECOMER) lent?.admit?.();
        lent?.onStop((error) => cancelFromAbove(child, new Cancellation(undefined, error)));
      });
    this.lent.scope.launch(standIn, {
      name: labelOf(child),
      daemon: !!(child.flags & DAEMON),
      start: "undispatched",
    });
  }

  start = (): boolean => this.#job.start();
  join: Job["join"] = (options) => this.#job.join(options);
  cancel: Job["cancel"] = (reason) => this.#job.cancel(reason);
  cancelAndJoin: Job["join"] = (options) => this.#job.cancelAndJoin(options);
  cancelChildren: Job["cancel"] = (reason) => this.#job.cancelChildren(reason);
  onCompletion: JobNode["onCompletion"] = (handler) =>
    this.#job.onCompletion(handler as () => void);
  // The job's own copy ends it, and reports its failure.
  endBody = noop;
  failAlone = noop;
}

const mirrors = /* @__PURE__ */ new WeakMap<object, Mirror>();

/** `job` if it is this copy's, else its mirror. Gives `undefined` for what is no job of any copy. */
export function ownJob(job: unknown): JobNode | undefined {
  if (job instanceof JobNode || !job) return job as JobNode | undefined;
  if (mirrors.has(job)) return mirrors.get(job);
  const lent = lentBy(job);
  return lent?.scope && mirrors.set(job, new Mirror(lent)).get(job);
}
