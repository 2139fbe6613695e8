import { bareResponse, type FetchReply } from "../fetch/fetch-reply.js";
import { keepAlive, newExchange, routeTo, type Lifetime } from "../fetch/handler.js";
import { outgoingOf } from "../fetch/outgoing-reply.js";
import { isOfTheAnswer } from "../request/answers.js";
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import { runHandler } from "../request/run-handler.js";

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

/** The headers that are set by now, and fit any answer. */
function headersOf(context: Context): Headers {
  const kept = new Headers();
  context.res?.headers.forEach((value, name) => isOfTheAnswer(name) || kept.set(name, value));
  return kept;
}

function replaceResponse(context: Context, response: Response | undefined): void {
  // Cleared first, or Hono would copy the headers of the response that this replaces.
  context.res = undefined;
  if (response) context.res = response;
}

/** Drops what the handler had set for its own answer, which Hono would add to that of the error handler. */
function prepareForError(context: Context): void {
  replaceResponse(context, new Response(null, { status: 500, headers: headersOf(context) }));
}

export function honoMiddleware(
  host: Host,
): (context: Context, next: () => Promise<void>) => Promise<void> {
  return async (context, next) => {
    const request = context.req.raw;
    if (Exchange.of(host, request)) return next();
    const exchange = newExchange(host, request, context.env);
    const { reply } = exchange;
    // Thrown from here, a failure reaches the application's `onError`.
    const route = routeTo(reply, (error) => (prepareForError(context), Promise.reject(error)));
    const onValue = (): void => {
      const isCancelled = context.error !== undefined && exchange.caught(context.error);
      exchange.route = route;
      if (!isCancelled) reply.respond(context.res, exchange);
    };
    exchange.route = route;
    // V8 makes a function that is assigned straight to a property in its old space, where it would keep the whole request.
    const headers = (): Headers => headersOf(context);
    reply.headers = headers;
    exchange.start(request, () => runHandler(exchange, next, { onValue }));
    if (!outgoingOf(context.env)) keepAlive(exchange, lifetimeOf(context));
    const response = await reply.response;
    if (!response || response !== context.res) replaceResponse(context, response);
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
    // `bodyLimit` replaces the request.
    const exchange =
      Exchange.last<FetchReply>(host, context.req.raw) ?? Exchange.current<FetchReply>(host);
    if (!exchange?.caught(error)) return handler(error, context);
    exchange.route = routeTo(exchange.reply, async (failure) => {
      prepareForError(context);
      return handler(failure as Error, context);
    });
    // It goes out only if the job has cancelled itself. Otherwise the exchange gives its own answer.
    return bareResponse(503, headersOf(context));
  };
}
