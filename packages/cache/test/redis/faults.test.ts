// COSCOPE_FAULT_SECONDS and COSCOPE_FAULT_SEED make it longer, or another. COSCOPE_FAULT_POLICY picks one policy.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { delay } from "@coscope/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { seeded } from "../../../core/test/seeded.js";
import { hasRedis } from "../redis-server.js";
import { startProgram } from "../support.js";
import { LIBRARIES } from "./clients.js";
import { FAULTS, KEYS, moveShard, POLICIES, starve, WORKERS } from "./fault-run.js";
import { startTopology } from "./processes.js";

const seconds = Number(process.env.COSCOPE_FAULT_SECONDS ?? 0);
const seed = Number(process.env.COSCOPE_FAULT_SEED ?? 1);
const policies = process.env.COSCOPE_FAULT_POLICY?.split(",") ?? POLICIES;
const program = new URL("../programs/redis-worker.ts", import.meta.url);

/** Has the processes work while `trouble` runs, and checks what they have seen. */
async function workDuring(kind, trouble) {
  const [topology, folder] = [await startTopology(kind), mkdtempSync(join(tmpdir(), "coscope-"))];
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
  for (let key = 0; key < KEYS; key++)
    for (const name of [`${key}`, `confirmed${key}`]) writeFileSync(join(folder, name), "0");
  const { address } = topology;
  const workers = Array.from({ length: WORKERS }, (_, index) =>
    startProgram(program, [
      JSON.stringify({ library: LIBRARIES[index % 3], address, folder, index, seed }),
    ]),
  );
  const everyone = (pattern) => Promise.all(workers.map((worker) => worker.printed(pattern)));
  const goOn = () => workers.forEach(({ child }) => child.stdin.on("error", () => {}).write("\n"));
  await everyone(/running/);
  await trouble(topology, seeded(seed));

  goOn();
  await everyone(/flushed/);
  // Time for the last messages to arrive, and for each listener to connect again.
  await delay(3000);
  goOn();
  const results = await Promise.all(workers.map(({ ended }) => ended));
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(Array(WORKERS).fill([0, ""]));
  const reports = results.map(({ stdout }) => JSON.parse(/^\{.*/m.exec(stdout)[0]));
  if (seconds > 0) console.log(kind, reports);
  const some = expect.toSatisfy((count) => count > 0);
  expect(reports).toMatchObject(
    Array(WORKERS).fill({ cameBack: [], held: [], revived: [], changes: some, witnessed: some }),
  );
}

async function repeat(least, step) {
  const end = Date.now() + Math.max(least, seconds) * 1000;
  do await step();
  while (Date.now() < end);
}

describe.skipIf(!hasRedis)(
  `no process hangs or crashes, and none holds or revives an invalidated value, seed ${seed}`,
  { tags: "long", timeout: (seconds * policies.length + 180) * 1000 },
  () => {
    test.for(["sentinel", "cluster"])("%s: servers are cut off, paused and killed", (kind) =>
      workDuring(kind, (topology, random) =>
        repeat(0, async () => {
          for (const left = Object.values(FAULTS); left.length > 0;) {
            await delay(300 + random(700));
            const master = topology.masters[random(topology.masters.length)];
            await left.splice(random(left.length), 1)[0](master, topology, random);
          }
        }),
      ),
    );

    test("slots move without a pause, and no move aborts", () =>
      workDuring("cluster", (topology, random) => repeat(5, () => moveShard(topology, random))));

    test("the server is full, under each eviction policy", () =>
      workDuring("alone", async ({ masters: [server] }) => {
        for (const policy of policies) await starve(server, policy, seconds * 1000);
      }));
  },
);
