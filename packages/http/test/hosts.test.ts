import http from "node:http";
import https from "node:https";
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { awaitCancellation, coroutineScope, currentScope, delay } from "@coscope/core";
import { createRequests } from "@coscope/http";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { bodyLimit } from "hono/body-limit";
import { stream } from "hono/streaming";
import Koa from "koa";
import serverless from "serverless-http";
import { expect, test, vi } from "vitest";
import { onExpress } from "../../../examples/recipes/express.js";
import { onFastify } from "../../../examples/recipes/fastify.js";
import { onHono } from "../../../examples/recipes/hono.js";
import { charges } from "../../../examples/support/orders.js";
import { until } from "./app-runs.js";
import { connect, FRAMEWORKS, get, plain, start, statusesIn, thrower } from "./support.js";

test.for([
  ["Express", onExpress],
  ["Fastify", onFastify],
  ["Hono", onHono],
])("the manual's server on %s charges an order, unless that times out", async ([, make]) => {
  const app = await start({ make }, () => {}, { timeout: 500 });
  const order = (ms) =>
    fetch(`http://127.0.0.1:${app.port}/orders`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ ms }),
    });
  charges.length = 0;
  expect([await (await order(1)).json(), (await order(600)).status]).toEqual([{ charged: 1 }, 503]);
  await app.requests.close();
  expect([charges, app.logged]).toEqual([[1], []]);
});

test("Koa under serverless-http answers", async () => {
  await using requests = createRequests();
  const app = new Koa().use(
    async (context) => (await delay(1), (context.body = currentScope().job.name)),
  );
  const handler = serverless(requests.node(app.callback()));
  const answer = await handler(
    { httpMethod: "GET", path: "/a", headers: {}, requestContext: { identity: {} } },
    {},
  );
  await until(() => requests.stats().completed === 1);
  expect([answer.statusCode, answer.body]).toEqual([200, "GET /a"]);
});

test.for(["request", "response"])(
  "a listener of the %s runs in the request's job, and not in the server's",
  async (which) => {
    const error = new Error("child");
    await coroutineScope(async (outer) => {
      const app = await plain((request, response) => {
        const launch = () => currentScope().launch(thrower(error), { start: "undispatched" });
        request.resume();
        if (which === "request") request.on("end", launch);
        else response.on("close", launch).write("first");
      });
      // eslint-disable-next-line @coscope/pass-signal -- the test ends this request itself
      const answer = await fetch(`http://127.0.0.1:${app.port}`, {
        method: "POST",
        body: "x".repeat(200_000),
      });
      await answer.body.cancel();
      await app.jobs[0].join();
      expect([answer.status, app.reported, outer.isActive]).toEqual([
        which === "request" ? 500 : 200,
        [error],
        true,
      ]);
      await app.requests.close();
    });
  },
);

const onHonoWith = (route, isMiddleware = true) => ({
  make(requests, _, caught) {
    const app = new Hono().onError(
      requests.honoErrors((error, c) => (caught(error), c.text("framework", 500))),
    );
    if (isMiddleware) app.use(requests.hono());
    app.get("/", route);
    return http.createServer(
      getRequestListener(isMiddleware ? app.fetch : requests.fetch(app.fetch)),
    );
  },
});

test.for([true, false])(
  "a Hono stream that a child's failure cuts short does not look whole (middleware: %s)",
  async (isMiddleware) => {
    const error = new Error("child");
    const route = (c) =>
      stream(c, async (out) => {
        await out.write("first");
        currentScope().launch(() => delay(50).then(thrower(error)));
        await awaitCancellation();
      });
    const app = await start(onHonoWith(route, isMiddleware), () => {});
    expect(await app.call().ended).toBe("cut off");
    await until(() => app.reported.length > 0);
    expect(app.reported).toEqual([error]);
  },
);

