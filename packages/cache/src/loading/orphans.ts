/**
 * In a Cloudflare Worker, timers and I/O belong to the request that made them, and stop without notice
 * when it ends. A load that it began is then an orphan, which would hold its key for good. And a request
 * that only waits for another's load counts as hung, and is ended.
 */

const BEAT = 50;
/** A false alarm costs one more load. */
const SILENCE = 400;

/** What the waiters of an orphan are rejected with. */
const ORPHANED = /* @__PURE__ */ Symbol("orphaned");

/** No feature tells of it. This name is the platform's documented sign. */
export function hasRequestBoundIo(): boolean {
  return (globalThis as { navigator?: Navigator }).navigator?.userAgent === "Cloudflare-Workers";
}

export class OrphanWatch<Work> {
  readonly #lastBeats = new Map<Work, number>();
  readonly #giveUp: (work: Work, error: unknown) => void;
  #sweptAt = 0;

  /** `giveUp` frees an orphan's keys, and rejects its waiters with the error. */
  constructor(giveUp: (work: Work, error: unknown) => void) {
    this.#giveUp = giveUp;
  }

  /** To be called in the request that `work` runs in. Gives the function to call when it has ended. */
  track(work: Work): () => void {
    const beat = (): unknown => this.#lastBeats.has(work) && this.#lastBeats.set(work, Date.now());
    const timer = setInterval(beat, BEAT);
    this.#lastBeats.set(work, Date.now());
    return () => {
      clearInterval(timer);
      this.#lastBeats.delete(work);
    };
  }

  sweep(): void {
    const now = Date.now();
    if (now - this.#sweptAt < BEAT) return;
    this.#sweptAt = now;
    for (const [work, beatAt] of this.#lastBeats) {
      if (now - beatAt <= SILENCE) continue;
      this.#lastBeats.delete(work);
      this.#giveUp(work, ORPHANED);
    }
  }

  /** Waits with a timer of the caller's own, and starts over if what it waits for is an orphan. */
  async attend<T>(wait: () => Promise<T>): Promise<T> {
    const timer = setInterval(() => this.sweep(), BEAT);
    try {
      return await wait().catch((error: unknown) =>
        error === ORPHANED ? this.attend(wait) : Promise.reject(error),
      );
    } finally {
      clearInterval(timer);
    }
  }
}
