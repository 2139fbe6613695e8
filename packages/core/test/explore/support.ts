import { suppressedErrors } from "@coscope/core";
import { explore } from "@coscope/core/test";
import { expect } from "vitest";

// `RUNS=20000 pnpm test ourselves` is the long run.
const RUNS = Number(process.env.RUNS ?? 300);

/** Explores `body`, and checks that each run leaves no job behind. */
export async function exploreCleanly(body, runs = RUNS) {
  const result = await explore(
    async (test) => {
      await body(test);
      expect(test.scope.job.children).toEqual([]);
    },
    { runs },
  );
  expect(result.runs).toBeGreaterThan(1);
}

/** Whether `error` is `thrown`, or has it as a cause or among its suppressed errors. */
export function holds(error, thrown) {
  return (
    error === thrown ||
    (!!error && [error.cause, ...suppressedErrors(error)].some((each) => holds(each, thrown)))
  );
}
