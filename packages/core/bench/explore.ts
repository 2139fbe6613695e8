import type { TestContext } from "@coscope/core/test";
import { timed, type Row } from "../../../scripts/bench/row.js";

/** Two jobs of five steps each, which have far more orders than an exploration's runs. */
function testOf(onEnd: () => void): (test: TestContext) => void {
  return ({ io, scope }) => {
    for (const name of ["a", "b"]) {
      scope.launch(async () => {
        for (let step = 0; step < 5; step++) await io(name, () => step);
      });
    }
    scope.defer(onEnd);
  };
}

export const exploreRows: Row[] = [
  {
    id: "explore",
    title: "One run of a test of ten I/O steps, under explore and under runTest",
    unit: "ns",
    size: 1000,
    targets: { runTest: 5 },
    contenders: {
      async coscope(runs) {
        const { explore } = await import("@coscope/core/test");
        let ended = 0;
        return timed(runs, () =>
          explore(
            testOf(() => ended++),
            { runs },
          ).then(() => ended),
        );
      },
      async runTest(runs) {
        const { runTest } = await import("@coscope/core/test");
        let ended = 0;
        return timed(runs, async () => {
          for (let run = 0; run < runs; run++) await runTest(testOf(() => ended++));
          return ended;
        });
      },
    },
  },
];
