import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo, Server, Socket } from "node:net";
import type { Scope } from "@coscope/core";

/** Listens on a free loopback port until `scope` ends, and gives the port. */
export async function listen(scope: Scope, server: Server): Promise<number> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket)).on("error", () => socket.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  scope.defer(async () => {
    for (const socket of sockets) socket.destroy();
    await once(server.close(), "close");
  });
  return (server.address() as AddressInfo).port;
}

/** Serves HTTP until `scope` ends, and gives the base URL. */
export async function serveHttp(scope: Scope, listener: RequestListener): Promise<string> {
  return `http://127.0.0.1:${await listen(scope, createServer(listener))}`;
}
