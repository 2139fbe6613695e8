import { AsyncLocalStorage } from "node:async_hooks";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { awaitCancellation, currentScope, delay } from "@coscope/core";
import { createRequests } from "@coscope/http";
import multipart from "@fastify/multipart";
import { FastifyOtelInstrumentation } from "@fastify/otel";
import postgres from "@fastify/postgres";
import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import fastify from "fastify";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { hasPostgres, startPostgres } from "../../../examples/test/postgres-server.js";
import { controlTime, until } from "./app-runs.js";
import { connect, outcomeOf, start, thrower, UPLOAD } from "./support.js";

async function serve(build, options?) {
  let app;
  const make = async (requests, note, caught) => {
    app = fastify({ logger: { level: "warn", stream: { write: (line) => console.error(line) } } });
    await app.register(requests.fastify());
    app.addHook("onRequest", async () => void note());
    app.setErrorHandler(
      (error, _, reply) => void (caught(error), reply.code(500).send("framework")),
    );
    await build(app);
    return app;
  };
  return { ...(await start({ make }, () => {}, options)), app };
}

test("a tracer that wraps our hooks ends each span that it starts", async () => {
  const [open, names] = [new Set(), []];
  const processor = {
    onStart: (span) => (open.add(span), names.push(span.name)),
    onEnd: (span) => open.delete(span),
  };
  const tracing = new FastifyOtelInstrumentation();
  tracing.setTracerProvider(new NodeTracerProvider({ spanProcessors: [processor] }));
  const [app, requests] = [fastify(), createRequests()];
  await app.register(tracing.plugin());
  await app.register(requests.fastify());
  app.get("/", async () => "ok");
  app.get("/fails", thrower(new Error("failed")));
  const statuses = [(await app.inject("/")).statusCode, (await app.inject("/fails")).statusCode];
  await requests.close();
  expect(statuses).toEqual([200, 500]);
  expect(names.join()).toMatch(/onSend.*onError/);
  await vi.waitFor(() => expect([...open].map(({ name }) => name)).toEqual([]));
});

test("onError and onSend run when a cancelled handler and its cleanups have ended, never under it", async () => {
  const events = [];
  const run = await serve(
    (app) => {
      for (const hook of ["onError", "onSend"])
        app.addHook(hook, async () => void events.push(hook));
      app.get("/", async () => {
        currentScope().defer(() => delay(10).then(() => events.push("cleanup")));
        await sleep(60);
        events.push("handler");
        return "late";
      });
    },
    { timeout: 10 },
  );
  expect(await run.call().ended).toBe("503 Service Unavailable");
  await until(() => events.length === 4);
  expect([events, run.caught, run.logged]).toEqual([
    ["handler", "cleanup", "onError", "onSend"],
    [],
    [],
  ]);
});

test.for(["a hang-up", "a timeout"])(
  "a route that returns reply.send of a stream ends after %s",
  async (name) => {
    const stream = new PassThrough();
    stream.write("first");
    const options = { linger: 50, timeout: name === "a timeout" ? 200 : Infinity };
    const run = await serve((app) => app.get("/", async (_, reply) => reply.send(stream)), options);
    const client = run.call();
    await client.began;
    if (name === "a hang-up") client.hangUp();
    await run.jobs[0].join({ timeout: 5000 });
    expect([stream.destroyed, await client.ended]).toEqual([true, "cut off"]);
  },
);

test("a handler that sends after the 503 and then fails crashes nothing, and its failure is reported", async () => {
  const error = new Error("after");
  const build = (app) =>
    app
      .addHook("onError", () => sleep(30))
      .get("/", async (_, reply) => {
        await sleep(40);
        reply.send("late");
        throw error;
      });
  const run = await serve(build, { timeout: 10 });
  await run.call().ended;
  await run.jobs[0].join();
  await sleep(50);
  expect([run.reported, run.caught, run.logged]).toEqual([[error], [], []]);
});

test.for(["before", "after"])(
  "a route that returns its reply %s a hang-up, and never sends, ends",
  async (when) => {
    const poll = async (request, reply) => (
      when === "after" && (await until(() => request.raw.socket.closed)),
      reply
    );
    const run = await serve((app) => app.get("/", poll), { linger: 50 });
    const client = run.call();
    const [job] = await run.arrived();
    await sleep(20);
    client.hangUp();
    await job.join({ timeout: 5000 });
  },
);

