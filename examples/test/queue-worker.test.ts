import { setTimeout as sleep } from "node:timers/promises";
import { createScope, delay } from "@coscope/core";
import { Queue, Worker } from "bullmq";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hasRedis, startRedis } from "../../packages/cache/test/redis-server.js";
import { seeded } from "../../packages/core/test/seeded.js";
import { startProgram } from "../../packages/core/test/support.js";

describe.runIf(hasRedis)("a BullMQ worker", () => {
  async function setUp(jobs, mailMs) {
    const { path } = await startRedis();
    const queue = new Queue("mail", { connection: { path } });
    onTestFinished(async () => void (vi.unstubAllEnvs(), await queue.close()));
    await queue.addBulk(
      Array.from({ length: jobs }, (_, n) => ({ name: "mail", data: `user ${n}` })),
    );
    vi.stubEnv("REDIS_SOCKET", path).stubEnv("MAIL_MS", String(mailMs));
    return {
      path,
      counts: () => queue.getJobCounts("completed", "failed", "active", "waiting"),
      start: () => startProgram(new URL("../recipes/queue-worker.ts", import.meta.url)),
    };
  }

  test("finishes the jobs that it has on SIGTERM, and leaves the rest waiting", async () => {
    const { counts, start } = await setUp(10, 1500);
    const worker = start();
    await worker.printed(/(sending.*\n){2}/);
    worker.child.kill("SIGTERM");
    expect(await worker.ended).toMatchObject({ code: 143, stderr: "" });
    expect(await counts()).toMatchObject({ completed: 2, failed: 0, active: 0, waiting: 8 });
  });

  test(
    "fails no job under 20 SIGTERMs at random moments",
    { tags: "long", timeout: 240_000 },
    async () => {
      const { counts, start } = await setUp(20_000, 1);
      const random = seeded(1);
      let begun = 0;
      for (let round = 0; round < 20; round++) {
        const worker = start();
        await worker.printed(/sending/);
        await sleep(random(50));
        worker.child.kill("SIGTERM");
        const { code, stdout, stderr } = await worker.ended;
        expect([code, stderr]).toEqual([143, ""]);
        begun += stdout.match(/sending/g).length;
      }
      expect(await counts()).toMatchObject({
        completed: begun,
        failed: 0,
        active: 0,
        waiting: 20_000 - begun,
      });
    },
  );

  test("fails only the jobs that outlast its grace, and gets BullMQ's signal", async () => {
    const { counts, path } = await setUp(10, 0);
    const scope = createScope({ grace: 20 });
    const signals = [];
    const slow = scope.handler((_, job, token, signal) => (signals.push(signal), delay(60_000)));
    const worker = new Worker("mail", slow, { connection: { path }, concurrency: 2 });
    scope.onCancel(() => worker.close());
    await vi.waitUntil(() => signals.length === 2, { timeout: 10_000 });
    await scope.close();
    expect(signals).toEqual([expect.any(AbortSignal), expect.any(AbortSignal)]);
    expect(await counts()).toMatchObject({ failed: 2, active: 0, waiting: 8 });
  });
});
