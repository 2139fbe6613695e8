/** What the fault run's test and its processes share. */
import { setTimeout as sleep } from "node:timers/promises";
import { beginMove } from "./slot-move.js";
import { until, type Server, type Topology } from "./topologies.js";

export const [WORKERS, KEYS, VALUE_LENGTH] = [4, 400, 2000];

/** Draws a whole number below its argument. */
type Random = (limit: number) => number;

type Fault = (master: Server, topology: Topology, random: Random) => Promise<unknown>;

/** None loses a write that Redis has acknowledged: docs/redis.md says what such a loss does. */
export const FAULTS: Record<string, Fault> = {
  cut: (master, _, random) => master.cli("CLIENT", "KILL", "TYPE", random(2) ? "normal" : "pubsub"),
  async pause(master, _, random) {
    master.signal("SIGSTOP");
    await sleep(400 + random(600));
    master.signal("SIGCONT");
  },
  async kill(master, topology, random) {
    if (topology.kind === "sentinel") return topology.failOver();
    await master.kill();
    await sleep(random(1000));
    await master.start();
    await topology.settled();
  },
  async reshard(master, topology) {
    const [other] = topology.masters.filter((each) => each !== master);
    // A master that has given away its last slot becomes a replica.
    if (!other || (await master.slotCount()) <= 300) return;
    await topology.reshard(master, other, 300);
    await topology.settled();
  },
};

/** Moves the slot of one of the cache's shards, its keys in a random order and a few at a time. */
export async function moveShard(topology: Topology, random: Random): Promise<void> {
  const generations = await topology.keys("*generation");
  if (generations.length === 0) return;
  const generation = generations[random(generations.length)];
  const move = await beginMove(topology, generation);
  // Once that key has gone, requests follow it to a server that lacks the others.
  if (random(2)) await move.migrate([generation]).then(() => sleep(random(700)));
  for (const keys = await move.keys(); keys.length > 0; await sleep(random(20)))
    await move.migrate(keys.splice(random(keys.length), 1 + random(6)));
  await move.finish();
}

export const POLICIES = ["volatile", "allkeys"]
  .flatMap((keys) => ["lru", "lfu", "random"].map((order) => `${keys}-${order}`))
  .concat("volatile-ttl", "noeviction");

/** Keeps the server full under `policy` for `ms`, and until that has bitten. */
export async function starve(server: Server, policy: string, ms: number): Promise<void> {
  await server.cli("CONFIG", "SET", "maxmemory-policy", policy, "appendonly", "no");
  const [end, sign] = [Date.now() + ms, policy === "noeviction" ? "errorstat_OOM" : "evicted_keys"];
  do {
    await server.cli("CONFIG", "SET", "maxmemory", "0");
    await server.cli("CONFIG", "RESETSTAT");
    await sleep(300);
    // An `invalidateAll` makes room, and the clients' buffers take some, so the limit is set again and again.
    await until(`${policy} to bite`, async () => {
      const used = Number(await server.info("used_memory"));
      await server.cli("CONFIG", "SET", "maxmemory", `${used - 10 * VALUE_LENGTH}`);
      await sleep(700);
      return /[1-9]/.test(await server.info(sign));
    });
  } while (Date.now() < end);
}
