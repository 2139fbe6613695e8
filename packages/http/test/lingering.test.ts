// A cancelled request stays cancelled, on every application of `apps.ts`.
import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { awaitCancellation, currentSignal, delay, ensureActive, TimeoutError } from "@coscope/core";
import { describe, expect, test, vi } from "vitest";
import { controlTime, runApp, until } from "./app-runs.js";
import { APPS } from "./apps.js";
import { outcomeOf, thrower } from "./support.js";

const TIMEOUT = 20_000;
const STOPS = {
  "a hang-up": (_, client) => client.hangUp(),
  "a timeout": (_, __, advance) => advance(TIMEOUT),
  closing: (run) => void run.requests.close(),
};

describe.for(Object.entries(APPS))("%s", ([, app]) => {
  const only = (applies) => (applies ? test : () => {});

  /** A request whose handler awaits a plain promise, checks, and charges. */
  async function charging(options) {
    const [advance, charge] = [controlTime(), vi.fn()];
    const handle = () => (ensureActive(), charge(), "done");
    const run = await runApp(app, {
      stage: "handler",
      handle,
      options: { timeout: TIMEOUT, ...options },
    });
    return { run, client: await run.begin(), advance, charge, job: run.jobs[0] };
  }

  test.for(Object.entries(STOPS))(
    "after %s a handler cannot charge, and closing waits for it",
    async ([name, stop]) => {
      const { run, client, advance, charge, job } = await charging();
      await stop(run, client, advance);
      const closed = vi.fn();
      const closing = run.requests.close().then(closed);
      await sleep(30);
      expect([job.isCancelled, job.isCompleted, closed.mock.calls]).toEqual([true, false, []]);
      run.resume();
      await closing;
      expect([charge.mock.calls, run.caught, run.reported, run.logged]).toEqual([[], [], [], []]);
      const fate = name === "a hang-up" ? "hungUp" : "timedOut";
      expect(run.requests.stats()).toEqual({
        active: 0,
        completed: 0,
        failed: 0,
        hungUp: 0,
        timedOut: 0,
        refused: 0,
        [fate]: 1,
      });
      const told = { method: "POST", path: "/order", error: expect.any(TimeoutError) };
      expect(run.timeouts).toEqual(fate === "timedOut" ? [told] : []);
    },
  );

  test("the job ends as soon as the cancellation has come out of the handler", async () => {
    const run = await runApp(app, { handle: () => awaitCancellation() });
    const client = await run.begin();
    await until(() => run.events.includes("handler"));
    await client.hangUp();
    await run.jobs[0].join({ timeout: 5000 });
  });

  test("linger bounds code that gives no promise, and not a handler's promise", async () => {
    const { run, client, advance, job } = await charging({ linger: 3000 });
    await client.hangUp();
    await until(() => job.isCancelled);
    advance(2000);
    await sleep(20);
    expect(job.isCompleted).toBe(false);
    advance(1000);
    await sleep(20);
    expect([job.isCompleted, run.logged]).toEqual([!!app.givesNoPromise, []]);
  });

  test("after five seconds a stuck request is logged, and one that only lingers is not", async () => {
    const { run, advance } = await charging();
    advance(TIMEOUT);
    await sleep(10);
    advance(5000);
    const warning =
      /^Coscope job "requests > POST \/order" timed out 5 s ago, and has not ended:\nPOST/;
    expect(run.logged).toEqual(app.givesNoPromise ? [] : [expect.stringMatching(warning)]);
  });

  only(app.givesNoPromise)(
    "lingering holds up closing for a second past the grace, and a signal still tells",
    async () => {
      const advance = controlTime();
      let signal;
      const run = await runApp(app, {
        handle: () => ((signal = currentSignal()), new Promise(() => {})),
        options: { grace: 5000 },
      });
      const client = await run.begin();
      await until(() => signal);
      await client.hangUp();
      const closing = run.requests.close();
      for (const ms of [0, 5000, 500]) await sleep(10).then(() => advance(ms));
      expect(run.jobs[0].isCompleted).toBe(false);
      advance(500);
      await closing;
      expect(signal.aborted).toBe(true);
    },
  );

  only(!app.hasNoStream && !app.awaitsReply)(
    "a download that is broken off closes its stream, and its job ends",
    async () => {
      const stream = new PassThrough();
      stream.write("first");
      const run = await runApp(app, { handle: () => stream });
      const client = await run.begin();
      await client.received(/first/);
      await client.hangUp();
      await run.jobs[0].join({ timeout: 5000 });
      await until(() => stream.destroyed);
    },
  );

  test.for([
    ["false", false],
    ["a function", ({ method, path }) => `${method} ${path}` !== "POST /order"],
  ])("with cancelOnHangUp as %s a payment goes on to its end", async ([, cancelOnHangUp]) => {
    const { run, client, charge, job } = await charging({ cancelOnHangUp });
    await client.hangUp();
    await sleep(10);
    run.resume();
    await job.join({ timeout: 5000 });
    expect([charge.mock.calls.length, job.isCancelled, run.requests.stats().completed]).toEqual([
      1,
      false,
      1,
    ]);
  });

  test.for(["a timeout", "closing"])(
    "with cancelOnHangUp false, %s still applies",
    async (name) => {
      const { run, client, advance, charge, job } = await charging({ cancelOnHangUp: false });
      await client.hangUp();
      STOPS[name](run, client, advance);
      run.resume();
      expect([(await outcomeOf(job)).status, charge.mock.calls, run.timeouts.length]).toEqual([
        "cancelled",
        [],
        1,
      ]);
    },
  );

  only(!app.hasNoCors)("a 503 has the headers of CORS", async () => {
    const { client, advance } = await charging();
    advance(TIMEOUT);
    await client.received(
      /^HTTP\/1.1 503[^]*access-control-allow-origin: \*[^]*Service Unavailable$/i,
    );
  });

  test("after a child's failure a handler cannot charge, and the client gets 500", async () => {
    const [error, charge] = [new Error("child"), vi.fn()];
    const handle = async (scope) => {
      scope.launch(thrower(error));
      await sleep(20);
      ensureActive();
      charge();
    };
    const run = await runApp(app, { handle });
    await (await run.begin()).received(/^HTTP\/1.1 500/);
    await until(() => run.caught.length + run.reported.length > 0);
    expect([
      charge.mock.calls,
      [...run.caught, ...run.reported],
      run.requests.stats().failed,
    ]).toEqual([[], [error], 1]);
  });

  test("a response that goes out during the grace says that it is the last", async () => {
    const run = await runApp(app, {
      stage: "handler",
      handle: () => delay(1).then(() => "done"),
      options: { grace: 20_000 },
    });
    const client = await run.begin();
    const closing = run.requests.close();
    run.resume();
    expect(await client.closed).toMatch(/^HTTP\/1.1 20[^]*\r\nconnection: close\r\n/i);
    await closing;
    expect(run.requests.stats()).toMatchObject({ completed: 1, timedOut: 0 });
  });

  test("a request whose headers are on their way when closing begins is answered", async () => {
    const run = await runApp(app, { stage: "headers", options: { grace: 20_000 } });
    const client = await run.begin();
    const closing = run.requests.close();
    await sleep(300);
    client.sendRest();
    expect(await client.closed).toMatch(/^HTTP\/1.1 503[^]*\r\nconnection: close\r\n/i);
    await closing;
    expect(run.requests.stats().refused).toBe(1);
  });

  test("a hang-up during an upload is quiet", async () => {
    const run = await runApp(app, { stage: "body", options: { linger: 100 } });
    await (await run.begin()).hangUp();
    await until(() => run.requests.stats().active === 0);
    expect([run.requests.stats().hungUp, run.reported, run.logged]).toEqual([1, [], []]);
    if (app.hasErrorHandler || app.isNest) expect(run.caught).toEqual([]);
  });
});
