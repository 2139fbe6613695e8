/** What the fault run's test and its processes share. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Server, Topology } from "./topologies.js";

export const [WORKERS, KEYS] = [4, 400];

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
    if (!other) return;
    await topology.reshard(master, other, 300);
    await topology.settled();
  },
};
