import { coordinationRows } from "../../core/bench/coordination.js";
import { jobRows } from "../../core/bench/jobs.js";
import type { Row } from "../../../scripts/bench/row.js";

/** A row of the core's with `instrumentJobs`, beside itself without. */
function observed(id: string): Row {
  const row = [...jobRows, ...coordinationRows].find((each) => each.id === id) as Row;
  const { coscope } = row.contenders;
  return {
    ...row,
    id: `${id}-observed`,
    title: `${row.title}, with instrumentJobs and without`,
    targets: { unobserved: 1.25 },
    contenders: {
      async coscope(size) {
        const stop = (await import("@coscope/otel")).instrumentJobs();
        return coscope(size).finally(stop);
      },
      unobserved: coscope,
    },
  };
}

export const otelRows: Row[] = ["scopes", "ping-pong"].map(observed);
