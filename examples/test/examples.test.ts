// Each example is a real process, and has to end by itself.
import { expect, test } from "vitest";
import { startProgram } from "../../packages/core/test/support.js";

const start = (name, args?, nodeArgs?) =>
  startProgram(new URL(`../${name}.ts`, import.meta.url), args, nodeArgs);

async function outputOf(...args) {
  const { code, stdout, stderr } = await start(...args).ended;
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  return stdout;
}

test("the demo shows all six things", async () => {
  const output = await outputOf("demo");
  for (const line of [
    /connect\(\) returned after 0 pongs\n.*there are [3-9]/,
    /keepAlive \[active\] waits for delay\(50\)/,
    /1000 concurrent gets: 1 cancelled, 999 served\n.*for that key: 1\n/,
    /"broken"\) was rejected, and get\("bob"\) was fulfilled\n.*holds 2 users/,
    /threw: Error: the sibling failed\n.*hang up unanswered/,
    /10 callers: 1 cancelled, 9 finished\n.*got 10 requests, and their parent is active/,
    /sockets and timers left: 0\n$/,
  ]) {
    expect(output).toMatch(line);
  }
});

test("the client reconnects with growing pauses, and its keep-alive goes off and on", async () => {
  const output = await outputOf("reconnecting-client");
  expect(output).toMatch(
    /^connected\nkilling the server\n(.*next try.*\n){3,}connected\npongs are back\nkeep-alive off: 0 pongs\nkeep-alive on/,
  );
  const [first, second, third] = Array.from(output.matchAll(/in (\d+) ms/g), (match) =>
    Number(match[1]),
  );
  expect(first < second && second < third).toBe(true);
});

test("the service's runs never overlap", async () => {
  expect(await outputOf("start-stop-service")).toBe("100 runs, at most 1 at once, 0 left\n");
});

test("the SDK logs in once per try, and never again after a success", async () => {
  expect((await outputOf("sdk-once")).match(/\d+ of 100|far: \d+/g)).toEqual([
    "0 of 100",
    "far: 1",
    "100 of 100",
    "far: 2",
    "100 of 100",
    "far: 2",
  ]);
});

test("the service fans out, caches, streams, nests its spans and drains on SIGTERM", async () => {
  const server = start("service");
  const [base] = await server.printed(/http:\S+(?=\n)/);
  const product = { details: "catalogue/7", stock: "stock/7" };
  expect(await (await fetch(`${base}/products/7`)).json()).toEqual(product);
  const [, span] = await server.printed(/span product (\w+) in none/);
  for (const name of ["catalogue", "stock"])
    await server.printed(RegExp(`span ${name} \\w+ in ${span}`));
  expect((await fetch(`${base}/products/slow`)).status).toBe(504);

  const events = (await fetch(`${base}/prices`)).text();
  const inFlight = fetch(`${base}/products/7`);
  await server.printed(/(begin product[^]*){3}/);
  server.child.kill("SIGTERM");
  expect(await (await inFlight).json()).toEqual(product);
  expect(await events).toMatch(/^(data: \d+\n\n)+$/);
  const { code, stdout, stderr } = await server.ended;
  expect([code, stderr, stdout.match(/span catalogue/g).length]).toEqual([143, "", 2]);
  expect(stdout).toContain("metric coscope.cache.lookups catalogue hit 1\n");
});

test("cancelling a scope frees the pool's workers", async () => {
  expect(await outputOf("worker-pool")).toBe(
    "the endless tasks gave null\nthe workers are free again: 25, 1229, 78498\n",
  );
});

test(
  "the log is enriched with one request per user, in a heap that could not hold it",
  { tags: "long", timeout: 180_000 },
  async () => {
    const output = await outputOf("enrich-log", ["1500000"], ["--max-old-space-size=64"]);
    const [users, requests] = output
      .match(/done: 1500000 of 1500000 lines, (\d+) users, (\d+) requests/)
      .slice(1)
      .map(Number);
    expect([requests, users <= 10_000, output.startsWith("0 of 1500000 lines")]).toEqual([
      users,
      true,
      true,
    ]);
  },
);

test("leaving the merged flow stops both sources", async () => {
  const output = await outputOf("merge-sources");
  for (const text of [
    "trade 3\n",
    "status 3\n",
    "the socket is closed, and there were 0 more polls\n",
  ])
    expect(output).toContain(text);
});

test("no get fails during the outage, the origin is spared, and new values come after it", async () => {
  const phases = Array.from(
    (await outputOf("outage")).matchAll(/(\d+) gets, (\d+) failed; (\d+) requests, (\d+) new/g),
    (match) => match.slice(1).map(Number),
  );
  expect(phases.map(([, failed, , fresh]) => [failed, fresh > 0])).toEqual([
    [0, true],
    [0, false],
    [0, false],
    [0, true],
  ]);
  for (const [, , requests] of phases.slice(1, 3)) expect(requests).toBeLessThan(9);
});
