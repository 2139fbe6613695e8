/**
 * A live page of a process's jobs, and a timeline.
 *
 * @module @coscope/inspect
 */
export { inspect, type InspectOptions, type Inspector } from "./server/inspect.js";
export { record, type Recording, type RecordOptions } from "./trace/record.js";
export type { Trace, TraceEvent } from "./trace/trace.js";
