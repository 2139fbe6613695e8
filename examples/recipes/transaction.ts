import { coroutineScope, timeLeft } from "@coscope/core";
import type { Pool } from "pg";
import { borrow, type Query } from "./connection.js";

const LIMIT = "SELECT extract(epoch FROM current_setting('statement_timeout')::interval) * 1000 ms";

type Work<T> = (query: Query) => Promise<T>;

export const transaction = <T>(pool: Pool, spare: Pool, work: Work<T>): Promise<T> =>
  coroutineScope(async (scope) => {
    const query = await borrow(scope, pool, spare);
    const { rows }: { rows: { ms: string }[] } = await query(LIMIT);
    const limit = Number(rows[0].ms) || 2e9; // 0 is no limit
    await query("BEGIN");
    if (timeLeft() + 100 < limit) await query(`SET LOCAL statement_timeout = ${timeLeft() + 100}`);
    const result = await work(query);
    if ((await query("COMMIT")).command !== "COMMIT") throw new Error("A query in it had failed");
    return result;
  });
