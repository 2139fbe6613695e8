import { coroutineScope, timeLeft } from "@coscope/core";
import type { Pool } from "pg";
import { borrow, type Query } from "./connection.js";

const TIGHTEN = `SELECT set_config('statement_timeout', $1::int::text, true)
  WHERE current_setting('statement_timeout')::interval NOT BETWEEN '1ms' AND $1 * interval '1ms'`;

type Work<T> = (query: Query) => Promise<T>;

export const transaction = <T>(pool: Pool, spare: Pool, work: Work<T>): Promise<T> =>
  coroutineScope(async (scope) => {
    const query = await borrow(scope, pool, spare);
    await query("BEGIN");
    if (timeLeft() < 2e9) await query(TIGHTEN, [timeLeft() + 100]);
    const result = await work(query);
    if ((await query("COMMIT")).command !== "COMMIT") throw new Error("A query in it had failed");
    return result;
  });
