import { inBackground } from "./timers.js";

const SPAN = 10_000;
const MOST_IN_A_SPAN = 5;

/** A `console.warn` for what may happen to every request. It counts what it leaves out. */
export class Warnings {
  readonly #what: string;
  #count = 0;
  #spanEnd = 0;

  constructor(what: string) {
    this.#what = what;
  }

  /** `message` is asked for only if it will be logged. */
  warn(message: () => string): void {
    // The clock ends a span too, since a Worker drops its timers with the request that set them.
    if (Date.now() >= this.#spanEnd) {
      this.sumUp();
      this.#spanEnd = Date.now() + SPAN;
    }
    if (++this.#count <= MOST_IN_A_SPAN) console.warn(message());
    else if (this.#count === MOST_IN_A_SPAN + 1)
      inBackground(this.#spanEnd - Date.now(), () => this.sumUp());
  }

  sumUp(): void {
    const more = this.#count - MOST_IN_A_SPAN;
    if (more > 0) console.warn(`Coscope: ${more} more ${this.#what}`);
    this.#count = 0;
  }
}
