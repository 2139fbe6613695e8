/** A source of time: the real one, or the virtual one of a `runTest`. */
export interface Clock {
  /** Milliseconds from an arbitrary start. It never goes back. */
  now(): number;
  /**
   * Calls `callback` once after `ms`, outside any job's control, and returns a function that
   * cancels the timer. With `keepAlive: false` the timer does not hold the process open.
   */
  schedule(ms: number, callback: () => void, options?: { keepAlive?: boolean }): () => void;
}
