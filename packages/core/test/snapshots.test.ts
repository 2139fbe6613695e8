import {
  awaitCancellation,
  Channel,
  CompletableDeferred,
  coroutineScope,
  createScope,
  debugJobs,
  delay,
  dumpJobs,
  Mutex,
  observeJobs,
  Semaphore,
  snapshotJobs,
  withTimeout,
  yieldNow,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const daemon = (scope, name, body = () => awaitCancellation()) =>
  scope.launch(body, { name, daemon: true });

describe("snapshotJobs", () => {
  test("is a flat array of JSON, with each job before its children, and ids that last", () =>
    runTest(async ({ scope }) => {
      daemon(scope, "loop", () => withTimeout(500, () => delay(100), { name: "attempt" }));
      await delay(10);
      const snapshot = snapshotJobs(scope);
      const [test, loop, attempt] = snapshot.map(({ id }) => id);
      expect(snapshot).toStrictEqual([
        { id: test, parentId: null, name: "test", state: "active", waits: [] },
        { id: loop, parentId: test, name: "loop", state: "active", waits: [], traits: ["daemon"] },
        {
          id: attempt,
          parentId: loop,
          name: "attempt",
          state: "active",
          waits: [{ what: "delay(100)" }],
          isAwaited: true,
        },
      ]);
      expect([
        JSON.parse(JSON.stringify(snapshot)),
        snapshotJobs(),
        new Set([test, loop, attempt]).size,
      ]).toEqual([snapshot, snapshot, 3]);
      expect(() => snapshotJobs({})).toThrow("root must be a Scope or a Job");
    }));

  test("has ages while jobs are observed, on their own clock", () => {
    const stop = observeJobs({});
    return runTest(async ({ scope }) => {
      await delay(5);
      const job = daemon(
        scope,
        "slow",
        (own) => (own.defer(() => delay(50)), delay(10).then(() => delay(100))),
      );
      await delay(30);
      expect(snapshotJobs(scope)).toMatchObject([{ age: 35 }, { age: 30, waits: [{ age: 20 }] }]);
      job.cancel();
      await delay(7);
      expect(snapshotJobs(job)).toMatchObject([
        { state: "cancelling", cancelledFor: 7, hasBodyEnded: true },
        { traits: ["cleanup"] },
      ]);
      stop();
      expect(JSON.stringify(snapshotJobs(scope))).not.toMatch(/age|cancelledFor/);
    });
  });

  test("has places in debug mode", () =>
    runTest(async ({ scope }) => {
      debugJobs(true);
      onTestFinished(() => debugJobs(false));
      const job = daemon(scope, "reader", () => new Channel().receive());
      await yieldNow();
      const site = expect.stringMatching(/snapshots\.test\.ts:\d+$/);
      expect(snapshotJobs(job)).toMatchObject([{ site, waits: [{ what: "receive", site }] }]);
    }));

  test.for([
    ["withLock", () => new Mutex(), (lock, fn) => lock.withLock(fn)],
    [
      "lock",
      () => new Mutex(),
      (lock, fn) =>
        lock
          .lock()
          .then(fn)
          .finally(() => lock.unlock()),
    ],
    [
      "lock with options",
      () => new Mutex(),
      (lock, fn) =>
        lock
          .lock({ timeout: 99 })
          .then(fn)
          .finally(() => lock.unlock()),
    ],
    ["a semaphore of one", () => new Semaphore(1), (lock, fn) => lock.withPermit(fn)],
  ])("names who holds a lock that was taken by %s, as it changes hands", ([, make, guard]) =>
    runTest(async ({ scope }) => {
      const lock = make();
      const jobs = ["a", "b", "c"].map((name) =>
        scope.launch(() => guard(lock, () => delay(10)), { name }),
      );
      const holder = () =>
        snapshotJobs(scope).find(({ id }) => id === snapshotJobs(jobs[2])[0].waits[0].holderId)
          ?.name;
      const seen = [];
      for (const ms of [5, 10, 10]) seen.push(await delay(ms).then(holder));
      expect(seen).toEqual(["a", "b", undefined]);
    }),
  );

  test("has the trees of another copy of the core, and says whom a job joins", async () => {
    vi.resetModules();
    await using theirs = (await import("@coscope/core")).createScope({ name: "theirs" });
    const first = daemon(theirs, "first", (scope) => awaitCancellation({ scope }));
    daemon(theirs, "second", () => first.join());
    await delay(1);
    const [root, , second] = snapshotJobs();
    expect([root.name, second.waits[0].jobId]).toEqual(["theirs", snapshotJobs()[1].id]);
  });

  test("a burst of jobs leaves the next job's age right", async () => {
    onTestFinished(observeJobs({}));
    await coroutineScope((scope) => Array.from({ length: 1000 }, () => scope.launch(() => {})));
    await delay(300);
    expect((await coroutineScope(snapshotJobs))[0].age).toBeLessThan(250);
  });

  test("works for a tree that is 100,000 deep", async () => {
    await using root = createScope();
    const deepest = new CompletableDeferred();
    const nest = (depth) => (scope) =>
      depth > 1 ? void scope.launch(nest(depth - 1)) : (deepest.complete(), awaitCancellation());
    root.launch(nest(100_000));
    await deepest;
    expect([snapshotJobs(root).length, dumpJobs(root).split("\n").length]).toEqual([
      100_001, 100_001,
    ]);
  });
});

describe("a dump", () => {
  const dumpOf = (launch) =>
    runTest(async ({ scope }) => {
      launch(scope);
      await delay(1);
      return dumpJobs(scope).split("\n").slice(1);
    });
  const times = (count, action) => Array.from({ length: count }, (_, index) => action(index));

  test("folds more than ten like siblings, where the first was, whatever lies between", async () => {
    const lines = await dumpOf((scope) =>
      times(11, (index) => {
        daemon(scope, "poll", () => delay(100 + index));
        if (index < 10) daemon(scope, "read", () => new Channel().receive());
      }),
    );
    expect(lines).toEqual([
      "  11 × poll [active, daemon] waits for delay(100)",
      ...times(10, () => "  read [active, daemon] waits for receive"),
    ]);
  });

  test("shows what is under each of them once, and keeps apart one that has something else", async () => {
    const request = (child) => (scope) => void scope.launch(() => delay(9), { name: child });
    const lines = await dumpOf((scope) =>
      times(30, (index) => daemon(scope, "request", request(index === 7 ? "odd" : "query"))),
    );
    expect(lines).toEqual([
      "  29 × request [active, daemon] waits for its children",
      "    query [active] waits for delay(9)",
      "  request [active, daemon] waits for its children",
      "    odd [active] waits for delay(9)",
    ]);
  });
});

describe("observeJobs", () => {
  function logOf(only = /./) {
    const log = [];
    const note = (event) => (job, more) =>
      only.test(job.name ?? "") && log.push([event, job.name, more].join(" ").trim());
    const stop = observeJobs({
      onStart: note("start"),
      onCancel: note("cancel"),
      onEnd: note("end"),
      onWait: note("wait"),
      onResume: note("resume"),
    });
    onTestFinished(stop);
    return [log, stop];
  }

  test("hears each job's start, waits, cancellation and end, until it is stopped", async () => {
    const [log, stop] = logOf();
    await coroutineScope(
      (scope) => {
        scope.launch(() => delay(1).then(() => JSON.parse("{")), { name: "a" });
        scope.launch(() => new Channel().receive(), { name: "b" });
      },
      { name: "top" },
    ).catch((error) => error);
    await coroutineScope(() => new Mutex().lock({}), { name: "free" });
    new CompletableDeferred().cancel();
    stop();
    await coroutineScope(() => {}, { name: "unheard" });
    expect(log).toEqual([
      ...["start top", "start a", "start b", "wait a delay", "wait b receive", "resume a delay"],
      ...[
        "cancel a",
        "cancel top",
        "cancel b",
        "resume b receive",
        "end a failed",
        "end b cancelled",
        "end top failed",
      ],
      ...["start free", "end free completed"],
    ]);
  });

  test("hears of a cancellation once, with a grace or from birth", () =>
    runTest(async ({ scope }) => {
      const [log] = logOf(/^(graceful|late)$/);
      const graceful = createScope({ parent: scope, grace: 5, name: "graceful" });
      graceful.launch(() => awaitCancellation());
      await yieldNow();
      const closing = graceful.close();
      graceful.launch(() => {}, { name: "late" });
      await closing;
      expect(log.filter((line) => line.startsWith("cancel"))).toEqual([
        "cancel graceful",
        "cancel late",
      ]);
    }));

  test("hears of another copy of the core", async () => {
    vi.resetModules();
    const [other, [log]] = [await import("@coscope/core"), logOf()];
    expect(other.delay).not.toBe(delay);
    await other.coroutineScope(() => delay(1), { name: "theirs" });
    expect(log).toEqual([
      "start theirs",
      "wait theirs delay",
      "resume theirs delay",
      "end theirs completed",
    ]);
  });

  test("what it throws is logged, and harms neither a job nor another observer", async () => {
    const error = vi.spyOn(console, "warn").mockImplementation(() => {});
    const fail = () => JSON.parse("{");
    onTestFinished(
      observeJobs({ onStart: fail, onWait: fail, onResume: async () => fail(), onEnd: fail }),
    );
    const [log] = logOf();
    expect(await coroutineScope(() => delay(1).then(() => 7), { name: "job" })).toBe(7);
    expect([log.length, error.mock.calls.length]).toEqual([4, 4]);
  });

  test("a wrong observer is refused by name", () => {
    expect(() => observeJobs()).toThrow("observer must be an object");
    expect(() => observeJobs({ onStrat() {} })).toThrow('"onStrat"');
    expect(() => observeJobs({ onEnd: 1 })).toThrow("onEnd must be");
  });
});
