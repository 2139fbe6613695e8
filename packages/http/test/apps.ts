// One application on each framework, with the middleware that real ones have. Each takes a JSON POST
// on any path, and runs as well without Coscope.
import "reflect-metadata";
import http from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { json } from "node:stream/consumers";
import { getRequestListener } from "@hono/node-server";
import { Controller, Logger, Module, Post, Body, StreamableFile } from "@nestjs/common";
import { APP_GUARD, NestFactory } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import compression from "compression";
import cors from "cors";
import express5 from "express";
import session from "express-session";
import express4 from "express4";
import fastify from "fastify";
import { Hono } from "hono";
import { cors as honoCors } from "hono/cors";
import Koa from "koa";
import { onNest as nestOnExpress } from "../../../examples/recipes/nest-express.js";
import { onNest as nestOnFastify } from "../../../examples/recipes/nest-fastify.js";
import { onTrpc } from "../../../examples/recipes/trpc.js";

/**
 * An app is made from `{ requests, at, log, handle, caught }`. It awaits `at(name)` in each of its `hooks`,
 * and tells `log` of those that cannot wait. `handle` gives a string or a Node stream. `caught` is its error handler.
 */
const ORIGIN = ["access-control-allow-origin", "*"];

const isStream = (body) => typeof body !== "string";
const sendTo = (response, body) => (isStream(body) ? pipeline(body, response) : response.end(body));

function node({ requests, at, log, handle, caught }) {
  async function listener(request, response) {
    response.setHeader(...ORIGIN).on("close", () => log("released"));
    await at("hook");
    await json(request);
    await sendTo(response, await handle());
  }
  const bare = (request, response) =>
    listener(request, response).catch((error) => (caught(error), response.destroy()));
  return http.createServer(requests?.node(listener) ?? bare);
}

const onExpress =
  (express, wrapsRoute?) =>
  ({ requests, at, log, handle, caught }) => {
    const hook = (name) => (_, __, next) => void at(name).then(() => next());
    const route = async (request, response) => {
      request.session.visits = 1;
      const body = await handle();
      await (isStream(body)
        ? pipeline(body, response.set("cache-control", "no-transform"))
        : response.send(body));
    };
    const store = new session.MemoryStore();
    const save = store.set.bind(store);
    store.set = (...args) => (log("session saved"), save(...args));
    const app = express()
      .use(cors(), compression({ threshold: 0 }))
      .use(session({ secret: "test", resave: false, saveUninitialized: false, store }))
      .use((_, response, next) => (response.on("close", () => log("released")), next()))
      .use(hook("hook"), express.json(), hook("parsed"))
      // Express 4 does not look at a route's promise, so its users pass the error on themselves.
      .use(
        requests && wrapsRoute
          ? requests.node(route)
          : (request, response, next) => void route(request, response).catch(next),
      );
    if (requests) app.use(requests.expressErrors());
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    app.use((error, _, response, next) => {
      caught(error);
      if (response.headersSent) response.destroy();
      else response.status(500).send("framework");
    });
    return http.createServer(requests?.node(app) ?? app);
  };

function koa({ requests, at, log, handle, caught }) {
  const app = new Koa()
    .use(async (context, next) => {
      context.set(...ORIGIN);
      await at("hook");
      await next().finally(() => log("released"));
    })
    .use(async (context) => {
      await json(context.req);
      context.body = await handle();
    })
    .on("error", (error) => error.expose || caught(error));
  return http.createServer(requests?.node(app.callback()) ?? app.callback());
}

const FASTIFY_HOOKS = ["onRequest", "preParsing", "preValidation", "preHandler", "onSend"];

const onFastify =
  (isAwaited, answer = (body) => body) =>
  async ({ requests, at, log, handle, caught }) => {
    const app = fastify();
    const registered = requests && app.register(requests.fastify());
    if (isAwaited) await registered;
    app.addHook("onRequest", async (_, reply) => void reply.header(...ORIGIN));
    for (const name of FASTIFY_HOOKS) app.addHook(name, async () => void (await at(name)));
    app.addHook("onSend", async () => void log("released"));
    app.addHook("onError", async () => void log("onError"));
    app.setErrorHandler(
      (error, _, reply) => void (caught(error), reply.code(500).send("framework")),
    );
    app.post("/*", async (_, reply) => answer(await handle(), reply));
    return { app };
  };

