// One suite over every framework, with real servers and clients on loopback.
import { setTimeout as sleep } from "node:timers/promises";
import {
  awaitCancellation,
  CompletableDeferred,
  currentScope,
  delay,
  nonCancellable,
} from "@coscope/core";
import { describe, expect, test } from "vitest";
import { connect, FRAMEWORKS, get, outcomeOf, start, statusesIn, thrower } from "./support.js";

const statusOf = async (job) => (await outcomeOf(job)).status;
const forever = () => awaitCancellation();
const secret = () => new Error("secret");

/** A body whose second chunk is `rest`'s business. */
const streaming = (rest) => (scope) =>
  (async function* () {
    yield "first ";
    yield await rest(scope);
  })();

describe.for(Object.entries(FRAMEWORKS))("%s", ([, framework]) => {
  const serve = (handle, options?) => start(framework, handle, options);
  const only = (applies) => (applies ? test : () => {});
  const onHttp1 = only(!framework.isHttp2);

  test("a request is one job, named by method and path, which its handler finds", async () => {
    const app = await serve(
      async (scope) => (await delay(1), `${currentScope() === scope} ${scope.job.parent.name}`),
    );
    expect(await app.call("/users/7?token=secret").ended).toBe("200 true requests");
    expect([app.jobs[0].name, await statusOf(app.jobs[0])]).toEqual(["GET /users/7", "completed"]);
  });

  test("the job lasts for its children, and the response does not wait for them", async () => {
    const gate = new CompletableDeferred();
    const app = await serve((scope) => (scope.launch(() => gate), "sent"));
    expect(await app.call().ended).toBe("200 sent");
    await sleep(20);
    expect(app.jobs[0].isActive).toBe(true);
    gate.complete();
    expect(await statusOf(app.jobs[0])).toBe("completed");
  });

  test("the job lasts until a streamed body has been sent", async () => {
    const app = await serve(streaming((scope) => sleep(40).then(() => `${scope.isActive}`)));
    expect([await app.call().ended, await statusOf(app.jobs[0])]).toEqual([
      "200 first true",
      "completed",
    ]);
  });

  test("a hang-up cancels the job, runs its cleanup, and is not logged", async () => {
    const events = [];
    const cleanUp = () => nonCancellable(() => delay(10).then(() => events.push("cleaned up")));
    const app = await serve(() => forever().finally(cleanUp));
    const client = app.call();
    const [job] = await app.arrived();
    client.hangUp();
    expect([await statusOf(job), events]).toEqual(["cancelled", ["cleaned up"]]);
    await sleep(10);
    expect([app.logged, app.reported, app.caught]).toEqual([[], [], []]);
  });

  test("a hang-up in the middle of a body cancels the job", async () => {
    const app = await serve(streaming((scope) => awaitCancellation({ scope })));
    const client = app.call();
    await client.began;
    client.hangUp();
    expect([await statusOf(app.jobs[0]), app.reported]).toEqual(["cancelled", []]);
    if (!framework.logsCutStreams) expect(app.logged).toEqual([]);
  });

  test("a timeout answers 503 at once, and the handler's late answer harms nothing", async () => {
    const gate = new CompletableDeferred();
    const app = await serve(
      () => new Promise((resolve) => gate.onCompletion(() => resolve("late"))),
      { timeout: 30 },
    );
    expect([await app.call().ended, app.jobs[0].isCancelled]).toEqual([
      "503 Service Unavailable",
      true,
    ]);
    gate.complete();
    await sleep(20);
    expect([await statusOf(app.jobs[0]), app.logged, app.reported, app.caught]).toEqual([
      "cancelled",
      [],
      [],
      [],
    ]);
  });

  test.for([
    ["handler", (error) => () => delay(1).then(thrower(error))],
    ["handler", (error) => thrower(error)],
    ["child", (error) => (scope) => (scope.launch(thrower(error)), forever())],
    ["child", (error) => (scope) => (scope.launch(thrower(error)), sleep(10, "too late"))],
  ])(
    "a failure of the %s goes as it is to the framework, or else to onError (%#)",
    async ([who, failing], { task }) => {
      const error = secret();
      const app = await serve(failing(error));
      const answer = await app.call().ended;
      // `fetch` can reach Hono's error handling only through a handler that throws.
      const isOutOfReach = task.suite.name === "Hono's fetch" && task.name.endsWith("(3)");
      const isCaught = framework.catches?.includes(who) && !isOutOfReach;
      expect(answer).toBe(isCaught ? "500 framework" : "500 Internal Server Error");
      const [errors, others] = isCaught ? [app.caught, app.reported] : [app.reported, app.caught];
      expect([errors.length, errors[0] === error, others, app.logged]).toEqual([1, true, [], []]);
    },
  );

  test("a failure after the response goes to onError", async () => {
    const [error, gate] = [secret(), new CompletableDeferred()];
    const app = await serve((scope) => (scope.launch(() => gate.then(thrower(error))), "sent"));
    expect(await app.call().ended).toBe("200 sent");
    gate.complete();
    await app.jobs[0].join();
    expect([app.reported, app.caught]).toEqual([[error], []]);
  });

  test.for([
    ["its source fails", {}, () => sleep(30).then(thrower(secret()))],
    [
      "a child fails",
      {},
      (scope) => (
        scope.launch(() => delay(30).then(thrower(secret()))),
        awaitCancellation({ scope })
      ),
    ],
    ["it times out", { timeout: 100 }, (scope) => awaitCancellation({ scope })],
  ])("a response that has begun never looks complete when %s", async ([, options, rest]) => {
    const app = await serve(streaming(rest), options);
    expect(await app.call().ended).toBe("cut off");
    await app.jobs[0].join();
  });

  test("a job that cancels itself without an answer gets 503", async () => {
    const app = await serve((scope) => (scope.cancel(), forever()));
    expect(await app.call().ended).toMatch(/^50[03] /);
  });

  test("closing lets requests end within the grace, and answers the rest with 503", async () => {
    const waits = [60, Infinity];
    const app = await serve(() => delay(waits.shift()).then(() => "done"), { grace: 250 });
    const calls = [app.call()];
    await app.arrived(1);
    calls.push(app.call());
    await app.arrived(2);
    const closed = app.requests.close();
    expect(await app.call().ended).toBe("cut off");
    expect(await Promise.all(calls.map(({ ended }) => ended))).toEqual([
      "200 done",
      "503 Service Unavailable",
    ]);
    await closed;
    expect([app.server.listening, app.logged, app.reported]).toEqual([false, [], []]);
  });

  onHttp1(
    "a request that arrives while closing gets 503, and an idle connection closes at once",
    async () => {
      const gate = new CompletableDeferred();
      const app = await serve(() => gate.then(() => "done"), { grace: 60_000 });
      const [idle, busy] = [await connect(app.port), await connect(app.port)];
      busy.socket.write(get("/first"));
      await app.arrived();
      const closed = app.requests.close();
      expect(await idle.closed).toBe("");
      busy.socket.write(get("/second") + get("/third"));
      await sleep(30);
      gate.complete();
      expect([statusesIn(await busy.closed), app.jobs.length]).toEqual([[200, 503, 503], 1]);
      await closed;
    },
  );

  only(!framework.isHttp2 && !framework.hasOnlySignal)(
    "pipelined requests are answered in order, and a hang-up cancels all of them",
    async () => {
      const waits = [20, 1, Infinity, Infinity, Infinity];
      const app = await serve(({ job }) => delay(waits.shift()).then(() => `is ${job.name};`));
      const client = await connect(app.port);
      client.socket.write(["/a", "/b", "/c", "/d", "/e"].map(get).join(""));
      await client.received(/is GET \/a;[^]*is GET \/b;/);
      client.socket.destroy();
      expect(await Promise.all((await app.arrived(5)).map(statusOf))).toEqual([
        ...Array(2).fill("completed"),
        ...Array(3).fill("cancelled"),
      ]);
    },
  );

  onHttp1("a slow reader gets its whole response while the server closes", async () => {
    const size = 20_000_000;
    const app = await serve(() => "x".repeat(size), { grace: 60_000 });
    const client = await connect(app.port);
    client.socket.pause().write(get("/"));
    await app.arrived();
    await sleep(50);
    const closed = app.requests.close();
    await sleep(50);
    client.socket.resume();
    expect((await client.closed).length).toBeGreaterThan(size);
    await closed;
  });

  onHttp1("a malformed request, a long path and control characters harm nothing", async () => {
    const app = await serve(() => "fine");
    for (const text of [
      "NONSENSE\r\n\r\n",
      get("/a\x1b[2Jb"),
      get("/a\x85b"),
      get(`/${"x".repeat(8000)}`),
    ]) {
      const client = await connect(app.port);
      client.socket.write(text, "latin1");
      await client.received(/^HTTP\/1\.1 (200|400)/);
    }
    expect(await app.call().ended).toBe("200 fine");
    for (const { name } of app.jobs) expect(name).toMatch(/^GET \/[^\p{Cc}]{0,125}$/u);
  });
});
