import { Pool, type PoolConfig } from "pg";

export function openPools(config: PoolConfig): [pool: Pool, spare: Pool] {
  const pool = new Pool(config);
  // A new connection for each cancellation takes long enough for the query to have begun.
  const spare = new Pool({ ...config, max: 2, maxUses: 1 });
  for (const each of [pool, spare]) {
    // Without these listeners, a connection that breaks ends the process.
    each.on("connect", (client) => client.on("error", console.warn)).on("error", () => {});
  }
  return [pool, spare];
}
