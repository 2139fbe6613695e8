import type { Scope } from "@coscope/core";

/** What all the requests of one `createRequests` have in common. */
export interface Host {
  readonly scope: Scope;
  readonly grace: number;
  readonly timeout: number;
  /** Where a request's object holds its exchange, so that nested wrappers share one job. */
  readonly key: symbol;
}

/** Failing a child is the public way to the `onError` that the scope has, its own or inherited. */
export function report({ scope }: Host, name: string, error: unknown): void {
  const fail = (): never => {
    throw error;
  };
  if (scope.job.isCompleted) console.error(`Coscope request "${name}" failed:`, error);
  else scope.launch(fail, { name, start: "undispatched" });
}

const LONGEST_PATH = 120;

/** The method and path on one bounded line. A query, or an origin with its password, may be secret. */
export function nameOf(method: string | undefined, url = ""): string {
  let path = url.startsWith("/") ? url : url.replace(/^\w+:\/\/[^/?#]*/, "");
  const end = path.search(/[?#]/);
  if (end >= 0) path = path.slice(0, end);
  if (path.length > LONGEST_PATH) path = `${path.slice(0, LONGEST_PATH)}…`;
  return `${method} ${path.replace(/[\p{Cc}\u2028\u2029]/gu, encodeURIComponent)}`;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

export function noop(): void {}

/** For a framework that would take anything else for a payload, or for no error at all. */
export function asError(error: unknown): object {
  return Object(error) === error
    ? (error as object)
    : new Error("The request failed", { cause: error });
}

export const STATUS_TEXTS = { 500: "Internal Server Error", 503: "Service Unavailable" };
