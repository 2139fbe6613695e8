import { testRule } from "../support.js";

testRule("no-catch-around-child", {
  valid: [
    `coroutineScope(async (scope) => { const d = scope.async(() => run().catch(() => 0)); try { await show(await d) } catch {} })`,
    `coroutineScope(async (scope) => { const d = scope.async(safely); try { await show(await d) } catch {} }); async function safely() { try { await run() } catch (e) { if (isCancellation(e)) throw e } }`,
    `supervisorScope(async (scope) => { try { await scope.async(run) } catch {} })`,
    `async function f() { const scope = createScope(); try { await scope.async(run) } catch {} }`,
    `async function f() { try { await coroutineScope(async (scope) => await scope.async(run)) } catch {} }`,
    `coroutineScope(async (scope) => { try { await scope.async(run) } catch (e) { log(e); throw e } })`,
    `coroutineScope(async (scope) => { try { await scope.async(run).await({ timeout: 1 }) } catch {} })`,
    `coroutineScope(async (scope) => { const d = scope.async(run); d.cancel(); try { await d } catch {} })`,
    `coroutineScope(async (scope) => { scope.async(async () => { try { await run() } catch {} }) })`,
    `/* ts */ import type { Scope } from "@coscope/core"; async function f(scope: Scope) { try { await scope.async(run) } catch {} }`,
    `supervisorScope((scope) => Promise.allSettled([scope.async(run)]))`,
  ],
  invalid: [
    `coroutineScope(async (scope) => { const ds = []; ds.push(scope.async(run)); await Promise.allSettled(ds) })`,
    `coroutineScope(async (scope) => { const d = scope.async(() => run().catch((e) => { log(e); throw e })); try { await d } catch {} })`,
    `coroutineScope(async (scope) => { const d = scope.async(async () => { try { await run() } finally { log() } }); try { await d } catch {} })`,
    `coroutineScope(async (scope) => { await Promise.allSettled([scope.async(run)]) })`,
    `import { runTest } from "@coscope/core/test"; runTest(async ({ scope }) => { try { await scope.async(run) } catch {} })`,
    `coroutineScope(async (scope) => { const d = scope.async(run); try { await d } catch {} })`,
    `coroutineScope(async (scope) => { const d = scope.async(run); try { await d.await() } catch (e) { if (e.fatal) throw e } })`,
    `coroutineScope(async (scope) => { const ds = ids.map(() => scope.async(run)); try { await awaitAll(ds) } catch {} })`,
    `coroutineScope(async (scope) => { await Promise.all([scope.async(run)]).catch(() => {}) })`,
    `supervisorScope((outer) => outer.launch(async (scope) => { try { await scope.async(run) } catch {} }))`,
    `async function f() { const scope = createScope({ supervisor: false }); try { await scope.async(run) } catch {} }`,
  ],
});
