import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { inspect } from "node:util";
import {
  awaitCancellation,
  CancellationError,
  CompletableDeferred,
  coroutine,
  coroutineScope,
  currentScope,
  delay,
  ensureActive,
  ScopeClosedError,
  supervisorScope,
  yieldNow,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { after, errorOf, failAfter, startProgram, thrower, withCleanup } from "./support.js";

const flagsOf = (job) => [job.isActive, job.isCancelled, job.isCompleted];

describe("states", () => {
  test("a job goes through the table's states", () =>
    runTest(async ({ scope, advanceBy }) => {
      const job = scope.launch(withCleanup(10), { start: "lazy" });
      expect(flagsOf(job)).toEqual([false, false, false]);
      expect([job.start(), job.start()]).toEqual([true, false]);
      await advanceBy(1);
      expect(flagsOf(job)).toEqual([true, false, false]);
      job.cancel();
      expect(flagsOf(job)).toEqual([false, true, false]);
      await job.join();
      expect(flagsOf(job)).toEqual([false, true, true]);
    }));

  test("cancelling a completed job changes nothing", () =>
    runTest(async ({ scope }) => {
      const job = scope.async(() => 1);
      await job.join();
      job.cancel();
      expect([...flagsOf(job), await job]).toEqual([false, false, true, 1]);
    }));

  test("parent and children show the live tree, and a completed job has left it", () =>
    runTest(async ({ scope }) => {
      const [a, b, c] = [30, 10, 20].map((ms) => scope.launch(after(ms), { name: `job ${ms}` }));
      expect(scope.job.children.map((job) => job.name)).toEqual(["job 30", "job 10", "job 20"]);
      expect(a.parent).toBe(scope.job);
      await b.join();
      expect(scope.job.children).toEqual([a, c]);
      expect(b.parent).toBeUndefined();
    }));

  test("onCompletion passes each kind of outcome, and its remover works", () =>
    runTest(() =>
      supervisorScope(async (scope) => {
        const error = new Error("boom");
        const jobs = [
          after(1, 7),
          failAfter(2, error),
          awaitCancellation.bind(null, undefined),
        ].map((body) => scope.async(body));
        const outcomes = [];
        for (const job of jobs) job.onCompletion((outcome) => outcomes.push(outcome));
        jobs[0].onCompletion(() => outcomes.push("removed"))();
        await delay(3);
        await jobs[2].cancelAndJoin();
        jobs[0].onCompletion((outcome) => outcomes.push(outcome));
        expect(outcomes).toEqual([
          { status: "completed", value: 7 },
          { status: "failed", error },
          { status: "cancelled", error: expect.any(CancellationError) },
          { status: "completed", value: 7 },
        ]);
      }),
    ));

  test("a completion handler that throws goes to onError, and the others still run", async () => {
    const [onError, later, error] = [vi.fn(), vi.fn(), new Error("handler")];
    await runTest(
      ({ scope }) => {
        const job = scope.launch(after(1));
        job.onCompletion(thrower(error));
        job.onCompletion(later);
      },
      { onError },
    );
    expect(onError.mock.calls.map(([each]) => each)).toEqual([error]);
    expect(later).toHaveBeenCalledOnce();
  });

  test.for([false, true])(
    "a completion handler may launch into the parent (daemon: %s)",
    async (daemon) => {
      const time = await runTest(async (test) => {
        await coroutineScope((scope) => {
          scope.launch(after(0), { daemon }).onCompletion(() => scope.launch(after(5)));
        });
        return test.now;
      });
      expect(time).toBe(5);
    },
  );

  test("scopes and jobs are not thenable, and print briefly", () =>
    coroutineScope(
      async (scope) => {
        const job = scope.launch(function worker() {});
        expect(JSON.stringify({ job })).toBe('{"job":"Job worker [active]"}');
        expect(await (async () => scope)()).toBe(scope);
        expect(inspect([scope, scope.job])).toBe(
          "[ Scope root [active, 0 children], Job root [active] ]",
        );
        expect(await (async () => job)()).toBe(job);
        expect(await scope.async((own) => own)).toHaveProperty("job");
      },
      { name: "root" },
    ));
});

describe("starting", () => {
  test("a scope's body starts at once, a child's later, and an undispatched child's at once", async () => {
    const order = [];
    const done = coroutineScope((scope) => {
      scope.launch(() => order.push("dispatched"));
      scope.launch(() => order.push("undispatched"), { start: "undispatched" });
      order.push("body");
    });
    order.push("caller");
    await done;
    expect(order).toEqual(["undispatched", "body", "caller", "dispatched"]);
  });

  test.for(["default", "lazy"])(
    "a %s job cancelled before it starts never runs, and its handlers do",
    (start) =>
      coroutineScope(async (scope) => {
        const [body, handler] = [vi.fn(), vi.fn()];
        const job = scope.launch(body, { start });
        job.onCompletion(handler);
        job.cancel();
        expect(job.start()).toBe(false);
        await job.join();
        expect(body).not.toHaveBeenCalled();
        expect(handler.mock.calls).toEqual([
          [{ status: "cancelled", error: expect.any(CancellationError) }],
        ]);
      }),
  );

  test.for(["default", "lazy"])(
    "launching a %s job in a cancelling scope gives a cancelled job",
    async (start) => {
      const body = vi.fn();
      let job;
      await errorOf(
        coroutineScope((scope) => {
          scope.cancel();
          job = scope.launch(body, { start });
        }),
      );
      expect(flagsOf(job)).toEqual([false, true, true]);
      expect(body).not.toHaveBeenCalled();
    },
  );

  test("a completed scope refuses work by name", async () => {
    const scope = await coroutineScope((own) => own, { name: "request" });
    for (const method of ["launch", "async", "defer"])
      expect(() => scope[method](() => {})).toThrow(ScopeClosedError);
    await expect(delay(1, { scope })).rejects.toThrow(/"request" has completed/);
    await expect(scope.launchService(() => {})).rejects.toThrow(ScopeClosedError);
  });

  test("a cancelled scope that has completed goes on giving its cancellation", async () => {
    let scope;
    const error = await errorOf(coroutineScope((own) => (scope = own).cancel()));
    expect(await errorOf(delay(1, { scope }))).toBe(error);
    expect(await errorOf(coroutineScope(() => 1, { scope }))).toBe(error);
  });

  test("coroutine gives each call its own scope, arguments and this", async () => {
    const object = {
      base: 1,
      add: coroutine(function add(scope, n) {
        return [scope.job.name, this.base + n, scope];
      }),
    };
    const [first, second] = await Promise.all([object.add(1), object.add(2)]);
    expect([first.slice(0, 2), second.slice(0, 2)]).toEqual([
      ["add", 2],
      ["add", 3],
    ]);
    expect(first[2]).not.toBe(second[2]);
  });
});

describe("same-instant races", () => {
  test("a cancel in the tick of completion ends the job in exactly one way", async () => {
    const statuses = new Set();
    for (let ticks = 0; ticks < 6; ticks++) {
      await coroutineScope(async (scope) => {
        const job = scope.async(async () => await 1);
        const outcomes = [];
        job.onCompletion(({ status }) => outcomes.push(status));
        for (let n = 0; n < ticks; n++) await null;
        const wasCompleted = job.isCompleted;
        job.cancel();
        const result = await job.await().catch((error) => error.name);
        expect([result, outcomes]).toEqual(
          wasCompleted ? [1, ["completed"]] : ["CancellationError", ["cancelled"]],
        );
        statuses.add(outcomes[0]);
      });
    }
    expect(statuses.size).toBe(2);
  });

  test("a wait that has its value keeps it, though its job is cancelled before it resumes", () =>
    runTest(async ({ scope }) => {
      const deferred = new CompletableDeferred();
      let got;
      const job = scope.launch(async () => (got = await deferred.await()));
      await yieldNow();
      deferred.complete("value");
      await job.cancelAndJoin();
      expect(got).toBe("value");
    }));

  test("an abort listener sees the whole subtree cancelled, and what it launches is too", async () => {
    const seen = [];
    await errorOf(
      coroutineScope(async (scope) => {
        const child = scope.launch(withCleanup(0));
        scope.signal.addEventListener("abort", () =>
          seen.push(child.isCancelled, scope.launch(() => {}).isCancelled),
        );
        await yieldNow();
        scope.cancel();
      }),
    );
    expect(seen).toEqual([true, true]);
  });
});

describe("daemons", () => {
  test("a daemon is cancelled and waited for after the body and the other children", () =>
    runTest(async (test) => {
      let cleanedAt;
      const value = await coroutineScope((scope) => {
        scope.launch(
          withCleanup(5, () => (cleanedAt = test.now)),
          { daemon: true },
        );
        scope.launch(() => {}, { daemon: true, start: "lazy" });
        scope.launch(after(20));
        return "done";
      });
      expect([value, cleanedAt, test.now]).toEqual(["done", 25, 25]);
    }));

  test("a daemon's failure, in its cleanup too, fails the scope", () =>
    runTest(async () => {
      const error = new Error("daemon");
      for (const body of [failAfter(1, error), withCleanup(1, thrower(error))]) {
        expect(
          await errorOf(
            coroutineScope((scope) => (scope.launch(body, { daemon: true }), delay(5))),
          ),
        ).toBe(error);
      }
    }));

  test("a daemon that is launched while the scope is closing is cancelled at once", () =>
    runTest(async () => {
      let late;
      await coroutineScope((scope) => {
        scope.launch(
          withCleanup(1, () => (late = scope.launch(withCleanup(0), { daemon: true }))),
          { daemon: true },
        );
        return delay(1);
      });
      expect(flagsOf(late)).toEqual([false, true, true]);
    }));
});

describe("the current job", () => {
  test("it follows awaits, and is gone outside", async () => {
    await coroutineScope(async (scope) => {
      await delay(1);
      expect(currentScope()).toBe(scope);
      await scope.async(async (own) =>
        expect([await yieldNow(), currentScope()]).toEqual([undefined, own]),
      );
      expect(currentScope()).toBe(scope);
    });
    expect(currentScope()).toBeUndefined();
  });

  test("the first job of a process does not become that of the code that launched it", async () => {
    const { code, stdout } = await startProgram(
      new URL("programs/first-launch.ts", import.meta.url),
    ).ended;
    expect([code, stdout]).toEqual([0, "undefined\n"]);
  });

  test("one that has completed counts as none", async () => {
    let later;
    await errorOf(
      coroutineScope((scope) => {
        later = new Promise((resolve) => setTimeout(resolve, 1)).then(async () => {
          ensureActive();
          await delay(1);
          return [currentScope(), await coroutineScope((own) => own.job.parent)];
        });
        scope.cancel();
      }),
    );
    expect(await later).toEqual([undefined, undefined]);
  });

  test("a child sees the application's stores as they were where it was launched", async () => {
    const trace = new AsyncLocalStorage();
    const seen = await coroutineScope((scope) =>
      Promise.all(
        ["a", "b"].map((id) =>
          trace.run(id, () => scope.async(() => delay(1).then(() => trace.getStore()))),
        ),
      ),
    );
    expect(seen).toEqual(["a", "b"]);
  });

  test("all of a job's waits are cancelled, and none is an unhandled rejection", () =>
    runTest(async ({ scope }) => {
      let waits;
      const job = scope.launch(
        () => (waits = [delay(10), delay(20), coroutineScope(after(30))])[0],
      );
      await delay(1);
      await job.cancelAndJoin();
      await yieldNow();
      for (const wait of waits) await expect(wait).rejects.toThrow(CancellationError);
    }));

  test("a wait that nobody awaited ends with its job", async () => {
    const { loser } = await coroutineScope(async () => {
      const loser = delay(3_600_000);
      // eslint-disable-next-line @coscope/no-promise-race -- the loser is meant to go on
      await Promise.race([loser, delay(1)]);
      return { loser };
    });
    await expect(loser).rejects.toThrow(CancellationError);
    await expect(loser).rejects.toThrow(/completed with its delay still pending: await it/);
  });

  test("the scope option replaces it", () =>
    runTest(async ({ scope }) => {
      let other;
      const job = scope.launch((own) => ((other = own), awaitCancellation()), {
        start: "undispatched",
      });
      const waiting = errorOf(delay(100, { scope: other }));
      job.cancel();
      expect(await waiting).toBeInstanceOf(CancellationError);
    }));

  test("await on a deferred is a cancellable wait", () =>
    runTest(async (test) => {
      const slow = test.scope.async(after(100, 1));
      const waiter = test.scope.launch(async () => await slow);
      await delay(1);
      await waiter.cancelAndJoin();
      expect([test.now, await slow]).toEqual([1, 1]);
    }));
});

describe("signals", () => {
  test("scope.signal aborts on cancellation and on failure, but not on success", async () => {
    const signals = [];
    const using = (act) => coroutineScope((scope) => (signals.push(scope.signal), act(scope)));
    await using(() => {});
    const cancellation = await errorOf(using((scope) => scope.cancel("why")));
    const error = await errorOf(using(thrower(new Error("boom"))));
    expect(signals.map((signal) => signal.aborted)).toEqual([false, true, true]);
    expect(signals[1].reason).toBe(cancellation);
    expect([cancellation.cause, signals[2].reason.cause]).toEqual(["why", error]);
  });

  test("a signal that is first asked for after the cancellation is aborted", async () => {
    let aborted;
    await errorOf(coroutineScope((scope) => (scope.cancel(), (aborted = scope.signal.aborted))));
    expect(aborted).toBe(true);
  });

  test("a call's signal stops that call alone, with its reason, after the cleanup", () =>
    runTest(async (test) => {
      const controller = new AbortController();
      const { signal } = controller;
      const calls = [delay(50, { signal }), coroutineScope(withCleanup(5), { signal })].map(
        errorOf,
      );
      await delay(1);
      controller.abort("stop");
      expect([await Promise.all(calls), test.now, test.scope.isActive]).toEqual([
        ["stop", "stop"],
        6,
        true,
      ]);
    }));

  test("a failure in the cleanup beats the signal's reason", () =>
    runTest(async () => {
      const [controller, error] = [new AbortController(), new Error("cleanup")];
      const call = errorOf(
        coroutineScope(withCleanup(0, thrower(error)), { signal: controller.signal }),
      );
      controller.abort();
      expect(await call).toBe(error);
    }));

  test("an aborted signal runs nothing", async () => {
    const body = vi.fn();
    expect(await errorOf(coroutineScope(body, { signal: AbortSignal.abort("no") }))).toBe("no");
    expect(body).not.toHaveBeenCalled();
    const deferred = new CompletableDeferred();
    expect([
      await errorOf(deferred.cancelAndJoin({ signal: AbortSignal.abort("no") })),
      deferred.isActive,
    ]).toEqual(["no", true]);
  });

  test("many calls on one signal share a listener, and leave none", () =>
    runTest(async () => {
      const { signal } = new AbortController();
      const calls = Array.from({ length: 50 }, (_, ms) =>
        ms % 2 ? delay(ms, { signal }) : coroutineScope(after(ms), { signal }),
      );
      expect(getEventListeners(signal, "abort")).toHaveLength(1);
      await Promise.all(calls);
      expect(getEventListeners(signal, "abort")).toHaveLength(0);
    }));

  test("a thousand listeners on scope.signal give no warning", async () => {
    const warn = vi.spyOn(process, "emitWarning");
    await coroutineScope(({ signal }) => {
      for (let n = 0; n < 1000; n++) signal.addEventListener("abort", () => {});
    });
    expect(warn).not.toHaveBeenCalled();
  });
});

test.for([
  [() => coroutineScope(Promise.resolve()), TypeError, /body must be a function, not a promise/],
  [() => coroutineScope((scope) => scope.launch(function* () {})), TypeError, /fromOperation/],
  [() => coroutineScope(async function* () {}), TypeError, /fromOperation/],
  [
    () => coroutineScope((scope) => scope.launch(() => {}, { deamon: true })),
    TypeError,
    /no option "deamon".*daemon/,
  ],
  [
    () => coroutineScope((scope) => scope.launch(() => {}, { start: "now" })),
    TypeError,
    /start must be .*lazy/,
  ],
  [
    () => coroutineScope((scope) => scope.launch(() => {}, { daemon: 1 })),
    TypeError,
    /daemon must be a boolean/,
  ],
  [() => coroutineScope((scope) => delay(1, scope)), TypeError, /pass \{ scope \}/],
  [() => coroutineScope((scope) => delay(1, scope.signal)), TypeError, /pass \{ signal \}/],
  [() => coroutineScope((scope) => scope.use({})), TypeError, /resource must be disposable/],
  [
    () => coroutineScope((scope) => scope.job.onCompletion()),
    TypeError,
    /handler must be a function/,
  ],
  [() => coroutineScope(({ launch }) => launch(() => {})), TypeError, /call scope.launch/],
  [() => delay("10"), TypeError, /ms must be a number, not "10"/],
  [() => delay(NaN), RangeError, /ms must be a number, not NaN/],
  [() => delay(1, null), TypeError, /options must be an object/],
  [() => delay(1, { scope: {} }), TypeError, /scope must be a Scope/],
  [() => delay(1, { signal: new AbortController() }), TypeError, /signal must be an AbortSignal/],
  [() => awaitCancellation(), TypeError, /no job/],
])("misuse is loud: %s", async ([call, Kind, message]) => {
  const error = await errorOf(call());
  expect([error.constructor, error.message]).toEqual([Kind, expect.stringMatching(message)]);
});

test("scope.signal is one object", () =>
  coroutineScope((scope) => expect(scope.signal).toBe(scope.signal)));

test("an aborted signal stops await even when the value is there", async () => {
  const deferred = new CompletableDeferred();
  deferred.complete(1);
  expect(await errorOf(deferred.await({ signal: AbortSignal.abort("no") }))).toBe("no");
});

test("a wait for a deferred that is cleaning up gives its own signal's reason", () =>
  runTest(async ({ scope }) => {
    const slow = scope.async(withCleanup(50), { start: "undispatched" });
    slow.cancel();
    const controller = new AbortController();
    const waiting = errorOf(slow.await({ signal: controller.signal }));
    controller.abort("mine");
    expect(await waiting).toBe("mine");
  }));

test("launchService's signal stops the wait and the service, and that is no failure", () =>
  runTest(async ({ scope }) => {
    const [controller, onError] = [new AbortController(), vi.fn()];
    const starting = errorOf(
      scope.launchService(after(100), { signal: controller.signal, onError }),
    );
    await delay(1);
    controller.abort("enough");
    expect([await starting, await delay(1), scope.job.children, onError.mock.calls]).toEqual([
      "enough",
      undefined,
      [],
      [],
    ]);
    await expect(scope.launchService(() => {}, { start: "lazy" })).rejects.toThrow(
      /no option "start"/,
    );
  }));
