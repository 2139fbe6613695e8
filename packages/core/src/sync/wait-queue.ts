import type { Frame, JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { suspend, Wait, type Teardown } from "../tree/suspend.js";

/** A wait that is its own link in a queue, which spares it a link and two closures. */
class QueuedWait extends Wait<void> {
  before: QueuedWait | undefined;
  after: QueuedWait | undefined;
}

/** A wait for a lock, which can say who has that. Other waits are spared the field: there may be very many. */
class LockWait extends QueuedWait {
  queue: WaitQueue | undefined;

  get holder(): JobNode | undefined {
    return this.queue?.holder?.job;
  }
}

/** Callers who wait to be woken, oldest first. One that is cancelled leaves in O(1). */
export class WaitQueue {
  /** With one permit there is one holder, whom a snapshot can name. */
  isLock = false;
  /** For a lock, the frame of the job that has it. A frame lets go of a job that has completed. */
  holder: Frame | undefined;
  #first: QueuedWait | undefined;
  #last: QueuedWait | undefined;
  readonly #what: string;
  readonly #setUp: (wait: Wait<void>) => Teardown | void;

  /** A caller for whom `tryPass` is true does not wait. */
  constructor(what: string, tryPass?: (job: JobNode | undefined) => boolean) {
    const remove = (wait: QueuedWait): void => this.#remove(wait);
    function leave(this: QueuedWait): void {
      remove(this);
    }
    this.#what = what;
    this.#setUp = (wait) => {
      if (tryPass?.(wait.job)) return wait.resume();
      this.#add(wait as QueuedWait);
      return leave;
    };
  }

  /** Counted on demand: only what prints a queue asks. */
  get size(): number {
    let size = 0;
    for (let wait = this.#first; wait; wait = wait.after) size++;
    return size;
  }

  /** The job of the oldest, who is next. */
  get nextJob(): JobNode | undefined {
    return this.#first?.job;
  }

  wait(options: WaitOptions | undefined): Promise<void> {
    return suspend(
      this.#what,
      undefined,
      options,
      this.#setUp,
      this.isLock ? LockWait : QueuedWait,
    );
  }

  /** Wakes the oldest, and returns whether there was one. */
  wake(): boolean {
    const wait = this.#first;
    wait?.resume();
    return !!wait;
  }

  #add(wait: QueuedWait): void {
    if (wait instanceof LockWait) wait.queue = this;
    if ((wait.before = this.#last)) wait.before.after = wait;
    else this.#first = wait;
    this.#last = wait;
  }

  #remove(wait: QueuedWait): void {
    const { before, after } = wait;
    wait.before = wait.after = undefined;
    if (before) before.after = after;
    else this.#first = after;
    if (after) after.before = before;
    else this.#last = before;
  }
}
