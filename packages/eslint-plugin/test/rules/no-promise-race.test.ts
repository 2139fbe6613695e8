import { testRule } from "../support.js";

testRule("no-promise-race", {
  valid: [
    `Promise.race([a(), b()])`,
    `const c = new Channel(); Promise.all([c.receive(), delay(1)])`,
    `const c = new Channel(); async function f() { let next = c.receive(); for (;;) if (await Promise.race([next, tick()])) next = c.receive() }`,
    `const c = new Channel(); async function f() { const next = c.receive(); for (;;) { await Promise.race([next, tick()]) } }`,
    `const f = (Promise) => Promise.race([delay(1)])`,
    `coroutineScope(async (scope) => { await Promise.race([scope.launch(a).join(), scope.launch(b).join()]) })`,
  ],
  invalid: [
    `const c = new Channel(); Promise.race([c.receive(), other()])`,
    `Promise.any([work(), delay(1).then(() => null)])`,
    `const c = new Channel(); async function f() { const next = c.receive(); await Promise.race([next, tick()]) }`,
    `Promise.race(times.map((ms) => delay(ms)))`,
  ],
});
