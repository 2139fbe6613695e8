import type { Connection } from "./link/connection.js";
import { within } from "./link/real-time.js";
import { SWEEP } from "./scripts/prelude.js";

/** Deletes the entries that `invalidateAll` has made void. It only frees memory: none can be read. */
export async function sweep(connection: Connection): Promise<void> {
  const { names, client, timeout } = connection;
  for (const master of await within(timeout, client.masters())) {
    let cursor = "0";
    do {
      const scan = master(["SCAN", cursor, "MATCH", names.entryPattern, "COUNT", "1000"]);
      const [next, keys] = (await within(timeout, scan)) as [string, string[]];
      const found = keys
        .flatMap((key) => names.nameIn(key) ?? [])
        .map((name) => ({ name, args: [] }));
      await connection.inChunks(found, (shard, _, args) => connection.run(SWEEP, shard, args));
      cursor = next;
    } while (cursor !== "0");
  }
}
