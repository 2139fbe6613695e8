import { cured, testRule } from "../support.js";

testRule("innermost-signal", {
  valid: [
    `coroutineScope(async (scope) => { await fetch(url, { signal: scope.signal }) })`,
    `coroutineScope(async ({ signal }) => { await withTimeout(1, ({ signal }) => fetch(url, { signal })) })`,
    `coroutineScope(async (scope) => { await withTimeout(1, (own) => fetch(url, { signal: AbortSignal.any([own.signal, scope.signal]) })) })`,
    `coroutineScope(async ({ signal }) => { await withTimeout(1, () => delay(1, { signal })) })`,
    `coroutineScope(async ({ signal }) => { await withTimeout(1, () => { log(signal); return signal.aborted }) })`,
    `coroutineScope(async ({ signal }) => { await new Mutex().withLock(() => fetch(url, { signal })) })`,
    `const f = (signal) => withTimeout(1, () => fetch(url, { signal }))`,
    `import { coroutineScope } from "@coscope/core"; import { flowOf } from "@coscope/core/flow"; coroutineScope(async ({ signal }) => { await flowOf(1).collect((url) => fetch(url, { signal })) })`,
    `coroutineScope(async ({ signal }) => { await withTimeout(1, () => target.addEventListener("x", f, { signal })) })`,
  ],
  invalid: [
    cured(
      `coroutineScope(async (scope) => { const r = await withTimeout(1, () => fetch(url, { signal: scope.signal })); await r.text() })`,
      `coroutineScope(async (scope) => { const r = await withTimeout(1, ({ signal }) => fetch(url, { signal: AbortSignal.any([signal, scope.signal]) })); await r.text() })`,
    ),
    cured(
      `coroutineScope(async ({ signal }) => (await retry(async () => { return await fetch(url, { signal }) })).text())`,
      `coroutineScope(async ({ signal }) => (await retry(async ({ signal: signal2 }) => { return await fetch(url, { signal: AbortSignal.any([signal2, signal]) }) })).text())`,
    ),
    cured(
      `import { withSpan } from "@coscope/otel"; withSpan("a", (outer) => withSpan("b", (own) => load(outer.signal)))`,
      `import { withSpan } from "@coscope/otel"; withSpan("a", (outer) => withSpan("b", (own) => load(own.signal)))`,
    ),
    cured(
      `import { explore } from "@coscope/core/test"; explore(({ scope, cancelAnywhere }) => cancelAnywhere((own) => load(scope.signal)))`,
      `import { explore } from "@coscope/core/test"; explore(({ scope, cancelAnywhere }) => cancelAnywhere((own) => load(own.signal)))`,
    ),
    cured(
      `const app = createScope(); withTimeout(1, () => load(app.signal))`,
      `const app = createScope(); withTimeout(1, ({ signal }) => load(AbortSignal.any([signal, app.signal])))`,
    ),
    cured(
      `coroutineScope(async ({ signal }) => { await withTimeout(1, () => fetch(url, { signal })) })`,
      `coroutineScope(async ({ signal }) => { await withTimeout(1, ({ signal }) => fetch(url, { signal })) })`,
    ),
    cured(
      `coroutineScope(async (scope) => { scope.launch((child) => load(id, scope.signal)) })`,
      `coroutineScope(async (scope) => { scope.launch((child) => load(id, child.signal)) })`,
    ),
    cured(
      `coroutineScope(async (scope) => { const { signal } = scope; await retry((own) => fetch(url, { signal })) })`,
      `coroutineScope(async (scope) => { const { signal } = scope; await retry((own) => fetch(url, { signal: own.signal })) })`,
    ),
    cured(
      `coroutineScope(async (scope) => { scope.defer(() => ask({ abortSignal: scope.signal })) })`,
      `coroutineScope(async (scope) => { scope.defer(({ signal }) => ask({ abortSignal: signal })) })`,
    ),
    cured(
      `class A { #scope = createScope(); go() { this.#scope.launch(() => load(this.#scope.signal)) } }`,
      `class A { #scope = createScope(); go() { this.#scope.launch(({ signal }) => load(signal)) } }`,
    ),
  ],
});
