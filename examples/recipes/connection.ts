import { cancellable, currentSignal, interruptible, Mutex, type Scope } from "@coscope/core";
import type { Pool, QueryResult } from "pg";

export type Query = (text: string, values?: unknown[]) => Promise<QueryResult>;

const RESET = "ROLLBACK; SELECT pg_advisory_unlock_all()";

/** Borrows a connection for as long as `scope` lasts. */
export async function borrow(scope: Scope, pool: Pool, spare: Pool): Promise<Query> {
  const client = await cancellable(pool.connect(), { onDiscard: (late) => late.release() });
  scope.defer(() => client.release(client.getTransactionStatus() !== "I"));
  scope.defer(() => scope.job.isCancelled && client.query(RESET));
  const { rows } = await client.query<{ pid: number }>("SELECT pg_backend_pid() AS pid");
  const interrupt = (): unknown => spare.query("SELECT pg_cancel_backend($1)", [rows[0].pid]);
  const turns = new Mutex();
  return (...args) =>
    turns.withLock(() =>
      interruptible(() => client.query(...args), { interrupt, scope, signal: currentSignal() }),
    );
}
