import { readFile } from "node:fs/promises";
import { createCache } from "@coscope/cache";
import {
  all,
  awaitCancellation,
  Channel,
  createScope,
  delay,
  retry,
  supervisorScope,
  withTimeout,
  withTimeoutOrNull,
} from "@coscope/core";
import { explore, ExploreError, runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";

const errorOf = (body, options) =>
  explore(body, options).then(
    () => undefined,
    (error) => error,
  );

/** Fails if its calls reply in another order than they were made in. */
const inOrder =
  (...names) =>
  async ({ io }) => {
    const replies = [];
    await all(names.map((name) => () => io(name).then(() => replies.push(name))));
    expect(replies).toEqual(names);
  };

test("it gives how many runs it made, each another, and whether they were all", async () => {
  const seen = [];
  const body = async ({ io }) => {
    const order = [];
    await Promise.all([..."abcd"].map((name) => io(name).then(() => order.push(name))));
    seen.push(order.join(""));
  };
  expect(await explore(body)).toEqual({ runs: 24, exhaustive: true });
  expect([seen[0], new Set(seen).size]).toEqual(["abcd", 24]);
  expect(await explore(body, { runs: 23 })).toEqual({ runs: 23, exhaustive: false });
});

test("it makes 1,000 runs by default, which follow from the seed", async () => {
  async function ordersOf(options) {
    const seen = [];
    await explore(
      ({ io }) => Promise.all([..."abcdefg"].map((name) => io(name).then(() => seen.push(name)))),
      options,
    );
    return seen.join("");
  }
  const orders = await ordersOf();
  expect([orders.length, await ordersOf({ seed: 1 })]).toEqual([7000, orders]);
  expect(await ordersOf({ seed: 2 })).not.toBe(orders);
});

test("the plain order comes first, then each point of cancellation, and then other orders", async () => {
  const statuses = [];
  await explore(async ({ io, cancelAnywhere }) => {
    statuses.push((await cancelAnywhere(() => Promise.all([io("a"), io("b")]))).status);
  });
  expect(statuses.slice(0, 6)).toEqual(["completed", ...Array(5).fill("cancelled")]);
  expect(statuses.slice(6)).toContain("completed");
});

test("the error has the failure as its cause, and tells the shortest run", async () => {
  const error = await errorOf(inOrder("a", "b", "c"), { seed: 3 });
  expect([error instanceof ExploreError, error.name, error.cause.name]).toEqual([
    true,
    "ExploreError",
    "AssertionError",
  ]);
  const lines = error.message.split("\n");
  expect(lines[0]).toBe(String(error.cause));
  expect(lines.filter((line) => line.startsWith("*"))).toEqual([
    expect.stringMatching(
      /^\* 0 ms {2}job \d {2}[bc] replies {2}\(packages.*explore\.test\.ts:\d+\)$/,
    ),
  ]);
  expect(lines.at(-1)).toContain(`{ replay: "${error.replay}" }`);
});

test("a failure that a random order found is shortened to the departures that it needs", async () => {
  const body = async ({ io }) => {
    const replies = [];
    await all([..."abcdefghijkl"].map((name) => () => io(name).then(() => replies.push(name))));
    expect(replies.indexOf("k") < replies.indexOf("b")).toBe(false);
  };
  for (let seed = 1; seed <= 10; seed++)
    expect((await errorOf(body, { seed })).message.match(/^\*/gm)).toHaveLength(1);
});

test("a long run is told in 30 lines, with its departure and its end", async () => {
  const { message } = await errorOf(async (test) => {
    for (let count = 0; count < 40; count++) await test.io("before");
    const result = await inOrder("a", "b")(test).catch((error) => error);
    for (let count = 0; count < 40; count++) await test.io(`after ${count}`);
    if (result) throw result;
  });
  expect(message.split("\n").length).toBeLessThanOrEqual(30);
  expect(message).toMatch(/… \d+ more[^]*\* .*b replies[^]*after 39 replies/);
});

test("a replay makes one run, and passes once the test is mended", async () => {
  const { replay } = await errorOf(inOrder("a", "b"));
  const mended = vi.fn(({ io }) => all([() => io("a"), () => io("b")]));
  expect(await explore(mended, { replay })).toEqual({ runs: 1, exhaustive: false });
  expect(mended).toHaveBeenCalledOnce();
});

test("a replay that is wrong or outdated gets a clear error", async () => {
  const { replay } = await errorOf(inOrder("a", "b"));
  await expect(explore(() => {}, { replay: "abc" })).rejects.toThrow(
    "replay must be the replay of an ExploreError",
  );
  for (const body of [inOrder("a", "c"), inOrder("a"), inOrder("a", "b", "c")])
    await expect(explore(body, { replay })).rejects.toThrow(/does not fit this test.*outdated/);
  await expect(explore(inOrder("a", "b"), { replay: `${replay}x` })).rejects.toThrow("mistyped");
});

test("wrong options are refused by name", async () => {
  await expect(explore(() => {}, { runs: 0 })).rejects.toThrow("runs must be");
  await expect(explore(() => {}, { seed: 0.5 })).rejects.toThrow("seed must be");
  await expect(explore(() => {}, { replay: 1 })).rejects.toThrow("replay must be");
  await expect(explore(() => {}, { seeds: 1 })).rejects.toThrow('"seeds"');
  await expect(explore()).rejects.toThrow("body must be a function");
});

test("two explorations side by side give what each gives alone", async () => {
  const cancelled = ({ cancelAnywhere }) => cancelAnywhere(() => delay(1).then(() => delay(1)));
  const both = [
    () => errorOf(inOrder("a", "b", "c")).then(({ replay }) => replay),
    () => explore(cancelled),
  ];
  const alone = [await both[0](), await both[1]()];
  expect(await Promise.all(both.map((each) => each()))).toEqual(alone);
});

test("it works under fake timers", async () => {
  vi.useFakeTimers();
  const errors = [await errorOf(inOrder("a", "b")), await errorOf(() => awaitCancellation())];
  vi.useRealTimers();
  expect(errors.map(({ message }) => message.slice(0, 8))).toEqual(["Assertio", "Deadlock"]);
});

test("cancelAnywhere gives its outcome, throws a failure, and under runTest cancels nothing", () =>
  runTest(async ({ cancelAnywhere, scope }) => {
    const child = async (own) => (await delay(5), own.job.parent === scope.job);
    expect(await cancelAnywhere(child)).toEqual({ status: "completed", value: true });
    expect(await cancelAnywhere((own) => own.cancel())).toMatchObject({
      status: "cancelled",
      error: { name: "CancellationError" },
    });
    await expect(cancelAnywhere(() => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    expect(
      await withTimeoutOrNull(1, () => cancelAnywhere(child).then(() => expect.unreachable())),
    ).toBe(null);
  }));

test("it cancels between events and just after a wait has succeeded, never within the settling", async () => {
  const seen = new Set();
  await explore(async ({ cancelAnywhere, scope }) => {
    const [channel, log] = [new Channel(), []];
    const { status } = await cancelAnywhere(async (own) => {
      scope.launch(async () => {
        await delay(1);
        const wasActive = own.isActive;
        channel.trySend("element");
        expect(own.isActive).toBe(wasActive);
      });
      log.push(await channel.receive(), own.isActive);
    });
    seen.add([status, ...log].join());
  });
  expect([...seen].sort()).toEqual([
    "cancelled",
    "cancelled,element,false",
    "completed,element,true",
  ]);
});

test("a backoff's jitter comes from the seed, in retry and in a cache", async () => {
  async function timesOf(seed) {
    const times = [];
    const fail = () => Promise.reject(new Error("down"));
    await explore(
      async (test) => {
        await retry(fail, { attempts: 3 }).catch((error) => error);
        times.push(test.now);
        const load = vi.fn(fail);
        const cache = createCache({ parent: test.scope, load, failureBackoff: { initial: 100 } });
        while (load.mock.calls.length < 3)
          await delay(1).then(() => cache.get(1).catch((error) => error));
        times.push(test.now);
      },
      { seed, onError() {} },
    );
    return times;
  }
  expect(await timesOf(1)).toEqual(await timesOf(1));
  expect(await timesOf(1)).not.toEqual(await timesOf(2));
});

test("a refused call's pause comes from the clock", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => {});
  const now = await runTest(async (test) => {
    await withTimeoutOrNull(1, async () => {
      for (let count = 0; count < 1100; count++) await delay(5).catch((error) => error);
    });
    return test.now;
  });
  expect(now).toBe(77);
});

test.for([
  [
    "a deadlock",
    /^Deadlock.*\n +reader.*waits for receive \(packages.*:\d+\)/,
    ({ scope }) => void scope.launch(() => new Channel().receive(), { name: "reader" }),
  ],
  [
    "an endless test",
    /^The test is endless/,
    async () => {
      for (;;) await delay(1);
    },
  ],
  [
    "a failure that a supervisor's onError heard",
    /^A failure of "worker" went to onError.*SyntaxError/,
    () => supervisorScope((scope) => void scope.launch(() => JSON.parse("{"), { name: "worker" })),
  ],
  [
    "a failure in a scope without a parent",
    /^A failure of "job \d" went to onError/,
    () =>
      createScope()
        .launch(() => JSON.parse("{"))
        .join(),
  ],
  [
    "real I/O",
    /^The test waits for real I\/O \(FSREQ\w+\).*test\.real/,
    () => readFile(import.meta.filename),
  ],
  [
    "a real timer",
    /^The test waits for a real timer \(packages.*:\d+\)/,
    () => new Promise((resolve) => setTimeout(resolve, 500)),
  ],
  [
    "a timeout around real I/O",
    /^TimeoutError.*\nThe test started a real timer/,
    () =>
      withTimeout(
        9,
        ({ signal }) =>
          new Promise((resolve) => (setTimeout(resolve, 500), (signal.onabort = resolve))),
      ),
  ],
])("%s is reported as what it is", async ([, message, body]) => {
  expect((await errorOf(body)).message).toMatch(message);
});

test("real I/O that began before the test is reported as real too", async () => {
  let ask;
  let runs = 0;
  const asked = new Promise((resolve) => (ask = resolve));
  const outside = () => new Promise((answer) => ++runs === 2 && ask(answer));
  // It answers just after the second run has stalled. Counting turns makes that so on a busy machine too.
  void asked.then(async (answer) => {
    for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => setImmediate(resolve));
    setTimeout(answer);
  });
  const { message } = await errorOf(outside);
  expect(message).toMatch(/^The test waits for real I\/O or a real timer/);
});

