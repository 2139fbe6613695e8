/** A run as a string: `seed/step.index,step.index/check`. */
import { departuresOf, hashOf, keyOf, type Departure, type Step } from "./choices.js";

export interface Replay {
  readonly seed: number;
  readonly departures: Departure[];
}

const FORM = /^(-?\d+)\/((?:\d+\.\d+,?)*)\/[0-9a-z]+$/;

/** The check covers every option up to the last departure. After that a mended test may do as it likes. */
export function replayOf(seed: number, steps: readonly Step[]): string {
  const departures = departuresOf(steps);
  const text = `${seed}/${departures.map(({ step, index }) => `${step}.${index}`).join()}`;
  const seen = steps
    .slice(0, (departures.at(-1)?.step ?? -1) + 1)
    .flatMap(({ options }) => options);
  return `${text}/${hashOf(text + seen.map(keyOf).join()).toString(36)}`;
}

export function parseReplay(text: string): Replay {
  const [, seed, list] = FORM.exec(text) ?? [];
  if (seed === undefined)
    throw new RangeError(`replay must be the replay of an ExploreError, not "${text}"`);
  const pairs = Array.from(list.matchAll(/(\d+)\.(\d+)/g));
  return {
    seed: Number(seed),
    departures: pairs.map(([, step, index]) => ({ step: Number(step), index: Number(index) })),
  };
}
