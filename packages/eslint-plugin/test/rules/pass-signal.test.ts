import { cured, testRule } from "../support.js";

testRule("pass-signal", {
  valid: [
    `coroutineScope(({ signal }) => fetch(url, { signal }).finally(() => fetch(unlock)))`,
    `coroutineScope(() => delay(1).finally(() => fetch(unlock)))`,
    `coroutineScope(() => save().catch(async (e) => { await fetch(rollBack); throw e }))`,
    `coroutineScope(async () => { try { await save() } catch (e) { if (isCancellation(e)) await fetch(abort); log(e) } })`,
    `coroutineScope(async () => { try { await save() } catch (e) { if (e.fatal) { await fetch(abort); throw e } } })`,
    `async function f() { await fetch(url) }`,
    `coroutineScope(async ({ signal }) => { await fetch(url, { signal }) })`,
    `coroutineScope(async (scope) => { await fetch(url, init) })`,
    `coroutineScope(async (scope) => { await fetch(url, { ...init }) })`,
    `coroutineScope(async (scope) => { await fetch(...args) })`,
    `coroutineScope(async (scope) => { await fetch(new Request(url, { signal: scope.signal })) })`,
    `coroutineScope(async (scope) => { await fetch(request) })`,
    `coroutineScope(async (scope) => { await fetch(url, { keepalive: true }) })`,
    `coroutineScope(async (scope) => { scope.defer(() => fetch(url)) })`,
    `coroutineScope(async (scope) => { button.onclick = () => fetch(url) })`,
    `import fetch from "other"; import { coroutineScope } from "@coscope/core"; coroutineScope(() => fetch(url))`,
    `coroutineScope(async (scope) => { try {} finally { await fetch(url, { method: "DELETE" }) } })`,
    `coroutineScope(async (scope) => { try { await run() } catch (e) { await fetch(rollback); throw e } })`,
  ],
  invalid: [
    cured(
      `withTimeout(1, () => delay(1).then(() => fetch(url)))`,
      `withTimeout(1, ({ signal }) => delay(1).then(() => fetch(url, { signal })))`,
    ),
    cured(
      `withTimeout(1, () => fetch("/x/" + requestId))`,
      `withTimeout(1, ({ signal }) => fetch("/x/" + requestId, { signal }))`,
    ),
    cured(
      `coroutineScope(() => save().catch(() => fetch(spare)))`,
      `coroutineScope(({ signal }) => save().catch(() => fetch(spare, { signal })))`,
    ),
    cured(
      `coroutineScope(async () => { if (bad) { await fetch(url); throw bad } })`,
      `coroutineScope(async ({ signal }) => { if (bad) { await fetch(url, { signal }); throw bad } })`,
    ),
    cured(
      `/* ts */ coroutineScope(async (scope?) => { await fetch(url) })`,
      `/* ts */ coroutineScope(async (scope?) => { await fetch(url, { signal: currentSignal() }) })`,
      "currentSignal",
    ),
    cured(
      `/* ts */ coroutineScope(async (_: unknown) => { await fetch(url) })`,
      `/* ts */ coroutineScope(async (_: unknown) => { await fetch(url, { signal: currentSignal() }) })`,
      "currentSignal",
    ),
    cured(
      `import { toOperation } from "@coscope/core/effection"; toOperation((scope) => fetch(url))`,
      `import { toOperation } from "@coscope/core/effection"; toOperation((scope) => fetch(url, { signal: scope.signal }))`,
    ),
    cured(
      `coroutineScope(async (scope) => { await fetch(url) })`,
      `coroutineScope(async (scope) => { await fetch(url, { signal: scope.signal }) })`,
    ),
    cured(
      `coroutineScope(async () => { await fetch(requestUrl,) })`,
      `coroutineScope(async ({ signal }) => { await fetch(requestUrl, { signal },) })`,
    ),
    cured(
      `coroutineScope(async ({ job }) => { await globalThis.fetch((url), { method }) })`,
      `coroutineScope(async ({ job, signal }) => { await globalThis.fetch((url), { method, signal }) })`,
    ),
    cured(
      `coroutineScope(async ({ signal: stop }) => { await fetch(url, {}) })`,
      `coroutineScope(async ({ signal: stop }) => { await fetch(url, { signal: stop }) })`,
    ),
    cured(
      `coroutineScope(() => fetch(url + signal))`,
      `coroutineScope(({ signal: signal2 }) => fetch(url + signal, { signal: signal2 }))`,
    ),
    cured(
      `coroutineScope(async (scope) => { await Promise.all(urls.map((scope) => fetch(scope))) })`,
      `coroutineScope(async (scope) => { await Promise.all(urls.map((scope) => fetch(scope, { signal: currentSignal() }))) })`,
      "currentSignal",
    ),
    cured(`interruptible(() => fetch(url))`, `interruptible((signal) => fetch(url, { signal }))`),
    cured(
      `all(urls.map((url) => () => fetch(url)))`,
      `all(urls.map((url) => ({ signal }) => fetch(url, { signal })))`,
    ),
    cured(
      `coroutineScope(run); function run() { return fetch(url) }`,
      `coroutineScope(run); function run() { return fetch(url, { signal: currentSignal() }) }`,
      "currentSignal",
    ),
    cured(
      `import { createCache } from "@coscope/cache"; createCache({ load: url => fetch(url) })`,
      `import { createCache } from "@coscope/cache"; createCache({ load: (url, { signal }) => fetch(url, { signal }) })`,
    ),
    cured(
      `import { createCache } from "@coscope/cache"; createCache({ async load() { await fetch(url) } })`,
      `import { createCache } from "@coscope/cache"; createCache({ async load(_, { signal }) { await fetch(url, { signal }) } })`,
    ),
    cured(
      `/* ts */ import type { Scope } from "@coscope/core"; const f = (scope: Scope) => fetch(url)`,
      `/* ts */ import type { Scope } from "@coscope/core"; const f = (scope: Scope) => fetch(url, { signal: scope.signal })`,
    ),
  ],
});
