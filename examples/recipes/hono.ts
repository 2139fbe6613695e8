import type { Server } from "node:net";
import type { Requests } from "@coscope/http";
import { createAdaptorServer } from "@hono/node-server";
import { Hono } from "hono";
import { placeOrder } from "../support/orders.js";

export function onHono(requests: Requests): Server {
  const app = new Hono().use(requests.hono()).onError(requests.honoErrors());
  app.post("/orders", async (c) => c.json(await placeOrder(await c.req.json())));
  return createAdaptorServer(app);
}
