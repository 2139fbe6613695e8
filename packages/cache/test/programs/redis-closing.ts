// Closes caches at each stage of their listeners' connecting. It fails if a socket is left open.
import { setImmediate as turn, setTimeout as sleep } from "node:timers/promises";
import { createCache } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { connect } from "../redis/clients.js";
import { until } from "../redis/topologies.js";

const sockets = new Set();
(await import("node:diagnostics_channel")).subscribe("net.client.socket", ({ socket }) => {
  sockets.add(socket);
});
const { client, close } = await connect(process.argv[2], JSON.parse(process.argv[3]));
for (const turns of [0, 1, 2, 3, 5, 8, Infinity]) {
  const cache = createCache({ shared: redisTier({ client, prefix: "closing" }) });
  if (turns === Infinity) await cache.get("k");
  else for (let count = 0; count < turns; count++) await turn();
  await cache.close();
}
await close();
await sleep(50);
await until(
  "the sockets to close",
  async () => sockets.size > 1 && [...sockets].every((socket) => socket.destroyed),
);
