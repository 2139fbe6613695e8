import { createScope, ensureActive, isCancellation, type Scope } from "@coscope/core";

/** What the waits of `scope` throw, or `undefined` if it has not been cancelled. */
export function cancellationOf(scope: Scope): Error | undefined {
  try {
    if (scope.job.isCancelled) ensureActive({ scope });
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

/** Whether a cancelled job would take `error` for its cancellation. That job may have completed by now. */
export function isEcho(error: unknown): boolean {
  const scope = createScope();
  scope.cancel();
  return scope.enter(() => isCancellation(error));
}
type Thrown = Partial<Record<string, unknown>>;

/** How a request's streams and their readers say that its client has gone. All of a mark's fields must match. */
const HANG_UP_MARKS: readonly Thrown[] = [
  { code: "ECONNRESET", message: "aborted" }, // Node's own request.
  { code: "ERR_STREAM_PREMATURE_CLOSE" }, // A `pipeline` from the request, or to the response.
  { code: "ERR_STREAM_UNABLE_TO_PIPE" }, // The same, if the response had closed before it began.
  { message: "Can't set headers after they are sent." }, // `send`, and so `express.static`, after a 503.
  { type: "request.aborted" }, // raw-body, and so `express.json` and Koa's parsers.
  { type: "stream.not.readable" }, // The same, if the client had gone before it began.
  { message: "Request aborted" }, // multer, formidable, and Express's `sendFile`.
  { message: "Request closed" }, // multer.
  { code: "FST_MP_PREMATURE_CLOSE" }, // @fastify/multipart.
  { message: "Client connection prematurely closed." }, // @hono/node-server.
];
const MOST_CAUSES = 5;

/** For a request whose client has gone, or has had its 503: whether `error` says only that. */
export function isReportOfHangUp(error: unknown): boolean {
  let link = error as Thrown | null | undefined;
  for (let depth = 0; link && depth < MOST_CAUSES; depth++, link = link.cause as Thrown) {
    const fields = link;
    if (HANG_UP_MARKS.some((mark) => Object.keys(mark).every((key) => fields[key] === mark[key])))
      return true;
  }
  return false;
}
