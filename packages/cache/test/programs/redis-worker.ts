// One process of the fault run. The database is a folder with each key's version in a file.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createCache } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { seeded } from "../../../core/test/seeded.js";
import { connect } from "../redis/clients.js";
import { KEYS, WORKERS } from "../redis/fault-run.js";
import { until } from "../redis/topologies.js";

const { library, address, folder, index, seed } = JSON.parse(process.argv[2]);
const random = seeded(seed * WORKERS + index);
const versionOf = (key) => Number(readFileSync(join(folder, `${key}`), "utf8"));
const { client, close } = await connect(library, address);
const open = () =>
  createCache({
    shared: redisTier({ client, prefix: "faults", timeout: 500, lease: 1000 }),
    tagsOf: (key) => [`${key % 8}`],
    onError() {},
    async load(key) {
      const version = versionOf(key);
      await sleep(random(10));
      return version;
    },
  });
const cache = open();
const counts = { gets: 0, changes: 0, longestGet: 0 };

/** Each key has one writer, because puts of different processes have no order. */
function change() {
  const key = random(KEYS / WORKERS) * WORKERS + index;
  const version = versionOf(key) + 1;
  writeFileSync(join(folder, `next${index}`), `${version}`);
  renameSync(join(folder, `next${index}`), join(folder, `${key}`));
  const choice = random(400);
  if (choice === 0) cache.invalidateAll();
  else if (choice < 10) cache.invalidateTag(`${key % 8}`);
  else if (choice < 200) cache.invalidate(key);
  else cache.put(key, version);
  counts.changes++;
}

let isRunning = true;
const loops = Array.from({ length: 4 }, async () => {
  while (isRunning) {
    const start = performance.now();
    await cache.get(random(KEYS), { timeout: 30_000 });
    counts.longestGet = Math.max(counts.longestGet, Math.round(performance.now() - start));
    counts.gets++;
    if (random(12) === 0) change();
    await sleep(random(12));
  }
});
const all = Array.from({ length: KEYS }, (_, key) => key);
const staleIn = async (some) =>
  [...(await some.getAll(all))].filter(([key, version]) => version !== versionOf(key));

console.log("running");
await once(process.stdin, "data");
isRunning = false;
await Promise.all(loops);
await until("the flush", () => cache.flush().then(() => true));
console.log("flushed");
await once(process.stdin, "data");
process.stdin.destroy();
const newcomer = open();
console.log(
  JSON.stringify({ ...counts, held: await staleIn(cache), revived: await staleIn(newcomer) }),
);
await Promise.all([cache.close(), newcomer.close()]);
await close();
