import { pointsBy, publish, type Instrument } from "./instruments.js";

/** What {@link instrumentRequests} reads. The result of `createRequests` has it. */
export interface MeasuredRequests {
  /** Its counters. */
  stats(): Readonly<
    Record<"active" | "completed" | "failed" | "hungUp" | "timedOut" | "refused", number>
  >;
}

const INSTRUMENTS: Instrument<ReturnType<MeasuredRequests["stats"]>>[] = [
  {
    name: "coscope.request.active",
    description: "Requests whose job has not ended",
    unit: "{request}",
    isLevel: true,
    points: ({ active }) => [[active]],
  },
  {
    name: "coscope.request.ended",
    description: "Requests by how they ended",
    unit: "{request}",
    points: ({ completed, failed, hungUp, timedOut, refused }) =>
      pointsBy("coscope.outcome", {
        completed,
        failed,
        hung_up: hungUp,
        timed_out: timedOut,
        refused,
      }),
  },
];

/**
 * Publishes how many requests are running, and how they end. A process with several servers gives each a
 * `name`, which is the attribute `coscope.requests.name`. Returns the function that stops it.
 */
export function instrumentRequests(requests: MeasuredRequests, name?: string): () => void {
  if (typeof (requests as Partial<MeasuredRequests> | undefined)?.stats?.().active !== "number")
    throw new TypeError("instrumentRequests: requests must be the result of createRequests");
  if (name !== undefined && typeof name !== "string")
    throw new TypeError("instrumentRequests: name must be a string");
  const common = name ? { "coscope.requests.name": name } : {};
  return publish(INSTRUMENTS, { subject: requests, read: () => requests.stats(), common });
}
