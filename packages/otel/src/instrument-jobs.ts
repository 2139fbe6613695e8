import { observeJobs, snapshotJobs } from "@coscope/core";
import { pointsBy, publish, type Instrument } from "./instruments.js";

/** An event only adds to a number here. The SDK, which costs far more, is called once a collection. */
class Counts {
  started = 0;
  live = 0;
  cancelling = 0;
  readonly ended = { completed: 0, failed: 0, cancelled: 0 };
  readonly waits = new Map<string, { count: number }>();

  waitsFor(what: string): { count: number } {
    let waits = this.waits.get(what);
    if (!waits) this.waits.set(what, (waits = { count: 0 }));
    return waits;
  }
}

/** Another copy of the core may have had jobs before the count began, which then only end. */
const atLeastNone = (count: number): number => Math.max(0, count);

const INSTRUMENTS: Instrument<Counts>[] = [
  {
    name: "coscope.job.started",
    description: "Jobs that have been made",
    unit: "{job}",
    points: ({ started }) => [[started]],
  },
  {
    name: "coscope.job.ended",
    description: "Jobs that have ended",
    unit: "{job}",
    points: ({ ended }) => pointsBy("coscope.outcome", ended),
  },
  {
    name: "coscope.job.count",
    description: "Live jobs",
    unit: "{job}",
    isLevel: true,
    points: ({ live, cancelling }) =>
      pointsBy("coscope.job.state", {
        active: atLeastNone(live - cancelling),
        cancelling: atLeastNone(cancelling),
      }),
  },
  {
    name: "coscope.wait.count",
    description: "Pending waits",
    unit: "{wait}",
    isLevel: true,
    points: ({ waits }) =>
      Array.from(waits, ([kind, { count }]) => [atLeastNone(count), { "coscope.wait.kind": kind }]),
  },
];

/**
 * Publishes how many jobs start, end and are live, and what they wait for. Call it once, after the meter
 * provider has been registered. Returns the function that stops it.
 */
export function instrumentJobs(): () => void {
  const counts = new Counts();
  for (const { state, waits } of snapshotJobs()) {
    counts.live++;
    if (state === "cancelling") counts.cancelling++;
    // What is in brackets may be a key.
    for (const { what } of waits) counts.waitsFor(what.split("(", 1)[0]).count++;
  }
  const stopObserving = observeJobs({
    onStart() {
      counts.started++;
      counts.live++;
    },
    onCancel: () => void counts.cancelling++,
    onEnd(_, status) {
      counts.live--;
      if (status === "completed") return void counts.ended.completed++;
      counts.ended[status]++;
      counts.cancelling--;
    },
    onWait: (_, what) => void counts.waitsFor(what).count++,
    onResume: (_, what) => void counts.waitsFor(what).count--,
  });
  const stopPublishing = publish(INSTRUMENTS, { subject: globalThis, read: () => counts });
  return () => {
    stopObserving();
    stopPublishing();
  };
}