test.for(["preHandler", "onSend"])(
  "hooks that wait do not keep later ones from running, when %s is cancelled",
  async (stage) => {
    const events = [];
    const run = await serve(
      (app) => {
        let isFirst = true;
        app.addHook(
          stage,
          async () => void (isFirst && ((isFirst = false), await awaitCancellation())),
        );
        for (const hook of ["onError", "onSend"])
          app.addHook(hook, () => delay(1)).addHook(hook, async () => void events.push(hook));
        app.get("/", async () => "done");
      },
      { timeout: 100 },
    );
    await run.call().ended;
    await until(() => events.length === 2);
    expect([events, run.caught, run.logged]).toEqual([["onError", "onSend"], [], []]);
  },
);

test("a cancellation in the handler that callNotFound leads to does not reach the error handler", async () => {
  const onSend = vi.fn(async () => {});
  const build = (app) =>
    app
      .addHook("onSend", onSend)
      .setNotFoundHandler(() => awaitCancellation())
      .get("/", (_, reply) => reply.callNotFound());
  const run = await serve(build, { timeout: 20 });
  expect(await run.call().ended).toBe("503 Service Unavailable");
  await until(() => onSend.mock.calls.length);
  expect([run.caught, run.logged]).toEqual([[], []]);
});

test("a stream that is returned after the 503 is closed", async () => {
  const stream = new PassThrough();
  const run = await serve((app) => app.get("/", () => sleep(40, stream)), { timeout: 10 });
  await run.call().ended;
  await until(() => stream.destroyed);
});

test("after a hook's 401 to a client that has gone, no later hook runs", async () => {
  const later = vi.fn(async () => {});
  const run = await serve((app) => {
    app.addHook("onRequest", async (request, reply) => {
      await until(() => request.raw.socket.closed);
      reply.code(401).send("no");
    });
    app.addHook("preHandler", later).get("/", later);
  });
  const client = run.call();
  const [job] = await run.arrived();
  client.hangUp();
  await job.join({ timeout: 5000 });
  await sleep(20);
  expect(later).not.toHaveBeenCalled();
});

test.for([
  ["returns", () => ({ long: "x".repeat(500) })],
  ["sends", (reply) => reply.send({ long: "x".repeat(500) })],
])("a child's 500 has nothing of the answer that the handler then %s", async ([, answer]) => {
  const error = new Error("child");
  const run = await serve((app) =>
    app.get("/", async (_, reply) => {
      currentScope().launch(thrower(error));
      await sleep(10);
      return answer(
        reply.headers({ "cache-control": "public", "set-cookie": "cart=1", "x-trace": "7" }),
      );
    }),
  );
  const response = await fetch(`http://127.0.0.1:${run.port}`);
  const headers = ["cache-control", "set-cookie", "x-trace"].map((name) =>
    response.headers.get(name),
  );
  expect([response.status, await response.text(), headers]).toEqual([
    500,
    "framework",
    [null, null, "7"],
  ]);
  expect([run.caught, run.reported, run.logged]).toEqual([[error], [], []]);
});

test("a child's failure that cancels a hook reaches the route's own error handler, and no cancellation does", async () => {
  const [error, errorHandler] = [new Error("child"), vi.fn(async () => "own")];
  const preHandler = ({ url }) => (
    url === "/fails" && currentScope().launch(thrower(error)),
    awaitCancellation()
  );
  const run = await serve(
    (app) => app.get("/*", { preHandler, errorHandler }, async () => "never"),
    { timeout: 200 },
  );
  expect([await run.call("/fails").ended, await run.call().ended]).toEqual([
    "500 own",
    "503 Service Unavailable",
  ]);
  await run.requests.close();
  expect([errorHandler.mock.calls.map(([each]) => each), run.caught]).toEqual([[error], []]);
});

test("the error handler has the async stores that a hook has set", async () => {
  const storage = new AsyncLocalStorage();
  const run = await serve((app) => {
    app.addHook("onRequest", (_, __, done) => storage.run("tenant", done));
    const failing = () =>
      storage.run("other", () => currentScope().launch(thrower(new Error("child"))));
    const preHandler = () => (failing(), awaitCancellation());
    app.get(
      "/hook",
      { preHandler, errorHandler: async () => storage.getStore() },
      async () => "never",
    );
    app.get("/", { errorHandler: async () => storage.getStore() }, () =>
      delay(1).then(thrower(new Error("boom"))),
    );
  });
  expect([await run.call().ended, await run.call("/hook").ended]).toEqual([
    "200 tenant",
    "500 tenant",
  ]);
});

