import { ignoreUnhandledCancellations } from "@coscope/core";
import { fastifyPlugin } from "./fastify/plugin.js";
import { wrapFetch } from "./fetch/handler.js";
import { honoErrors, honoMiddleware } from "./hono/middleware.js";
import { expressErrors, wrapListener } from "./node/listener.js";
import { wrapUpgrade } from "./node/upgrade.js";
import { Host } from "./request/host.js";
import { checkOptions, type RequestsOptions } from "./request/options.js";
import { refuse } from "./request/values.js";
import type { Requests } from "./requests.js";
import { serve } from "./serve/serve.js";

function isServer(server: unknown): boolean {
  const { listen, address } = Object(server) as Partial<Record<string, unknown>>;
  return typeof listen === "function" && typeof address === "function";
}

/** The adapters have looser types than the interface, which is generic in each framework's own. */
function checked<T>(handler: T): never {
  return (
    typeof handler === "function" ? handler : refuse("handler", "a function", handler)
  ) as never;
}

/**
 * Makes the supervisor that a server's requests run under, and the wrappers that start a job for each.
 * Until it has closed, unhandled cancellations are ignored.
 *
 * @example
 * ```ts
 * const requests = createRequests({ parent: scope, grace: 10_000, timeout: 30_000 });
 * const server = createServer(requests.node(async (request, response) => {
 *   response.end(await render(request)); // cancelled if the client hangs up
 * }));
 * await requests.serve(server, { port: 8080 });
 * ```
 */
export function createRequests(options: RequestsOptions = {}): Requests {
  checkOptions(options);
  const host = new Host(options);
  const { scope } = host;
  scope.job.onCompletion(ignoreUnhandledCancellations());
  const close = (): Promise<void> => scope.close();
  return {
    scope,
    node: (handler: unknown) => wrapListener(host, checked(handler)) as never,
    fetch: (handler) => wrapFetch(host, checked(handler)) as never,
    upgrade: (handler) => wrapUpgrade(host, checked(handler)) as never,
    fastify: () => fastifyPlugin(host),
    hono: () => honoMiddleware(host) as never,
    expressErrors: () => expressErrors(host),
    honoErrors: (handler) =>
      honoErrors(host, handler === undefined ? undefined : checked(handler)) as never,
    async serve(server, listenOptions) {
      if (!isServer(server) && !isServer((server as { server?: unknown } | undefined)?.server))
        refuse(
          "server",
          "a server of node:http, node:https or node:http2, or a Fastify instance",
          server,
        );
      if (typeof listenOptions !== "object" || !listenOptions)
        refuse("listenOptions", "an object, such as { port: 8080 }", listenOptions);
      return (await serve(host, server as never, listenOptions)) as never;
    },
    stats: () => host.stats(),
    close,
    [Symbol.asyncDispose]: close,
  };
}
