import type { Connection } from "./connection.js";
import { SWEEP } from "./scripts.js";

/** Deletes the entries that `invalidateAll` has made void. It only frees memory: none can be read. */
export async function sweep(connection: Connection): Promise<void> {
  const { names } = connection;
  let cursor = "0";
  do {
    const scan = ["SCAN", cursor, "MATCH", names.entryPattern, "COUNT", "1000"];
    const [next, keys] = (await connection.send(scan)) as [string, string[]];
    const found = keys
      .filter((key) => names.isEntry(key))
      .map((key) => key.slice(names.entries.length));
    if (found.length > 0) await connection.run(SWEEP, crypto.randomUUID(), found, []);
    cursor = next;
  } while (cursor !== "0");
}
