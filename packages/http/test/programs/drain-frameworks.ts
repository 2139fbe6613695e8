// A server with requests and WebSockets, on the framework that is named.
import { createServer } from "node:http";
import { awaitCancellation, currentScope, delay } from "@coscope/core";
import { main } from "@coscope/core/main";
import { createRequests } from "@coscope/http";
import express from "express";
import fastify from "fastify";
import { WebSocketServer } from "ws";

let count = 0;
const work = () => delay(count++ % 20).then(() => "done");

const SERVERS = {
  express(requests) {
    const app = express().get("/", async (_, response) => response.send(await work()));
    return createServer(requests.node(app.use(requests.expressErrors())));
  },
  fastify: (requests) => fastify().register(requests.fastify()).get("/", work),
};

await main(async (parent) => {
  const requests = createRequests({ parent, grace: 10_000 });
  const app = SERVERS[process.argv[2]](requests);
  const sockets = new WebSocketServer({ noServer: true });
  const onOpen = (client) => currentScope().defer(() => client.close(1001));
  (app.server ?? app).on(
    "upgrade",
    requests.upgrade((...args) => sockets.handleUpgrade(...args, onOpen)),
  );
  const { port } = await requests.serve(app, { port: 0, host: "127.0.0.1" });
  console.log(`port ${port}`);
  await awaitCancellation();
});
