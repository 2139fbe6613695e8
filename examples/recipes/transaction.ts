import { cancellable, coroutineScope, interruptible, timeLeft } from "@coscope/core";
import type { Pool, QueryResult } from "pg";

export type Query = (text: string, values?: unknown[]) => Promise<QueryResult>;
type Work<T> = (query: Query) => Promise<T>;

export const transaction = <T>(pool: Pool, spare: Pool, work: Work<T>): Promise<T> =>
  coroutineScope(async (scope) => {
    const client = await cancellable(pool.connect(), { onDiscard: (late) => late.release() });
    scope.defer(() => client.release(client.getTransactionStatus() !== "I"));
    scope.defer(() => scope.job.isCancelled && client.query("ROLLBACK"));
    const { rows } = await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid");
    const interrupt = (): unknown => spare.query("SELECT pg_cancel_backend($1)", [rows[0].pid]);
    const query: Query = (...args) => interruptible(() => client.query(...args), { interrupt });
    await query("BEGIN");
    if (timeLeft() < 2e9) await query(`SET LOCAL statement_timeout = ${timeLeft() + 100}`);
    const result = await work(query);
    if ((await query("COMMIT")).command !== "COMMIT") throw new Error("A query in it had failed");
    return result;
  });
