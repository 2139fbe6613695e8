import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2Session } from "node:http2";
import type { ListenOptions, Server, Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import { suspendCancellable } from "@coscope/core";
import { shadow } from "../node/node-reply.js";
import { noop, type Host } from "../request/host.js";

/** While closing, connections are looked over this often. */
const SWEEP_PERIOD = 10;
/** However little is left of the grace, the last answers get this long to go out. */
const LAST_WORDS = 100;

/** The connections of one server. */
class Connections {
  readonly #sockets = new Set<Socket>();
  /** Those that speak HTTP/1, each with its latest response. */
  readonly #latest = new Map<Socket, ServerResponse | undefined>();
  readonly #sessions = new Set<Http2Session>();

  constructor(server: Server) {
    const isSecure = "setSecureContext" in server;
    const isHttp2 = "updateSettings" in server;
    server.on("connection", (socket) => keep(this.#sockets, socket));
    server.on("session", (session: Http2Session) => keep(this.#sessions, session));
    server.on(isSecure ? "secureConnection" : "connection", (socket: Socket) => {
      if (isSecure ? (socket as TLSSocket).alpnProtocol === "h2" : isHttp2) return;
      this.#latest.set(socket, undefined);
      socket.on("close", () => this.#latest.delete(socket));
    });
    server.prependListener("request", ({ socket }: IncomingMessage, response: ServerResponse) => {
      if (this.#latest.has(socket)) this.#latest.set(socket, response);
    });
  }

  closeIdle(): void {
    for (const [socket, response] of this.#latest)
      if (!response || response.writableFinished) socket.destroySoon();
    for (const session of this.#sessions) session.close();
  }

  destroy(): void {
    for (const each of [...this.#sessions, ...this.#sockets]) each.destroy();
  }
}

function keep<T extends Socket | Http2Session>(all: Set<T>, each: T): void {
  all.add(each);
  each.on("close", () => all.delete(each));
}

/** Stops accepting, and resolves when the last connection has closed. */
function stop(server: Server, connections: Connections): Promise<void> {
  // Node's own sweep takes a response for idle once it is written, though a slow reader has yet to get it.
  const restore = shadow(server, { closeIdleConnections: noop });
  const timer = setInterval(() => connections.closeIdle(), SWEEP_PERIOD);
  const closed = new Promise<void>((resolve) => server.close(() => resolve(clearInterval(timer))));
  restore();
  connections.closeIdle();
  return closed;
}

function listen(server: Server, options: ListenOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(options, () => {
      server.off("error", reject);
      resolve();
    });
  });
}

export async function serve(
  { scope, grace }: Host,
  server: Server,
  options: ListenOptions,
): Promise<unknown> {
  if (!scope.isActive) throw new Error("serve was called after the requests had been closed");
  const connections = new Connections(server);
  const listening = listen(server, options);
  let closed: Promise<void> | undefined;
  let deadline = 0;
  const serving = () => (): void => {
    deadline = performance.now() + grace;
    closed = server.listening
      ? stop(server, connections)
      : listening.then(() => stop(server, connections), noop);
  };
  void suspendCancellable(serving, { scope });
  scope.defer(async () => {
    const left = Math.min(2 ** 31 - 1, Math.max(LAST_WORDS, deadline - performance.now()));
    const timer = setTimeout(() => connections.destroy(), left);
    await closed;
    clearTimeout(timer);
  });
  await listening;
  return server.address();
}
