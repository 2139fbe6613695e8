import { AsyncResource } from "node:async_hooks";
import { coroutineScope, Mutex, onTimeout, select, Semaphore, withTimeout } from "@coscope/core";
import { afterEach, expect, test } from "vitest";
import { collectGarbage } from "./support.js";

const timers = [];
const startTimer = () => void timers.push(setTimeout(() => {}, 60_000));
afterEach(() => timers.splice(0).forEach(clearTimeout));
const kept = [];
const bindCallback = () => void kept.push(AsyncResource.bind(() => {}));

test.for([
  ["a timer", startTimer],
  ["a bound callback", bindCallback],
  ["a timer inside a lock", () => new Mutex().withLock(startTimer)],
  ["a timer inside a permit", () => new Semaphore(1).withPermit(startTimer)],
  ["a timer in a clause of select", () => select([onTimeout(0, startTimer)])],
])("%s that a finished job made keeps neither its result nor its parent", async ([, capture]) => {
  const refs = [];
  const watched = (target) => (refs.push(new WeakRef(target)), target);
  const succeed = async () => (await capture(), watched({}));
  const fail = async () => (await capture(), Promise.reject(watched(new Error())));
  await (async () => {
    await coroutineScope(async (parent) => {
      watched(parent.job);
      await parent.async(succeed);
      await coroutineScope(succeed);
      // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
      await coroutineScope(fail).catch(() => {});
    });
  })();
  await collectGarbage();
  expect(refs.map((ref) => ref.deref())).toEqual([undefined, undefined, undefined, undefined]);
});

test.for([
  ["each of another length", (n) => 1000 + n],
  ["each of another round length", (n) => 100 * (n + 10)],
])("timeouts that have ended, %s, leave next to nothing", async ([, lengthOf]) => {
  await collectGarbage();
  const before = process.memoryUsage().heapUsed;
  for (let n = 0; n < 100_000; n++) await withTimeout(lengthOf(n), () => n);
  await collectGarbage();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(3e6);
});
