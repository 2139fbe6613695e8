import { cured, testRule } from "../support.js";

testRule("no-wait-in-finally", {
  valid: [
    `async function f() { try {} finally { await other() } }`,
    `async function f() { try { await delay(1) } finally { stop() } }`,
    `import { delay, nonCancellable } from "@coscope/core"; async function f() { try {} finally { await nonCancellable(async () => { try {} finally { await delay(1) } }) } }`,
    `async function f() { const scope = createScope(); try {} finally { await scope.close() } }`,
    `async function f() { try {} finally { await delay(1, { scope: app }) } }`,
    `coroutineScope(async (scope) => { try {} finally { if (scope.isActive) await delay(1) } })`,
    `coroutineScope(async (scope) => { scope.defer(cleanUp) }); async function cleanUp() { try {} finally { await delay(1) } }`,
    `try {} finally { await delay(1) }`,
    `coroutineScope(async (scope) => { try {} finally { await fetch(url, { signal: app.signal }) } })`,
  ],
  invalid: [
    cured(
      `async function f() { try {} finally { await delay(1).catch(log) } }`,
      `async function f() { try {} finally { await nonCancellable(() => delay(1)).catch(log) } }`,
      "nonCancellable",
    ),
    cured(
      `async function f() { try {} finally { try { await delay(1) } catch {} } }`,
      `async function f() { try {} finally { try { await nonCancellable(() => delay(1)) } catch {} } }`,
      "nonCancellable",
    ),
    `coroutineScope(async ({ signal }) => { try {} finally { await fetch(url, { signal }) } })`,
    `const bye = (scope) => delay(1); coroutineScope(async (scope) => { try {} finally { await bye(scope) } })`,
    `class A { c = new Channel(); async f() { try {} finally { if (this.c) await this.c.send(1) } } }`,
    cured(
      `async function f() { try {} finally { await delay(1) } }`,
      `async function f() { try {} finally { await nonCancellable(() => delay(1)) } }`,
      "nonCancellable",
    ),
    cured(
      `coroutineScope(async (scope) => { const job = scope.launch(run); try {} finally { await job.cancelAndJoin() } })`,
      `coroutineScope(async (scope) => { const job = scope.launch(run); try {} finally { await nonCancellable(() => job.cancelAndJoin()) } })`,
      "nonCancellable",
    ),
    cured(
      `class A { async stop() { await delay(1) } async run() { try {} finally { await this.stop() } } }`,
      `class A { async stop() { await delay(1) } async run() { try {} finally { await nonCancellable(() => this.stop()) } } }`,
      "nonCancellable",
    ),
    `coroutineScope(async (scope) => { try {} finally { await delay(1, { scope }) } })`,
    `async function f() { try {} finally { try {} finally { await delay(await ms()) } } }`,
    `async function f() { try {} finally { for await (const x of new Channel().values()); } }`,
  ],
});
