import { isCancel, type Chooser, type Option } from "./choices.js";

/** How likely a lane is to get a new priority each time that it is chosen. A run has one of these. */
const RESTLESSNESS = [0, 0, 0.15, 0.5];

/**
 * Chooses by random priorities, which last for a job or for a call. A reply that is overtaken twelve times
 * then takes one unlucky draw, where a fresh one at each step would take twelve.
 *
 * It cancels in every other run, at one of the first `points` chances.
 */
export function byPriorities(random: () => number, points: number): Chooser {
  const isByJob = random() < 0.5;
  const restlessness = RESTLESSNESS[Math.floor(random() * RESTLESSNESS.length)];
  const lateness = random() * 0.6;
  let untilCancel = random() < 0.5 ? Math.floor(random() * points) : Infinity;
  const priorities = new Map<object, number>();
  const laneOf = ({ origin, kind }: Option): object =>
    (isByJob && kind !== "timer" && origin.job) || origin;
  const priorityOf = (lane: object): number =>
    priorities.get(lane) ?? (priorities.set(lane, random()).get(lane) as number);
  // The calls of one job are told apart by priorities of their own.
  const rankOf = (option: Option): number =>
    priorityOf(laneOf(option)) + priorityOf(option.origin) / 1e6;

  return (options) => {
    if (options[0].kind === "drop") return random() < 0.5 ? 0 : 1;
    const cancel = options.findIndex((each) => isCancel(each) && untilCancel-- === 0);
    if (cancel >= 0) {
      untilCancel = Math.floor(random() * points * 2);
      return cancel;
    }
    const ranks = options.map((each) =>
      isCancel(each) || each.kind === "late" ? -1 : rankOf(each),
    );
    const best = ranks.reduce((most, rank, index) => (rank > ranks[most] ? index : most), 0);
    if (random() < restlessness) priorities.delete(laneOf(options[best]));
    const late = options.findIndex(
      ({ kind, origin }) => kind === "late" && origin === options[best].origin,
    );
    return late >= 0 && random() < lateness ? late : best;
  };
}
