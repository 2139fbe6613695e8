import { cured, testRule } from "../support.js";

testRule("no-dispose-before-children", {
  valid: [
    `coroutineScope(async (scope) => { await using db = open(); await db.query() })`,
    `coroutineScope(async (scope) => { await using db = open(); scope.launch(() => other()) })`,
    `coroutineScope(async (scope) => { await using db = open(); await scope.launch(() => db.query()).join() })`,
    `coroutineScope(async (scope) => { await using db = open(); const job = scope.launch(() => db.query()); await job.join() })`,
    `coroutineScope(async (scope) => { await using db = open(); scope.launch(() => db.query()); await joinAll(scope.job.children) })`,
    `async function f() { await using db = open(); await coroutineScope((scope) => { scope.launch(() => db.query()) }) }`,
    `async function f() { await using db = open(); await using scope = createScope(); scope.launch(() => db.query()) }`,
    `async function f() { await using scope = createScope(); scope.launch(() => scope.cancel()) }`,
    `coroutineScope(async (scope) => { const { promise } = f(); using db = open(); scope.launch(() => resolve(db)); await promise })`,
    `coroutineScope(async (scope) => { const c = new Channel(); using db = open(); scope.launch(() => c.send(db.n)); await c.receive() })`,
  ],
  invalid: [
    `coroutineScope(async (scope) => { using db = open(); using tx = begin(); scope.launch(() => tx.query()) })`,
    `coroutineScope(async (scope) => { for (const id of ids) { using lock = await take(); scope.launch(() => lock.n); await delay(1) } })`,
    cured(
      `coroutineScope(async (scope) => { await using db = await open(); scope.launch(() => db.query()) })`,
      `coroutineScope(async (scope) => { const db = scope.use(await open()); scope.launch(() => db.query()) })`,
    ),
    cured(
      `coroutineScope(async (scope) => { using db = open(); ids.forEach((id) => scope.async(() => retry(() => db.get(id)))) })`,
      `coroutineScope(async (scope) => { const db = scope.use(open()); ids.forEach((id) => scope.async(() => retry(() => db.get(id)))) })`,
    ),
    `async function f() { await using scope = createScope(); await using db = open(); scope.launch(() => db.query()) }`,
    `coroutineScope(async (scope) => { await using db = open(), log = open(); const unused = scope.launch(() => db.query()) })`,
  ],
});
