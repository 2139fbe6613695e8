import { once } from "node:events";
import http from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { awaitCancellation, currentScope, delay, timeLeft } from "@coscope/core";
import websocket from "@fastify/websocket";
import fastify from "fastify";
import { describe, expect, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { onWebSocket } from "../../../examples/recipes/websocket.js";
import { connect, outcomeOf, start, thrower } from "./support.js";

/** Answers each message with the name of the job that its listener finds. */
function echoJob(socket, note) {
  note();
  currentScope().onCancel(() => socket.close(1001));
  socket.on("message", () => socket.send(`${currentScope().job.name} ${timeLeft()}`));
}

const onFastify = (isFirst) => async (requests, note) => {
  const app = fastify({
    logger: { level: "warn", stream: { write: (line) => console.error(line) } },
  });
  for (const plugin of isFirst ? [requests.fastify(), websocket] : [websocket, requests.fastify()])
    await app.register(plugin);
  return app.get(
    "/*",
    { websocket: true },
    (socket) => (echoJob(socket, note), isFirst && awaitCancellation()),
  );
};

const SERVERS = {
  ws(requests, note) {
    const sockets = new WebSocketServer({ noServer: true });
    const upgrade = (...args) => sockets.handleUpgrade(...args, (socket) => echoJob(socket, note));
    return http.createServer().on("upgrade", requests.upgrade(upgrade));
  },
  "@fastify/websocket": onFastify(true),
  "@fastify/websocket, registered first": onFastify(false),
};

async function open(port) {
  const client = new WebSocket(`ws://127.0.0.1:${port}/chat`);
  const closed = once(client, "close").then(([code]) => code);
  await once(client, "open");
  return { client, closed };
}

const ask = async (client) => (client.send("who"), String((await once(client, "message"))[0]));

describe.for(Object.entries(SERVERS))("%s", ([, make]) => {
  const serve = (options?) => start({ make }, () => {}, options);

  test("a connection outlives the timeout in its job, and gets 1001 as soon as closing begins", async () => {
    const app = await serve({ timeout: 20, grace: 50_000 });
    const { client, closed } = await open(app.port);
    await sleep(60);
    expect(await ask(client)).toBe("GET /chat Infinity");
    await app.requests.close();
    expect([await closed, app.logged, app.reported, app.timeouts]).toEqual([1001, [], [], []]);
  });

  test.for(["close", "terminate"])("the client's %s cancels the job quietly", async (method) => {
    const app = await serve({ cancelOnHangUp: false });
    (await open(app.port)).client[method]();
    expect([(await outcomeOf(app.jobs[0])).status, app.logged, app.reported]).toEqual([
      "cancelled",
      [],
      [],
    ]);
    expect(app.requests.stats()).toMatchObject({ active: 0, completed: 1 });
  });
});

test("injectWS works, with nothing logged", async () => {
  const app = await start({ make: onFastify(true) }, () => {});
  const client = await app.server.injectWS("/chat");
  expect(await ask(client)).toBe("GET /chat Infinity");
  client.terminate();
  await app.requests.close();
  expect([app.logged, app.reported]).toEqual([[], []]);
});

test("the manual's server ticks, and says 1001", async () => {
  const app = await start({ make: onWebSocket }, () => {});
  const { client, closed } = await open(app.port);
  expect(String((await once(client, "message"))[0])).toBe("tick 0");
  await app.requests.close();
  expect(await closed).toBe(1001);
});

const UPGRADE = "GET / HTTP/1.1\r\nHost: localhost\r\nConnection: upgrade\r\nUpgrade: raw\r\n\r\n";

async function raw(listenerOf) {
  const app = await start(
    { make: (requests, note) => http.createServer().on("upgrade", listenerOf(requests, note)) },
    () => {},
    { grace: 50_000 },
  );
  return { ...app, client: await connect(app.port) };
}

test("the socket is destroyed only after the job's slow cleanup, though the client never closes it", async () => {
  const app = await raw((requests, note) =>
    requests.upgrade(
      (_, socket) => (
        note(),
        currentScope().defer(() => delay(400).then(() => socket.write("bye")))
      ),
    ),
  );
  app.client.socket.write(UPGRADE);
  await app.arrived();
  await app.requests.close();
  expect(await app.client.closed).toBe("bye");
});

test("a failure goes to onError, and closes the socket", async () => {
  const error = new Error("boom");
  const app = await raw((requests) => requests.upgrade(thrower(error)));
  app.client.socket.write(UPGRADE);
  expect([await app.client.closed, app.reported]).toEqual(["", [error]]);
});

test("an upgrade that comes while closing gets 503", async () => {
  const app = await raw((requests, note) => requests.upgrade(note));
  app.client.socket.write(UPGRADE.slice(0, 20));
  await sleep(30);
  const closing = app.requests.close();
  app.client.socket.write(UPGRADE.slice(20));
  expect(await app.client.closed).toMatch(/^HTTP\/1.1 503/);
  await closing;
  expect([app.jobs, app.requests.stats().refused]).toEqual([[], 1]);
});

test("a connection that is upgraded without a job gets a moment for its last frame", async () => {
  const app = await raw((requests) => (_, socket) => {
    socket.write("hello ");
    requests.scope.signal.addEventListener("abort", () =>
      setTimeout(() => socket.write("bye"), 20),
    );
  });
  app.client.socket.write(UPGRADE);
  await app.client.received(/hello/);
  await app.requests.close();
  expect(await app.client.closed).toBe("hello bye");
});
