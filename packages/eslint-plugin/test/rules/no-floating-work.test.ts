import { cured, testRule } from "../support.js";

testRule("no-floating-work", {
  valid: [
    `async function audit() {} async function f() { void audit() }`,
    `async function audit() {} coroutineScope(async (scope) => { await audit() })`,
    `async function audit() {} coroutineScope(async (scope) => { return audit() })`,
    `coroutineScope(async (scope) => { imported() })`,
    `function note() {} coroutineScope(async (scope) => { void note() })`,
    `async function* g() {} coroutineScope(async (scope) => { g() })`,
    `coroutineScope(async (scope) => { void scope.launch(run); void detached(run); void withTimeout(1, run); void 0 })`,
    `coroutineScope(() => void list.push(1))`,
    `async function audit() {} coroutineScope(async (scope) => { button.onclick = () => { void audit() } })`,
    `async function audit() {} coroutineScope(async (scope) => { const audit = other; audit() })`,
    `const app = createScope(); coroutineScope(async (scope) => { void delay(1, { scope: app }) })`,
    `async function open() { await coroutineScope(run) } coroutineScope(async (scope) => { void open() })`,
  ],
  invalid: [
    `coroutineScope(async (scope) => { try { await save() } finally { void fetch(unlock) } })`,
    `coroutineScope(async (scope) => { try { await save() } catch (e) { void rollBack(); throw e } })`,
    `coroutineScope(async (scope) => { const rows = []; rows.push(1); void save(rows) })`,
    `/* ts */ coroutineScope(async (scope) => { let id: string | undefined = "a"; void save(id); id = undefined })`,
    `coroutineScope(async (scope) => { for (; o.a; ) void save(o.a) })`,
    `async function beat() { for (;;) await delay(1) } coroutineScope(async (scope) => { void beat() })`,
    `coroutineScope(async (scope) => { switch (e.kind) { case 1: void save(e.kind) } })`,
    `coroutineScope(async (scope) => { assert(e.user); void save(e.user) })`,
    cured(
      `coroutineScope(async (scope) => { void save(queue.shift()) })`,
      `coroutineScope(async (scope) => { scope.launch(() => save(queue.shift()), { start: "undispatched" }) })`,
    ),
    cured(
      `coroutineScope(async (scope) => { let i = 0; void save(i); i++ })`,
      `coroutineScope(async (scope) => { let i = 0; scope.launch(() => save(i), { start: "undispatched" }); i++ })`,
    ),
    `coroutineScope(async (scope) => { if (request.user) void save(request.user) })`,
    cured(
      `coroutineScope(async (scope) => { void imported(1) })`,
      `coroutineScope(async (scope) => { scope.launch(() => imported(1), { start: "undispatched" }) })`,
    ),
    cured(
      `async function audit() {} coroutineScope(async () => { audit() })`,
      `async function audit() {} coroutineScope(async (scope) => { scope.launch(() => audit(), { start: "undispatched" }) })`,
    ),
    cured(
      `async function audit() {} coroutineScope(async (scope) => { audit().catch(log) })`,
      `async function audit() {} coroutineScope(async (scope) => { scope.launch(() => audit().catch(log), { start: "undispatched" }) })`,
    ),
    cured(
      `coroutineScope(async (scope) => { delay(1) })`,
      `coroutineScope(async (scope) => { scope.launch(() => delay(1), { start: "undispatched" }) })`,
    ),
    cured(
      `class A { async save() {} go() { coroutineScope(async (scope) => { this.save() }) } }`,
      `class A { async save() {} go() { coroutineScope(async (scope) => { scope.launch(() => this.save(), { start: "undispatched" }) }) } }`,
    ),
    `async function audit() {} coroutineScope(async (scope) => { audit(scope.signal) })`,
    `async function audit() {} coroutineScope(async (scope) => { audit(await id()) })`,
    `async function audit() {} coroutineScope(async ({ signal }) => { audit() })`,
    `async function audit() {} coroutineScope(() => void audit())`,
  ],
});
