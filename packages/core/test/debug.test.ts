import { createCache } from "@coscope/cache";
import { all, coroutineScope, createScope, debugJobs, delay, dumpJobs } from "@coscope/core";
import { afterEach, expect, test } from "vitest";
import { errorOf, nextTurn, startProgram, thrower } from "./support.js";

afterEach(() => debugJobs(false));

/** The caller's `file:line`, as a stack gives it. */
const here = () => new Error().stack.split("\n")[2].match(/[^\s(]*:\d+(?=:\d+)/)[0];

test("a dump shows where each job and wait began", async () => {
  debugJobs(true);
  const places = [];
  await using scope = (places.push(here()), createScope({ name: "root" }));
  await using cache = createCache({ load: () => new Promise((done) => setTimeout(done, 20)) });
  const wait = () => (places.push(here()), cache.get("key"));
  void (places.push(here()), scope.launch(wait));
  await nextTurn();
  const [root, launch, get] = places;
  expect(dumpJobs(scope).split("\n")).toEqual([
    expect.stringContaining(`root [active, supervisor] (${root})`),
    `  wait [active] (${launch}) waits for callback(get key) (${get})`,
  ]);
});

test("a failure has its launchers in its stack, once", async () => {
  const error = new Error("boom");
  const worker = () => delay(1).then(thrower(error));
  function launcher(scope) {
    scope.launch(worker);
  }
  function outer() {
    return all([() => coroutineScope(launcher)]);
  }
  const before = error.stack;
  await errorOf(outer());
  expect(error.stack).toBe(before);
  debugJobs(true);
  await errorOf(outer());
  await errorOf(outer());
  const added = error.stack.slice(before.length);
  expect(added).toMatch(/^\n {2}in job "worker", started\n {4}at launcher \(.*debug\.test\.ts:\d+/);
  expect([added.match(/"worker"/g).length, added.includes("at outer")]).toEqual([1, true]);
});

test.for([["text"], [undefined], [Object.freeze(new Error("frozen"))]])(
  "%s is thrown as it is in debug mode",
  async ([error]) => {
    debugJobs(true);
    expect(await errorOf(coroutineScope(thrower(error)))).toBe(error);
  },
);

test("COSCOPE_DEBUG=1 turns it on", async () => {
  process.env.COSCOPE_DEBUG = "1";
  const program = startProgram(new URL("programs/main.ts", import.meta.url), ["failsInChild"]);
  delete process.env.COSCOPE_DEBUG;
  expect((await program.ended).stderr).toMatch(/started\n.*at failsInChild \(.*main\.ts:\d+/);
});

test("debugJobs takes only a boolean", () => {
  expect(() => debugJobs()).toThrow("isOn must be true or false, not undefined");
});
