import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { STATUS_TEXTS } from "../request/answers.js";
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import type { Reply, ReplyEvents } from "../request/reply.js";
import { runHandler } from "../request/run-handler.js";
import { noop } from "../request/values.js";

/** How long an upgraded connection has to send its last frame, and to hear the answer to that. */
const MOMENT = 250;

/** Destroys `socket` if it has not closed in a moment, and resolves when it has gone. */
export function closeSoon(socket: Duplex): Promise<void> | undefined {
  if (socket.destroyed) return undefined;
  return new Promise((resolve) => {
    const destroy = (): void => {
      clearTimeout(timer);
      socket.destroy();
      resolve();
    };
    const timer = setTimeout(destroy, MOMENT);
    socket.once("close", destroy);
  });
}

/** An upgraded connection. Its protocol is not ours to speak, so nothing is answered or held back on it. */
export class UpgradeReply implements Reply {
  readonly isUpgrade = true;
  readonly hasBegun = true;
  readonly isWritten = true;
  readonly isAwaited = false;
  readonly isOnItsWay = false;
  readonly use = "done";
  readonly answer = noop;
  readonly sever = noop;
  readonly hold = noop;
  readonly release = noop;
  readonly sayLast = noop;
  readonly #socket: Duplex;

  constructor(socket: Duplex) {
    // Node takes its own listener away on an upgrade, so a reset would end the process.
    this.#socket = socket.on("error", noop);
  }

  get isBroken(): boolean {
    return this.#socket.destroyed;
  }

  watch(events: ReplyEvents): void {
    const [socket, { scope }] = [this.#socket, events];
    const emit = socket.emit.bind(socket) as (...args: unknown[]) => boolean;
    // A WebSocket's messages come from these events, so their listeners find the job too.
    socket.emit = (...args: unknown[]): boolean => {
      if (args[0] === "end" || args[0] === "close") events.hungUp();
      return scope ? scope.enter(() => emit(...args)) : emit(...args);
    };
    // The first cleanup runs last, when the others have said what they have to.
    scope?.defer(function closeSocket() {
      return closeSoon(socket);
    });
    if (socket.destroyed) events.hungUp();
  }

  refuse(): void {
    this.#socket.end(
      `HTTP/1.1 503 ${STATUS_TEXTS[503]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`,
    );
    void closeSoon(this.#socket);
  }
}

type Upgrade = (this: unknown, request: IncomingMessage, socket: Duplex, head: unknown) => unknown;

export function wrapUpgrade(host: Host, handler: Upgrade): Upgrade {
  return function (request, socket, head) {
    const outer = Exchange.of(host, request);
    const exchange =
      outer ?? new Exchange(host, new UpgradeReply(socket), request.method, request.url);
    const run = (): void => runHandler(exchange, () => handler.call(this, request, socket, head));
    if (!outer) exchange.start(request, run);
    else if (outer.scope) run();
  };
}
