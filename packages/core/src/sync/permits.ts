import { excuse } from "../errors/errors.js";
import { RESOLVED } from "../host/promises.js";
import { baseOf, currentFrame } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { WaitQueue } from "./wait-queue.js";

/** The fair counter behind `Semaphore` and `Mutex`. */
export class Permits {
  readonly #waits: WaitQueue;

  constructor(
    public available: number,
    what: string,
  ) {
    this.#waits = new WaitQueue(what, (job) => this.tryAcquire(job));
    this.#waits.isLock = available === 1;
  }

  tryAcquire(job?: JobNode): boolean {
    if (this.available === 0) return false;
    this.available--;
    if (this.#waits.isLock) this.#waits.holder = job?.frame ?? baseOf(currentFrame());
    return true;
  }

  acquire(options: WaitOptions | undefined): Promise<void> {
    // Fast path: a free permit needs no wait.
    if (options === undefined && this.tryAcquire()) return RESOLVED;
    return this.#waits.wait(options);
  }

  /** The permit goes straight to the oldest waiter, so that a newcomer cannot jump the queue. */
  release(): void {
    if (this.#waits.isLock) this.#waits.holder = this.#waits.nextJob?.frame;
    if (!this.#waits.wake()) this.available++;
  }

  /** Runs `section` with a permit. */
  guard<T>(section: Section<T>, options: WaitOptions | undefined): Promise<T> {
    if (options === undefined && this.tryAcquire()) return (section.result = section.run());
    // Not an `async` function: thousands may wait, and this is all that each keeps until its turn.
    return (section.result = this.#waits
      .wait(options)
      .then(section.run.bind(section), section.fail.bind(section)));
  }
}

/** What a caller wants done while it has a permit. */
export abstract class Section<T> {
  /** What the caller was given. */
  result: Promise<T> | undefined;

  protected abstract enter(): T | PromiseLike<T>;
  protected abstract leave(): void;

  async run(): Promise<T> {
    try {
      return await this.enter();
    } catch (error) {
      return this.fail(error);
    } finally {
      this.leave();
    }
  }

  fail(error: unknown): never {
    // `result` is not yet assigned if the section threw at once.
    void RESOLVED.then(() => excuse(this.result as Promise<T>, error));
    throw error;
  }
}
