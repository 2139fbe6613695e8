// Checks that run against the built packages on every runtime. They import nothing from `node:`, and
// pass `{ scope }` after each await, as a browser has to.
import { createCache, createSyncCache } from "@coscope/cache";
import * as core from "@coscope/core";
import { fromOperation, toOperation } from "@coscope/core/effection";
import { channelFlow, flow, flowFrom, stateIn } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { runCases } from "../../core/test/conformance/interpreter.js";

const { all, delay, withTimeoutOrNull } = core;
const messageOf = (promise) =>
  promise.then(
    () => "no error",
    (error) => error.message ?? error,
  );
const inTest = (body) => () => runTest((test) => body(test.scope, test));

/** Each gives a value, which must equal the one beside it. */
function checks(hasAsyncContext, warnings) {
  return {
    "the current job after an await": [
      inTest(async (scope) => {
        await delay(1);
        const isKnown = core.currentScope() === scope;
        // Two of them, on the real clock in a browser, where they give one warning between them.
        for (const ms of [1, 1]) await delay(ms);
        return [isKnown, warnings.filter((text) => text.includes("{ scope }")).length];
      }),
      hasAsyncContext ? [true, 0] : [false, 1],
    ],
    "a shared load outlives its first caller, and expires": [
      inTest(async (scope, test) => {
        let [loads, expiredAt] = [0, 0];
        const load = (_, own) => delay(10, { scope: own }).then(() => ++loads);
        const cache = createCache({
          parent: scope,
          load,
          expireAfterWrite: 100,
          onRemoval: () => (expiredAt = test.now),
        });
        const first = await withTimeoutOrNull(1, () => cache.get("k"));
        const second = await cache.get("k", { scope });
        await delay(500, { scope });
        return [first, second, loads, expiredAt];
      }),
      [null, 1, 1, 110],
    ],
    "loaders get other keys under a limit, and a cycle is named": [
      inTest(async (scope) => {
        const next = { a: "b", x: "y", y: "x" };
        const load = (key, own) =>
          delay(1).then(() => (key in next ? cache.get(next[key], { scope: own }) : key));
        const cache = createCache({ parent: scope, load, maxConcurrentLoads: 1 });
        return [
          await cache.get("a"),
          (await messageOf(cache.get("x", { scope }))).includes('"x" -> "y" -> "x"'),
        ];
      }),
      ["b", true],
    ],
    "a batch, and eviction": [
      inTest(async (scope) => {
        const cache = createCache({
          parent: scope,
          batch: {},
          loadAll: (keys) => new Map(keys.map((key) => [key, keys.length])),
        });
        const small = createSyncCache({ maximumSize: 10, load: String });
        for (let n = 0; n < 500; n++) small.get(n % 2 ? Symbol() : { n });
        return [await Promise.all([1, 2, 3].map((key) => cache.get(key))), small.size];
      }),
      [[3, 3, 3], 10],
    ],
    "locks, once, retry and mapConcurrent": [
      inTest(async (scope, test) => {
        const mutex = new core.Mutex();
        const init = core.once(() => delay(5).then(() => "ready"));
        await all([1, 2].map(() => () => mutex.withLock(() => delay(10))));
        const nested = await messageOf(mutex.withLock(() => mutex.withLock(() => {}), { scope }));
        const attempt = await core.retry((_, n) => (n < 3 ? Promise.reject("again") : n), {
          backoff: 5,
          scope,
        });
        const doubled = await core.mapConcurrent(
          flow((emit) => emit(1).then(() => emit(2))),
          (n) => delay(1).then(() => n * 2),
          { concurrency: 1, scope },
        );
        return [
          nested.includes("not reentrant"),
          attempt,
          doubled,
          await init({ scope }),
          test.now,
        ];
      }),
      [true, 3, [2, 4], "ready", 37],
    ],
    "supervise and restartable": [
      inTest(async (scope, test) => {
        const starts = [];
        const run = () => (starts.push(test.now), delay(10).then(() => Promise.reject("boom")));
        await withTimeoutOrNull(40, () =>
          core.supervise([{ name: "flaky", run }], { backoff: 5, onRestart() {} }),
        );
        const loop = core.restartable(
          scope,
          () => (starts.push(test.now), core.awaitCancellation()),
          { daemon: true },
        );
        loop.start();
        await delay(1, { scope });
        await loop.restart({ scope });
        await delay(1, { scope });
        return starts;
      }),
      [0, 15, 30, 40, 41],
    ],
    "flows from channels, streams and state": [
      inTest(async (scope) => {
        const source = channelFlow(async (send, own) => {
          for (let n = 0; ; n++) await delay(10, { scope: own }).then(() => send(n));
        });
        const state = stateIn(source, scope, { initial: -1, started: "whileSubscribed" });
        const seen = [];
        for await (const n of state.map((each) => delay(1).then(() => each)))
          if (seen.push(n) === 3) break;
        return [seen, await flowFrom(source.toReadableStream({ scope })).take(2).toList({ scope })];
      }),
      [
        [-1, 0, 1],
        [0, 1],
      ],
    ],
    "the Effection bridge": [
      inTest(async (_, test) => {
        const body = fromOperation(function* () {
          yield* toOperation(() => delay(5));
          yield* toOperation((own) => (own.defer(() => delay(7)), core.awaitCancellation()));
        });
        return [await withTimeoutOrNull(10, body), test.now];
      }),
      [null, 17],
    ],
    "a real timeout": [
      () => messageOf(core.withTimeout(5, () => delay(60_000))),
      'Coscope job "(unnamed)" timed out after 5 ms. Pending: (unnamed) waits for delay(60000)',
    ],
  };
}

export async function runPortableChecks(caseFiles, hasAsyncContext) {
  const warnings = [];
  console.warn = (text) => warnings.push(text);
  const result = await runCases(caseFiles.join("\n"), { explicit: !hasAsyncContext });
  if (warnings.length > 0) result.failures.push(`The cases gave a warning: ${warnings[0]}`);
  for (const [name, [run, expected]] of Object.entries(checks(hasAsyncContext, warnings))) {
    const actual = await run().then(JSON.stringify, String);
    if (actual === JSON.stringify(expected)) result.passed++;
    else
      result.failures.push(`${name}\n  expected ${JSON.stringify(expected)}\n  actual   ${actual}`);
  }
  return result;
}
