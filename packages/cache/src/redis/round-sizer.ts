import { MOST_BYTES, MOST_KEYS } from "./link/gathering.js";

/** While nothing is known of how large the values are. */
const BLIND = 16;
/** Larger rounds are hardly faster, and values can turn large without warning. */
const MOST_IN_ONE_SHARD = 128;

/** Redis tells a value's size only by sending it, so each round of reads is sized by the last one's values. */
export class RoundSizer {
  size = BLIND;
  /** How many rounds may be on their way at once. */
  atOnce = 16;
  readonly #most: number;

  constructor(shardCount: number) {
    this.#most = Math.min(MOST_KEYS, MOST_IN_ONE_SHARD * shardCount);
  }

  /** `largest` is the length of a round's longest entry. Misses tell nothing, so 0 starts over. */
  onRound(largest: number): void {
    const fitting = Math.ceil(MOST_BYTES / largest);
    this.size = largest === 0 ? BLIND : Math.min(this.#most, 2 * this.size, fitting);
    this.atOnce = fitting < MOST_KEYS ? 4 : 16;
  }
}
