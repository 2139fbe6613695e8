import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { importRelease, type Row } from "../../../scripts/bench/row.js";

type Core = typeof import("@coscope/core");

/** The longest that the event loop is held up, in nanoseconds, while `look` looks at `size` waiting jobs. */
async function longestHold(core: Core, size: number, look: () => unknown): Promise<number> {
  const scope = core.createScope();
  for (let id = 0; id < size; id++)
    scope.launch(() => core.awaitCancellation(), { name: `request ${id}` });
  await sleep(50);
  globalThis.gc?.();
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await sleep(10)
    .then(look)
    .then(() => sleep(10));
  delays.disable();
  await scope.close();
  return delays.max;
}

export const inspectRows: Row[] = [
  {
    id: "refresh",
    title:
      "The longest hold-up by one refresh of the inspector, beside the second release's dumpJobs(), per job",
    unit: "ns",
    size: 100_000,
    passes: 3,
    targets: { dumpJobs: 1 },
    contenders: {
      async coscope(size) {
        const [core, { inspect }] = [
          await import("@coscope/core"),
          await import("@coscope/inspect"),
        ];
        const { url, close } = await inspect();
        await fetch(url);
        return longestHold(core, size, () =>
          fetch(url.replace("/?", "/view?")).then((answer) => answer.json()),
        ).finally(close);
      },
      async dumpJobs(size) {
        const core = (await importRelease()) as Core;
        return longestHold(core, size, () => core.dumpJobs());
      },
    },
  },
];
