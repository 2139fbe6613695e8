import type { Requests } from "@coscope/http";
import fastify, { type FastifyInstance } from "fastify";
import { placeOrder } from "../support/orders.js";

export async function onFastify(requests: Requests): Promise<FastifyInstance> {
  const app = fastify();
  await app.register(requests.fastify()); // before any other plugin
  return app.post("/orders", (request) => placeOrder(request.body));
}
