import { powerOfTwo } from "./columns.js";
import { mix } from "./hash.js";

/** A block is 16 words, one cache line. Each of a key's 4 counters is in its own quarter of it. */
const BLOCK = 16;

/**
 * A count-min sketch of 4-bit counters, 4 to a key. It remembers how often keys were used before
 * they left the cache: it may say too much, never too little.
 */
export class FrequencySketch {
  readonly #words: Int32Array;
  readonly #blockMask: number;

  constructor(entries: number) {
    this.#words = new Int32Array(Math.max(BLOCK, 2 * powerOfTwo(entries)));
    this.#blockMask = this.#words.length / BLOCK - 1;
  }

  estimate(hash: number): number {
    const words = this.#words;
    const block = (hash & this.#blockMask) * BLOCK;
    let least = 15;
    for (let quarter = 0, picks = mix(hash); quarter < BLOCK; quarter += 4, picks >>>= 8) {
      const count = (words[block + quarter + (picks & 3)] >>> (picks & 28)) & 15;
      if (count < least) least = count;
    }
    return least;
  }

  /** Makes the estimate at least `frequency`, raising only the counters that are below it. */
  raise(hash: number, frequency: number): void {
    const words = this.#words;
    const block = (hash & this.#blockMask) * BLOCK;
    for (let quarter = 0, picks = mix(hash); quarter < BLOCK; quarter += 4, picks >>>= 8) {
      const word = block + quarter + (picks & 3);
      const shortfall = frequency - ((words[word] >>> (picks & 28)) & 15);
      if (shortfall > 0) words[word] += shortfall << (picks & 28);
    }
  }

  halve(): void {
    const words = this.#words;
    for (let index = 0; index < words.length; index++)
      words[index] = (words[index] >>> 1) & 0x77777777;
  }
}
