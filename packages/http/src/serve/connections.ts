import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2Session } from "node:http2";
import type { Server, Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import { sayLast } from "../node/messages.js";
import { closeSoon } from "../node/upgrade.js";

/** A connection that speaks HTTP/1. */
interface Connection {
  /** Its latest response, until that has been sent in full and its request has been read. */
  response: ServerResponse | undefined;
  /** How many bytes had arrived by then, and when that was. */
  bytesRead: number;
  since: number;
}

/** The connections of one server. */
export class Connections {
  readonly #sockets = new Set<Socket>();
  readonly #plain = new Map<Socket, Connection>();
  readonly #upgraded = new Set<Socket>();
  readonly #sessions = new Set<Http2Session>();
  #isClosing = false;

  constructor(server: Server) {
    const isSecure = "setSecureContext" in server;
    const isHttp2 = "updateSettings" in server;
    server.on("connection", (socket) => keep(this.#sockets, socket));
    server.on("session", (session: Http2Session) => keep(this.#sessions, session));
    server.on(isSecure ? "secureConnection" : "connection", (socket: Socket) => {
      if (isSecure ? (socket as TLSSocket).alpnProtocol === "h2" : isHttp2) return;
      this.#plain.set(socket, {
        response: undefined,
        bytesRead: socket.bytesRead,
        since: performance.now(),
      });
      socket.on("close", () => this.#plain.delete(socket));
    });
    // Listeners would not do: Node treats a request differently if anybody listens for most of these events.
    const emit = server.emit.bind(server) as (...args: unknown[]) => boolean;
    server.emit = (...args: unknown[]): boolean => {
      const [name, request, response] = args as [string, IncomingMessage, ServerResponse];
      if (name === "request" || name === "checkContinue" || name === "checkExpectation")
        this.#onRequest(request, response);
      else if ((name === "upgrade" || name === "connect") && this.#plain.delete(request.socket))
        keep(this.#upgraded, request.socket);
      return emit(...args);
    };
  }

  #onRequest(request: IncomingMessage, response: ServerResponse): void {
    const { socket } = request;
    const connection = this.#plain.get(socket);
    if (!connection) return;
    connection.response = response;
    if (this.#isClosing) sayLast(socket, response);
    const onOver = (): void => {
      if (connection.response !== response) return;
      connection.response = undefined;
      connection.bytesRead = socket.bytesRead;
      connection.since = performance.now();
    };
    response.on("close", () => (request.complete ? onOver() : request.on("end", onOver)));
  }

  beginClosing(): void {
    this.#isClosing = true;
    for (const [socket, { response }] of this.#plain) if (response) sayLast(socket, response);
  }

  /**
   * Closes the connections whose responses have been sent in full, and on which nothing has arrived since.
   * A client that was answered less than `quiet` ms ago may have its next request on the way, so it is spared.
   */
  closeIdle(quiet: number): void {
    const now = performance.now();
    for (const [socket, { response, bytesRead, since }] of this.#plain)
      if (!response && socket.bytesRead === bytesRead && now - since >= quiet) socket.destroySoon();
    // One that has not even begun its handshake.
    for (const socket of this.#sockets)
      if (socket.bytesRead === 0 && !this.#plain.has(socket)) socket.destroy();
    for (const session of this.#sessions) session.close();
  }

  async closeUpgraded(): Promise<void> {
    await Promise.all(Array.from(this.#upgraded, async (socket) => closeSoon(socket)));
  }

  destroy(): void {
    for (const each of [...this.#sessions, ...this.#sockets]) each.destroy();
  }
}

function keep<T extends Socket | Http2Session>(all: Set<T>, each: T): void {
  all.add(each);
  each.on("close", () => all.delete(each));
}
