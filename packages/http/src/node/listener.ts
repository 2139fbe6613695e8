/** `node:http` and `node:http2`, and the frameworks that take their request and response as they are. */
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import type { Route } from "../request/reply.js";
import { runHandler } from "../request/run-handler.js";
import { withStores } from "../request/stores.js";
import { asError } from "../request/values.js";
import type { NodeRequest, NodeResponse } from "./messages.js";
import { NodeReply } from "./node-reply.js";

type Next = (...args: unknown[]) => void;
type Listener = (
  this: unknown,
  request: NodeRequest,
  response: NodeResponse,
  ...rest: unknown[]
) => unknown;

/** Express hears of a failure that it can answer, and of a handler's own after a hang-up, as it would without us. */
function routeTo(next: Next, exchange: Exchange): Route {
  return ({ error, hasFailed, isThrown, isAnswerable }) => {
    const isUnanswered = isThrown && exchange.state === "gone" && !exchange.reply.hasBegun;
    if (!hasFailed || !(isAnswerable || isUnanswered)) return false;
    next(asError(error));
    return true;
  };
}

/** For a route or a middleware of Express. */
function runWithNext(exchange: Exchange, next: Next, handler: (next: Next) => unknown): void {
  let isLast = true;
  const passOn: Next = (...args) => {
    isLast = false;
    exchange.enter(() => next(...args));
  };
  exchange.route = routeTo(next, exchange);
  runHandler(exchange, () => handler(passOn), {
    onThrow: () => void (exchange.route = routeTo(withStores(next), exchange)),
    isLast: () => isLast,
  });
}

export function wrapListener(host: Host, handler: Listener): Listener {
  return function (request, response, ...rest) {
    const outer = Exchange.of(host, request);
    const url = request.originalUrl ?? request.url;
    const exchange =
      outer ?? new Exchange(host, NodeReply.for(host, request, response), request.method, url);
    const run = (): void => {
      if (typeof rest[0] === "function") {
        const [next, ...more] = rest as [Next, ...unknown[]];
        return runWithNext(exchange, next, (passOn) =>
          handler.call(this, request, response, passOn, ...more),
        );
      }
      runHandler(exchange, () => handler.call(this, request, response, ...rest));
      // An Express app has now put its router's `next` there.
      if (request.next) exchange.route ??= routeTo((error) => request.next?.(error), exchange);
    };
    if (outer) run();
    else exchange.start(request, run);
  };
}

type ErrorMiddleware = (error: unknown, request: object, response: object, next: Next) => void;

export function expressErrors(host: Host): ErrorMiddleware {
  // Express knows an error handler by its four parameters.
  return (error, request, _response, next) => {
    const exchange = Exchange.last(host, request);
    if (exchange?.caught(error)) exchange.route = routeTo(next, exchange);
    else next(error);
  };
}
