import { observeJobs, snapshotJobs, type Job } from "@coscope/core";
import { checkOnlyOption } from "../check.js";
import type { Trace, TraceEvent } from "./trace.js";

/** Options of {@link record}. */
export interface RecordOptions {
  /** How many events are kept, the newest ones, and how many live jobs are followed. The default is 100,000. */
  readonly maxEvents?: number | undefined;
}

/** What {@link record} gives. */
export interface Recording {
  /** Ends it, and gives the trace. A later call gives the same one. */
  stop(this: void): Trace;
}

/** A live job. It holds no job, so that a recording keeps none alive. */
interface Track {
  readonly name: string;
  readonly id: number;
  readonly parent: string | undefined;
  readonly row: number;
  readonly start: number;
  /** Waits that overlap are one slice, since slices in a row have to nest. */
  waiting?: { what: string; start: number; count: number } | undefined;
}

// Taken at load, so that a trace has real times under fake timers.
const now = performance.now.bind(performance);

class Recorder {
  readonly #most: number;
  readonly #origin = now();
  /** A ring, once it is full. */
  readonly #events: TraceEvent[] = [];
  readonly #tracks = new WeakMap<Job, Track | null>();
  readonly #live = new Set<Track>();
  readonly #freeRows: number[] = [];
  #added = 0;
  #unfollowed = 0;

  constructor(most: number) {
    this.#most = most;
  }

  get #now(): number {
    return Math.round((now() - this.#origin) * 1000);
  }

  start(job: Job): void {
    this.#trackOf(job);
  }

  cancel(job: Job): void {
    const track = this.#trackOf(job);
    if (track)
      this.#add({
        name: "cancelled",
        cat: "cancel",
        ph: "i",
        s: "t",
        ts: this.#now,
        pid: process.pid,
        tid: track.row,
      });
  }

  wait(job: Job, what: string): void {
    const track = this.#trackOf(job);
    if (track) (track.waiting ??= { what, start: this.#now, count: 0 }).count++;
  }

  resume(job: Job): void {
    const track = this.#tracks.get(job);
    if (track?.waiting && --track.waiting.count === 0) this.#endWait(track);
  }

  end(job: Job, status: string): void {
    const track = this.#trackOf(job);
    if (track) this.#endTrack(track, status);
  }

  finish(): Trace {
    for (const track of this.#live) this.#endTrack(track, "running");
    const droppedEvents = this.#added - this.#events.length + this.#unfollowed;
    const [common, { pid }] = [{ cat: "recording", ts: 0, tid: 0 }, process];
    const traceEvents: TraceEvent[] = [
      { ...common, pid, name: "process_name", ph: "M", args: { name: "Coscope's jobs" } },
    ];
    if (droppedEvents > 0)
      traceEvents.push({
        ...common,
        pid,
        name: `${droppedEvents} events were dropped: raise maxEvents`,
        ph: "i",
        s: "g",
      });
    // A slice goes before those within it.
    const sorted = this.#events.sort(
      (a, b) =>
        a.ts - b.ts ||
        (b.dur ?? 0) - (a.dur ?? 0) ||
        Number(b.cat === "job") - Number(a.cat === "job"),
    );
    return {
      traceEvents: traceEvents.concat(sorted),
      displayTimeUnit: "ms",
      otherData: { droppedEvents },
    };
  }

  /** A job from before the recording begins where it is first heard of. */
  #trackOf(job: Job): Track | null {
    let track = this.#tracks.get(job);
    if (track !== undefined) return track;
    if (this.#live.size >= this.#most) {
      track = null;
      this.#unfollowed++;
    } else {
      const row = this.#freeRows.pop() ?? this.#live.size + 1;
      const parent =
        job.parent && (this.#tracks.get(job.parent)?.name ?? job.parent.name?.slice(0, 200));
      track = { ...identityOf(job), parent, row, start: this.#now };
      this.#live.add(track);
    }
    this.#tracks.set(job, track);
    return track;
  }

  #endWait(track: Track): void {
    if (track.waiting) this.#slice(track, "wait", track.waiting.what, track.waiting.start);
    track.waiting = undefined;
  }

  #endTrack(track: Track, status: string): void {
    this.#endWait(track);
    const { name, id, parent, start } = track;
    this.#slice(track, "job", name, start, {
      status,
      ...(id > 0 && { id }),
      ...(parent && { parent }),
    });
    this.#live.delete(track);
    this.#freeRows.push(track.row);
  }

  #slice({ row }: Track, cat: string, name: string, ts: number, args?: TraceEvent["args"]): void {
    this.#add({
      name,
      cat,
      ph: "X",
      ts,
      dur: this.#now - ts,
      pid: process.pid,
      tid: row,
      ...(args && { args }),
    });
  }

  #add(event: TraceEvent): void {
    this.#events[this.#added++ % this.#most] = event;
  }
}

/** Only a snapshot knows the name of a job's body. It would refuse another copy's job, and be long for a parent. */
function identityOf(job: Job): { name: string; id: number } {
  try {
    if (job.children.length === 0) {
      const [{ name, id }] = snapshotJobs(job);
      return { name, id };
    }
  } catch {
    // It is another copy's.
  }
  return { name: job.name?.slice(0, 200) ?? "(unnamed)", id: 0 };
}

/**
 * Records each job's life, waits and cancellation, as a trace for Perfetto.
 *
 * @example
 * ```ts
 * const recording = record();
 * await work();
 * await writeFile("trace.json", JSON.stringify(recording.stop()));
 * ```
 */
export function record(options: RecordOptions = {}): Recording {
  checkOnlyOption("record", options, "maxEvents", [1, 10_000_000]);
  const recorder = new Recorder(options.maxEvents ?? 100_000);
  const stopObserving = observeJobs({
    onStart: (job) => recorder.start(job),
    onCancel: (job) => recorder.cancel(job),
    onEnd: (job, status) => recorder.end(job, status),
    onWait: (job, what) => recorder.wait(job, what),
    onResume: (job) => recorder.resume(job),
  });
  let trace: Trace | undefined;
  return {
    stop() {
      stopObserving();
      return (trace ??= recorder.finish());
    },
  };
}
