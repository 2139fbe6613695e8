import { powerOfTwo } from "./columns.js";

/**
 * The hashes of keys that were added in the last `span` ticks. Each has one place in a table, with
 * its time, so there is no queue to keep. A collision forgets the older one early.
 */
export class GhostList {
  readonly #table: Int32Array;
  readonly #mask: number;
  readonly #span: number;
  /** It starts at `span`, so that an empty place is already too old. */
  #time: number;

  /** `expected` is how many hashes are added in a span. */
  constructor(span: number, expected: number) {
    const places = powerOfTwo(2 * expected);
    this.#table = new Int32Array(2 * places);
    this.#mask = places - 1;
    this.#span = this.#time = span;
  }

  tick(): void {
    this.#time = (this.#time + 1) | 0;
  }

  add(hash: number): void {
    const place = 2 * (hash & this.#mask);
    this.#table[place] = hash;
    this.#table[place + 1] = this.#time;
  }

  /** How many ticks ago `hash` was added, or -1 if the list does not have it. It does not have it afterwards. */
  take(hash: number): number {
    const place = 2 * (hash & this.#mask);
    if (this.#table[place] !== hash) return -1;
    this.#table[place] = ~hash;
    const age = (this.#time - this.#table[place + 1]) >>> 0;
    return age < this.#span ? age : -1;
  }
}