test("a failure that does not repeat is reported as that", async () => {
  let count = 0;
  const error = await errorOf(({ io }) =>
    Promise.all([io("a"), io("b")]).then(() => expect(++count).not.toBe(2)),
  );
  expect([error.cause.name, error.message]).toEqual([
    "AssertionError",
    expect.stringContaining("does not repeat"),
  ]);
});

test("a test whose steps differ from run to run is never called exhaustive", async () => {
  let count = 0;
  const body = ({ io }) => Promise.all([..."abc"].slice(count++ % 2).map((name) => io(name)));
  expect(await explore(body, { runs: 50 })).toEqual({ runs: 50, exhaustive: false });
});

test("a failure that the test's own onError takes is none", async () => {
  const onError = vi.fn();
  await explore(() => supervisorScope((scope) => void scope.launch(() => JSON.parse("{"))), {
    onError,
  });
  expect(onError).toHaveBeenCalledOnce();
});

test("a deadlock is not blamed on a timer that was cleared, or on I/O that has ended", async () => {
  const { message } = await errorOf(() => {
    clearTimeout(setTimeout(() => {}, 1000));
    readFile(import.meta.filename).then(() => {});
    return new Promise(() => {});
  });
  expect(message).toMatch(/^Deadlock/);
});

test("a timeout that a setImmediate has let fire says so", async () => {
  const turns = async () => {
    for (let count = 0; count < 2; count++) await new Promise((resolve) => setImmediate(resolve));
  };
  const { message } = await errorOf(() => withTimeout(1000, turns));
  expect(message).toMatch(/^TimeoutError.*\nThe test started a setImmediate \(packages.*:\d+\)/);
});

