import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { all, delay, withTimeout, withTimeoutOrNull, yieldNow } from "@coscope/core";
import { explore, runTest } from "@coscope/core/test";
import { expect, test } from "vitest";

/** Everything that `body` gives over all its orders. */
async function resultsOf(body) {
  const results = new Set();
  const { exhaustive } = await explore(async (test) => void results.add(String(await body(test))));
  expect(exhaustive).toBe(true);
  return [...results].sort();
}

test("io is a plain promise of its effect's result or error, and takes no time under runTest", () =>
  runTest(async (test) => {
    const call = test.io("read", async () => 7, { within: 50 });
    expect([Object.getPrototypeOf(call), await call, await test.io("ping"), test.now]).toEqual([
      Promise.prototype,
      7,
      undefined,
      0,
    ]);
    await expect(test.io("read", () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    await expect(test.io("read", () => Promise.reject(new Error("down")))).rejects.toThrow("down");
  }));

test("each effect comes before its reply, and calls interleave in every way", async () => {
  const orders = await resultsOf(async ({ io }) => {
    let log = "";
    await Promise.all(
      ["a", "b"].map((name) =>
        io(name, () => (log += name)).then(() => (log += name.toUpperCase())),
      ),
    );
    return log;
  });
  expect(orders).toEqual(["aAbB", "abAB", "abBA", "bBaA", "baAB", "baBA"]);
});

test.for([
  [0, ["value"]],
  [9, ["value"]],
  [10, ["null", "value"]],
  [Infinity, ["null", "value"]],
])("a call within %s ms against a timeout of 10 gives %s", async ([within, expected]) => {
  const race = ({ io }) =>
    withTimeoutOrNull(10, ({ signal }) => io("call", () => "value", { within, signal }));
  expect(await resultsOf(race)).toEqual(expected);
});

test("calls in a row may each take their whole time, and no more", async () => {
  const times = await resultsOf(async (test) => {
    for (const name of "abc") await test.io(name, undefined, { within: 50 });
    return test.now;
  });
  expect(times).toEqual(["0", "100", "150", "50"]);
});

test("an abort rejects at once with its reason, and the effect may still happen", async () => {
  const results = await resultsOf(async ({ io }) => {
    const controller = new AbortController();
    let hasHappened = false;
    const call = io("write", () => (hasHappened = true), { signal: controller.signal });
    controller.abort("stop");
    const atOnce = [await call.catch((reason) => reason), hasHappened];
    await delay(1);
    return [...atOnce, hasHappened];
  });
  expect(results).toEqual(["stop,false,false", "stop,false,true"]);
});

test("a call whose signal has aborted already has no effect", async () => {
  const results = await resultsOf(async ({ io }) => {
    let hasHappened = false;
    const reason = await io("write", () => (hasHappened = true), {
      signal: AbortSignal.abort("stop"),
    }).catch(String);
    return delay(1).then(() => [reason, hasHappened]);
  });
  expect(results).toEqual(["stop,false"]);
});

test("advanceBy resolves after the calls that are due by then", async () => {
  const results = await resultsOf(async ({ io, advanceBy }) => {
    let hasReplied = false;
    io("call", undefined, { within: 10 }).then(() => (hasReplied = true));
    await advanceBy(10);
    return hasReplied;
  });
  expect(results).toEqual(["true"]);
});

test("the starts of jobs, wake-ups and equal timers keep their order", async () => {
  const body = async () => {
    let log = "";
    await all([..."abc"].map((name) => () => ((log += name), delay(5).then(() => (log += name)))));
    expect(log).toBe("abcabc");
  };
  expect(await explore(body)).toEqual({ runs: 1, exhaustive: true });
});

test.for([
  ["polls for a timer", ({ io }) => [() => io("poll", undefined, { within: 10 }), () => delay(25)]],
  ["polls for a reply", ({ io }) => [() => io("poll"), () => io("work")]],
  ["yields for a reply", ({ io }) => [() => yieldNow(), () => io("work")]],
])("a loop that %s is not starved of it", async ([, make]) => {
  const body = async (test) => {
    const [poll, work] = make(test);
    let isDone = false;
    test.scope.launch(() => work().then(() => (isDone = true)));
    while (!isDone) await poll();
  };
  expect((await explore(body, { runs: 40 })).runs).toBe(40);
});

test.for([runTest, explore])("real holds the clock still until its I/O has ended", async (run) => {
  let result;
  await run(async (test) => {
    const read = () => sleep(20).then(() => readFile(import.meta.filename, "utf8"));
    result = [(await withTimeout(5, () => test.real(read))).slice(0, 6), test.now];
    await expect(test.real(() => readFile("/no such file"))).rejects.toThrow("ENOENT");
    await delay(1);
  });
  expect(result).toEqual(["import", 0]);
});

test("wrong arguments are refused by name", () =>
  runTest(async ({ io, real, cancelAnywhere }) => {
    await expect(io(() => {})).rejects.toThrow("name must be a string");
    await expect(io("a", Promise.resolve())).rejects.toThrow("effect must be a function");
    await expect(io("a", undefined, { within: -1 })).rejects.toThrow("within must be 0 or more");
    await expect(io("a", undefined, { timeout: 1 })).rejects.toThrow('"timeout"');
    await expect(io("a", undefined, { signal: 1 })).rejects.toThrow("signal must be");
    await expect(real(1)).rejects.toThrow("fn must be a function");
    await expect(cancelAnywhere()).rejects.toThrow("body must be a function");
  }));

test.for([runTest, explore])("an io within real ends at once", async (run) => {
  let result;
  await run(
    async ({ io, real }) =>
      void (result = await real(() => sleep(1).then(() => io("get", () => 7)))),
  );
  expect(result).toBe(7);
});

test("a long series of calls lets little time pass under runTest", () =>
  runTest(({ io }) =>
    withTimeout(1000, async () => {
      for (let row = 0; row < 500; row++) await io("row", undefined, { within: 20 });
    }),
  ).then((result) => expect(result).toBe(undefined)));

test("a job is cancelled just after a real", () =>
  expect(
    explore(async ({ real, cancelAnywhere }) => {
      let open = 0;
      await cancelAnywhere(async ({ signal }) => {
        await real(() => sleep(1, undefined, { signal }));
        open++;
        await real(() => sleep(1, undefined, { signal }));
        open--;
      });
      expect(open).toBe(0);
    }),
  ).rejects.toThrow("is cancelled just after real"));

test("the calls of work that outlives a real are explored", async () => {
  const { runs } = await explore(async ({ io, real, advanceBy }) => {
    let start;
    const started = new Promise((resolve) => (start = resolve));
    const app = await real(() => ({ done: started.then(() => Promise.all([io("a"), io("b")])) }));
    await advanceBy(0).then(start);
    await app.done;
  });
  expect(runs).toBe(2);
});

test.for([runTest, explore])("a test that is stuck in a real says so", (run) =>
  expect(
    run(
      ({ io, real }) => {
        const call = io("load");
        return real(() => call);
      },
      { timeout: 100 },
    ),
  ).rejects.toThrow("A test.real holds the clock still"),
);
