// Programs that must give the same result rewritten as they do plain, and leave no frame behind.
import { expect, test, vi } from "vitest";
import { compile, rewrite, slot, withinSlot } from "./support.js";

const here = () => slot.value?.job;

/** Runs the body of an async function in the job "job". */
function resultOf(body, prepare = rewrite) {
  const code = prepare(`done(within("job", async function () {${body}}))`);
  return new Promise((done) => compile(code, ["done", "within", "here"])(done, withinSlot, here));
}

const asItIs = (code) => code;

/** Counts the microtasks that `body` takes. */
const ticks = (body) => `
  let [count, isOver] = [0, false];
  const tick = () => isOver || (count++, Promise.resolve()["th" + "en"](tick));
  tick();
  try { ${body} } catch { count += 100 }
  isOver = true;
  return count`;

test.for([
  ["an await in a loop's head", "let n = 0; for (let i = await n++; i < 2; i++) n++; return n"],
  ["the name of a function that is also a var", "var f; await 0; function f() {} return f.name"],
  [
    "a function with a parameter's name",
    "return (async (f, g = () => f) => { await 0; function f() {} return [typeof f, g()] })(1)",
  ],
  [
    "a default that is named by its place",
    "for await (const { f = (() => {}) } of [{}]) return f.name",
  ],
  [
    "a name of the plugin's own",
    "const $coscope = 1, $coscope_enter = 2; await 0; return $coscope + $coscope_enter",
  ],
  [
    "an optional chain that is cut short",
    "const none = null; await 0; return none?.promise.then(() => 1)",
  ],
  [
    "a then of super",
    "class P extends Promise { then(a, b) { return super.then(a, b) } } return await P.resolve(1)",
  ],
  [
    "a then that cannot be read",
    "try { return { get then() { throw 1 } } } catch { return 'caught' } finally { return 'finally' }",
  ],
  ["the time of a then that cannot be read", ticks("await { get then() { throw 1 } }")],
  [
    "the time of a disposer that throws",
    ticks("await using a = { [Symbol.dispose]() { throw 1 } }"),
  ],
  [
    "a resource whose disposer is no function",
    "let ran = false; try { using a = { [Symbol.dispose]: 1 }; ran = true } catch {} return ran",
  ],
  [
    "what a look-alike sees of its callback",
    "const f = Object.assign((a, b) => {}, { tag: 1 }); return { then() {}, catch: (g) => [g.length, g.name, g.tag] }.catch(f)",
  ],
  [
    "what a look-alike gets from its callback",
    "const value = { then() {} }; return { then: (f) => f() === value }.then(() => value)",
  ],
  [
    "a look-alike among a promise's arguments",
    "const value = { then() {} }; return { then: (f) => f() === value }.then((Promise.resolve().then(() => {}), () => value))",
  ],
])("%s is as without the plugin", async ([, body]) => {
  expect([await resultOf(body), slot.value]).toEqual([await resultOf(body, asItIs), undefined]);
});

test.for([
  ["an expression", "let x = 1\nawait x++\n[x] = [7]\nreturn x"],
  ["a declaration", "let x = 1\nlet y = await x--\n[x] = [y + 6]\nreturn x"],
  ["a line with a comment", "let x = 1\nawait x++ // why\n[x] = [7]\nreturn x"],
  ["a field", "return new (class { a = async () => await this.n++\n['b'] = 7 })().b"],
])("%s that ends in an update does not run on into the next line", async ([, body]) => {
  expect(await resultOf(body)).toBe(7);
});

test("in sloppy code, a function in a block still replaces one of the body", async () => {
  const code =
    "return (async () => { await 0; function f() { return 1 } { function f() { return 2 } } return f() })()";
  const run = new Function("require", rewrite(code, "script.cjs"));
  const runtime = await import("@coscope/unplugin/runtime");
  expect(await run(() => runtime)).toBe(2);
});

test("of a value that is awaited, yielded or returned, only the prototype and then are read", async () => {
  const read = await resultOf(`
    const read = new Set();
    const value = new Proxy({}, { get: (_, name) => void read.add(name) });
    await value;
    await (async () => value)();
    await Promise.resolve().then(() => value);
    for await (const each of (async function* () { yield value; yield* [value] })());
    return [...read]`);
  expect(read).toEqual(["then"]);
});

