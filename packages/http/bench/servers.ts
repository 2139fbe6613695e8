// A trivial handler on each framework, bare and with a scope for each request.
import { createServer, type Server } from "node:http";
import type { Requests } from "@coscope/http";

type Make = (requests: Requests | undefined) => Promise<Server>;

const text = async (): Promise<string> => "hello";

async function hono(requests: Requests | undefined, asMiddleware: boolean): Promise<Server> {
  const [{ Hono }, { getRequestListener }] = await Promise.all([
    import("hono"),
    import("@hono/node-server"),
  ]);
  const app = new Hono();
  if (requests && asMiddleware) app.use(requests.hono());
  app.get("/", async (context) => context.text(await text()));
  const listener = getRequestListener(
    requests && !asMiddleware ? requests.fetch(app.fetch) : app.fetch,
  );
  return createServer((request, response) => void listener(request, response));
}

export const SERVERS: Record<string, Make> = {
  async node(requests) {
    const handler = async (
      _: unknown,
      response: { end(text: string): unknown },
    ): Promise<unknown> => response.end(await text());
    return createServer(
      requests?.node(handler) ?? ((request, response) => void handler(request, response)),
    );
  },
  async express(requests) {
    const app = (await import("express")).default();
    app.get("/", async (_, response) => response.send(await text()));
    return createServer(requests ? requests.node(app.use(requests.expressErrors())) : app);
  },
  async koa(requests) {
    const app = new (await import("koa")).default();
    const callback = app.use(async (context) => (context.body = await text())).callback();
    return createServer(
      requests?.node(callback) ?? ((request, response) => void callback(request, response)),
    );
  },
  async fastify(requests) {
    const app = (await import("fastify")).default();
    if (requests) await app.register(requests.fastify());
    await app.get("/", text).ready();
    return app.server;
  },
  hono: (requests) => hono(requests, false),
  "hono-middleware": (requests) => hono(requests, true),
};
