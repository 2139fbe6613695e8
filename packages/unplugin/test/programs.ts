// Makes random programs of every construct that the plugin rewrites. They call `at(n)` all over, which
// records the current job, and `within(job, fn)`, which calls `fn` in another.
import { seeded } from "../../core/test/seeded.js";

/** A line break that ends a statement. */
const BREAK = " \n";

/** esbuild reads `x++` and a next line that starts with a bracket as one, so the reference needs them. */
export const withSemicolons = (code) => code.replaceAll(BREAK, ";\n");

/** Where an iterator may fail. */
const FAULTS = ["open", "next", "result", "value", "return", "get return"];

/** The text of an async function that takes no arguments. */
export function generate(seed) {
  const random = seeded(seed);
  const pick = (list) => list[random(list.length)];
  let [count, budget] = [0, 12 + random(25)];
  const id = () => ++count;
  const at = () => `at(${id()})`;
  const job = () => `"j${id()}"`;
  const inside = (place, more) => ({ ...place, ...more, depth: place.depth + 1 });
  const fresh = (place, more = {}) => ({ depth: place.depth + 1, ...more });

  /** Calls an async function of some form. */
  function call(place) {
    const body = () => block(fresh(place));
    const text = pick([
      () => `(async function () ${body()})()`,
      () =>
        `(async function (f) { note(f()); function f() { return 0 } ${body()} function f() { return ${at()} } })()`,
      () => `(async () => { var f; ${body()} note(f()); function f() { return ${at()} } })()`,
      () => `(async (p: unknown = ${at()}) => ${body()})()`,
      () => `(async () => ${awaited(fresh(place))})()`,
      () => `(async () => (${value(fresh(place))}))()`,
      () => `({ async m<T,>(this: object, p?: T) ${body()} }).m()`,
      () => `new (class { async #m() ${body()} f = () => this.#m() })().f()`,
    ])();
    return random(2) ? text : `within(${job()}, () => ${text})`;
  }

  /** Something to await. It has no `await` of its own, so it can stand in a plain function. */
  function value(place) {
    if (budget-- <= 0 || place.depth > 4) return pick([at, () => `Promise.resolve(${at()})`])();
    return pick([
      at,
      () => `thenable(${id()})`,
      () => `Promise.reject(${id()})`,
      () => call(place),
      () => call(place),
      () =>
        `(async () => ${value(fresh(place))})().then(() => (${at()}, ${value(fresh(place))}), () => ${at()})`,
      () => `Promise.reject(0).catch(...[() => ${at()}]).finally(() => ${at()})`,
      () => `new Promise((go) => queueMicrotask(() => go(${at()})))`,
      () => `new Promise((go) => setTimeout(() => go(${at()})))`,
      () => `new Promise((go) => { const t = setInterval(() => (clearInterval(t), go(${at()}))) })`,
      () => `Promise.allSettled([${call(place)}, ${call(place)}]).then(() => ${at()})`,
    ])();
  }

  const awaited = (place) =>
    pick([
      () => `await ${value(place)}`,
      () => `await (${value(place)} as any)!`,
      () => `[${at()}, await ${value(place)}, ${at()}]`,
      () => `<b x={await ${value(place)}}>{${at()}}</b>`,
    ])();

  const generator = (place) =>
    `(async function* () ${block(fresh(place, { isGenerator: true }), true)})()`;
  const source = (place) =>
    pick([
      () => generator(place),
      () => `[${at()}, thenable(${id()})]`,
      () => `syncSource(${id()}, ${!random(2)})`,
      () => `asyncSource(${id()}, ${!random(2)})`,
      () => `failingSource(${id()}, ${!random(2)}, "${pick(FAULTS)}")`,
      () => `(function* () { ${random(2) ? `yield ${at()};` : ""} throw ${at()} })()`,
    ])();

  function statement(place) {
    if (budget-- <= 0 || place.depth > 4) return `${at()};`;
    const label = `l${id()}`;
    const loop = () => block(inside(place, { labels: [...(place.labels ?? []), label] }));
    const nested = () => block(inside(place, {}));
    const resource = () => `resource(${id()}, ${random(4) === 0})`;
    const asyncResource = () =>
      random(4) === 0
        ? resource()
        : `asyncResource(${id()}, "${pick(["", "", "throws", "rejects"])}")`;
    const choices = [
      // Each line would run on into the next if a bracket closed it.
      () =>
        `{ let n = ${id()}${BREAK}await n++${BREAK}[${at()}].map(note)${BREAK}const m = await n--${BREAK}(note(m), ${at()}) }`,
      () =>
        `{ const f = async () => { await 0 }${BREAK}[f].map(() => ${at()})${BREAK}let n = 0, g = async () => await n++${BREAK}[g].map(() => ${at()})${BREAK}await g() }`,
      () => `note(${awaited(place)});`,
      () => `note(${awaited(place)});`,
      () => `void ${call(place)}.catch(() => ${at()});`,
      () => `try ${nested()} catch ${pick(["", "(e)", `({ none = ${at()} })`])} ${nested()}`,
      () => `try ${nested()} finally ${nested()}`,
      () =>
        `${label}: for await (const ${pick(["v", `{ none = ${at()} }`])} of ${source(place)}) ${loop()}`,
      () => `${label}: for (const v of syncSource(${id()}, ${!random(2)})) ${loop()}`,
      () => `${label}: for (let i = 0; i < 2; i++) ${loop()}`,
      () => `{ using a = ${resource()}, b = ${resource()}; ${nested()} }`,
      () =>
        `{ using a = ${resource()}; await using b = ${asyncResource()}, c = ${asyncResource()}; ${nested()} }`,
      () => `${label}: for (await using r of [${asyncResource()}]) ${loop()}`,
      () =>
        `{ const g = ${generator(place)}; for (const j of [${job()}, ${job()}]) note(await within(j, () => g.next())); }`,
      () =>
        `{ const g = ${generator(place)}; note(await Promise.allSettled([g.next(), g.next(), g.return(0)])); }`,
      () =>
        `if (coin()) ${pick([() => `return ${value(place)}`, () => `throw ${id()}`, () => "return"])()};`,
    ];
    if (place.labels)
      choices.push(() => `if (coin()) ${pick(["break", "continue"])} ${pick(place.labels)};`);
    if (place.isGenerator)
      choices.push(
        () => `yield ${value(place)};`,
        () => `yield* ${source(place)};`,
      );
    return `${pick(choices)()} ${at()};`;
  }

  function block(place, yields = false) {
    const statements = Array.from({ length: 1 + random(3) }, () => statement(place));
    if (yields) statements.splice(random(statements.length + 1), 0, `yield ${at()}; ${at()};`);
    return `{ ${at()}; ${statements.join("\n")} }`;
  }

  return `async () => ${block({ depth: 0 })}`;
}

