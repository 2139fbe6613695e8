// Each framework serving one handler, which gives a string or an async iterable of strings.
import { once } from "node:events";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { currentScope } from "@coscope/core";
import { createRequests } from "@coscope/http";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { onTestFinished, vi } from "vitest";

export * from "../../core/test/support.js";

const listenerOf = (handle) => async (_, response) => {
  const body = await handle();
  if (typeof body === "string") response.end(body);
  else await pipeline(Readable.from(body), response).catch(ignoreHangUp);
};
function ignoreHangUp(error) {
  if (error.code !== "ERR_STREAM_PREMATURE_CLOSE") throw error;
}

async function responseOf(handle) {
  const body = await handle();
  if (typeof body === "string") return new Response(body);
  return new Response(Readable.toWeb(Readable.from(body, { objectMode: false })));
}

function expressApp(requests, route, caught) {
  const app = express().all("/{*path}", route).use(requests.expressErrors());
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  return app.use((error, _, response, next) =>
    response.headersSent
      ? response.destroy()
      : (caught(error), response.status(500).end("framework")),
  );
}

async function fastifyApp(requests, handle, caught, options = {}) {
  const stream = { write: (line) => console.error(line) };
  const app = fastify({ logger: { level: "error", stream }, ...options });
  app.register(requests.fastify());
  app.setErrorHandler((error, _, reply) => void (caught(error), reply.code(500).send("framework")));
  app.all("/*", async () => {
    const body = await handle();
    return typeof body === "string" ? body : Readable.from(body);
  });
  await app.ready();
  return app.server;
}

function honoApp(requests, handle, caught, middleware?) {
  const app = new Hono();
  if (middleware) app.use(middleware);
  app.all("/*", () => responseOf(handle));
  return app.onError(requests.honoErrors((error, c) => (caught(error), c.text("framework", 500))));
}

const fetchServer = (handler) =>
  http.createServer(getRequestListener(handler, { overrideGlobalObjects: false }));

/** `catches` is which failures the framework's own error handling gets. */
export const FRAMEWORKS = {
  "node:http": { make: (requests, handle) => http.createServer(requests.node(listenerOf(handle))) },
  "node:http2": {
    isHttp2: true,
    make: (requests, handle) => http2.createServer(requests.node(listenerOf(handle))),
  },
  "an Express route": {
    catches: ["handler", "child"],
    make: (requests, handle, caught) =>
      http.createServer(expressApp(requests, requests.node(listenerOf(handle)), caught)),
  },
  "an Express app": {
    catches: ["handler", "child"],
    make: (requests, handle, caught) =>
      http.createServer(requests.node(expressApp(requests, listenerOf(handle), caught))),
  },
  "an Express app and its route": {
    catches: ["handler", "child"],
    make: (requests, handle, caught) =>
      http.createServer(
        requests.node(expressApp(requests, requests.node(listenerOf(handle)), caught)),
      ),
  },
  Koa: {
    catches: ["handler"],
    logsCutStreams: true,
    make(requests, handle, caught) {
      const app = new Koa().use(async (context) => {
        try {
          const body = await handle();
          context.body = typeof body === "string" ? body : Readable.from(body);
        } catch (error) {
          if (error.name === "CancellationError") throw error;
          caught(error);
          Object.assign(context, { status: 500, body: "framework" });
        }
      });
      return http.createServer(requests.node(app.callback()));
    },
  },
  Fastify: { catches: ["handler", "child"], logsCutStreams: true, make: fastifyApp },
  "Fastify on HTTP/2": {
    catches: ["handler", "child"],
    isHttp2: true,
    logsCutStreams: true,
    make: (...args) => fastifyApp(...args, { http2: true }),
  },
  "Hono's middleware": {
    catches: ["handler", "child"],
    logsCutStreams: true,
    make: (requests, handle, caught) =>
      fetchServer(honoApp(requests, handle, caught, requests.hono()).fetch),
  },
  "Hono's fetch": {
    catches: ["handler", "child"],
    logsCutStreams: true,
    make: (requests, handle, caught) =>
      fetchServer(requests.fetch(honoApp(requests, handle, caught).fetch)),
  },
  // Without the server's second argument, as on Bun, Deno and Workers.
  "a fetch handler": {
    hasOnlySignal: true,
    logsCutStreams: true,
    make(requests, handle) {
      const handler = requests.fetch(() => responseOf(handle));
      return fetchServer((request) => handler(request));
    },
  },
};

/** Makes a request. `ended` gives `"status body"`, or `"cut off"` if the response did not end properly. */
function call(port, isHttp2, path) {
  const began = {};
  began.promise = new Promise((resolve) => (began.resolve = resolve));
  const session = isHttp2 && http2.connect(`http://127.0.0.1:${port}`).on("error", () => {});
  const request = session
    ? session.request({ ":path": path }).end()
    : http.get({ host: "127.0.0.1", port, path, agent: false });
  const read = async () => {
    const [head] = await once(request, "response");
    let text = "";
    for await (const chunk of session ? request : head) began.resolve((text += chunk));
    return `${session ? head[":status"] : head.statusCode} ${text}`;
  };
  request.on("error", () => {});
  const ended = read()
    .catch(() => "cut off")
    .finally(() => session && session.close());
  const hangUp = () =>
    session ? request.close(http2.constants.NGHTTP2_CANCEL) : request.destroy();
  return { ended, began: began.promise, hangUp };
}

export async function start({ make, isHttp2 }, handle, options = {}) {
  const seen = { reported: [], caught: [], logged: [], timeouts: [], jobs: [] };
  for (const level of ["error", "warn"])
    vi.spyOn(console, level).mockImplementation((text) => seen.logged.push(text));
  const requests = createRequests({
    onError: (error) => seen.reported.push(error),
    onTimeout: (timeout) => seen.timeouts.push(timeout),
    ...options,
  });
  onTestFinished(() => (requests.scope.cancel(), requests.close()));
  const run = () => (seen.jobs.push(currentScope().job), handle(currentScope()));
  const server = await make(requests, run, (error) => seen.caught.push(error));
  const { port } = await requests.serve(server, { port: 0, host: "127.0.0.1" });
  return {
    ...seen,
    requests,
    server,
    port,
    call: (path = "/") => call(port, isHttp2, path),
    /** Waits until `count` handlers have been called, and gives their jobs. */
    async arrived(count = 1) {
      await vi.waitUntil(() => seen.jobs.length >= count, { interval: 2, timeout: 5000 });
      return seen.jobs;
    },
  };
}

export const get = (path) => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;

/** A bare connection. `closed` gives all that it has received. */
export async function connect(port) {
  const socket = net.connect(port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, "connect");
  let text = "";
  socket.on("data", (chunk) => (text += chunk));
  return {
    socket,
    closed: new Promise((resolve) => socket.on("close", () => resolve(text))),
    received: (pattern) => vi.waitUntil(() => pattern.test(text), { interval: 2, timeout: 5000 }),
  };
}

export const statusesIn = (text) =>
  Array.from(text.matchAll(/HTTP\/1\.1 (\d+)/g), (match) => Number(match[1]));

/** The first part of a file's upload. */
export const UPLOAD =
  "POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: 9000\r\n\r\n" +
  '--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nfirst part';

/** Serves a listener of `node:http`. */
export const plain = (listener, options?) =>
  start(
    {
      make: (requests, run) =>
        http.createServer(requests.node((...args) => (run(), listener(...args)))),
    },
    () => {},
    options,
  );
