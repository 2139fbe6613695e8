// One process of a service. It prints each load, and starts when a line arrives on its input.
import { once } from "node:events";
import { createCache } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { delay } from "@coscope/core";
import { createClient } from "redis";

const [path, keys, loadMs] = process.argv.slice(2);
const client = await createClient({ socket: { path } }).connect();
const cache = createCache({
  shared: redisTier({
    client,
    prefix: "test",
    timeout: 10_000,
    lease: loadMs === "Infinity" ? 300 : 10_000,
  }),
  async load(key) {
    console.log(`load ${key}`);
    await delay(Number(loadMs));
    return `${key} by ${process.pid}`;
  },
});
console.log("ready");
await once(process.stdin, "data");
process.stdin.destroy();
console.log(
  JSON.stringify(
    await Promise.all(Array.from({ length: Number(keys) }, (_, key) => cache.get(key))),
  ),
);
// The cache is left open: closing the client has to be enough for the process to end.
await client.close();