function hono({ requests, at, log, handle, caught }) {
  const app = new Hono();
  if (requests) app.use(requests.hono());
  app.use(honoCors()).use(async (_, next) => {
    await at("hook");
    await next().finally(() => log("released"));
  });
  app.post("/*", async (c) => {
    await c.req.json();
    const body = await handle();
    return c.body(isStream(body) ? Readable.toWeb(body) : body);
  });
  const onError = (error, c) => (caught(error), c.text("framework", 500));
  app.onError(requests?.honoErrors(onError) ?? onError);
  return http.createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
}

function nestModule({ at, log, handle, caught }) {
  class Orders {
    async place() {
      const body = await handle().finally(() => log("released"));
      return isStream(body) ? new StreamableFile(body).setErrorLogger(() => {}) : body;
    }
  }
  Post("order")(
    Orders.prototype,
    "place",
    Object.getOwnPropertyDescriptor(Orders.prototype, "place"),
  );
  Body()(Orders.prototype, "place", 0);
  Controller()(Orders);
  class Root {
    configure(consumer) {
      consumer
        .apply(cors(), (_, __, next) => void at("middleware").then(() => next()))
        .forRoutes(Orders);
    }
  }
  const guard = {
    provide: APP_GUARD,
    useValue: { canActivate: () => at("hook").then(() => true) },
  };
  Module({ controllers: [Orders], providers: [guard] })(Root);
  Logger.overrideLogger({ log() {}, warn() {}, error: caught });
  return Root;
}

async function nestExpress(given) {
  const app = await NestFactory.create(nestModule(given), new ExpressAdapter());
  return given.requests ? nestOnExpress(given.requests, app) : (await app.init()).getHttpServer();
}

async function nestFastify(given) {
  const [root, adapter] = [nestModule(given), new FastifyAdapter()];
  if (given.requests) await nestOnFastify(given.requests, root, adapter);
  else await (await NestFactory.create(root, adapter)).init();
  adapter.getInstance().addHook("onSend", async () => void given.log("onSend"));
  return { app: adapter.getInstance() };
}

function trpc({ requests, at, log, handle }) {
  const { router, procedure } = initTRPC.create();
  const hooked = procedure.use(async ({ next }) => {
    await at("hook");
    return next().finally(() => log("released"));
  });
  const routes = router({ order: hooked.input((input) => input).mutation(() => handle()) });
  return requests
    ? onTrpc(requests, routes)
    : http.createServer(createHTTPHandler({ router: routes }));
}

const EXPRESS = { hooks: ["hook", "parsed"], givesNoPromise: true, hasErrorHandler: true };
const FASTIFY = { hooks: FASTIFY_HOOKS, isFastify: true, hasErrorHandler: true };

export const APPS = {
  "node:http": { make: node },
  "Express 4": { ...EXPRESS, make: onExpress(express4) },
  "Express 5": { ...EXPRESS, make: onExpress(express5) },
  "Express 5, with the route wrapped": {
    ...EXPRESS,
    givesNoPromise: false,
    wrapsRoute: true,
    make: onExpress(express5, true),
  },
  Koa: { make: koa },
  Fastify: { ...FASTIFY, make: onFastify(true) },
  "Fastify, with a route from before the plugin": { ...FASTIFY, make: onFastify(false) },
  "Fastify, returning reply.send": {
    ...FASTIFY,
    awaitsReply: true,
    make: onFastify(true, (body, reply) => reply.send(body)),
  },
  Hono: { make: hono, hasErrorHandler: true },
  "Nest on Express": {
    make: nestExpress,
    hooks: ["middleware", "hook"],
    givesNoPromise: true,
    hasErrorHandler: true,
  },
  "Nest on Fastify": {
    make: nestFastify,
    hooks: ["middleware", "hook"],
    isFastify: true,
    isNest: true,
  },
  tRPC: { make: trpc, givesNoPromise: true, hasNoStream: true, hasNoCors: true },
};
