import { onAbort } from "../host/abort.js";
import { noop } from "../host/promises.js";
import type { Origin } from "./events.js";

/**
 * ```text
 * sent ── effect ──▶ done ── reply, or abort ──▶ over
 *   └── abort ──▶ over, or: orphaned ── effect ──▶ over
 * ```
 * A call without an effect starts as "done".
 */
type Phase = "sent" | "done" | "orphaned" | "over";

export interface IoTerms {
  readonly name: string;
  readonly effect: (() => unknown) | undefined;
  readonly origin: Origin;
  /** The virtual time by which it is over. */
  readonly deadline: number;
  /** Its place among the calls and timers of the test. */
  readonly order: number;
}

/** One call of `test.io`. */
export class IoCall {
  phase: Phase;
  /** How many younger events have gone before it. */
  overtaken = 0;
  readonly terms: IoTerms;
  readonly promise: Promise<unknown>;
  #answer: () => unknown = noop;
  #resolve: (value: unknown) => void = noop;
  #reject: (error: unknown) => void = noop;
  #unlisten = noop;

  constructor(terms: IoTerms) {
    this.terms = terms;
    this.phase = terms.effect ? "sent" : "done";
    this.promise = new Promise((...settle) => ([this.#resolve, this.#reject] = settle));
  }

  abortBy(signal: AbortSignal, keepsEffect: () => boolean): void {
    this.#unlisten = onAbort(signal, () => {
      this.phase = this.phase === "sent" && keepsEffect() ? "orphaned" : "over";
      this.#reject(signal.reason);
    });
  }

  /** `onThrow` hears of what the effect throws or rejects with, which an aborted call tells nobody else. */
  takeEffect(onThrow: (error: unknown) => void): void {
    const note = (error: unknown): void => {
      this.terms.origin.hasFailed = true;
      onThrow(error);
    };
    this.phase = this.phase === "sent" ? "done" : "over";
    try {
      const result = this.terms.effect?.();
      // A rejection is the reply's to deliver, and until then would count as unhandled.
      if (result instanceof Promise) result.catch(note);
      this.#answer = () => result;
    } catch (error) {
      note(error);
      this.#answer = () => {
        throw error;
      };
    }
  }

  reply(): void {
    this.phase = "over";
    this.#unlisten();
    try {
      this.#resolve(this.#answer());
    } catch (error) {
      this.#reject(error);
    }
  }
}
