import { createCache } from "@coscope/cache";
import * as core from "@coscope/core";
import { useResource } from "@coscope/core/effection";
import { flow, MutableSharedFlow } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { suspend } from "effection";
import { describe, expect, test, vi } from "vitest";
import { after, errorOf, serveHttp, startProgram, thrower, withCleanup } from "./support.js";

const { awaitCancellation, Channel, delay, Mutex, retry, suppressedErrors } = core;
const { TimeoutError, withTimeout, withTimeoutOrNull } = core;
const daemon = { daemon: true };

function taken(lock) {
  void (lock.lock ?? lock.acquire).call(lock);
  return lock;
}

/** Each waits for ever, given the options, a scope, and a body that does. */
const CALLS = {
  delay: (options) => delay(Infinity, options),
  awaitCancellation: (options) => awaitCancellation(options),
  suspendCancellable: (options) => core.suspendCancellable(() => {}, options),
  cancellable: (options) => core.cancellable(new Promise(() => {}), options),
  join: (options) => new core.CompletableDeferred().join(options),
  await: (options) => new core.CompletableDeferred().await(options),
  awaitAll: (options) => core.awaitAll([new core.CompletableDeferred()], options),
  joinAll: (options) => core.joinAll([new core.CompletableDeferred()], options),
  send: (options) => new Channel().send(1, options),
  receive: (options) => new Channel().receive(options),
  "a channel's values": (options) => new Channel().values(options).next(),
  select: (options) => core.select([core.onReceive(new Channel())], options),
  lock: (options) => taken(new Mutex()).lock(options),
  withLock: (options, _, body) => taken(new Mutex()).withLock(body, options),
  withPermit: (options, _, body) => taken(new core.Semaphore(1)).withPermit(body, options),
  "a condition": (options) => new core.Condition().wait(options),
  once: (options, parent, body) => core.once(body, { parent })(options),
  launchService: (options, scope, body) => scope.launchService(body, options),
  useResource: (options, scope) => useResource(scope, suspend(), options),
  coroutineScope: (options, _, body) => core.coroutineScope(body, options),
  supervisorScope: (options, _, body) => core.supervisorScope(body, options),
  nonCancellable: (options, _, body) => core.nonCancellable(body, options),
  withTimeoutOrNull: (options, _, body) => withTimeoutOrNull(1000, body, options),
  all: (options, _, body) => core.all([body], options),
  race: (options, _, body) => core.race([body], options),
  mapConcurrent: (options, _, body) => core.mapConcurrent([1], body, options),
  retry: (options, _, body) => retry(body, options),
  supervise: (options, _, run) => core.supervise([{ name: "child", run }], options),
  collect: (options, _, body) => flow(body).collect(undefined, options),
  "a flow's values": (options, _, body) => flow(body).values(options).next(),
  get: (options, parent, load) => createCache({ parent, load }).get(1, options),
  getAll: (options, parent, load) => createCache({ parent, load }).getAll([1], options),
};

describe.for(Object.entries(CALLS))("%s", ([, call]) => {
  test.for([50, 0])("times out after %i ms on the job's clock", (timeout) =>
    runTest(async (test) => {
      const error = await errorOf(call({ timeout }, test.scope, () => awaitCancellation()));
      expect([error, test.now, test.scope.isActive]).toEqual([
        expect.any(TimeoutError),
        timeout,
        true,
      ]);
    }),
  );

  test("refuses a bad timeout by name, before anything starts", () =>
    runTest(async ({ scope }) => {
      const body = vi.fn();
      for (const timeout of ["5", NaN, null])
        await expect(call({ timeout }, scope, body)).rejects.toThrow(/^timeout must be a number/);
      await delay(1);
      expect(body).not.toHaveBeenCalled();
    }));
});

test("a bad timeout is refused by a hit, and cancelAndJoin then cancels nothing", () =>
  runTest(async ({ scope }) => {
    const cache = createCache({ parent: scope });
    cache.put(1, 1);
    const job = scope.launch(withCleanup(0), daemon);
    for (const call of [(o) => cache.get(1, o), (o) => cache.flush(o), (o) => job.cancelAndJoin(o)])
      await expect(call({ timeout: "5" })).rejects.toThrow(/^timeout must be/);
    expect(job.isActive).toBe(true);
  }));

test("with 0, a call that need not wait succeeds", async () => {
  const [options, channel] = [{ timeout: 0 }, new Channel({ capacity: 1 })];
  await channel.send("element", options);
  await new MutableSharedFlow().emit(1, options);
  expect([
    await channel.receive(options),
    await new Mutex().withLock(() => delay(2).then(() => "section"), options),
    await core.cancellable(Promise.resolve("value"), options),
  ]).toEqual(["element", "section", "value"]);
});

test.for([9, 10, 11])("an element sent at %i ms to a wait of 10 is received or stays", (at) =>
  runTest(async ({ scope }) => {
    const channel = new Channel({ capacity: 1 });
    const sender = scope.launch(() => delay(at).then(() => channel.send("element")));
    // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
    const got = await channel.receive({ timeout: 10 }).catch(() => undefined);
    await sender.join();
    expect([got, channel.tryReceive().value].filter(Boolean)).toEqual(["element"]);
  }),
);

