import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import {
  awaitAll,
  CancellationError,
  coroutineScope,
  createScope,
  delay,
  isCancellation,
  supervisorScope,
  suppressedErrors,
  TimeoutError,
  withTimeout,
  yieldNow,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { after, collectGarbage, errorOf, failAfter, thrower, withCleanup } from "./support.js";

/** A scope that fails with `first`, and whose other children then throw `later` from their cleanups. */
function failing(first, later, options?) {
  return coroutineScope((scope) => {
    later.forEach((error, index) => scope.launch(withCleanup(index + 1, thrower(error))));
    scope.launch(failAfter(1, first));
  }, options);
}

test("the first failure is thrown as it is, with the later ones suppressed once each", () =>
  runTest(async () => {
    const [first, second, third] = ["first", "second", "third"].map((text) => new Error(text));
    expect(await errorOf(failing(first, [second, first, third, second]))).toBe(first);
    expect(suppressedErrors(first)).toEqual([second, third]);
    expect(inspect(first)).toMatch(/Error: second[^]*Error: third/);
    expect(JSON.stringify(first)).toBe("{}");
    expect([suppressedErrors(second), suppressedErrors(undefined)]).toEqual([[], []]);
  }));

test.for([[undefined], [null], ["text"], [NaN], [Object.freeze(new Error("frozen"))]])(
  "%s can be thrown, and what cannot be attached to it goes to onError",
  ([first]) =>
    runTest(async () => {
      const [later, onError] = [new Error("later"), vi.fn()];
      expect(await errorOf(failing(first, [later, later, first], { onError }))).toBe(first);
      expect(onError.mock.calls.map(([error]) => error)).toEqual([later]);
    }),
);

test("a body that throws at once fails like one that rejects", async () => {
  const error = new Error("at once");
  const sibling = vi.fn();
  const scope = coroutineScope((own) => {
    own.launch(thrower(error));
    own.launch(sibling);
  });
  expect(await errorOf(scope)).toBe(error);
  expect(sibling).not.toHaveBeenCalled();
});

test("a CancellationError thrown in an active job cancels it quietly, as that object", () =>
  runTest(async ({ scope }) => {
    const error = new CancellationError("mine");
    const job = scope.async((own) => {
      own.launch(withCleanup(0));
      return failAfter(1, error)();
    });
    expect(await errorOf(job.await())).toBe(error);
    expect(scope.isActive).toBe(true);
  }));

test("a platform AbortError is a cancellation in a cancelled job, and a failure in an active one", async () => {
  let wasCancellation;
  await coroutineScope(async (scope) => {
    const job = scope.launch(({ signal }) =>
      sleep(60_000, 0, { signal }).catch((error) => {
        wasCancellation = [
          error.name,
          isCancellation(error),
          isCancellation(AbortSignal.abort().reason),
        ];
        throw error;
      }),
    );
    await yieldNow();
    job.cancel();
  });
  expect(wasCancellation).toEqual(["AbortError", true, true]);

  const foreign = AbortSignal.abort().reason;
  expect(await errorOf(coroutineScope((scope) => void scope.launch(thrower(foreign))))).toBe(
    foreign,
  );
  expect([foreign, new TimeoutError(), undefined].map(isCancellation)).toEqual([
    false,
    false,
    false,
  ]);
});

test("a parent that awaits its failing children catches the failure, not its own cancellation", () =>
  runTest(async () => {
    const error = new Error("child");
    for (const wait of [(job) => job.await(), (job) => awaitAll([job])]) {
      let caught;
      await errorOf(
        coroutineScope(
          async (scope) => (caught = await errorOf(wait(scope.async(failAfter(1, error))))),
        ),
      );
      expect(caught).toBe(error);
    }
  }));

test("a stack points at the user's line, for a job's error and for a timeout", async () => {
  async function usersJob() {
    await delay(1);
    throw new Error("here");
  }
  async function usersCaller() {
    await withTimeout(1, after(60_000));
  }
  const error = await errorOf(coroutineScope((scope) => void scope.launch(usersJob)));
  expect(error.stack.split("\n")[1]).toMatch(/usersJob.*errors\.test\.ts/);
  expect((await errorOf(usersCaller())).stack).toMatch(/usersCaller.*errors\.test\.ts/);
});

describe("onError", () => {
  test("the nearest handler gets the failure and its job, and the siblings carry on", () =>
    runTest(async () => {
      const [outer, inner, error] = [vi.fn(), vi.fn(), new Error("boom")];
      const jobs = await coroutineScope(
        () =>
          supervisorScope((scope) => [
            scope.launch(failAfter(1, error)),
            scope.launch(failAfter(2, error), { onError: inner }),
            scope.async(after(3, "fine")),
          ]),
        { onError: outer },
      );
      expect([outer.mock.calls, inner.mock.calls, await jobs[2]]).toEqual([
        [[error, jobs[0]]],
        [[error, jobs[1]]],
        "fine",
      ]);
    }));

  test("the default logs the job's path", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const error = new Error("boom");
    await supervisorScope((scope) => scope.launch(thrower(error), { name: "worker" }), {
      name: "server",
    });
    expect(log.mock.calls).toEqual([['Coscope job "server > worker" failed:', error]]);
  });

  test.for([thrower, (error) => () => Promise.reject(error)])(
    "if it fails, both errors are logged",
    async (handlerOf) => {
      const log = vi.spyOn(console, "error").mockImplementation(() => {});
      const [error, second] = [new Error("boom"), new Error("handler")];
      await supervisorScope((scope) => scope.launch(thrower(error)), {
        onError: handlerOf(second),
      });
      await yieldNow();
      expect(log.mock.calls).toEqual([[expect.any(String), error, second]]);
    },
  );

  test("a supervisor's failed deferred warns when it is collected, unless somebody looked", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    await using scope = createScope();
    const fail = (name) => scope.async(() => Promise.reject(new Error(`from ${name}`)), { name });
    await (async () => {
      await fail("ignored").join();
      scope.async(thrower("just text"));
      await errorOf(fail("awaited").await());
      fail("watched").onCompletion(() => {});
      const late = fail("late");
      await late.join();
      await errorOf(late.await());
    })();
    await collectGarbage();
    expect(warn.mock.calls.flat().sort()).toEqual([
      expect.stringMatching(/never awaited: just text/),
      expect.stringMatching(/ignored" failed and was never awaited: Error: from ignored/),
    ]);
  });
});

