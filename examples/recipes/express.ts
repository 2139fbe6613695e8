import { createServer, type Server } from "node:http";
import type { Requests } from "@coscope/http";
import express from "express";
import { placeOrder } from "../support/orders.js";

export function onExpress(requests: Requests): Server {
  const app = express().use(express.json());
  app.post("/orders", async (request, response) => response.json(await placeOrder(request.body)));
  app.use(requests.expressErrors()); // after the routes, and before your own error handlers
  return createServer(requests.node(app));
}
