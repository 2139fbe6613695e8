/** Sees to it that whoever reads the body of a cancelled request comes to an end. */
import type { IncomingMessage } from "node:http";
import type { Job } from "@coscope/core";
import { inBackground } from "../request/timers.js";
import { noop } from "../request/values.js";
import type { NodeRequest } from "./messages.js";
import { shadow } from "./shadow.js";

/** How long an upload may go on after its 503. Closing the connection at once could lose that answer. */
const REST_OF_UPLOAD = 1000;

/**
 * Once a response is out, Node drops the request's body and no longer tells the request of a hang-up. A
 * parser would then wait for ever, and the framework would never reach the hooks that release things.
 */
export function keepBody(request: IncomingMessage, job: Job): void {
  const { socket } = request;
  if (!socket?.once) return;
  const restore = shadow(request, { _dump: noop });
  const abort = (): void => {
    if (request.complete) return;
    request.destroy(Object.assign(new Error("aborted"), { code: "ECONNRESET" }));
    repeatClose(request);
  };
  const cancelTimer = inBackground(REST_OF_UPLOAD, abort);
  socket.once("close", abort);
  job.onCompletion(() => {
    restore();
    cancelTimer();
    socket.off("close", abort);
    request.resume();
  });
}

/**
 * For a request whose client has gone before its body was read. A reader that begins only now, as
 * `@fastify/multipart` may, waits for a "close" that is past. Its handler would hold up closing for ever.
 */
export function repeatClose(request: NodeRequest): void {
  const { headers } = request;
  if (request.readableEnded || !(headers["transfer-encoding"] || Number(headers["content-length"])))
    return;
  request.on("newListener", (name, listener: () => void) => {
    if (name !== "close" || !request.closed) return;
    setImmediate(() => {
      if (!request.listeners("close").includes(listener)) return;
      request.off("close", listener);
      listener.call(request);
    });
  });
}
