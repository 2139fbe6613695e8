import { Queue } from "../host/list.js";
import { RESOLVED } from "../host/promises.js";
import { excuse } from "../job/errors.js";
import type { WaitOptions } from "../job/job.js";
import { suspend, type Wait } from "../job/suspend.js";

/** The fair counter behind `Semaphore` and `Mutex`. */
export class Permits {
  readonly #waits = new Queue<Wait<void>>();

  constructor(
    public available: number,
    readonly what: string,
  ) {}

  tryAcquire(): boolean {
    if (this.available === 0) return false;
    this.available--;
    return true;
  }

  acquire(options: WaitOptions | undefined): Promise<void> {
    // Fast path: a free permit needs no wait.
    if (options === undefined && this.tryAcquire()) return RESOLVED;
    return suspend(this.what, undefined, options, (wait) =>
      this.tryAcquire() ? wait.resume() : this.#waits.push(wait),
    );
  }

  /** The permit goes straight to the oldest waiter, so that a newcomer cannot jump the queue. */
  release(): void {
    const wait = this.#waits.shift();
    if (wait) wait.resume();
    else this.available++;
  }

  /** Acquires, calls `section`, and calls `leave` however that ends. */
  guard<T>(
    section: () => T | PromiseLike<T>,
    leave: () => void,
    options: WaitOptions | undefined,
  ): Promise<T> {
    const run = async (): Promise<T> => {
      let isHeld = options === undefined && this.tryAcquire();
      try {
        if (!isHeld) await this.acquire(options);
        isHeld = true;
        return await section();
      } catch (error) {
        // `result` is not yet assigned if the section threw at once.
        void RESOLVED.then(() => excuse(result, error));
        throw error;
      } finally {
        if (isHeld) leave();
      }
    };
    const result = run();
    return result;
  }
}
