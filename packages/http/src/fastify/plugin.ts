import type { Duplex } from "node:stream";
import { UpgradeReply } from "../node/upgrade.js";
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import type { Route } from "../request/reply.js";
import { FastifyReply, type FrameworkReply, type FrameworkRequest } from "./fastify-reply.js";
import {
  asInstance,
  goOnReleasing,
  onSend,
  wrapErrorHandler,
  wrapHandler,
  type ErrorHandler,
  type Handler,
} from "./handlers.js";

type Done = (error?: unknown) => void;

interface RouteOptions {
  handler: Handler;
  /** Of `@fastify/websocket`. */
  wsHandler?: Handler;
  errorHandler?: ErrorHandler;
}

/** What Fastify keeps of a route. Each error handler inherits from the one that is asked after it. */
interface RouteContext {
  handler: Handler;
  errorHandler: { readonly func?: ErrorHandler };
}

interface Fastify {
  addHook(name: "onRoute", hook: (options: RouteOptions) => void): void;
  addHook(
    name: "onRequest",
    hook: (request: FrameworkRequest, reply: FrameworkReply, done: Done) => void,
  ): void;
  addHook(
    name: "onSend" | "onError",
    hook: (request: FrameworkRequest, reply: FrameworkReply, payload: unknown, done: Done) => void,
  ): void;
}

/** Wraps the handlers of an application's routes, each once. */
class Routes {
  readonly #host: Host;
  /** A route whose error handler is one of these has been wrapped. */
  readonly #errorHandlers = new WeakSet<object>();
  readonly #seen = new WeakSet<RouteContext>();
  #key: symbol | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  #errorHandler(own?: ErrorHandler): ErrorHandler {
    const wrapped = wrapErrorHandler(this.#host, own);
    this.#errorHandlers.add(wrapped);
    return wrapped;
  }

  onRoute(options: RouteOptions): void {
    options.handler = wrapHandler(this.#host, options.handler);
    if (typeof options.wsHandler === "function")
      options.wsHandler = wrapHandler(this.#host, options.wsHandler);
    options.errorHandler = this.#errorHandler(options.errorHandler);
  }

  /**
   * `onRoute` misses the handler of a 404, and the routes that are declared before the plugin has loaded,
   * which is all of them unless its `register` is awaited. They are reached on their first request. That
   * symbol is not public: without it requests still have their jobs, which linger as an Express app's do.
   */
  onRequest(request: object): void {
    this.#key ??= symbolOf(request, "fastify.context");
    const route = this.#key && (request as Contexts)[this.#key];
    if (!route || this.#seen.has(route)) return;
    this.#seen.add(route);
    this.#wrap(route);
    // Where `reply.callNotFound()` goes on.
    const notFound = symbolOf(route, "fastify.404ContextKey");
    if (notFound) this.#wrap((route as unknown as Contexts)[notFound]);
  }

  #wrap(route: RouteContext | null | undefined): void {
    if (!route) return;
    for (let at = route.errorHandler; at?.func; at = Object.getPrototypeOf(at) as typeof at)
      if (this.#errorHandlers.has(at.func)) return;
    route.handler = wrapHandler(this.#host, route.handler);
    route.errorHandler = Object.create(route.errorHandler, {
      func: { value: this.#errorHandler() },
    }) as object;
  }
}

type Contexts = Partial<Record<symbol, RouteContext | null>>;

function symbolOf(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((each) => each.description === description);
}

function newExchange(host: Host, request: FrameworkRequest, framework: FrameworkReply): Exchange {
  const { raw } = request;
  // `injectWS` makes its request of a plain object.
  if ((raw as { upgrade?: boolean }).upgrade || !raw.emit)
    return new Exchange(
      host,
      new UpgradeReply(framework.raw.socket as Duplex),
      raw.method,
      raw.url,
    );
  const reply = new FastifyReply(host, request, framework);
  const exchange = new Exchange(host, reply, raw.method, raw.url);
  // For a handler that has given no promise to reject. Named first, which keeps it out of V8's old space.
  const route: Route = ({ error, isAnswerable }) => {
    const isTaken = isAnswerable && reply.isUnanswered;
    if (isTaken) framework.send(asInstance(error));
    return isTaken;
  };
  exchange.route = route;
  return exchange;
}

/**
 * Fastify catches what a hook throws, but not what its result's `then` does. So `reply.send` of a payload that
 * cannot be sent still throws at its caller, as it does without any hook. Otherwise it gives no thenable, for
 * which a tracer that has wrapped the hook would wait.
 */
function throwingPastFastify(hook: () => void): { then(): never } | void {
  try {
    hook();
  } catch (error) {
    return {
      then: () => {
        throw error;
      },
    };
  }
}

export function fastifyPlugin(
  host: Host,
): (app: object, options: object, done: () => void) => void {
  const routes = new Routes(host);
  const plugin = (instance: object, _options: object, loaded: () => void): void => {
    const app = instance as Fastify;
    app.addHook("onRoute", (options) => routes.onRoute(options));
    app.addHook("onRequest", (request, reply, done) => {
      routes.onRequest(request);
      if (Exchange.of(host, request.raw)) done();
      else newExchange(host, request, reply).start(request.raw, done);
    });
    app.addHook("onSend", (request, _reply, payload, done) =>
      throwingPastFastify(() => onSend(host, request, payload, done)),
    );
    app.addHook("onError", (request, _reply, _error, done) =>
      throwingPastFastify(() => goOnReleasing(Exchange.last(host, request.raw), done)),
    );
    loaded();
  };
  // Fastify's own marks: the hooks are for the whole application, not only for the plugin's routes.
  return Object.assign(plugin, {
    [Symbol.for("skip-override")]: true,
    [Symbol.for("fastify.display-name")]: "@coscope/http",
  });
}
