import { createScope, ignoreUnhandledCancellations } from "@coscope/core";
import { fastifyPlugin } from "./fastify/plugin.js";
import { wrapFetch } from "./fetch/handler.js";
import { honoErrors, honoMiddleware } from "./hono/middleware.js";
import { expressErrors, wrapListener } from "./node/listener.js";
import type { Host } from "./request/host.js";
import type { Requests, RequestsOptions } from "./requests.js";
import { serve } from "./serve/serve.js";

const OPTIONS = ["parent", "name", "grace", "timeout", "onError"];

function refuse(name: string, expected: string, value: unknown, Kind = TypeError): never {
  const got = Object(value) === value ? typeof value : (JSON.stringify(value) ?? "undefined");
  throw new Kind(`${name} must be ${expected}, not ${Number.isNaN(value) ? "NaN" : got}`);
}

function checkOptions(options: RequestsOptions): void {
  if (typeof options !== "object" || !options) refuse("options", "an object", options);
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown)
    throw new TypeError(
      `createRequests has no option "${unknown}". It takes ${OPTIONS.join(", ")}.`,
    );
  const { timeout = Infinity } = options;
  if (typeof timeout !== "number") refuse("timeout", "a number", timeout);
  if (!(timeout > 0)) refuse("timeout", "more than 0 milliseconds", timeout, RangeError);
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
  const { parent, name = "requests", grace = 0, timeout = Infinity, onError } = options;
  const scope = createScope({ parent, name, grace, onError });
  const host: Host = { scope, grace, timeout, key: Symbol(name) };
  scope.job.onCompletion(ignoreUnhandledCancellations());
  const close = (): Promise<void> => scope.close();
  return {
    scope,
    node: (handler: unknown) => wrapListener(host, checked(handler)) as never,
    fetch: (handler) => wrapFetch(host, checked(handler)) as never,
    fastify: () => fastifyPlugin(host),
    hono: () => honoMiddleware(host) as never,
    expressErrors: () => expressErrors(host),
    honoErrors: (handler) =>
      honoErrors(host, handler === undefined ? undefined : checked(handler)) as never,
    async serve(server, listenOptions) {
      if (
        typeof (server as Partial<typeof server> | undefined)?.listen !== "function" ||
        !("address" in server)
      )
        refuse("server", "a server of node:http, node:https or node:http2", server);
      if (typeof listenOptions !== "object" || !listenOptions)
        refuse("listenOptions", "an object, such as { port: 8080 }", listenOptions);
      return (await serve(host, server, listenOptions)) as never;
    },
    close,
    [Symbol.asyncDispose]: close,
  };
}
