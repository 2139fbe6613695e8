/** What differs between the responses of HTTP/1 and HTTP/2, and how each tells of its end. */
import type { ServerResponse } from "node:http";
import type { Http2ServerResponse } from "node:http2";
import type { Socket } from "node:net";
import { noop, STATUS_TEXTS } from "../request/host.js";

export type NodeResponse = ServerResponse | Http2ServerResponse;

function isHttp2(response: NodeResponse): response is Http2ServerResponse {
  return response.req.httpVersionMajor === 2;
}

/** A pipelined response has no socket until its turn comes, and is never told that it will not. */
const queuedOn = /* @__PURE__ */ new WeakMap<Socket, Set<() => void>>();

function watchQueued(socket: Socket, response: ServerResponse, onClose: () => void): void {
  let listeners = queuedOn.get(socket);
  if (!listeners) {
    const all = (listeners = new Set());
    queuedOn.set(socket, all);
    socket.on("close", () => all.forEach((listener) => listener()));
  }
  listeners.add(onClose);
  response.on("finish", () => listeners.delete(onClose));
}

/**
 * Calls `onEnd` with whether the response went out in full, perhaps at once and perhaps again later. A
 * request's `close` would not do: it comes as soon as the request's body has been read.
 */
export function watchResponse(response: NodeResponse, onEnd: (isDelivered: boolean) => void): void {
  if (isHttp2(response)) {
    const { stream } = response;
    const onClose = (): void => onEnd(response.writableEnded && !stream.aborted && !stream.rstCode);
    if (stream.destroyed) onClose();
    else stream.on("close", onClose);
    return;
  }
  const { socket } = response.req;
  if (socket.destroyed || response.writableFinished) return onEnd(!socket.destroyed);
  // Destroying the socket ends its pending writes too, and so finishes the response.
  const onEvent = (): void => onEnd(response.writableFinished && !socket.destroyed);
  response.on("finish", onEvent).on("close", onEvent);
  if (!response.socket) watchQueued(socket, response, onEvent);
}

export function severResponse(response: NodeResponse): void {
  // With an error, or the stream would be closed with NO_ERROR.
  if (isHttp2(response)) response.stream.destroy(new Error("The response was cut off"));
  else response.destroy();
}

/** Shadows methods of `target`, and gives the function that puts back what was there. */
export function shadow(target: object, members: Record<string, unknown>): () => void {
  const before = Object.keys(members).map(
    (name) => [name, Object.getOwnPropertyDescriptor(target, name)] as const,
  );
  for (const [name, value] of Object.entries(members))
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
  return () => {
    for (const [name, descriptor] of before.splice(0)) {
      if (descriptor) Object.defineProperty(target, name, descriptor);
      else Reflect.deleteProperty(target, name);
    }
  };
}

/** Answers in the handler's place. Whatever the handler still writes is harmless. */
export function answerBare(response: NodeResponse, status: 500 | 503, headers?: object): void {
  const text = STATUS_TEXTS[status];
  const plain = response as ServerResponse;
  for (const name of plain.getHeaderNames()) plain.removeHeader(name);
  if (!isHttp2(response)) plain.statusMessage = text;
  plain.on("error", noop);
  plain
    .writeHead(status, { "content-type": "text/plain", "content-length": text.length, ...headers })
    .end(text);
  const self = (): unknown => response;
  shadow(response, {
    writeHead: self,
    setHeader: self,
    setHeaders: self,
    appendHeader: self,
    removeHeader: noop,
  });
}

/** For each connection, its last request that came while closing. */
const lastRefused = /* @__PURE__ */ new WeakMap<object, NodeResponse>();

/**
 * Calls `answer` for a request that came while closing, and has the connection closed after it. That
 * waits for a turn: requests that are pipelined behind this one would otherwise get no answer.
 */
export function answerLast(response: NodeResponse, answer: (headers: object) => void): void {
  if (isHttp2(response)) return answer({});
  const { socket } = response.req;
  lastRefused.set(socket, response);
  setImmediate(() => answer(lastRefused.get(socket) === response ? { connection: "close" } : {}));
}
