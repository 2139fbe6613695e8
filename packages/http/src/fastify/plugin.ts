import { NodeExchange, type NodeRequest } from "../node/listener.js";
import { shadow, type NodeResponse } from "../node/node-reply.js";
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import type { Requests } from "../requests.js";

/** The parts of Fastify that the plugin uses. */
type Handler = (this: unknown, request: FastifyRequest, reply: FastifyReply) => unknown;

interface FastifyRequest {
  readonly raw: NodeRequest;
}

interface FastifyReply {
  readonly raw: NodeResponse;
  send(payload: unknown): unknown;
}

interface Fastify {
  addHook(
    name: "onRequest",
    hook: (request: FastifyRequest, reply: FastifyReply, done: () => void) => void,
  ): void;
}

class FastifyExchange extends NodeExchange {
  readonly #reply: FastifyReply;

  constructor(host: Host, request: FastifyRequest, reply: FastifyReply) {
    super(host, request.raw, reply.raw);
    this.#reply = reply;
    // Fastify destroys the response of a failed stream without an error, which HTTP/2 takes for a proper end.
    if (request.raw.httpVersionMajor === 2) shadow(reply.raw, { destroy: () => this.sever() });
    this.route = (error) =>
      reply.send(
        error instanceof Error ? error : new Error("The request failed", { cause: error }),
      );
  }

  protected override hangUp(): void {
    super.hangUp();
    if (this.isAbandoned) this.mute();
  }

  protected override answer(status: 500 | 503): void {
    super.answer(status);
    this.mute();
  }

  /** While a reply counts as not sent, Fastify gives it what it would otherwise log. */
  protected override mute(): () => void {
    const send = (payload: unknown): unknown => {
      if (payload instanceof Error) this.fail(payload);
      else (payload as { destroy?: () => void } | null | undefined)?.destroy?.();
      if (!this.isAbandoned) this.letGo();
      return this.#reply;
    };
    return shadow(this.#reply, { send, sent: false });
  }
}

function wrapHandler(host: Host, handler: Handler): Handler {
  return function (request, reply) {
    const exchange = Exchange.last(host, request.raw);
    if (!exchange?.scope?.isActive)
      return exchange?.scope?.job.isCancelled ? undefined : handler.call(this, request, reply);
    // A failure reaches Fastify when the job has ended, and a cancellation never does.
    let given = undefined as { value: unknown } | undefined;
    let resolve: ((value: unknown) => void) | undefined;
    exchange.run(
      () => handler.call(this, request, reply),
      (value) => (resolve ? resolve(value) : (given = { value })),
    );
    if (given) return given.value;
    // A bare thenable: Fastify only calls `then`, and a promise would cost every request two more turns.
    return {
      then(onValue: (value: unknown) => void, onError: (error: unknown) => void): void {
        const { route } = exchange;
        exchange.route = onError;
        resolve = (value): void => {
          exchange.route = route;
          onValue(value);
        };
      },
    };
  };
}

/**
 * Wraps each route's handler on its first request. The `onRoute` hook would miss the routes that are
 * declared before the plugin has loaded, which is all of them unless its `register` is awaited. This
 * symbol is not public: without it requests still have their jobs, which end with the response.
 */
function handlerWrapper(host: Host): (request: object) => void {
  const wrapped = new WeakSet<object>();
  let key: symbol | undefined;
  return (request) => {
    key ??= Object.getOwnPropertySymbols(request).find(
      (each) => each.description === "fastify.context",
    );
    const route = key && (request as Partial<Record<symbol, { handler: Handler }>>)[key];
    if (!route || wrapped.has(route)) return;
    wrapped.add(route);
    route.handler = wrapHandler(host, route.handler);
  };
}

export function fastifyPlugin(host: Host): ReturnType<Requests["fastify"]> {
  const wrapRoute = handlerWrapper(host);
  const plugin = (app: object, _options: object, loaded: () => void): void => {
    (app as Fastify).addHook("onRequest", (request, reply, done) => {
      wrapRoute(request);
      if (Exchange.of(host, request.raw)) done();
      else new FastifyExchange(host, request, reply).start(request.raw, done);
    });
    loaded();
  };
  // Fastify's own marks: the hook is for the whole application, not only for the plugin's routes.
  return Object.assign(plugin, {
    [Symbol.for("skip-override")]: true,
    [Symbol.for("fastify.display-name")]: "@coscope/http",
  });
}