test("in Hono a child's 500 has nothing of the answer that the handler then gives", async () => {
  const route = async (c) => {
    currentScope().launch(thrower(new Error("child")));
    await sleep(10);
    for (const name of ["cache-control", "set-cookie", "x-trace"]) c.header(name, "set");
    return c.text("fine");
  };
  const app = await start(onHonoWith(route), () => {});
  const response = await fetch(`http://127.0.0.1:${app.port}`);
  const headers = ["cache-control", "set-cookie", "x-trace"].map((name) =>
    response.headers.get(name),
  );
  expect([response.status, await response.text(), headers]).toEqual([
    500,
    "framework",
    [null, null, "set"],
  ]);
});

test.for([true, false])(
  "a body that Hono's handler returns after the 503 is cancelled (middleware: %s)",
  async (isMiddleware) => {
    const cancel = vi.fn();
    const route = (c) => sleep(40).then(() => c.body(new ReadableStream({ cancel })));
    const app = await start(onHonoWith(route, isMiddleware), () => {}, { timeout: 10 });
    expect(await app.call().ended).toBe("503 Service Unavailable");
    await until(() => cancel.mock.calls.length);
    await app.requests.close();
    expect(app.logged).toEqual([]);
  },
);

test("Koa closes a body that is set after the 503", async () => {
  const body = new PassThrough();
  const koa = new Koa().use(async (context) => (await sleep(40), (context.body = body)));
  const app = await plain(koa.callback(), { timeout: 10 });
  expect(await app.call().ended).toBe("503 Service Unavailable");
  await until(() => body.destroyed);
});

test("a connection that has not begun its handshake does not hold up closing", async () => {
  const app = await start({ make: () => https.createServer() }, () => {}, { grace: 100_000 });
  const client = await connect(app.port);
  await sleep(20);
  await app.requests.close();
  expect(await client.closed).toBe("");
});

test("onTimeout hears of a request whose children the end of the grace cuts off", async () => {
  const app = await start(
    FRAMEWORKS["node:http"],
    (scope) => (scope.launch(() => delay(60_000)), "sent"),
  );
  await app.call().ended;
  await sleep(10);
  await app.requests.close();
  expect(app.timeouts.map(({ error }) => error.message)).toEqual([
    expect.stringContaining("delay(60000)"),
  ]);
});

test("honoErrors knows a request that bodyLimit has replaced", async () => {
  const caught = vi.fn();
  await using requests = createRequests({ timeout: 20, onTimeout() {} });
  const app = new Hono()
    .use(requests.hono(), bodyLimit({ maxSize: 100 }))
    .post("/", () => awaitCancellation());
  app.onError(requests.honoErrors((error, c) => (caught(error), c.text("framework", 500))));
  const response = await app.request("/", {
    method: "POST",
    body: new Blob(["x"]).stream(),
    duplex: "half",
  });
  await requests.scope.drain();
  expect([response.status, caught.mock.calls]).toEqual([503, []]);
});

test("closing overrules a keep-alive that the application has set", async () => {
  const listener = (_, response) => (
    response.setHeader("connection", "keep-alive"),
    delay(50).then(() => response.end())
  );
  const app = await plain(listener, { grace: 50_000 });
  const client = await connect(app.port);
  client.socket.write(get("/"));
  await app.arrived();
  await app.requests.close();
  expect(await client.closed).toMatch(/\r\nconnection: close\r\n/i);
});

test("a request that is pipelined behind such a response while closing is still answered", async () => {
  const listener = (_, response) => (
    response.setHeader("connection", "keep-alive"),
    delay(300).then(() => response.end())
  );
  const app = await plain(listener, { grace: 50_000 });
  const client = await connect(app.port);
  client.socket.write(get("/first"));
  await app.arrived();
  const closing = app.requests.close();
  client.socket.write(get("/second"));
  expect(statusesIn(await client.closed)).toEqual([200, 503]);
  await closing;
});