test("an assertion in the effect of an aborted call fails the run", async () => {
  const { cause } = await errorOf(async ({ io, cancelAnywhere }) => {
    let isClosed = false;
    await cancelAnywhere(({ signal }) =>
      io("write", () => expect(isClosed).toBe(false), { signal }),
    );
    isClosed = true;
    await delay(10);
  });
  expect(cause.name).toBe("AssertionError");
});

test("an assertion in an async effect fails the run, though a retry swallows it", async () => {
  const { cause, message } = await errorOf(({ io }) => {
    let attempts = 0;
    return retry(() => io("insert", async () => expect(attempts++).toBe(1)));
  });
  expect(cause.name).toBe("AssertionError");
  expect(message).toMatch(/insert takes effect and fails/);
});

test("a replay fits though the names of calls hold ids that are new in each run", async () => {
  const body = (test) =>
    inOrder(`PUT /${crypto.randomUUID()}`, `GET /${process.hrtime.bigint()}`)(test);
  const { replay } = await errorOf(body);
  expect((await errorOf(body, { replay })).message).toContain("Replayed.");
});

test("jobs of one name are told apart", async () => {
  const { message } = await errorOf(async ({ io }) => {
    const worker = () => io("read");
    await all([worker, worker]);
    throw new Error("failed");
  });
  expect(message).toMatch(/worker +read replies.*\n.*worker #2 +read replies/);
});

test("a failure names a real timer that is still pending", async () => {
  const { message } = await errorOf(async ({ advanceBy }) => {
    let isDone = false;
    setTimeout(() => (isDone = true), 500);
    await advanceBy(1000);
    expect(isDone).toBe(true);
  });
  expect(message).toMatch(/\nThe test started a real timer \(packages.*:\d+\)/);
});

test.for([
  ["setTimeout", 1, () => clearTimeout(setTimeout(() => {}, 3000))],
  ["AbortSignal.timeout", 1, () => AbortSignal.timeout(3000)],
  ["a timer in the background", 0, () => setTimeout(() => {}, 3000).unref()],
  ["withTimeout", 0, () => withTimeout(3000, () => {})],
])("tests that pass beside %s give %i warnings of it", async ([, count, start]) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const body = ({ io }) => Promise.all([start(), io("a"), io("b")]);
  await explore(body);
  await explore(body);
  expect(warn.mock.calls.flat()).toEqual(
    Array(count).fill(expect.stringMatching(/started a real timer \(packages.*:\d+\), and no run/)),
  );
});

