import type { Clock } from "@coscope/core";
import type { Reply } from "./reply.js";

/**
 * What keeps a request's job from ending. A request that is well is held until its response is out and its
 * handlers' promises have settled. One that is not, since it is cancelled or its client has gone, is held:
 *
 * | while                                                          | for              |
 * | -------------------------------------------------------------- | ---------------- |
 * | a handler's promise is pending                                 | as long as it is |
 * | that promise may be waiting for a response that will never go  | `linger` at most |
 * | a stream that is piped to the response has not closed          | `linger` at most |
 * | the response is not ended, and nothing else has let go of it   | `linger` at most |
 */
export class Holds {
  /** How many handlers have given a promise that has not settled. */
  promises = 0;
  #phase: "held" | "lingering" | "expired" | "over" = "held";
  #isLetGo = false;
  #wake: (() => void) | undefined;
  #cancelTimer: (() => void) | undefined;

  get isOver(): boolean {
    return this.#phase === "over";
  }

  get isLingering(): boolean {
    return this.#phase === "lingering";
  }

  /** Has `wake` called when nothing holds the job any more, which may be now. */
  onOver(wake: () => void): void {
    this.#wake = wake;
    if (this.isOver) wake();
  }

  /** Nobody will end the response, so that is not waited for. */
  letGo(): void {
    this.#isLetGo = true;
  }

  /** Ends all holds. */
  abandon(): void {
    this.#phase = "over";
    this.#cancelTimer?.();
    this.#wake?.();
  }

  /** Ends those that `linger` bounds, as of the next `review`. */
  expire(): void {
    if (!this.isOver) this.#phase = "expired";
  }

  /** For a request that is not well: ends the holds if none is left, and returns whether lingering begins. */
  review(reply: Reply): boolean {
    if (this.promises > 0 && !reply.isAwaited) return false;
    const { use } = reply;
    const isInUse = this.promises > 0 || use === "piped" || (use === "open" && !this.#isLetGo);
    if (!isInUse || this.#phase === "expired") this.abandon();
    return this.#phase === "held";
  }

  lingerFor(ms: number, clock: Clock, update: () => void): void {
    if (ms === 0) return this.abandon();
    this.#phase = "lingering";
    const expire = (): void => {
      this.expire();
      update();
    };
    if (ms < Infinity) this.#cancelTimer = clock.schedule(ms, expire, { keepAlive: false });
  }
}
