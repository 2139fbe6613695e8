import { hasPostgres } from "./postgres-server.js";

/** Says before the run whether the PostgreSQL tests will be skipped. In CI they may not be. */
export function setup(): void {
  if (hasPostgres) return;
  if (process.env.CI)
    throw new Error("PostgreSQL is not installed, and CI does not skip its tests");
  console.warn("\nSKIPPING the PostgreSQL tests: initdb and postgres were not found.\n");
}
