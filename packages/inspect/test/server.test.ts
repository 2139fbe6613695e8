import { execFile } from "node:child_process";
import { createServer, get, request } from "node:http";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import {
  all,
  awaitAll,
  awaitCancellation,
  CompletableDeferred,
  coroutineScope,
  createScope,
  delay,
  mapConcurrent,
  Mutex,
  race,
  snapshotJobs,
  withTimeout,
} from "@coscope/core";
import { createRequests } from "@coscope/http";
import { inspect } from "@coscope/inspect";
import { expect, onTestFinished, test, vi } from "vitest";

async function start() {
  const [inspector, scope] = [await inspect(), createScope({ name: "app" })];
  onTestFinished(() => inspector.close().then(() => scope.cancel()));
  const url = new URL(inspector.url);
  const view = async (filter = "") =>
    (await fetch(`${url.origin}/view${url.search}&filter=${encodeURIComponent(filter)}`)).json();
  const launch = (name, body = () => awaitCancellation()) => scope.launch(body, { name });
  const untilTestEnds = new Promise((resolve) => onTestFinished(resolve));
  return { untilTestEnds, inspector, url, scope, view, launch };
}

/** Asks until there is trouble, which takes a few seconds to count as such. */
const troublesOf = (view, count = 1) =>
  vi.waitUntil(
    async () => ((await view()).troubles.length >= count ? (await view()).troubles : undefined),
    { timeout: 20_000, interval: 300 },
  );

test("it refuses a request without the token, with a foreign Host, or of another method", async () => {
  const { url } = await start();
  const statusOf = (address, options = {}) =>
    new Promise((resolve) =>
      request(address, options, (response) => resolve(response.resume().statusCode)).end(),
    );
  const statuses = [
    statusOf(url),
    statusOf(url, { headers: { host: "localhost:9000" } }),
    ...["/", "/view", "/?token=", "/view?token=wrong"].map((path) => statusOf(url.origin + path)),
    ...["example.test", `127.0.0.1.example.test:${url.port}`].map((host) =>
      statusOf(url, { headers: { host } }),
    ),
    ...["POST", "HEAD", "OPTIONS"].map((method) => statusOf(url, { method })),
    statusOf(`${url.origin}/other${url.search}`),
  ];
  expect(await Promise.all(statuses)).toEqual([
    200, 200, 403, 403, 403, 403, 403, 403, 405, 405, 405, 404,
  ]);
  expect([
    url.hostname,
    (await inspect().then(async (other) => (await other.close(), other.url))).endsWith(url.search),
  ]).toEqual(["127.0.0.1", false]);
});

test("a port that is taken, or a wrong option, gets a clear error", async () => {
  const { url } = await start();
  await expect(inspect({ port: Number(url.port) })).rejects.toThrow(
    `port ${url.port}: it is taken`,
  );
  await expect(inspect({ port: "80" })).rejects.toThrow("port must be a whole number");
  await expect(inspect({ host: "0.0.0.0" })).rejects.toThrow('no option "host"');
  await expect(inspect(9229)).rejects.toThrow("options must be an object");
});

test("close stops it, and jobs then have no ages", async () => {
  const { inspector, view, launch } = await start();
  const job = launch("job");
  await view();
  expect(snapshotJobs(job)[0].age).toBeGreaterThanOrEqual(0);
  await Promise.all([inspector.close(), inspector.close()]);
  expect([await view().catch(() => "refused"), snapshotJobs(job)[0].age]).toEqual([
    "refused",
    undefined,
  ]);
});

test("register prints its URL, and keeps no process alive, even with a page open", async () => {
  const register = fileURLToPath(new URL("../src/register/index.ts", import.meta.url));
  const flags = ["--import", "tsx", "--import", register, "-e", "process.stdin.resume()"];
  const running = promisify(execFile)(process.execPath, flags, { timeout: 30_000 });
  const url = await new Promise((resolve) =>
    running.child.stderr.on("data", (text) => resolve(/http\S+/.exec(text)[0])),
  );
  await new Promise((resolve) => get(url, { headers: { connection: "keep-alive" } }, resolve));
  running.child.stdin.end();
  expect((await running).stderr).toMatch(
    /^Coscope's inspector of process \d+ is at http:\/\/127\.0\.0\.1:\d+\/\?token=\S+\n$/,
  );
});

test("like jobs are one row, and a filter finds one among them", async () => {
  const { view, launch } = await start();
  for (let id = 0; id < 50; id++)
    launch(`GET /users/${id}`, () =>
      withTimeout(60_000, () => delay(50_000 + id), { name: `load(key ${id})` }),
    );
  await delay(1);
  const summary = ({ rows }) =>
    rows.map(({ depth, name, count, waits }) => [depth, name, count, waits[0].what]);
  expect(summary(await view()).slice(1)).toEqual([
    [1, "GET /users/…", 50, "a scope below, or a plain promise"],
    [2, "load(…)", 50, "delay(…)"],
  ]);
  expect(summary(await view("KEY 37")).slice(1)).toEqual([
    [1, "GET /users/37", 1, "a scope below, or a plain promise"],
    [2, "load(key 37)", 1, "delay(50037)"],
  ]);
});

