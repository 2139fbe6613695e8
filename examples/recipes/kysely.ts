import { Kysely, PostgresDialect, type PostgresPool } from "kysely";
import type { Query } from "./connection.js";

/** A Kysely whose statements are all those of one transaction. */
export function kyselyOn<DB>(query: Query): Kysely<DB> {
  const client = { query, release: () => {} };
  const pool: unknown = { connect: async () => client, end: async () => {} };
  return new Kysely<DB>({ dialect: new PostgresDialect({ pool: pool as PostgresPool }) });
}
