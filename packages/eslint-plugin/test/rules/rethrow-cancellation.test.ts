import { cured, testRule } from "../support.js";

testRule("rethrow-cancellation", {
  valid: [
    `coroutineScope(async (scope) => { const early = scope.async(run); early.cancel(); try { await early } catch {} })`,
    `coroutineScope(async (scope) => { const early = scope.async(run); early.cancel(); try { await early.await() } catch {} })`,
    `async function f() { try { await delay(1) } catch (e) { subscriber.error(e) } }`,
    `async function f() { try { await delay(1) } catch (e) { this.prices$.error(e) } }`,
    `async function f(controller) { try { await delay(1) } catch (e) { controller.error(e) } }`,
    `async function f() { try { await other() } catch {} }`,
    `async function f() { try { await delay(1) } finally {} }`,
    `async function f() { try { await delay(1) } catch (e) { if (!(e instanceof RangeError)) throw e } }`,
    `async function f() { try { await delay(1) } catch { ensureActive() } }`,
    `async function f() { try { await delay(1) } catch { await delay(2) } }`,
    `async function f() { try { await delay(1) } catch (e) { reject(e) } }`,
    `async function f() { try { await delay(1) } catch (e) { check(e) } } function check(e) { if (e.fatal) throw e }`,
    `async function f() { try { run(async () => await delay(1)) } catch {} }`,
    `async function f() { try { return delay(1) } catch {} }`,
    `async function f() { return await delay(1).catch((error) => error) }`,
    `coroutineScope(async (scope) => { while (scope.isActive) try { await delay(1) } catch {} })`,
    `coroutineScope(async ({ signal }) => { try { await delay(1) } catch {} if (signal.aborted) return })`,
    `coroutineScope(async (scope) => { scope.defer(async () => { try { await delay(1) } catch {} }) })`,
    `try { await coroutineScope(run) } catch (e) { log(e) }`,
    `detached(async () => { try { await delay(1) } catch {} })`,
    `async function f(signal) { try { await fetch(url, { signal }) } catch {} }`,
    `import { delay, isCancellation as stops } from "@coscope/core"; async function f() { try { await delay(1) } catch (e) { if (stops(e)) return } }`,
    `async function f() { try {} finally { await delay(1).catch(() => {}) } }`,
    `coroutineScope(async ({ signal }) => { try { await run({ signal }) } catch (e) { if (e.isCanceled) return } })`,
  ],
  invalid: [
    `coroutineScope(async (scope) => { const early = scope.async(run); early.cancel(); try { await early; await delay(1) } catch ({}) {} })`,
    cured(
      `async function f() { try { await delay(1) } catch (e) { logger.error(e) } }`,
      `async function f() { try { await delay(1) } catch (e) { if (isCancellation(e)) throw e; logger.error(e) } }`,
      "isCancellation",
    ),
    `/* ts */ coroutineScope(async (scope) => { await delay(1).catch(function (this: void) {}) })`,
    `coroutineScope(async (scope) => { try { await $({ cancelSignal: scope.signal })\`ls\` } catch ({}) {} })`,
    `async function f() { try { await delay(1) } catch ({}) { user.isActive = false } }`,
    cured(
      `exports.f = async () => { const { delay } = await import("@coscope/core"); try { await delay(1) } catch (e) {} }`,
      `const { isCancellation } = require("@coscope/core");
exports.f = async () => { const { delay } = await import("@coscope/core"); try { await delay(1) } catch (e) { if (isCancellation(e)) throw e; } }`,
    ),
    cured(
      `async function f() { try { await delay(1) } catch (e) { log(e) } }`,
      `async function f() { try { await delay(1) } catch (e) { if (isCancellation(e)) throw e; log(e) } }`,
      "isCancellation",
    ),
    cured(
      `coroutineScope(async ({ signal }) => { while (true) try { await fetch(url, { signal }) } catch {} })`,
      `coroutineScope(async ({ signal }) => { while (true) try { await fetch(url, { signal }) } catch (error) { if (isCancellation(error)) throw error; } })`,
      "isCancellation",
    ),
    cured(
      `async function f() { try { ensureActive() } catch {
  log(error);
} }`,
      `async function f() { try { ensureActive() } catch (error2) {
  if (isCancellation(error2)) throw error2;
  log(error);
} }`,
      "isCancellation",
    ),
    cured(
      `async function f() { await delay(1).catch(() => ({})) }`,
      `async function f() { await delay(1).catch((error) => { if (isCancellation(error)) throw error; return {}; }) }`,
      "isCancellation",
    ),
    cured(
      `import * as co from "@coscope/core"; async function f() { try { await co.delay(1) } catch (e) {} }`,
      `import * as co from "@coscope/core"; async function f() { try { await co.delay(1) } catch (e) { if (co.isCancellation(e)) throw e; } }`,
    ),
    cured(
      `const { delay } = require("@coscope/core"); async function f() { try { await delay(1) } catch (e) {} }`,
      `const { delay, isCancellation } = require("@coscope/core"); async function f() { try { await delay(1) } catch (e) { if (isCancellation(e)) throw e; } }`,
    ),
    cured(
      `"use client"; import { createCache } from "@coscope/cache"; const c = createCache({}); async function f() { try { await c.get(1) } catch (e) {} }`,
      `"use client"; import { isCancellation } from "@coscope/core";
import { createCache } from "@coscope/cache"; const c = createCache({}); async function f() { try { await c.get(1) } catch (e) { if (isCancellation(e)) throw e; } }`,
    ),
    cured(
      `import { delay, isCancellation } from "@coscope/core"; async function f(isCancellation) { try { await delay(1) } catch (e) {} }`,
      `import { delay, isCancellation, isCancellation as isCancellation2 } from "@coscope/core"; async function f(isCancellation) { try { await delay(1) } catch (e) { if (isCancellation2(e)) throw e; } }`,
    ),
    `async function f() { try { await delay(1) } catch ({ message }) { log(message) } }`,
    `async function f() { try { for await (const x of new Channel()) use(x) } catch ({}) {} }`,
    `async function f() { try { await Promise.all([other(), delay(1).then(use)]) } catch ({}) {} }`,
    `async function f() { try { await nap() } catch ({}) {} } const nap = () => delay(1)`,
    `async function f() { try { try { await delay(1) } catch (e) { throw e } } catch ({}) {} }`,
  ],
});