test("a writer that waits for drain goes on to its end after a 503", async () => {
  const app = await plain(
    async (_, response) => {
      await sleep(40);
      for (let n = 0; n < 3; n++)
        if (!response.write("x")) await new Promise((resolve) => response.once("drain", resolve));
      await new Promise((resolve) => response.end(resolve));
    },
    { timeout: 10 },
  );
  expect(await app.call().ended).toBe("503 Service Unavailable");
  await app.jobs[0].join({ timeout: 5000 });
});

test("onTimeout says what was pending, at a timeout and at the end of the grace", async () => {
  const timeout = ({ path }) => (path === "/short" ? 20 : Infinity);
  const app = await start(FRAMEWORKS["node:http"], () => delay(60_000), { timeout, grace: 10 });
  await app.call("/short").ended;
  app.call("/long");
  await app.arrived(2);
  await app.requests.close();
  expect(app.timeouts.map(({ error }) => error.message)).toEqual([
    expect.stringMatching(/GET \/short" timed out after 20 ms. Pending: .*delay\(60000\)/),
    expect.stringMatching(/GET \/long" was cut off by closing.*Pending: .*delay\(60000\)/),
  ]);
});

test("by default a timeout logs one line, and a flood of them a few and a count", async () => {
  const app = await start(FRAMEWORKS["node:http"], () => delay(60_000), {
    timeout: 5,
    onTimeout: undefined,
  });
  await Promise.all(Array.from({ length: 20 }, () => app.call().ended));
  await app.requests.close();
  expect(app.logged).toEqual([
    ...Array(5).fill(expect.stringMatching(/^.*timed out after 5 ms.*$/)),
    "Coscope: 15 more requests were cut off",
  ]);
});

test("what an option's function throws or gets wrong goes to onError, and harms no other request", async () => {
  const error = new Error("option");
  const timeout = ({ path }) => ({ "/wrong": "5", "/slow": 10, "/gone": Infinity })[path];
  const options = {
    timeout,
    onTimeout: async () => Promise.reject(error),
    cancelOnHangUp: thrower(error),
  };
  const app = await start(FRAMEWORKS["node:http"], () => delay(60_000), options);
  expect([await app.call("/wrong").ended, await app.call("/slow").ended]).toEqual([
    "500 Internal Server Error",
    "503 Service Unavailable",
  ]);
  const client = app.call("/gone");
  const [, job] = await app.arrived(2);
  client.hangUp();
  await job.join();
  expect(app.reported.map(String)).toEqual([
    'TypeError: the result of timeout must be a number, not "5"',
    `${error}`,
    `${error}`,
  ]);
});

test.for([
  [{ linger: -1 }, /^linger must be 0 or more/],
  [{ linger: "1" }, /^linger must be a number/],
  [{ cancelOnHangUp: 0 }, /^cancelOnHangUp must be true, false or a function/],
  [{ onTimeout: "log" }, /^onTimeout must be a function/],
])("%j is refused by name", ([options, message]) => {
  expect(() => createRequests(options)).toThrow(message);
});

test("a request that ends normally sets no timer", async () => {
  await using requests = createRequests();
  const timers = vi.spyOn(globalThis, "setTimeout");
  const handler = serverless(
    requests.node((_, response) => void setImmediate(() => response.end("done"))),
  );
  await handler(
    { httpMethod: "GET", path: "/", headers: {}, requestContext: { identity: {} } },
    {},
  );
  await requests.scope.drain();
  expect([requests.stats().completed, timers.mock.calls]).toEqual([1, []]);
  timers.mockRestore();
});

test("two createRequests can stand on one response", async () => {
  await using inner = createRequests({ timeout: 10, onTimeout() {} });
  const app = await plain(
    inner.node((_, response) => void setTimeout(() => response.end("late"), 40)),
  );
  expect(await app.call().ended).toBe("503 Service Unavailable");
  await until(() => inner.stats().active + app.requests.stats().active === 0);
  expect([inner.stats().timedOut, app.requests.stats().completed]).toEqual([1, 1]);
});
