/** A failed run, told for a person. */
import { oneLine } from "../../describe/report.js";
import type { Option, Step } from "./choices.js";
import { ExploreError } from "./explore-error.js";
import { placeOf, shortened } from "./places.js";
import { replayOf } from "./replay.js";
import { MOST_STEPS, type Fault, type Run } from "./run.js";

/** The whole message has at most this many lines, of which the failure may take a third. */
const MOST_LINES = 30;
const MOST_HEADING = 9;

const VERBS: Record<Option["kind"], (name: string) => string> = {
  effect: (name) => `${name} takes effect`,
  reply: (name) => `${name} replies`,
  late: (name) => `${name} replies at the last moment`,
  timer: (name) => `timer of ${name} fires`,
  cancel: () => "is cancelled",
  "cancel after": (name) => `is cancelled just after ${name}`,
  drop: (name) => `${name} is aborted before its effect`,
  keep: (name) => `${name} is aborted, but is on its way`,
  "go on": () => "",
};

interface Line extends Option {
  readonly time: number;
  readonly text: string;
  readonly departs: boolean;
}

/** A call's effect and a reply straight after it are one line. */
function linesOf(steps: readonly Step[]): Line[] {
  const lines: Line[] = [];
  for (const { options, index, time } of steps) {
    const [option, last] = [options[index], lines.at(-1)];
    if (option.kind === "go on") continue;
    const line = {
      ...option,
      time,
      text: VERBS[option.kind](oneLine(option.name)),
      departs: index > 0,
    };
    if (option.kind !== "reply" || last?.kind !== "effect" || last.origin !== option.origin)
      lines.push(line);
    else
      lines[lines.length - 1] = {
        ...line,
        text: `${last.text} and replies`,
        departs: line.departs || last.departs,
      };
  }
  return lines;
}

/** The indexes of at most `most` lines: those of the end, of departures and what leads to them, and of the start. */
function mostTelling(lines: readonly Line[], most: number): Set<number> {
  const all = lines.map((_, index) => index);
  if (lines.length <= most) return new Set(all);
  const departures = all.filter((index) => lines[index].departs);
  const first = departures.at(0) ?? 0;
  const kept = new Set<number>();
  for (const index of [
    ...all.slice(-3),
    first,
    ...departures.slice(-2),
    0,
    ...departures,
    first - 1,
    ...all.reverse(),
  ]) {
    // Each gap takes a line too.
    const next = new Set(kept).add(Math.max(0, index));
    const gaps = [...next].filter((each) => each > 0 && !next.has(each - 1)).length;
    if (next.size + gaps <= most) kept.add(Math.max(0, index));
  }
  return kept;
}

function tableOf(run: Run, most: number): string[] {
  const whole = linesOf(run.steps);
  // What an endless test does for ever shows soon after its last departure.
  const end =
    run.fault?.kind === "endless" ? whole.findLastIndex(({ departs }) => departs) + 9 : undefined;
  const lines = whole.slice(0, end);
  const kept = [...mostTelling(lines, most)].sort((a, b) => a - b);
  const rows = kept.map((index) => {
    const { time, origin, text, departs } = lines[index];
    const job = run.labels.get(origin.job) ?? "(no job)";
    return [
      departs ? "*" : " ",
      `${Math.round(time * 10) / 10} ms`,
      job,
      origin.hasFailed ? text.replace(/replies/, "fails") : text,
      placeOf(origin) || placeOf(origin.job ?? origin),
    ];
  });
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  return rows.flatMap(([mark, time, job, text, place], at) => {
    const gap = kept[at] - (kept[at - 1] ?? -1) - 1;
    const row = `${mark} ${time.padStart(widthOf(1))}  ${job.padEnd(widthOf(2))}  ${text.padEnd(widthOf(3))}  ${place}`;
    return [...(gap > 0 ? [`  … ${gap} more`] : []), row.trimEnd()];
  });
}

/** With what it stands for, since "The supervisor gave up" alone tells little. */
function textOf(error: unknown, depth = 0): string {
  try {
    const { cause, errors } = Object(error) as Partial<AggregateError>;
    const reason: unknown = cause ?? errors?.[0];
    return (
      String(error) +
      (reason !== undefined && depth < 2 ? `\nCaused by: ${textOf(reason, depth + 1)}` : "")
    );
  } catch {
    return "A value that cannot be printed was thrown";
  }
}

function headingOf(fault: Fault, realIo: string | undefined): string {
  const cure = "Stand in for it with test.io, or wrap it in test.real.";
  switch (fault.kind) {
    case "failure":
      return (
        textOf(fault.error) +
        (realIo ? `\nThe test started ${realIo}, which the clock does not wait for. ${cure}` : "")
      );
    case "unheard":
      return `A failure of "${fault.job}" went to onError, and to nobody else: ${textOf(fault.error)}`;
    case "deadlock":
      return `Deadlock: every job waits, and no timer or io is left. Fake timers and AbortSignal.timeout do not count.\n${shortened(fault.dump)}`;
    case "endless":
      return `The test is endless: it is still running after ${MOST_STEPS} steps. A loop may need daemon: true, or swallow its cancellation; or only a daemon moves, while these wait${realIo ? ` for ${realIo}` : ""}:\n${shortened(fault.dump)}`;
    case "real":
      return `The test waits for ${realIo ?? "real I/O or a real timer"}, whose order cannot be explored. ${cure} If that is unrelated, these wait for each other:\n${shortened(fault.dump)}`;
  }
}

/** `remark` says how the run was come to. */
export function errorOf(run: Run, fault: Fault, seed: number, remark: string): ExploreError {
  const whole = headingOf(fault, run.realIo);
  const all = whole.split("\n").filter((line) => line.trim());
  const heading = all.length > MOST_HEADING ? [...all.slice(0, MOST_HEADING - 1), "…"] : all;
  const replay = replayOf(seed, run.steps);
  const steps = tableOf(run, MOST_LINES - heading.length - 4);
  const legend =
    steps.length > 0
      ? "The steps, with * for a departure from the plain order:"
      : "It took no steps.";
  const message = [
    ...heading,
    "",
    `${remark} ${legend}`,
    ...steps,
    "",
    `To run it again: explore(body, { replay: "${replay}" })`,
  ];
  return new ExploreError(message.join("\n"), {
    cause: "error" in fault ? fault.error : new Error(whole),
    replay,
  });
}