test("a native promise takes no more microtasks when the global Promise has been replaced", async () => {
  const body = `const Native = Promise;
    globalThis.Promise = class extends Native {};
    const waiting = (async () => { await (async () => {})(); order.push("awaited") })();
    globalThis.Promise = Native;
    await null;
    return order.length`;
  expect(await resultOf(`const order = []; ${body}`)).toBe(1);
});

test.for([
  ["next", "(function* () { throw 1 })()"],
  ["result", "{ [Symbol.iterator]: () => ({ next: () => ({ get done() { throw 1 } }) }) }"],
  ["return", "{ [Symbol.iterator]: () => ({ next: () => ({}), get return() { throw 1 } }) }"],
  ["missing next", "{ [Symbol.iterator]: () => ({}) }"],
])("a loop over a sync iterator leaves its frame when its %s throws", async ([, source]) => {
  const seen = await resultOf(`
    const seen = [];
    const look = () => seen.length < 9 && (seen.push(here()), globalThis["queue" + "Microtask"](look));
    globalThis["queue" + "Microtask"](look);
    await 0;
    try { for await (const each of ${source}) break } catch { return [here(), ...new Set(seen)] }`);
  expect(seen).toEqual(["job", undefined]);
});

test("code that was rewritten in its own build, and lost the mark, can be rewritten again", async () => {
  const twice = (code) =>
    rewrite(
      rewrite(code).replace(/\/\* rewritten.*?;/, (header) => {
        const names = /\{(.*)\}/.exec(header)[1].replaceAll(" as ", ":");
        return `const {${names}} = runtime;`;
      }),
    );
  const body = "try { await Promise.reject() } catch { await 0 } return here()";
  expect([await resultOf(body, twice), slot.value]).toEqual(["job", undefined]);
});

test.for([
  'const { sep } = await import("node:path"); return sep && here()',
  'const a = 1, { sep = here() } = await import("node:path"), b = here()\nreturn b',
  'for (let path = await import("node:path"); ; ) return here()',
  'if (here()) await import("node:path")\nelse return\nreturn here()',
  'return [(await import("node:path")).sep, here()][1]',
  'return (await import("node:path")).basename(here())',
  'return (await import("node:os")).tmpdir() && here()',
  'return new (await import("node:url")).URL(`a:${here()}`).pathname',
  'const [{ sep }] = await Promise.all([import("node:path")]); return here()',
  'try { const { a } = await import("none") } catch { return here() }',
  'return import("node:path").then(({ sep }) => here())',
  'return import("node:path").then(async (path) => { await 0; return here() })',
  'return import("node:path").then(async path => (await 0, here())).then((job) => job && here())',
  'return import("none").then(() => {}, here)',
])("the job is kept, and the import's form too, in %s", async (body) => {
  const importHere = (code) => rewrite(code).replaceAll('import("', 'globalThis.load("');
  vi.stubGlobal("load", (name) => import(name));
  expect([await resultOf(body, importHere), slot.value]).toEqual(["job", undefined]);
  const isWhole = !/(pause\(\$coscope,|receiver\()(Promise.all\(\[)?import/.test(
    rewrite(`async () => {${body}}`),
  );
  expect(isWhole).toBe(!body.includes("sep = here()"));
});

test("a callback that another job's code runs from a library's queue keeps its own job", async () => {
  const seen = await resultOf(`
    const queue = [];
    const deferred = { then: (f) => queue.push(f), catch: (f) => queue.push(f) };
    deferred.then(here);
    deferred.catch(here);
    ({ deferred })?.deferred.then(here);
    return within("other", () => queue.map((f) => f()))`);
  expect(seen).toEqual(["job", "job", "job"]);
});

test("what is no thenable gets its callback as it is", async () => {
  expect(await resultOf("return { catch: (f) => f === here }.catch(here)")).toBe(true);
});

test("a promise of the global class is not wrapped, whichever class that is", async () => {
  const body = `class Zoned { then() {} }
    const [Native, zoned] = [Promise, new Zoned()];
    globalThis.Promise = Zoned;
    try { return runtime.carry(zoned) === zoned } finally { globalThis.Promise = Native; await 0 }`;
  expect(await resultOf(body)).toBe(true);
});
