import http from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { awaitCancellation, coroutineScope, currentScope, delay, timeLeft } from "@coscope/core";
import { interval } from "@coscope/core/flow";
import { createRequests } from "@coscope/http";
import express from "express";
import fastify from "fastify";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { expect, test, vi } from "vitest";
import {
  connect,
  FRAMEWORKS,
  get,
  outcomeOf,
  plain,
  start,
  startProgram,
  statusesIn,
  thrower,
} from "./support.js";

test.for([
  [{ graze: 1 }, /no option "graze"/],
  [{ grace: -1 }, /^grace must be/],
  [{ timeout: "5" }, /^timeout must be a number/],
  [{ timeout: 0 }, /^timeout must be more than 0/],
  [{ parent: {} }, /^parent must be a Scope/],
  [{ onError: 1 }, /^onError must be a function/],
  [null, /^options must be an object/],
])("%j is refused by name", ([options, message]) => {
  expect(() => createRequests(options)).toThrow(message);
});

test("wrong arguments are refused by name, and a port that is taken rejects", async () => {
  const { requests, port } = await plain(() => {});
  for (const wrap of ["node", "fetch", "honoErrors"])
    expect(() => requests[wrap]({})).toThrow(/^handler must be a function/);
  await expect(requests.serve(express(), { port: 0 })).rejects.toThrow(/^server must be/);
  await expect(requests.serve(http.createServer(), 8080)).rejects.toThrow(/^listenOptions must be/);
  await expect(requests.serve(http.createServer(), { port, host: "127.0.0.1" })).rejects.toThrow(
    /EADDRINUSE/,
  );
  await requests.close();
  await expect(requests.serve(http.createServer(), { port: 0 })).rejects.toThrow(/closed/);
});

test("timeLeft sees a request's timeout from the handler's first line, and then the grace", async () => {
  const seen = [];
  const read = () => seen.push(Math.round(timeLeft() / 10_000));
  const { requests, call } = await plain(
    async (_, response) => {
      read();
      void requests.close();
      await coroutineScope(read);
      response.end();
    },
    { timeout: 50_000, grace: 20_000 },
  );
  expect([await call().ended, seen]).toEqual(["200 ", [5, 2]]);
});

test("a hang-up during a pipeline is a cancellation", async () => {
  let job;
  const app = await plain((_, response) => {
    job = currentScope().job;
    return pipeline(Readable.from(interval(5).map(String)), response);
  });
  const response = await fetch(`http://127.0.0.1:${app.port}`);
  await response.body.cancel();
  expect((await new Promise((resolve) => job.onCompletion(resolve))).status).toBe("cancelled");
});

test("reading a request's body to its end is no hang-up", async () => {
  const app = await plain(async (request, response) => {
    const body = await request.toArray();
    await delay(20);
    response.end(`got ${body.join("")}`);
  });
  const response = await fetch(`http://127.0.0.1:${app.port}`, { method: "POST", body: "text" });
  expect(await response.text()).toBe("got text");
});

test.for([
  [
    "node:http",
    (requests, handler) =>
      http.createServer(requests.node((_, response) => handler(() => response.end("sent")))),
  ],
  [
    "Fastify",
    async (requests, handler) => {
      const app = fastify().register(requests.fastify());
      app.get("/", (_, reply) => handler(() => reply.send("sent")));
      await app.ready();
      return app.server;
    },
  ],
])("under %s the job lasts for a handler that goes on after its response", async ([, make]) => {
  const handler = (run) => async (send) => (run(), send(), await delay(40), undefined);
  const app = await start({ make: (requests, run) => make(requests, handler(run)) }, () => {});
  expect(await app.call().ended).toBe("200 sent");
  expect([(await outcomeOf(app.jobs[0])).status, app.reported]).toEqual(["completed", []]);
});

test("a handler that ends its response in a finally cannot turn a 503 into an empty 200", async () => {
  const app = await plain((_, response) => awaitCancellation().finally(() => response.end()), {
    grace: 20,
  });
  const client = app.call();
  await app.arrived();
  await app.requests.close();
  expect(await client.ended).toBe("503 Service Unavailable");
});

test("a callback that answers after the timeout harms nothing", async () => {
  const late = (_, response) =>
    void setTimeout(() => response.setHeader("a", "b").writeHead(200).end("late"), 40);
  const app = await plain(late, { timeout: 10 });
  const client = await connect(app.port);
  client.socket.write(get("/"));
  await sleep(80);
  client.socket.end(get("/"));
  expect(statusesIn(await client.closed)[0]).toBe(503);
});

test("a handler that waits for its muted answer does not hold up its child's failure", async () => {
  const app = await plain(async (_, response) => {
    currentScope().launch(thrower(new Error("child")));
    await sleep(5);
    await new Promise((resolve) => response.on("finish", resolve).end("fine"));
  });
  expect(await app.call().ended).toBe("500 Internal Server Error");
});

test("the parent's cancellation closes the requests, and the parent waits for them", async () => {
  const ended = await coroutineScope(async (outer) => {
    let app, client;
    const job = outer.launch(async (parent) => {
      app = await start(FRAMEWORKS["node:http"], () => delay(40).then(() => "done"), {
        parent,
        grace: 5000,
      });
      client = app.call();
      await app.arrived();
      parent.cancel();
    });
    await job.join();
    return [app.jobs[0].isCompleted, app.server.listening, await client.ended];
  });
  expect(ended).toEqual([true, false, "200 done"]);
});

test("without a handler, honoErrors does as Hono does", async () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  await using requests = createRequests();
  const error = new Error("secret");
  const app = new Hono().use(requests.hono()).onError(requests.honoErrors());
  app
    .get("/teapot", thrower(new HTTPException(418, { message: "short and stout" })))
    .get("/bug", thrower(error));
  const answers = [await app.request("/teapot"), await app.request("/bug")];
  expect(
    await Promise.all(answers.map(async (each) => `${each.status} ${await each.text()}`)),
  ).toEqual(["418 short and stout", "500 Internal Server Error"]);
  expect(log.mock.calls).toEqual([[error]]);
});

test("SIGTERM under load: each accepted request gets a whole answer or 503, and the process ends in time", async () => {
  const server = startProgram(new URL("programs/drain.ts", import.meta.url));
  const [, port] = await server.printed(/port (\d+)\n/);
  const agent = new http.Agent({ keepAlive: true });
  const answers = [];
  const ask = () =>
    new Promise((resolve, reject) =>
      http
        .get({ host: "127.0.0.1", port, agent }, (response) =>
          resolve(
            response
              .toArray()
              .then((body) => answers.push(`${response.statusCode} ${body.join("").length}`)),
          ),
        )
        .on("error", reject),
    );
  const client = async () => {
    for (let left = 5000; left > 0; left--) await ask();
  };
  const clients = Promise.allSettled(Array.from({ length: 40 }, client));
  await vi.waitUntil(() => answers.length > 300, { timeout: 20_000 });
  const signalledAt = performance.now();
  server.child.kill("SIGTERM");
  const { code, stdout, stderr } = await server.ended;
  const took = performance.now() - signalledAt;
  await clients;
  const { accepted, started, cleanedUp } = JSON.parse(stdout.split("\n")[1]);
  expect([code, stderr, answers.length, cleanedUp]).toEqual([143, "", accepted, started]);
  expect(answers.filter((answer) => answer !== "200 50000" && answer !== "503 19")).toEqual([]);
  expect(took).toBeLessThan(10_000);
});
