/** What differs between the messages of HTTP/1 and HTTP/2. */
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2";
import type { Socket } from "node:net";

/** With what Express adds. */
export type NodeRequest = (IncomingMessage | Http2ServerRequest) & {
  originalUrl?: string;
  next?: (error?: unknown) => void;
};
export type NodeResponse = ServerResponse | Http2ServerResponse;

export function streamOf(response: NodeResponse): Http2ServerResponse["stream"] | undefined {
  return (response as Partial<Http2ServerResponse>).stream;
}

/** A pipelined response has no socket until its turn comes, and is never told that it will not. */
const queuedOn = /* @__PURE__ */ new WeakMap<Socket, Set<() => void>>();

export function watchQueued(socket: Socket, response: NodeResponse, onClose: () => void): void {
  let listeners = queuedOn.get(socket);
  if (!listeners) {
    const all = (listeners = new Set());
    queuedOn.set(socket, all);
    socket.on("close", () => all.forEach((listener) => listener()));
  }
  listeners.add(onClose);
  response.on("finish", () => listeners.delete(onClose));
}

/** For each connection of a closing server, the response that is to end it. */
const lastOn = /* @__PURE__ */ new WeakMap<object, ServerResponse>();

/**
 * Has `response` say `Connection: close`, unless it has begun. One that was to say so before it no longer
 * does, or the requests that are pipelined behind that would get no answer.
 */
export function sayLast(socket: object, response: NodeResponse): void {
  const plain = response as ServerResponse;
  if (streamOf(response) || lastOn.get(socket) === plain) return;
  const earlier = lastOn.get(socket);
  if (earlier && !earlier.headersSent) setKeepAlive(earlier, true);
  lastOn.delete(socket);
  const isLastAnyway = !plain.shouldKeepAlive || plain.getHeader("connection") === "close";
  if (plain.headersSent || isLastAnyway) return;
  setKeepAlive(plain, false);
  lastOn.set(socket, plain);
}

/** A header of the application's own would overrule Node's flag. */
function setKeepAlive(response: ServerResponse, isKept: boolean): void {
  response.shouldKeepAlive = isKept;
  if (response.hasHeader("connection"))
    response.setHeader("connection", isKept ? "keep-alive" : "close");
}
