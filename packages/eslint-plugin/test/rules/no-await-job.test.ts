import { cured, testRule } from "../support.js";

testRule("no-await-job", {
  valid: [
    `coroutineScope(async (scope) => { const ends = []; ends.push(scope.launch(run).join()); await Promise.all(ends) })`,
    `coroutineScope(async (scope) => { await scope.launch(run).join() })`,
    `coroutineScope(async (scope) => { await scope.async(run) })`,
    `coroutineScope(async (scope) => { await browser.launch() })`,
    `coroutineScope(async (scope) => { await Promise.all([scope.async(run)]) })`,
    `/* ts */ import type { Job } from "@coscope/core"; async function f(job: Job) { await job }`,
  ],
  invalid: [
    `coroutineScope(async (scope) => { const jobs = []; for (const id of ids) jobs.push(scope.launch(run)); await Promise.all(jobs) })`,
    `class A { s = createScope(); async go() { await this.s.launch(async () => { while (this.running) await delay(1) }) } }`,
    `coroutineScope(async (scope) => { await scope.launch(async () => { for (let i = 0; !stopped; i++) await delay(1) }) })`,
    cured(
      `coroutineScope(async (scope) => { await scope.launch(async () => { for (let i = 0; i < 3; i++) await delay(1) }) })`,
      `coroutineScope(async (scope) => { await scope.launch(async () => { for (let i = 0; i < 3; i++) await delay(1) }).join() })`,
    ),
    `class A { s = createScope(); async go() { await this.s.launch(() => this.loop()) } async loop() { while (true) await delay(1) } }`,
    `coroutineScope(async (scope) => { await scope.launch(work) }); async function work() { for await (const job of jobs); }`,
    `coroutineScope(async (scope) => { await scope.launch(run, { daemon: true }) })`,
    `coroutineScope(async (scope) => { await scope.launch(async () => { for (;;) await delay(1) }) })`,
    cured(
      `coroutineScope(async (scope) => { await scope.launch(run) })`,
      `coroutineScope(async (scope) => { await scope.launch(run).join() })`,
    ),
    cured(
      `coroutineScope(async (scope) => { const job = scope.launch(run); await job })`,
      `coroutineScope(async (scope) => { const job = scope.launch(run); await job.join() })`,
    ),
    cured(
      `coroutineScope(async (scope) => { await scope?.launch(run) })`,
      `coroutineScope(async (scope) => { await scope?.launch(run).join() })`,
    ),
    `/* ts */ coroutineScope(async (scope) => { await (scope.launch(run) as Job) })`,
    `coroutineScope(async (scope) => { const job = await scope.launch(run) })`,
    `coroutineScope(async (scope) => { const jobs = ids.map((id) => scope.launch(run)); await Promise.all(jobs) })`,
  ],
});