test("inject of an async route is no hang-up", async () => {
  const run = await serve((app) => app.post("/", async ({ body }) => (await delay(5), body)));
  const response = await run.app.inject({ method: "POST", url: "/", body: { n: 1 } });
  expect([response.json(), (await outcomeOf(run.jobs[0])).status, run.logged]).toEqual([
    { n: 1 },
    "completed",
    [],
  ]);
});

test("a hang-up during an upload to @fastify/multipart is quiet, and ends the job", async () => {
  const begun = vi.fn();
  const run = await serve((app) =>
    app
      .register(multipart)
      .post("/", async (request) => (await request.file().finally(begun)).toBuffer()),
  );
  const client = await connect(run.port);
  client.socket.write(UPLOAD);
  await until(() => begun.mock.calls.length);
  client.socket.destroy();
  await run.jobs[0].join({ timeout: 5000 });
  expect([run.caught, run.reported, run.logged]).toEqual([[], [], []]);
});

test("a multipart read that begins after the hang-up ends", async () => {
  const read = (request) => until(() => request.raw.closed).then(() => request.file());
  const run = await serve((app) => app.register(multipart).post("/", read));
  const client = await connect(run.port);
  client.socket.write(UPLOAD);
  await run.arrived();
  await sleep(20);
  client.socket.destroy();
  await run.jobs[0].join({ timeout: 5000 });
  expect([run.caught, run.reported, run.logged]).toEqual([[], [], []]);
});

test("an upload that goes on after its 503 is broken off", async () => {
  const read = async (request) => (await request.file()).toBuffer();
  const run = await serve((app) => app.register(multipart).post("/", read), { timeout: 50 });
  const client = await connect(run.port);
  client.socket.write(UPLOAD);
  expect(await client.closed).toMatch(/^HTTP\/1.1 503/);
  await run.jobs[0].join({ timeout: 5000 });
  expect([run.caught, run.reported, run.logged]).toEqual([[], [], []]);
});

test("serve goes through Fastify's listening and closing, and onClose comes after the jobs", async () => {
  const events = [];
  const run = await serve(
    (app) => {
      for (const hook of ["onListen", "preClose", "onClose"])
        app.addHook(hook, async () => void events.push(hook));
      app.get(
        "/",
        async () => (
          currentScope().launch(() => delay(400).then(() => events.push("child"))),
          "sent"
        ),
      );
    },
    { grace: 20_000 },
  );
  await run.call().ended;
  await run.requests.close();
  expect(events).toEqual(["onListen", "preClose", "child", "onClose"]);
});

test("a failure of onClose rejects close", async () => {
  const error = new Error("onClose");
  const run = await serve((app) => app.addHook("onClose", async () => Promise.reject(error)));
  await expect(run.requests.close()).rejects.toBe(error);
});

describe.runIf(hasPostgres)("a route with @fastify/postgres's transact", () => {
  let server;
  beforeAll(async () => void (server = await startPostgres()));
  afterAll(() => server.stop());

  const ENDS = {
    waits: () => awaitCancellation(),
    returns: () => "done",
    sends: (reply) => void reply.send("done"),
  };

  test.for([
    ["waits", "a hang-up", 0],
    ["returns", "a hang-up", 1],
    ["sends", "a hang-up", 1],
    ["waits", "a timeout", 0],
    ["returns", "a timeout", 0],
    ["sends", "a timeout", 0],
    ["returns", "a child's failure", 0],
    ["sends", "a child's failure", 0],
  ])(
    "that %s after %s gives its connection back, with %i rows committed",
    async ([end, name, rows]) => {
      const advance = controlTime();
      let resume;
      const run = await serve(
        async (app) => {
          await app.register(postgres, { ...server.config, max: 1 });
          await app.pg.query("DROP TABLE IF EXISTS orders; CREATE TABLE orders (id int)");
          app.get("/", { pg: { transact: true } }, async (request, reply) => {
            await request.pg.query("INSERT INTO orders VALUES (1)");
            if (name === "a child's failure") currentScope().launch(thrower(new Error("child")));
            await new Promise((resolve) => (resume = resolve));
            return ENDS[end](reply);
          });
        },
        { timeout: 5000 },
      );
      onTestFinished(() => resume?.());
      const client = run.call();
      await until(() => resume);
      if (name === "a hang-up") client.hangUp();
      if (name === "a timeout") advance(5000);
      await until(() => run.jobs[0].isCancelled);
      resume();
      expect((await run.app.pg.query("SELECT * FROM orders")).rowCount).toBe(rows);
      await run.requests.close();
      expect([run.logged, run.caught.length]).toEqual([[], name === "a child's failure" ? 1 : 0]);
    },
  );
});