test("it finds a cycle of locks through an awaited scope, a stuck job and a leak, and nothing in their harmless twins", async () => {
  const { view, launch, scope, untilTestEnds } = await start();
  const [a, b, busy] = [new Mutex(), new Mutex(), new Mutex()];
  const second = (lock) => () =>
    delay(1).then(() => withTimeout(60_000, () => lock.withLock(() => {}), { name: "inner" }));
  launch("first", () => a.withLock(second(b)));
  launch("second", () => b.withLock(() => delay(1).then(() => a.lock())));
  // Its child waits for its lock, but it does not wait for its child.
  launch("holder", (own) =>
    busy.withLock(() => (own.launch(() => busy.lock()), awaitCancellation())),
  );
  launch("leaker", async () => {
    for (;;) await delay(50).then(() => launch("watcher"));
  });
  const deaf = launch("deaf", () => untilTestEnds);
  const draining = createScope({ parent: scope, grace: 60_000, name: "draining" });
  draining.launch(() => awaitCancellation());
  await delay(5);
  deaf.cancel();
  void draining.close();
  const troubles = await troublesOf(view, 3);
  expect(troubles.map(({ title }) => title)).toEqual([
    "2 jobs wait for each other's locks",
    "deaf ignores its cancellation",
    "watcher keeps growing",
  ]);
  expect(troubles[0].lines.map(({ text }) => text).sort()).toEqual([
    "inner, under first, waits for a lock held by second",
    "second waits for a lock held by first",
  ]);
});

test("it finds a cycle of locks through each combinator", async () => {
  const { view, launch } = await start();
  const ways = {
    all: (body) => all([body]),
    race: (body) => race([body]),
    awaitAll: (body) => coroutineScope((scope) => awaitAll([scope.async(body)])),
    mapConcurrent: (body) => mapConcurrent([1, 2], body, { concurrency: 1 }),
  };
  for (const [name, through] of Object.entries(ways)) {
    const locks = [new Mutex(), new Mutex()];
    for (const [first, second] of [locks, [...locks].reverse()])
      launch(name, () => first.withLock(() => delay(1).then(() => through(() => second.lock()))));
  }
  const troubles = await troublesOf(view, 4);
  expect(troubles.map(({ lines }) => lines[0].text.match(/under (\w+)/)[1]).sort()).toEqual(
    Object.keys(ways).sort(),
  );
});

test("it finds a request that waits for its own lock", async () => {
  const { view, scope } = await start();
  const [requests, mutex] = [createRequests({ parent: scope }), new Mutex()];
  const listener = requests.node(() => mutex.lock().then(() => mutex.lock()));
  const { port } = await requests.serve(createServer(listener), { host: "127.0.0.1", port: 0 });
  get({ host: "127.0.0.1", port }).on("error", () => {});
  expect((await troublesOf(view))[0].title).toBe("A job may be waiting for itself");
});

test("like deadlocks are one card, and the troubles that have no card are counted", async () => {
  const { view, launch, untilTestEnds } = await start();
  for (let pair = 0; pair < 30; pair++) {
    const locks = [new Mutex(), new Mutex()];
    for (const [first, second] of [locks, [...locks].reverse()])
      launch("transfer", () => first.withLock(() => delay(1).then(() => second.lock())));
  }
  const deaf = [..."ghijklmn"].map((name) => launch(name, () => untilTestEnds));
  await delay(5);
  for (const job of deaf) job.cancel();
  const troubles = await troublesOf(view, 6);
  expect(troubles.map(({ title }) => title)).toEqual([
    "2 jobs wait for each other's locks, 30 times",
    ...[..."ghij"].map((name) => `${name} ignores its cancellation`),
    "And 4 more",
  ]);
  expect(troubles[0].lines[0].text).toBe("transfer waits for a lock held by another transfer");
});

test("it finds a cycle through a join, and takes neither a batch on one lock nor jobs that end for trouble", async () => {
  const { view, launch } = await start();
  const lock = new Mutex();
  launch("parent", (own) =>
    lock.withLock(() => own.launch(() => lock.lock(), { name: "child" }).join()),
  );
  const queue = new Mutex();
  launch("batch", () =>
    Promise.all(Array.from({ length: 300 }, () => queue.withLock(() => delay(100)))),
  );
  launch("load", async () => {
    for (let count = 1; ; count++)
      await delay(100).then(() =>
        Array.from({ length: count }, () => launch("request", () => delay(500))),
      );
  });
  await vi.waitUntil(async () => (await view()).trend.length > 6, {
    timeout: 20_000,
    interval: 300,
  });
  const { troubles } = await view();
  expect(troubles.map(({ lines }) => lines.map(({ text }) => text).sort())).toEqual([
    ["child waits for a lock held by parent", "parent waits for join(child)"],
  ]);
});

test("the filter finds what a job awaits, though that is no wait of Coscope's", async () => {
  const { view, launch, untilTestEnds } = await start();
  launch("hung", () => untilTestEnds);
  expect((await view("plain promise")).rows.map(({ name }) => name)).toContain("hung");
});

test("each worker of a cluster has a port of its own", async () => {
  const program = fileURLToPath(new URL("cluster.ts", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", program]);
  expect(new Set(stdout.trim().split("\n")).size).toBe(2);
});

const nameOf = (count) =>
  count.toString(26).replace(/./g, (digit) => String.fromCharCode(97 + parseInt(digit, 26)));

test.for(["wide", "deep"])(
  "a view of 100,000 jobs with different names, %s, is small and counts them all",
  async (shape) => {
    const { view, launch } = await start();
    const last = new CompletableDeferred();
    const nest = (left) => (own) =>
      left > 1
        ? void own.launch(nest(left - 1), { name: nameOf(left) })
        : (last.complete(), awaitCancellation());
    if (shape === "deep") launch("top", nest(100_000));
    else
      for (let count = 100_000; count > 0; count--)
        launch(nameOf(count), count > 1 ? undefined : nest(1));
    await last;
    const { rows, jobs } = await view();
    expect([
      jobs > 100_000,
      rows.reduce((sum, { count }) => sum + count, 0),
      rows.length < 500,
    ]).toEqual([true, jobs, true]);
  },
);
