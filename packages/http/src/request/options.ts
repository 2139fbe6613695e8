import type { JobOptions, Scope, TimeoutError } from "@coscope/core";
import { refuse } from "./values.js";

/** What an option that is a function is told of a request. */
export interface RequestLine {
  readonly method: string;
  /** As the client sent it, without the query. */
  readonly path: string;
}

/** What `onTimeout` is told. */
export interface RequestTimeout extends RequestLine {
  /** Says what was pending. */
  readonly error: TimeoutError;
}

/** Options of {@link createRequests}. Durations are in milliseconds. */
export interface RequestsOptions extends JobOptions {
  /** Closes the requests when it is cancelled or ends, and waits for them. */
  readonly parent?: Scope | undefined;
  /** How long running requests may go on after closing has begun. The default is 0. */
  readonly grace?: number | undefined;
  /**
   * How long one request may last, with its children and its streamed body, or a function that says so
   * for each. `Infinity`, the default, suits a stream of events. An upgraded connection has no limit.
   */
  readonly timeout?: number | ((request: RequestLine) => number) | undefined;
  /**
   * How long at most a cancelled request's job stays for code that gives no promise, such as an Express
   * route. The default is 30,000. It does not bound a handler's pending promise.
   */
  readonly linger?: number | undefined;
  /** With `false`, a request goes on to its end after a hang-up. `timeout` and closing still apply. */
  readonly cancelOnHangUp?: boolean | ((request: RequestLine) => boolean) | undefined;
  /** Hears of each request that `timeout` or the end of `grace` cuts off. The default logs one line, at a bounded rate. */
  readonly onTimeout?: ((timeout: RequestTimeout) => unknown) | undefined;
}

/** How many requests there are, and what became of the others. Each is counted once, by the first thing that settles it. */
export interface RequestStats {
  /** Those whose job has not ended, though it may be cancelled and so counted below too. */
  readonly active: number;
  readonly completed: number;
  /** Its job failed, or an error that is no cancellation reached the framework. */
  readonly failed: number;
  /** Cancelled because the client had gone. */
  readonly hungUp: number;
  /** Cut off by `timeout` or the end of `grace`. */
  readonly timedOut: number;
  /** Answered 503 because it came while closing. */
  readonly refused: number;
}

const NAMES = [
  "parent",
  "name",
  "grace",
  "timeout",
  "linger",
  "cancelOnHangUp",
  "onTimeout",
  "onError",
];

export function checkTimeout(name: string, ms: unknown): number {
  if (typeof ms !== "number") refuse(name, "a number", ms);
  return ms > 0 ? ms : refuse(name, "more than 0 milliseconds", ms, RangeError);
}

/** The options that `createScope` takes too are left for it to check. */
export function checkOptions(options: RequestsOptions): void {
  if (typeof options !== "object" || !options) refuse("options", "an object", options);
  const unknown = Object.keys(options).find((key) => !NAMES.includes(key));
  if (unknown)
    throw new TypeError(`createRequests has no option "${unknown}". It takes ${NAMES.join(", ")}.`);
  const { timeout = Infinity, linger = 0, cancelOnHangUp = true, onTimeout } = options;
  if (typeof timeout !== "function") checkTimeout("timeout", timeout);
  if (typeof linger !== "number") refuse("linger", "a number", linger);
  if (!(linger >= 0)) refuse("linger", "0 or more milliseconds", linger, RangeError);
  if (typeof cancelOnHangUp !== "boolean" && typeof cancelOnHangUp !== "function")
    refuse("cancelOnHangUp", "true, false or a function", cancelOnHangUp);
  if (onTimeout !== undefined && typeof onTimeout !== "function")
    refuse("onTimeout", "a function", onTimeout);
}