test("the message has a failure's cause, and says which call failed", async () => {
  const { message } = await errorOf(({ io }) =>
    io("get", () => JSON.parse("{")).catch((cause) =>
      Promise.reject(new Error("gave up", { cause })),
    ),
  );
  expect(message).toMatch(/^Error: gave up\nCaused by: SyntaxError[^]*get takes effect and fails/);
});

test("a leak on a timeout's path is found among five jobs, within 200 runs for each seed", async () => {
  async function body({ io, cancelAnywhere }) {
    let open = 0;
    const work = (within) => async () => {
      await io("auth");
      const query = ({ signal }) => io("query", () => 1, { signal, within });
      if (await withTimeoutOrNull(50, query)) return;
      open++;
      await delay(5);
      open--;
    };
    await all([60, 10, 10, 10, 10].map((within) => () => cancelAnywhere(work(within))));
    expect(open).toBe(0);
  }
  const found = [];
  for (let seed = 1; seed <= 10; seed++) found.push(!!(await errorOf(body, { seed, runs: 200 })));
  expect(found.filter(Boolean).length).toBe(10);
});

test("an assertion that fails in onError fails the exploration", () =>
  expect(
    explore(
      ({ io }) =>
        supervisorScope((scope) => {
          scope.launch(() => io("a").then(() => Promise.reject(new TypeError("other"))));
        }),
      { onError: (error) => expect(error).toBeInstanceOf(RangeError) },
    ),
  ).rejects.toThrow("to be an instance of RangeError"));

test("a real timer that begins beside a real is named", () =>
  expect(
    explore(({ real }) =>
      all([
        () => real(() => readFile("package.json")),
        () => new Promise((resolve) => setTimeout(resolve, 1500)),
      ]),
    ),
  ).rejects.toThrow(/^The test waits for a real timer \(packages/));