test.for([
  ["delay", () => delay(10)],
  ["a nested scope", () => withTimeout(1000, after(10))],
  ["its own aborted signal", ({ signal }) => delay(10, { signal })],
])("a loop that swallows its cancellation on %s does not freeze the process", async ([, wait]) => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  let [turns, rejections] = [0, 0];
  await coroutineScope(async (scope) => {
    const job = scope.launch(async function stubborn(own) {
      while (turns < 5) await wait(own).catch(() => rejections++);
    });
    await yieldNow();
    job.cancel();
    for (; turns < 5; turns++) await yieldNow();
  });
  expect(rejections).toBeGreaterThan(1000);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/stubborn.*isCancellation/)]]);
});

describe("one error object that is thrown again and again", () => {
  const call = (fn) => fn();
  const failWith = (error) =>
    coroutineScope((scope) => {
      scope.defer(thrower(new Error("cleanup")));
      throw error;
    });

  test.for([
    ["as roots", call, call],
    ["under one job", coroutineScope, call],
    ["under a job each", call, coroutineScope],
  ])("stays small through 100,000 scopes, %s", async ([, aroundAll, aroundEach]) => {
    const cached = new Error("cached");
    const fail = () => errorOf(failWith(cached));
    await aroundAll(async () => {
      const worker = async () => {
        for (let n = 0; n < 10_000; n++) await aroundEach(fail);
      };
      await Promise.all(Array.from({ length: 10 }, worker));
    });
    expect(suppressedErrors(cached).length).toBeGreaterThan(0);
    expect(suppressedErrors(cached).length).toBeLessThan(30);
  });

  test("loses nothing within one failure, however wide or deep", async () => {
    const [wide, deep] = [new Error("wide"), new Error("deep")];
    await errorOf(
      coroutineScope((scope) => {
        for (let n = 0; n < 500; n++) scope.launch(() => failWith(wide), { start: "undispatched" });
      }),
    );
    const nest = (depth) =>
      coroutineScope((scope) => {
        scope.defer(thrower(new Error("cleanup")));
        return depth > 1 ? nest(depth - 1) : Promise.reject(deep);
      });
    await errorOf(nest(500));
    expect([wide, deep].map((error) => suppressedErrors(error).length)).toEqual([500, 500]);
  });

  test("keeps a cleanup's error that is the same object each time", async () => {
    const [cached, later] = [new Error("cached"), new Error("later")];
    for (let n = 0; n < 50; n++) {
      await errorOf(coroutineScope((scope) => (scope.defer(thrower(later)), thrower(cached)())));
      expect(suppressedErrors(cached)).toEqual([later]);
    }
  });
});
