/** What can happen next in a test, and who may choose among it. */
import type { JobNode } from "../job/job-node.js";

/** Who set a timer or made a call, and where. */
export interface Origin {
  readonly job: JobNode | undefined;
  /** Whether a call's effect has thrown or rejected. */
  hasFailed?: boolean;
}

export interface Event {
  /** "late" is a reply at the last moment that its call allows. */
  readonly kind: "effect" | "reply" | "late" | "timer";
  readonly name: string;
  /** The same object for the events of one call. */
  readonly origin: Origin;
  happen(): void;
}

/** The explorer's part in one run. Without one, the first event happens. */
export interface Director {
  /** `job` is the test's, whose body is about to run. `unwatch` withdraws its limit of real time. */
  begin(job: JobNode, unwatch: () => void): void;
  /** Makes one of `events` happen, or something else. Gives whether the test is to go on. */
  step(events: Event[]): boolean;
  /** Hears of each timer and call when it is made. */
  noted(origin: Origin): void;
  /** Whether a call that was aborted before its effect has that effect all the same. */
  keepsEffect(name: string, origin: Origin): boolean;
  /** A call's effect has thrown `error`, or rejected with it. */
  effectFailed(error: unknown): void;
  /** `job` is that of a `cancelAnywhere`, whose body is about to run. */
  offer(job: JobNode): void;
  /** A wait or call has succeeded, and whoever awaits it has not yet run. */
  mayCancelAfter(name: string, origin: Origin): void;
  random(): number;
}
