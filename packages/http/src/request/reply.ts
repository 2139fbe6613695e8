import type { Scope } from "@coscope/core";
import type { Status } from "./answers.js";

/** What a reply reports to its request. */
export interface ReplyEvents {
  /** The request's job, in which its listeners are to run. A request that is refused has none. */
  readonly scope: Scope | undefined;
  /** The response has gone out in full. */
  delivered(): void;
  /** The connection has ended before that. */
  hungUp(): void;
  /** `use` may have changed. */
  update(): void;
}

/**
 * What shows of code that is still at work on a response, though it has given no promise.
 *
 * - `"open"`: nobody has ended the response, so some probably is.
 * - `"piped"`: a stream that was piped to it has not closed.
 * - `"done"`: the application has ended or destroyed it, or its stream has closed.
 */
export type Use = "open" | "piped" | "done";

/** One host's way to answer a request. It reports events and sends answers; `Exchange` decides. */
export interface Reply {
  /** An upgraded connection has no timeout and no grace, and its end is no hang-up. */
  readonly isUpgrade: boolean;
  /** Whether it is too late for another answer. */
  readonly hasBegun: boolean;
  /** Whether the application has given all of the response, though some may still be on its way. */
  readonly isWritten: boolean;
  /** Whether the connection has ended. An error can tell of that before `hungUp` does. */
  readonly isBroken: boolean;
  /** Whether the handler's promise may be waiting for this response, and so never settle if that is not sent. */
  readonly isAwaited: boolean;
  /** Whether the framework is sure to come back, with a handler, an answer or an error. */
  readonly isOnItsWay: boolean;
  readonly use: Use;

  /** Begins to report, perhaps at once. It is called before any of the application's code. */
  watch(events: ReplyEvents): void;
  /** Answers in the application's place. Whatever that still writes is harmless. */
  answer(status: Status): void;
  /** Ends a response that has begun in a way that cannot pass for complete. */
  sever(): void;
  /** Keeps back what the application writes, so that the answer to a failure can still be given. */
  hold(): void;
  /** Ends `hold`, and leaves the response fit for an error's answer. */
  release(): void;
  /** Has the client told, if it still can be, that the connection ends after this response. */
  sayLast(): void;
  /** Answers a request that came while closing. */
  refuse(): void;
}

/** How a job that did not complete has ended. */
export interface Ending {
  /** The failure, or else the cancellation. */
  readonly error: unknown;
  readonly hasFailed: boolean;
  /** A handler threw a failure, as against a child or a cleanup. */
  readonly isThrown: boolean;
  /** A client is waiting, and nothing has been sent. */
  readonly isAnswerable: boolean;
}

/** Offers an ending to the framework. Returns whether that takes care of it: of the answer, and of the log. */
export type Route = (ending: Ending) => boolean;
