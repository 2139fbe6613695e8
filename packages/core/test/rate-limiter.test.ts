import { delay, RateLimiter, withTimeoutOrNull } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test } from "vitest";
import { seeded } from "./seeded.js";
import { heapGrowth } from "./support.js";

test("no window exceeds the rate, no permit is wasted, and the order is fair", async () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed * 7919);
    const [permits, per, grants, leavers] = [1 + random(5), 1 + random(60), [], []];
    await runTest(async (test) => {
      const limiter = new RateLimiter({ permits, per });
      for (let order = 0; order < 40; order++) {
        const [askedAt, how, patience] = [test.now, random(5), random(80) + 0.5];
        const note = () => grants.push({ order, askedAt, at: test.now });
        const leave = () => leavers.push({ askedAt, at: test.now });
        const ask = [
          () => (limiter.tryAcquire() ? note() : leave()),
          () => limiter.acquire().then(note),
          () => limiter.acquire().then(note),
          () => limiter.acquire({ timeout: patience }).then(note, leave),
          async () =>
            (await withTimeoutOrNull(patience, () => limiter.acquire().then(note))) ?? leave(),
        ][how];
        test.scope.launch(ask, { start: "undispatched" });
        await delay(random(3) * random(15));
      }
    });
    // Each is served at the first moment that the rate allows.
    const earliest = grants.map(({ askedAt }, index) =>
      Math.max(askedAt, (grants[index - permits]?.at ?? -per) + per),
    );
    expect(
      grants.map(({ at }) => at),
      `seed ${seed}`,
    ).toEqual(earliest);
    expect(grants).toEqual(grants.toSorted((a, b) => a.order - b.order));
    for (const { at } of leavers)
      expect(grants.filter((grant) => grant.at <= at && grant.at > at - per)).toHaveLength(permits);
  }
});

test("it has a timer only while somebody waits", async () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
  const [limiter, controller, before] = [
    new RateLimiter({ permits: 1, per: 60_000 }),
    new AbortController(),
    timers(),
  ];
  const [first, idle] = [limiter.withPermit(() => "ran"), timers()];
  const [second, waiting] = [limiter.acquire({ signal: controller.signal }), timers()];
  controller.abort("gone");
  expect([idle, waiting, timers()]).toEqual([before, before + 1, before]);
  expect([await first, await second.catch(String)]).toEqual(["ran", "gone"]);
});

test("its memory does not grow with time", async () => {
  const limiter = new RateLimiter({ permits: 1000, per: 10 });
  const work = (count) =>
    runTest(async () => {
      for (let n = 0; n < count; n++) await limiter.acquire();
    });
  expect(await heapGrowth(300_000, work)).toBeLessThan(500_000);
});

test.for([
  [undefined, /options/],
  [{ permits: 0, per: 1 }, /permits/],
  [{ permits: 1 }, /per must/],
  [{ permits: 1, per: 0 }, /per must/],
  [{ permits: 1, interval: 1 }, /interval/],
])("%j is refused", ([options, name]) => expect(() => new RateLimiter(options)).toThrow(name));