/** What a program may call, over one way of keeping the current job. Timers are virtual. */
export function createWorld({ current, within, bindTimer }) {
  const [trace, timers] = [[], new Set()];
  let flips = 0;
  const at = (n) => (trace.push(`${n} in ${current()}`), n);
  const steps = (n, hasReturn, wrap) => {
    let left = 2;
    const next = () => wrap({ done: left-- === 0, value: at(n) });
    return hasReturn ? { next, return: () => wrap({ done: true, value: at(-n) }) } : { next };
  };
  const setTimer = (callback) => timers.add(bindTimer(callback));
  return {
    trace,
    /** Runs the next timer, and returns whether there was one. */
    tick() {
      const [timer] = timers;
      timers.delete(timer);
      timer?.();
      return timer !== undefined;
    },
    globals: {
      at,
      within,
      note: (value) => trace.push(JSON.stringify(value)),
      coin: () => flips++ % 3 === 0,
      h: (_, props, child) => [props.x, child],
      thenable: (n) => ({ then: (resolve) => resolve(at(n)) }),
      syncSource: (n, hasReturn) => ({
        [Symbol.iterator]: () => steps(n, hasReturn, (result) => result),
      }),
      asyncSource: (n, hasReturn) => ({
        [Symbol.asyncIterator]: () => steps(n, hasReturn, (result) => Promise.resolve(result)),
      }),
      failingSource(n, isAsync, fault) {
        const step = (name, result) => {
          at(n);
          if (name === fault) throw n;
          return result;
        };
        let left = 2;
        const result = () => ({
          get done() {
            return step("result", left-- <= 0);
          },
          value: fault === "value" && !isAsync ? { then: (_, reject) => reject(at(n)) } : n,
        });
        const iterator = {
          next: () => step("next", isAsync ? Promise.resolve({ done: left-- <= 0 }) : result()),
          get return() {
            return step("get return", () => step("return", {}));
          },
        };
        return { [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () => step("open", iterator) };
      },
      resource: (n, fails) => ({
        [Symbol.dispose]() {
          if (at(n) && fails) throw n;
        },
      }),
      asyncResource: (n, fault) => ({
        [Symbol.asyncDispose]() {
          if (at(n) && fault === "throws") throw n;
          return fault === "rejects" ? Promise.reject(n) : Promise.resolve();
        },
      }),
      setTimeout: setTimer,
      setInterval: setTimer,
      clearInterval() {},
    },
  };
}
