/** `node:http` and `node:http2`, and the frameworks that take their request and response as they are. */
import { Exchange } from "../request/exchange.js";
import { asError, nameOf, noop, type Host } from "../request/host.js";
import type { Listener, Requests } from "../requests.js";
import {
  answerBare,
  answerLast,
  severResponse,
  shadow,
  watchResponse,
  type NodeResponse,
} from "./node-reply.js";

/** With what Express adds. */
export type NodeRequest = NodeResponse["req"] & { originalUrl?: string; next?: Next };
type Next = (error: unknown) => void;

export class NodeExchange extends Exchange {
  readonly #response: NodeResponse;

  constructor(host: Host, request: NodeRequest, response: NodeResponse) {
    super(host, nameOf(request.method, request.originalUrl ?? request.url));
    this.#response = response;
  }

  protected get hasBegun(): boolean {
    return this.#response.headersSent;
  }

  protected get isWritten(): boolean {
    return this.#response.writableEnded;
  }

  protected watch(): void {
    watchResponse(this.#response, (isDelivered) =>
      isDelivered ? this.delivered() : this.hangUp(),
    );
  }

  protected answer(status: 500 | 503): void {
    const response = this.#response;
    if (this.scope) answerBare(response, status);
    else
      answerLast(
        response,
        (headers) => response.headersSent || answerBare(response, status, headers),
      );
  }

  protected sever(): void {
    severResponse(this.#response);
  }

  protected mute(): () => void {
    const self = (): unknown => this.#response;
    return shadow(this.#response, {
      writeHead: self,
      flushHeaders: noop,
      write: () => true,
      end: () => (this.letGo(), self()),
    });
  }
}

export function wrapListener(
  host: Host,
  handler: Listener<NodeRequest, NodeResponse, unknown[], unknown>,
): Listener<NodeRequest, NodeResponse, unknown[], void> {
  return function (this: unknown, request, response, ...rest) {
    const outer = Exchange.of(host, request);
    const exchange = outer ?? new NodeExchange(host, request, response);
    const run = (): void => {
      const next = typeof rest[0] === "function" ? (rest[0] as Next) : undefined;
      if (next) exchange.route = (error) => next(asError(error));
      exchange.run(() => handler.call(this, request, response, ...rest));
      // An Express app has now put its router's `next` there.
      if (request.next) exchange.route ??= (error) => request.next?.(asError(error));
    };
    if (outer) run();
    else exchange.start(request, run);
  };
}

export function expressErrors(host: Host): ReturnType<Requests["expressErrors"]> {
  // Express knows an error handler by its four parameters.
  return (error, request, _response, next) => {
    const exchange = Exchange.last(host, request);
    if (exchange?.absorb(error, (failure) => next(asError(failure))) !== true) next(error);
  };
}
