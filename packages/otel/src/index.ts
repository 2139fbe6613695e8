/**
 * OpenTelemetry spans and metrics.
 *
 * @module @coscope/otel
 */
export { instrumentCache, type MeasuredCache } from "./instrument-cache.js";
export { instrumentJobs } from "./instrument-jobs.js";
export { instrumentRequests, type MeasuredRequests } from "./instrument-requests.js";
export { withSpan, type WithSpanOptions } from "./with-span.js";
