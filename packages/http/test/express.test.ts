import http from "node:http";
import { AsyncLocalStorage } from "node:async_hooks";
import { createReadStream } from "node:fs";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { awaitCancellation, currentScope, delay } from "@coscope/core";
import compression from "compression";
import express5 from "express";
import session from "express-session";
import express4 from "express4";
import multer from "multer";
import { describe, expect, test, vi } from "vitest";
import { until } from "./app-runs.js";
import { connect, get, outcomeOf, start, thrower, UPLOAD } from "./support.js";

describe.for([
  ["Express 4", express4],
  ["Express 5", express5],
])("%s", ([, express]) => {
  async function serve(layers, options?, onError = (error) => error) {
    const make = (requests, note, caught) => {
      const app = express().use((_, __, next) => (note(), next()));
      app.use(
        ...(typeof layers === "function" ? layers(requests) : layers),
        requests.expressErrors(),
      );
      // eslint-disable-next-line @typescript-eslint/no-unused-vars
      app.use((error, _, response, next) => (caught(onError(error)), response.send("framework")));
      return http.createServer(requests.node(app));
    };
    const app = await start({ make }, () => {}, options);
    return { ...app, fetch: (path = "/") => fetch(`http://127.0.0.1:${app.port}${path}`) };
  }

  function slowSession() {
    const store = new session.MemoryStore();
    const save = store.set.bind(store);
    store.set = (...args) => void setTimeout(() => save(...args), 30);
    return session({ secret: "test", resave: false, saveUninitialized: true, store });
  }

  const MIDDLEWARE = [
    ["compression", () => compression({ threshold: 0 })],
    ["express-session", slowSession],
  ];

  test.for(MIDDLEWARE)(
    "under %s a response is whole though a child fails just after it is sent",
    async ([, make]) => {
      const [error, text] = [new Error("child"), "x".repeat(100_000)];
      const app = await serve([
        make(),
        (_, response) => (currentScope().launch(thrower(error)), response.send(text)),
      ]);
      expect([await (await app.fetch()).text(), app.reported, app.caught]).toEqual([
        text,
        [error],
        [],
      ]);
    },
  );

  test.for(MIDDLEWARE)(
    "under %s an end in a finally cannot make a cut response look whole",
    async ([, make]) => {
      const route = (_, response) => {
        response.write("first");
        currentScope().launch(() => delay(30).then(thrower(new Error("child"))));
        awaitCancellation().catch(() => response.end());
      };
      const app = await serve([make(), route]);
      await expect(app.fetch().then((response) => response.text())).rejects.toThrow(
        /terminated|fetch failed/,
      );
    },
  );

  test.for(MIDDLEWARE)(
    "under %s a child's 500 has nothing of the answer that the handler then gives",
    async ([, make]) => {
      const error = new Error("child");
      const route = async (_, response) => {
        response.set({ "x-trace": "7", "content-security-policy": "default-src 'self'" });
        currentScope().launch(thrower(error));
        await sleep(10);
        response
          .status(201)
          .set("cache-control", "public")
          .cookie("cart", "1")
          .json({ long: "x".repeat(500) });
      };
      const app = await serve([make(), route]);
      const response = await app.fetch();
      const { headers } = response;
      expect([response.status, await response.text(), app.caught, app.logged]).toEqual([
        500,
        "framework",
        [error],
        [],
      ]);
      expect(
        ["x-trace", "content-security-policy", "cache-control"].map((name) => headers.get(name)),
      ).toEqual(["7", "default-src 'self'", null]);
      expect(headers.getSetCookie().join()).not.toContain("cart");
    },
  );

  test("a 503 drops each header of the answer that was meant, and keeps the others", async () => {
    const dropped = [
      "content-encoding",
      "content-disposition",
      "etag",
      "last-modified",
      "cache-control",
      "expires",
      "location",
      "set-cookie",
      "transfer-encoding",
      "trailer",
    ];
    const kept = ["content-security-policy", "vary", "x-request-id"];
    const route = (_, response) =>
      [...dropped, ...kept].forEach((name) => response.setHeader(name, "set"));
    const app = await serve([route], { timeout: 20, linger: 0 });
    const response = await app.fetch();
    expect(
      [...response.headers].filter(([, value]) => value === "set").map(([name]) => name),
    ).toEqual(kept);
    expect([response.status, await response.text()]).toEqual([503, "Service Unavailable"]);
  });

  test("our 503 is not the application letting go, and its late end is, though looked up early", async () => {
    let resume, seen;
    const route = async (_, response) => {
      const late = new Promise((resolve) => (resume = resolve)).then(
        () => ((seen = response.writableEnded), "late"),
      );
      response.end(await late);
      seen = [seen, response.writableEnded];
    };
    const app = await serve([compression(), route], { timeout: 20 });
    expect((await app.fetch()).status).toBe(503);
    await sleep(20);
    expect(app.jobs[0].isCompleted).toBe(false);
    resume();
    await app.jobs[0].join({ timeout: 5000 });
    expect(seen).toEqual([false, true]);
  });

  test("a hang-up during an upload to multer is quiet, and ends the job", async () => {
    const app = await serve([multer().single("file")]);
    const client = await connect(app.port);
    client.socket.write(UPLOAD);
    const [job] = await app.arrived();
    client.socket.destroy();
    await job.join({ timeout: 5000 });
    expect([app.caught, app.reported, app.logged]).toEqual([[], [], []]);
  });

  test("a job lingers for a stream that is piped until that closes, and not for a stream of events", async () => {
    const source = new PassThrough();
    const route = ({ url }, response) => (
      response.write("first"),
      url === "/piped" && source.pipe(response)
    );
    const app = await serve([route]);
    for (const path of ["/piped", "/events"]) {
      const client = app.call(path);
      await client.began;
      client.hangUp();
    }
    const [piped, events] = app.jobs;
    await events.join({ timeout: 5000 });
    expect([piped.isCancelled, piped.isCompleted]).toEqual([true, false]);
    source.destroy();
    await piped.join({ timeout: 5000 });
  });

  test("a job lingers for the route after a wrapped middleware, and until the response is destroyed", async () => {
    let destroy;
    const middleware = (_, __, next) => sleep(40).then(() => next());
    const route = (_, response) => void (destroy = () => response.destroy());
    const app = await serve((requests) => [requests.node(middleware), route], { timeout: 10 });
    const client = await connect(app.port);
    client.socket.write(get("/"));
    await until(() => destroy);
    await sleep(20);
    expect(app.jobs[0].isCompleted).toBe(false);
    destroy();
    await app.jobs[0].join({ timeout: 5000 });
    expect(client.socket.destroyed).toBe(false);
  });

  test("a file that is piped or sent after the 503 is closed, and the error handler hears nothing", async () => {
    const file = fileURLToPath(new URL("../../../pnpm-lock.yaml", import.meta.url));
    let source;
    const send = ({ url }, response) =>
      url === "/piped" ? (source = createReadStream(file)).pipe(response) : response.sendFile(file);
    const app = await serve([compression(), (...args) => void setTimeout(send, 40, ...args)], {
      timeout: 10,
    });
    await Promise.all(["/piped", "/sent"].map((path) => app.call(path).ended));
    for (const job of app.jobs) await job.join({ timeout: 5000 });
    expect([source.closed, app.caught, app.logged]).toEqual([true, [], []]);
  });

  test("after a 503 a proxy can tell that its own response did not finish", async () => {
    let isFinished;
    const route = (_, response) =>
      response.on("close", () => (isFinished = response.writableFinished));
    await (await serve([route], { timeout: 10, linger: 0 })).call().ended;
    await vi.waitFor(() => expect(isFinished).toBe(false));
  });

  test("a piped stream that its writer ends on the hang-up is not lingered for", async () => {
    const events = new PassThrough();
    events.write("first");
    const app = await serve([
      (_, response) => events.pipe(response.on("close", () => events.end())),
    ]);
    const client = app.call();
    await client.began;
    client.hangUp();
    await app.jobs[0].join({ timeout: 5000 });
  });

  test("timeout as a function spares a stream of events", async () => {
    const asked = vi.fn(({ path }) => (path === "/events" ? Infinity : 20));
    const route = ({ path }, response) =>
      path === "/events" && (response.write("first "), setTimeout(() => response.end("last"), 80));
    const app = await serve([route], { timeout: asked, linger: 0 });
    expect([await app.call("/events?secret").ended, await app.call("/page").ended]).toEqual([
      "200 first last",
      "503 Service Unavailable",
    ]);
    expect(asked.mock.calls[0]).toEqual([{ method: "GET", path: "/events" }]);
  });

  test("the error handler gets a wrapped route's failure with the route's async stores", async () => {
    const storage = new AsyncLocalStorage();
    const layers = (requests) => [
      (_, __, next) => storage.run("tenant", next),
      requests.node(() => delay(1).then(thrower(new Error("boom")))),
    ];
    const app = await serve(layers, {}, () => storage.getStore());
    await app.call().ended;
    expect([app.caught, (await outcomeOf(app.jobs[0])).status]).toEqual([["tenant"], "failed"]);
  });
});
