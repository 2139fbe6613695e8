// COSCOPE_FAULT_SECONDS and COSCOPE_FAULT_SEED make it longer, or another.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { delay } from "@coscope/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { seeded } from "../../../core/test/seeded.js";
import { hasRedis } from "../redis-server.js";
import { startProgram } from "../support.js";
import { LIBRARIES } from "./clients.js";
import { FAULTS, KEYS, WORKERS } from "./fault-run.js";
import { startTopology } from "./processes.js";

const seconds = Number(process.env.COSCOPE_FAULT_SECONDS ?? 0);
const seed = Number(process.env.COSCOPE_FAULT_SEED ?? 1);
const program = new URL("../programs/redis-worker.ts", import.meta.url);

describe.skipIf(!hasRedis)(
  `four processes under faults, seed ${seed}`,
  { timeout: (seconds + 180) * 1000 },
  () => {
    test.for(["sentinel", "cluster"])(
      "%s: none hangs or crashes, and none holds or revives an invalidated value",
      async (kind) => {
        const [topology, folder, random] = [
          await startTopology(kind),
          mkdtempSync(join(tmpdir(), "coscope-")),
          seeded(seed),
        ];
        onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
        for (let key = 0; key < KEYS; key++) writeFileSync(join(folder, `${key}`), "0");
        const workers = Array.from({ length: WORKERS }, (_, index) =>
          startProgram(program, [
            JSON.stringify({
              library: LIBRARIES[index % 3],
              address: topology.address,
              folder,
              index,
              seed,
            }),
          ]),
        );
        const everyone = (pattern) => Promise.all(workers.map((worker) => worker.printed(pattern)));
        const goOn = () =>
          workers.forEach(({ child }) => child.stdin.on("error", () => {}).write("\n"));
        await everyone(/running/);

        const end = Date.now() + seconds * 1000;
        do {
          for (const left = Object.values(FAULTS); left.length > 0;) {
            await delay(300 + random(700));
            await left.splice(random(left.length), 1)[0](
              topology.masters[random(topology.masters.length)],
              topology,
              random,
            );
          }
        } while (Date.now() < end);

        goOn();
        await everyone(/flushed/);
        // Time for the last messages to arrive, and for each listener to connect again.
        await delay(3000);
        goOn();
        const results = await Promise.all(workers.map(({ ended }) => ended));
        expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(
          Array(WORKERS).fill([0, ""]),
        );
        const reports = results.map(({ stdout }) => JSON.parse(/^\{.*/m.exec(stdout)[0]));
        if (seconds > 0) console.log(kind, reports);
        expect(reports).toMatchObject(
          Array(WORKERS).fill({
            held: [],
            revived: [],
            changes: expect.toSatisfy((count) => count > 0),
          }),
        );
      },
    );
  },
);
