import type { Connection } from "./link/connection.js";
import { Gathering } from "./link/gathering.js";
import { within } from "./link/real-time.js";
import { SWEEP } from "./scripts/changes.js";
import type { Writer } from "./writer.js";

/** Deletes the entries that `invalidateAll` has made void. It only frees memory: none can be read. */
export async function sweep(connection: Connection, writer: Writer): Promise<void> {
  const { names, client, timeout, hasTags } = connection;
  const deletions = new Gathering(names, async (shard, parts) => {
    const starts = hasTags ? [shard.entries, shard.lists] : [shard.entries];
    const args = parts.map(({ name }) => name);
    const keys = args.flatMap((name) => starts.map((start) => start + name));
    await writer.untag((await connection.run(SWEEP, shard, keys, args)) as string[]);
  });
  for (const master of await within(timeout, client.masters())) {
    let cursor = "0";
    do {
      const scan = master(["SCAN", cursor, "MATCH", names.entryPattern, "COUNT", "1000"]);
      const [next, keys] = (await within(timeout, scan)) as [string, string[]];
      const found = keys.flatMap((key) => names.nameIn(key) ?? []);
      await deletions.add(found.map((name) => ({ name })));
      cursor = next;
    } while (cursor !== "0");
  }
}
