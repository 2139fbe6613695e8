import {
  awaitCancellation,
  cancellable,
  CompletableDeferred,
  coroutineScope,
  createScope,
  dumpJobs,
  race,
  suppressedErrors,
  yieldNow,
} from "@coscope/core";
import { describe, expect, test } from "vitest";
import { collectGarbage, errorOf, heapGrowth, thrower } from "./support.js";

// A step that was quadratic would take hours at these sizes, and one that recursed would overflow.
const DEPTH = 100_000;
const WIDTH = 1_000_000;
const FLAT = 2 ** 21;

describe("a tree 100,000 deep", () => {
  async function grow(atLeaf, eachLevel = () => {}) {
    let completed = 0;
    const level = (left) => (scope) => {
      scope.job.onCompletion(() => completed++);
      eachLevel(scope);
      if (left > 1) scope.launch(level(left - 1));
      else return atLeaf(root);
    };
    let root;
    const ending = await coroutineScope((scope) => level(DEPTH)((root = scope))).then(
      () => "completed",
      (error) => error,
    );
    return [ending, completed];
  }

  test("completes, with a daemon at each level", async () => {
    const daemon = (scope) => scope.launch(() => {}, { daemon: true, start: "lazy" });
    expect(await grow(() => {}, daemon)).toEqual(["completed", DEPTH]);
  });

  test("is dumped and cancelled from the root", async () => {
    let lines;
    const [error, completed] = await grow((root) => {
      lines = dumpJobs(root).split("\n").length;
      root.cancel();
      return awaitCancellation();
    });
    expect([error.name, completed, lines]).toEqual(["CancellationError", DEPTH, DEPTH]);
  });

  test("fails from the leaf", async () => {
    expect(await grow(thrower("leaf"))).toEqual(["leaf", DEPTH]);
  });
});

describe("a tree 1,000,000 wide", { tags: "long" }, () => {
  test.for(["completes", "cancels"])("%s", async (ending) => {
    const gate = new CompletableDeferred();
    let cleanups = 0;
    const body = () => gate.await().finally(() => cleanups++);
    await coroutineScope(async (scope) => {
      for (let n = 0; n < WIDTH; n++) scope.launch(body);
      await yieldNow();
      if (ending === "completes") gate.complete();
      else scope.job.cancelChildren();
    });
    expect(cleanups).toBe(WIDTH);
  });

  test("a tenth of it can fail together, and no error is lost", async () => {
    const error = await errorOf(
      coroutineScope((scope) => {
        for (let n = 0; n < WIDTH / 10; n++)
          scope.launch(() => Promise.resolve().then(thrower({ n })));
      }),
    );
    expect(suppressedErrors(error)).toHaveLength(WIDTH / 10 - 1);
  });
});

describe("nothing finished is retained", { tags: "long" }, () => {
  test("a million short scopes share one long-lived signal", async () => {
    const { signal } = new AbortController();
    const growth = await heapGrowth(1_000_000, async (count) => {
      for (let n = 0; n < count; n++) await coroutineScope(() => n, { signal });
    });
    expect([growth < FLAT, signal.aborted]).toEqual([true, false]);
  });

  const deferred = new CompletableDeferred();
  const promise = new Promise(() => {});
  test.for([
    [
      "a million waits race one long-lived deferred",
      1_000_000,
      () => race([() => deferred.await(), () => 1]),
    ],
    ["likewise for a foreign promise", 100_000, () => race([() => cancellable(promise), () => 1])],
    [
      "likewise under Promise.race in a scope",
      100_000,
      () => coroutineScope(() => Promise.race([deferred, 1])),
    ],
  ])("%s", { timeout: 180_000 }, async ([, size, once]) => {
    const growth = await heapGrowth(size, async (count) => {
      for (let n = 0; n < count; n++) await once();
    });
    expect(growth).toBeLessThan(FLAT);
  });

  test("a supervisor's failures do not pile up", async () => {
    let failures = 0;
    await using scope = createScope({ onError: () => failures++ });
    const growth = await heapGrowth(100_000, async (count) => {
      for (let n = 0; n < count; n++) await scope.launch(thrower({ n })).join();
    });
    expect([growth < FLAT, failures]).toEqual([true, 101_000]);
  });

  test("a completed job holds neither its parent nor its body", async () => {
    const refs = [];
    const job = await coroutineScope((scope) => {
      const body = () => {};
      refs.push(new WeakRef(scope.job), new WeakRef(body));
      return scope.launch(body);
    });
    await collectGarbage();
    expect([job.isCompleted, ...refs.map((ref) => ref.deref())]).toEqual([
      true,
      undefined,
      undefined,
    ]);
  });
});
