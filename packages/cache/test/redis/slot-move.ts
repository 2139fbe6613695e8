import { HOST, type Server, type Topology } from "./topologies.js";

/** The move of one slot of a Cluster, step by step, as `redis-cli --cluster reshard` makes it. */
export interface SlotMove {
  /** The slot's keys that are still at the source. */
  keys(): Promise<string[]>;
  /** Throws if a key is at the target already. */
  migrate(keys: string[]): Promise<void>;
  finish(): Promise<void>;
}

export async function beginMove(topology: Topology, key: string): Promise<SlotMove> {
  const { masters } = topology;
  const slot = await masters[0].cli("CLUSTER", "KEYSLOT", key);
  const counts = await topology.everywhere("CLUSTER", "COUNTKEYSINSLOT", slot);
  const source = masters[counts.findIndex((count) => count !== "0")];
  const target = masters.find((each) => each !== source) as Server;
  const [from, to] = [await source.cli("CLUSTER", "MYID"), await target.cli("CLUSTER", "MYID")];
  async function order(server: Server, ...command: string[]): Promise<void> {
    const reply = await server.cli(...command);
    if (!/^(OK|NOKEY)$/.test(reply)) throw new Error(`${command[0]}: ${reply}`);
  }
  await order(target, "CLUSTER", "SETSLOT", slot, "IMPORTING", from);
  await order(source, "CLUSTER", "SETSLOT", slot, "MIGRATING", to);
  const move: SlotMove = {
    keys: async () =>
      (await source.cli("CLUSTER", "GETKEYSINSLOT", slot, "100000")).split("\n").filter(Boolean),
    migrate: (keys) =>
      order(source, "MIGRATE", HOST, `${target.port}`, "", "0", "5000", "KEYS", ...keys),
    async finish() {
      for (let keys; (keys = await move.keys()).length > 0;) await move.migrate(keys);
      for (const server of new Set([target, source, ...masters]))
        await order(server, "CLUSTER", "SETSLOT", slot, "NODE", to);
    },
  };
  return move;
}