test("a loop's timeout covers all of it, and a flow's cleanup is awaited", () =>
  runTest(async (test) => {
    const ticks = async (emit, own) => {
      own.defer(after(5));
      for (;;) await delay(20).then(() => emit(test.now));
    };
    const drain = async (source) => {
      const [start, seen] = [test.now, []];
      const loop = async () => {
        for await (const at of source.values({ timeout: 50 })) seen.push(at - start);
      };
      return [await errorOf(loop()), seen, test.now - start];
    };
    expect(await drain(flow(ticks))).toEqual([expect.any(TimeoutError), [20, 40], 55]);
    const channel = core.produce(test.scope, ticks, daemon);
    expect(await drain(channel)).toEqual([expect.any(TimeoutError), [20, 40], 50]);
  }));

test("an owned scope's timeout cancels it", () =>
  runTest(async (test) => {
    const owned = core.createScope({ timeout: 30 });
    await owned.job.join();
    expect([test.now, owned.signal.reason.cause]).toEqual([30, expect.any(TimeoutError)]);
  }));

test("a TimeoutError says what was pending", () =>
  runTest(async () => {
    const fanOut = (scope) => {
      scope.launch(() => new Channel().receive(), { name: "reader" });
      for (let n = 0; n < 1000; n++) scope.launch(after(99), { name: "sleeper" });
    };
    expect((await errorOf(withTimeout(5, fanOut))).message).toBe(
      'Coscope job "test > fanOut" timed out after 5 ms. Pending: reader waits for receive; ' +
        "sleeper waits for delay(99); sleeper waits for delay(99); and more",
    );
    expect((await errorOf(taken(new Mutex()).lock({ timeout: 5 }))).message).toBe(
      'Coscope job "test" timed out after 5 ms. Pending: a lock',
    );
  }));

test("a scope that outlasts its timeout by five seconds warns once, and keeps no process alive", async () => {
  const run = (ms) => startProgram(new URL("programs/stuck.ts", import.meta.url), [ms]).ended;
  const [stuck, brief] = await Promise.all([run("5500"), run("50")]);
  expect(stuck.stderr).toMatch(/^[^\n]*timed out 5 s ago[^\n]*\ndeaf \[cancelling\].*promise\n$/);
  expect(brief).toEqual({ code: 0, stdout: "", stderr: "" });
});

describe("a deadline that ends a retry has the last failure attached", () => {
  const failing = (_, attempt) => delay(10).then(thrower(`500 #${attempt}`));
  const options = { attempts: Infinity, backoff: 10 };
  const load = () => retry(failing, options);

  test.for([
    ["from outside, in a pause", () => withTimeout(35, load)],
    ["from outside, in an attempt", () => withTimeout(45, () => core.all([load]))],
    ["as its option", () => retry(failing, { ...options, timeout: 35 })],
    ["from a cache", () => createCache({ load, loadTimeout: 35 }).get(1)],
    [
      "from inside",
      () => retry((own, n) => (n < 3 ? failing(own, n) : withTimeout(1, after(9))), { backoff: 1 }),
    ],
  ])("%s", ([, run]) =>
    runTest(async () => {
      const error = await errorOf(run());
      await delay(1);
      expect([error, suppressedErrors(error)]).toEqual([expect.any(TimeoutError), ["500 #2"]]);
    }),
  );
});

test("backoff gets the error, so it can obey Retry-After", async () => {
  let requests = 0;
  const url = await serveHttp((_, response) =>
    response.writeHead(++requests < 2 ? 429 : 200, { "retry-after": "0.03" }).end("done"),
  );
  const onRetry = vi.fn();
  const call = async ({ signal }) => {
    const response = await fetch(url, { signal });
    const text = await response.text();
    return response.ok ? text : Promise.reject(response);
  };
  const backoff = (_, response) => 1000 * Number(response.headers.get("retry-after"));
  expect(await retry(call, { backoff, onRetry })).toBe("done");
  expect(onRetry.mock.calls).toEqual([[expect.any(Response), 1, 30]]);
});

test("a supervisor's backoff gets the error too", () =>
  runTest(async () => {
    const backoff = vi.fn(() => 10);
    const children = [{ name: "child", run: thrower("boom") }];
    await withTimeoutOrNull(5, () => core.supervise(children, { backoff, onRestart() {} }));
    expect(backoff.mock.calls).toEqual([[1, "boom"]]);
  }));

test("a body that is read inside the timeout has its deadline", async () => {
  const hungUp = new core.CompletableDeferred();
  const url = await serveHttp((_, response) =>
    response.on("close", () => hungUp.complete()).write("never ends"),
  );
  const read = async ({ signal }) => (await fetch(url, { signal })).text();
  await expect(withTimeout(300, read)).rejects.toThrow(TimeoutError);
  await hungUp;
});
