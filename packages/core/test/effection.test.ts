import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import {
  coroutineScope,
  currentScope,
  delay,
  supervisorScope,
  withTimeoutOrNull,
} from "@coscope/core";
import { fromOperation, toOperation, useResource } from "@coscope/core/effection";
import { runTest } from "@coscope/core/test";
import { daemon } from "@effectionx/process";
import {
  action,
  createContext,
  ensure,
  resource,
  run,
  sleep,
  spawn,
  suspend,
  until,
  withResolvers,
} from "effection";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { after, errorOf, failAfter, thrower, withCleanup } from "./support.js";

/** `innermost` inside three pairs of bridges. Each layer has a cleanup that suspends. */
function nest(innermost, events) {
  return [3, 2, 1].reduce((inner, level) => {
    const operation = fromOperation(function* () {
      yield* ensure(function* () {
        yield* sleep(1);
        events.push(`task ${level}`);
      });
      return yield* toOperation(inner);
    });
    return (scope) => {
      scope.defer(() => delay(1).then(() => events.push(`job ${level}`)));
      return operation(scope);
    };
  }, innermost);
}
const INSIDE_OUT = ["task 3", "job 3", "task 2", "job 2", "task 1", "job 1"];

describe("nested three deep", () => {
  test("a value comes out", async () => {
    const events = [];
    expect([await coroutineScope(nest(after(1, "value"), events)), events]).toEqual([
      "value",
      INSIDE_OUT,
    ]);
  });

  test("a failure comes out as the same object", async () => {
    const [events, error] = [[], new Error("boom")];
    expect(await errorOf(coroutineScope(nest(failAfter(1, error), events)))).toBe(error);
    expect(events).toEqual(INSIDE_OUT);
  });

  test("cancelling the job halts the tasks, and waits for each teardown", async () => {
    const events = [];
    const result = await withTimeoutOrNull(
      5,
      nest(
        withCleanup(2, () => events.push("core")),
        events,
      ),
    );
    expect([result, events]).toEqual([null, ["core", ...INSIDE_OUT]]);
  });

  test("halting the task cancels the jobs, and waits for each cleanup", async () => {
    const events = [];
    const task = run(() =>
      toOperation(
        nest(
          withCleanup(2, () => events.push("core")),
          events,
        ),
      ),
    );
    await delay(5);
    await task.halt();
    expect(events).toEqual(["core", ...INSIDE_OUT]);
  });

  test("a failure in the innermost cleanup reaches whoever cancelled or halted", async () => {
    const error = new Error("cleanup");
    const body = nest(withCleanup(1, thrower(error)), []);
    expect(await errorOf(withTimeoutOrNull(5, body))).toBe(error);
    const task = run(() => toOperation(body));
    await delay(5);
    expect(await errorOf(task.halt())).toBe(error);
  });

  test("Effection's contexts pass through", async () => {
    const User = createContext("user");
    const body = nest(
      fromOperation(() => User.expect()),
      [],
    );
    expect(await run(() => User.with("ada", () => toOperation(body)))).toBe("ada");
  });
});

test("each step has its own job, whoever wakes it", () =>
  runTest(async ({ scope }) => {
    const gate = withResolvers();
    const job = scope.async(
      fromOperation(function* (own) {
        yield* gate.operation;
        const inAction = yield* action((resolve) => (resolve(currentScope()), () => {}));
        return [currentScope() === own, inAction === own];
      }),
    );
    scope.launch(() => delay(1).then(gate.resolve));
    expect(await job).toEqual([true, true]);
  }));

test("cancellation halts a generator: its catch does not run, and its cleanup can use toOperation", () =>
  runTest(async (test) => {
    const caught = vi.fn();
    await withTimeoutOrNull(
      5,
      fromOperation(function* () {
        yield* ensure(() => toOperation(after(20)));
        try {
          yield* until(delay(100));
        } catch (error) {
          caught(error);
        }
      }),
    );
    expect([caught.mock.calls, test.now]).toEqual([[], 25]);
  }));

test("the crash of a spawned task fails the job, and a wrong argument is named", async () => {
  const crashing = fromOperation(function* () {
    yield* spawn(() => toOperation(failAfter(1, "crash")));
    yield* suspend();
  });
  expect(await errorOf(coroutineScope(crashing))).toBe("crash");
  await expect(coroutineScope(fromOperation(async () => {}))).rejects.toThrow(
    /an Effection operation/,
  );
});

describe("useResource", () => {
  const tracked = (name, events, background = () => suspend()) =>
    resource(function* (provide) {
      yield* ensure(() => toOperation(() => delay(1).then(() => events.push(name))));
      yield* spawn(background);
      yield* provide(name);
    });

  test("resources are released after the children, last first", () =>
    runTest(async () => {
      const events = [];
      await coroutineScope(async (scope) => {
        const inJob = () => toOperation(withCleanup(0));
        expect([
          await useResource(scope, tracked("a", events, inJob)),
          await useResource(scope, tracked("b", events)),
        ]).toEqual(["a", "b"]);
        scope.launch(() => delay(10).then(() => events.push("child")));
      });
      expect(events).toEqual(["child", "b", "a"]);
    }));

  test("a crash fails the scope, even a supervisor", () =>
    runTest(async () => {
      const crashing = tracked("a", [], () => toOperation(failAfter(5, "crash")));
      expect(
        await errorOf(supervisorScope((scope) => useResource(scope, crashing).then(after(100)))),
      ).toBe("crash");
    }));

  test("a failure or a cancellation while it starts leaves the scope active, and nothing behind", () =>
    runTest(async ({ scope }) => {
      const cleanup = vi.fn();
      expect(
        await errorOf(
          useResource(
            scope,
            resource(() => toOperation(thrower("refused"))),
          ),
        ),
      ).toBe("refused");
      expect(
        await withTimeoutOrNull(5, () =>
          useResource(
            scope,
            resource(() => toOperation(withCleanup(1, cleanup))),
          ),
        ),
      ).toBe(null);
      await delay(5);
      expect([scope.isActive, scope.job.children, cleanup.mock.calls.length]).toEqual([
        true,
        [],
        1,
      ]);
    }));

  test("a real child process of @effectionx/process is gone when the scope ends", async () => {
    const marker = join(mkdtempSync(join(tmpdir(), "coscope-")), "exited");
    onTestFinished(() => rmSync(dirname(marker), { recursive: true }));
    const slowToStop = `
      process.on("SIGTERM", () => setTimeout(() => process.exit(), 50));
      process.on("exit", () => fs.writeFileSync(process.argv[1], "exited"));
      fs.writeFileSync(process.argv[1], "running");
      setInterval(() => {}, 1000);`;
    const pid = await coroutineScope(async (scope) => {
      const child = await useResource(
        scope,
        daemon(process.execPath, { arguments: ["-e", slowToStop, marker] }),
      );
      await vi.waitFor(() => expect(readFileSync(marker, "utf8")).toBe("running"), 20_000);
      return child.pid;
    });
    expect(readFileSync(marker, "utf8")).toBe("exited");
    // The resource waits for the process's pipes to close. Node reaps it a moment later.
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(/ESRCH/), 20_000);
  });
});
