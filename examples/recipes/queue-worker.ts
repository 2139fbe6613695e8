import { awaitCancellation, createScope, type Scope } from "@coscope/core";
import { main } from "@coscope/core/main";
import { Worker, type Job } from "bullmq";
import { connection, sendMail } from "../support/mail.js";

async function work(parent: Scope): Promise<void> {
  const scope = createScope({ parent, name: "mail", grace: 20_000 });
  const send = scope.handler(({ signal }, job: Job<string>) => sendMail(job.data, signal), {
    timeout: 60_000,
  });
  const worker = new Worker("mail", send, { connection, concurrency: 2 });
  worker.on("error", console.error);
  scope.onCancel(() => worker.close()); // takes no more jobs, and waits for those that it has
  await awaitCancellation();
}

await main(work, { cleanupTimeout: 25_000 }); // `close` waits for ever if Redis is down
