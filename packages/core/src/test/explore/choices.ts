/** A run is known by its choices. The first option of each is the plain order's. */
import type { Event, Origin } from "../events.js";

export interface Option {
  /**
   * "cancel" is between events and "cancel after" follows a wait, where "go on" declines it. "drop" and
   * "keep" are for the effect of an aborted call.
   */
  readonly kind: Event["kind"] | "cancel" | "cancel after" | "go on" | "drop" | "keep";
  readonly name: string;
  readonly origin: Origin;
}

/** Gives the index of an option. It is asked at every step, even if there is only one. */
export type Chooser = (options: readonly Option[], step: number) => number;

export interface Step {
  readonly options: readonly Option[];
  readonly index: number;
  /** The virtual time after it. */
  time: number;
}

/** A step at which a run leaves the plain order. */
export interface Departure {
  readonly step: number;
  readonly index: number;
}

export function isCancel({ kind }: Option): boolean {
  return kind === "cancel" || kind === "cancel after";
}

/** What an option is known by from run to run: without the ids and times that a test makes anew in each. */
export function keyOf({ kind, name }: Option): string {
  return kind + name.replace(/[\w-]{8,}/g, (word) => (/\d/.test(word) ? "…" : word));
}

export function departuresOf(steps: readonly Step[]): Departure[] {
  return steps.flatMap(({ index }, step) => (index > 0 ? { step, index } : []));
}

/** Where one of them no longer fits, the run goes on in the plain order. */
export function following(departures: readonly Departure[]): Chooser {
  const indexes = new Map(departures.map(({ step, index }) => [step, index]));
  return (options, step) => {
    const index = indexes.get(step) ?? 0;
    return index < options.length ? index : 0;
  };
}

/** Numbers from 0 up to 1 that follow from `seed`: a counter, with its bits mixed. */
export function randomOf(seed: number): () => number {
  let counter = hashOf(String(seed));
  return () => {
    let bits = (counter = (counter + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}
