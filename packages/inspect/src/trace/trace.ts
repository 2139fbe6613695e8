/** One event in Chrome's trace format. Times are microseconds since the recording began. */
export interface TraceEvent {
  name: string;
  /** "job", "wait", "cancel" or "recording". */
  cat: string;
  /** "X" has a duration, "i" is an instant, and "M" names a row. */
  ph: "X" | "i" | "M";
  ts: number;
  dur?: number;
  pid: number;
  /** The row. A job has one to itself while it lives. */
  tid: number;
  /** How far an instant reaches: its row, or all. */
  s?: "t" | "g";
  args?: Record<string, string | number>;
}

/** A timeline that Perfetto opens, once it is written with `JSON.stringify`. */
export interface Trace {
  traceEvents: TraceEvent[];
  displayTimeUnit: "ms";
  /** `droppedEvents` counts those that `maxEvents` had no room for. */
  otherData: { droppedEvents: number };
}
