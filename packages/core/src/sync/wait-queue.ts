import type { WaitOptions } from "../job/job.js";
import { suspend, Wait, type Teardown } from "../tree/suspend.js";

/** A wait that is its own link in a queue, which spares it a link and two closures. */
class QueuedWait extends Wait<void> {
  before: QueuedWait | undefined;
  after: QueuedWait | undefined;
}

/** Callers who wait to be woken, oldest first. One that is cancelled leaves in O(1). */
export class WaitQueue {
  #first: QueuedWait | undefined;
  #last: QueuedWait | undefined;
  readonly #what: string;
  readonly #setUp: (wait: Wait<void>) => Teardown | void;

  /** A caller for whom `tryPass` is true does not wait. */
  constructor(what: string, tryPass?: () => boolean) {
    const remove = (wait: QueuedWait): void => this.#remove(wait);
    function leave(this: QueuedWait): void {
      remove(this);
    }
    this.#what = what;
    this.#setUp = (wait) => {
      if (tryPass?.()) return wait.resume();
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

  wait(options: WaitOptions | undefined): Promise<void> {
    return suspend(this.#what, undefined, options, this.#setUp, QueuedWait);
  }

  /** Wakes the oldest, and returns whether there was one. */
  wake(): boolean {
    const wait = this.#first;
    wait?.resume();
    return !!wait;
  }

  #add(wait: QueuedWait): void {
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
