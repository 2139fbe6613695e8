// One process of the fault run. The database is a folder with each key's version in a file.
// Beside it stands the version whose change Redis has last confirmed.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createCache } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { seeded } from "../../../core/test/seeded.js";
import { connect } from "../redis/clients.js";
import { KEYS, VALUE_LENGTH, WORKERS } from "../redis/fault-run.js";
import { until } from "../redis/topologies.js";

const { library, address, folder, index, seed } = JSON.parse(process.argv[2]);
const random = seeded(seed * WORKERS + index);
const numberIn = (name) => Number(readFileSync(join(folder, `${name}`), "utf8"));
function write(name, number) {
  writeFileSync(join(folder, `next${index}`), `${number}`);
  renameSync(join(folder, `next${index}`), join(folder, `${name}`));
}
const valueOf = (version) => `${version}`.padEnd(VALUE_LENGTH);
const { client, close } = await connect(library, address);
const open = (options?) =>
  createCache({
    // Only keys that expire can be evicted under a volatile policy.
    expireAfterWrite: 3_600_000,
    shared: redisTier({ client, prefix: "faults", timeout: 500, lease: 1000 }),
    tagsOf: (key) => [`${key % 8}`, `pair ${key >> 1}`],
    onError() {},
    async load(key) {
      const version = numberIn(key);
      await sleep(random(10));
      return valueOf(version);
    },
    ...options,
  });
const cache = open();
const counts = { gets: 0, changes: 0, witnessed: 0, longestGet: 0 };

/** Each key has one writer, because puts of different processes have no order. */
function change() {
  const key = random(KEYS / WORKERS) * WORKERS + index;
  const version = numberIn(key) + 1;
  write(key, version);
  const choice = random(400);
  if (choice === 0) cache.invalidateAll();
  else if (choice < 10) cache.invalidateTag(`${key % 8}`);
  else if (choice < 120) cache.invalidateTag(`pair ${key >> 1}`);
  else if (choice < 260) cache.invalidate(key);
  else cache.put(key, valueOf(version));
  counts.changes++;
  cache.flush().then(
    () => write(`confirmed${key}`, Math.max(version, numberIn(`confirmed${key}`))),
    () => {},
  );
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

// It holds nothing and loads nothing, so each of its values is what Redis has now.
const [witness, cameBack] = [open({ maximumSize: 0, load: undefined }), []];
async function watch() {
  while (isRunning) {
    const key = random(KEYS);
    const confirmed = numberIn(`confirmed${key}`);
    const value = await witness.get(key, { timeout: 30_000 });
    if (value !== undefined) counts.witnessed++;
    if (Number(value) < confirmed) cameBack.push([key, Number(value), confirmed]);
    await sleep(random(8));
  }
}
loops.push(watch());

const all = Array.from({ length: KEYS }, (_, key) => key);
const staleIn = async (some) =>
  [...(await some.getAll(all))]
    .map(([key, value]) => [key, Number(value)])
    .filter(([key, version]) => version !== numberIn(key));

console.log("running");
await once(process.stdin, "data");
isRunning = false;
await Promise.all(loops);
await until("the flush", () => cache.flush().then(() => true)).catch(() => cache.flush());
console.log("flushed");
await once(process.stdin, "data");
process.stdin.destroy();
const newcomer = open();
console.log(
  JSON.stringify({
    ...counts,
    cameBack,
    held: await staleIn(cache),
    revived: await staleIn(newcomer),
  }),
);
await Promise.all([cache.close(), witness.close(), newcomer.close()]);
await close();
