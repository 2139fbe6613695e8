import { bareResponse, FetchExchange, outgoingOf, type Lifetime } from "../fetch/handler.js";
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";

/** The parts of Hono's context that are used here. */
interface Context {
  readonly req: { readonly raw: Request };
  readonly env: unknown;
  readonly executionCtx: Lifetime;
  readonly error: unknown;
  res: Response | undefined;
  newResponse(body: unknown, init: Response): Response;
}

type ErrorHandler = (error: Error, context: Context) => Response | Promise<Response>;

function lifetimeOf(context: Context): Lifetime | undefined {
  try {
    return context.executionCtx;
  } catch {
    return undefined; // Only a Worker has one.
  }
}

export function honoMiddleware(
  host: Host,
): (context: Context, next: () => Promise<void>) => Promise<void> {
  return async (context, next) => {
    const request = context.req.raw;
    if (Exchange.of(host, request)) return next();
    const outgoing = outgoingOf(context.env);
    const exchange = new FetchExchange(host, request, outgoing);
    // Thrown from here, a failure reaches the application's `onError`.
    const route = (error: unknown): void => exchange.give(Promise.reject(error));
    exchange.route = route;
    exchange.start(request, () =>
      exchange.run(next, () => {
        if (context.error !== undefined && exchange.absorb(context.error, route)) return;
        exchange.respond(context.res);
      }),
    );
    if (!outgoing) exchange.keepAlive(lifetimeOf(context));
    let response: Response | undefined;
    try {
      response = await exchange.response;
    } finally {
      // Cleared first, or Hono would copy the headers of the response that this replaces.
      if (!response || response !== context.res) {
        context.res = undefined;
        if (response) context.res = response;
      }
    }
  };
}

/** What Hono does when it is given no `onError`. */
const asHonoDoes: ErrorHandler = (error, context) => {
  const response = (error as { getResponse?: () => Response }).getResponse?.();
  if (response) return context.newResponse(response.body, response);
  console.error(error);
  return bareResponse(500);
};

export function honoErrors(host: Host, handler = asHonoDoes): ErrorHandler {
  return (error, context) => {
    const exchange = Exchange.last(host, context.req.raw);
    const route = (failure: unknown): void => {
      const response = Promise.resolve().then(() => handler(failure as Error, context));
      (exchange as FetchExchange).give(response);
    };
    // The answer to a cancellation is never sent: the exchange gives its own.
    return exchange?.absorb(error, route) ? bareResponse(503) : handler(error, context);
  };
}
