/** Servers whose handler returns a `Response`. */
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import type { Route } from "../request/reply.js";
import { runHandler } from "../request/run-handler.js";
import { bareResponse, WebReply, type Answer, type FetchReply } from "./fetch-reply.js";
import { outgoingOf, OutgoingReply } from "./outgoing-reply.js";

export type FetchExchange = Exchange<FetchReply>;

/** What a Worker passes, to let work go on after the response. */
export interface Lifetime {
  waitUntil(promise: Promise<unknown>): void;
}

/** Gives a failure to `onFailure` while that can still make the answer. */
export function routeTo(reply: FetchReply, onFailure?: (error: unknown) => Answer): Route {
  return ({ error, hasFailed, isAnswerable }) => {
    // Nobody gets this, but the server waits for something.
    if (!isAnswerable) reply.give(bareResponse(503));
    if (!onFailure || !hasFailed || reply.isGiven) return false;
    reply.give(onFailure(error));
    return true;
  };
}

export function newExchange(host: Host, request: Request, env: unknown): FetchExchange {
  const outgoing = outgoingOf(env);
  const reply = outgoing ? new OutgoingReply(host, outgoing) : new WebReply(request);
  return new Exchange<FetchReply>(host, reply, request.method, request.url);
}

/** Keeps a Worker's request alive until the job has ended. */
export function keepAlive({ scope }: FetchExchange, lifetime: Partial<Lifetime> | undefined): void {
  if (lifetime?.waitUntil && scope && !scope.job.isCompleted)
    lifetime.waitUntil(new Promise((resolve) => scope.job.onCompletion(resolve)));
}

type FetchHandler = (request: Request, ...rest: unknown[]) => unknown;

export function wrapFetch(host: Host, handler: FetchHandler): FetchHandler {
  return function (this: unknown, request, ...rest) {
    if (Exchange.of(host, request)) return handler.call(this, request, ...rest);
    const exchange = newExchange(host, request, rest[0]);
    const { reply } = exchange;
    exchange.route = routeTo(reply);
    exchange.start(request, () =>
      runHandler(exchange, () => handler.call(this, request, ...rest), {
        onValue: (response) => reply.respond(response as Response | undefined, exchange),
      }),
    );
    keepAlive(exchange, rest[1] as Partial<Lifetime> | undefined);
    return reply.response;
  };
}
