import { GhostList } from "./ghost-list.js";

/** The length of each ghost list, as a share of the entries. */
const GHOST_SHARE = 0.1;
/** By how many entries a miss on a ghost moves the window, and the most that it can, as a share of them. */
const [STEP, LONGEST_STEP] = [2, 0.03];
/** One new key in 2 ** 3 is watched for an early return. */
const SAMPLE_BITS = 3;
const SAMPLE = 2 ** SAMPLE_BITS;
/** Early returns move the window once they lead the hits on probation, counted twice, by this share of the entries. */
const [LEAD_SHARE, LEAST_LEAD] = [0.2, 64];

/**
 * Says which way the window should move. A miss on a candidate that was just rejected asks for a
 * larger window, and one on an entry just evicted from the main space for a smaller one. Where a
 * scan turns round, rejected candidates come back in an unbroken run, each older than the last, and
 * the run is over before steady steps have got anywhere. So each step of such a run is longer than
 * the last. A scan that is merely repeated gives runs too, but of one age, and gets steady steps.
 *
 * That alone is blind to keys that come back just beyond the ghost list, and would stay at a hit
 * rate near 0 where LRU gets them all. So a sample of new keys is watched too: one that misses
 * again within as many requests as there are entries would certainly have been a hit for LRU.
 */
export class WindowTuner {
  readonly #rejected: GhostList;
  readonly #evicted: GhostList;
  readonly #sampled: GhostList;
  readonly #longestStep: number;
  readonly #neededLead: number;
  #lead = 0;
  /** How many requests in a row have been for ever older rejected candidates. */
  #run = 0;
  #lastAge = 0;

  constructor(entries: number) {
    const length = Math.ceil(entries * GHOST_SHARE);
    this.#longestStep = Math.max(1, Math.floor(entries * LONGEST_STEP));
    this.#neededLead = Math.max(LEAST_LEAD, entries * LEAD_SHARE);
    this.#rejected = new GhostList(length, length);
    this.#evicted = new GhostList(length, length);
    this.#sampled = new GhostList(entries, Math.ceil(entries / SAMPLE / 2));
  }

  onHit(wasOnProbation: boolean): void {
    this.#sampled.tick();
    this.#run = 0;
    if (wasOnProbation && this.#lead > 0) this.#lead -= 2;
  }

  onEviction(hash: number, wasCandidate: boolean): void {
    const ghosts = wasCandidate ? this.#rejected : this.#evicted;
    ghosts.tick();
    ghosts.add(hash);
  }

  /** By how many entries the window should grow, now that the key of `hash` has missed. */
  onMiss(hash: number): number {
    const isSampled = hash >>> (32 - SAMPLE_BITS) === 0;
    const isEarlyReturn = isSampled && this.#sampled.take(hash) >= 0;
    this.#sampled.tick();
    if (isSampled) this.#sampled.add(hash);
    const age = this.#rejected.take(hash);
    if (age <= this.#lastAge) this.#run = 0;
    if (age >= 0) {
      this.#lastAge = age;
      return Math.min(STEP + this.#run++, this.#longestStep);
    }
    if (!isEarlyReturn)
      return this.#evicted.take(hash) >= 0 ? -Math.min(STEP, this.#longestStep) : 0;
    this.#lead = Math.min(this.#lead + SAMPLE, 2 * this.#neededLead);
    return this.#lead > this.#neededLead ? SAMPLE : 0;
  }
}
