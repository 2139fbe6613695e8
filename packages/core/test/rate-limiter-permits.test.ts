import { delay, RateLimiter } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test } from "vitest";
import { seeded } from "./seeded.js";

test("each kind of call takes as many permits as it asks for", () =>
  runTest(async (test) => {
    const limiter = new RateLimiter({ permits: 1000, per: 60_000 });
    await limiter.acquire({ permits: 600 });
    expect([500, 400, 1].map((permits) => limiter.tryAcquire({ permits }))).toEqual([
      false,
      true,
      false,
    ]);
    expect(await limiter.withPermit(() => test.now, { permits: 1000 })).toBe(60_000);
    expect(limiter.tryAcquire()).toBe(false);
  }));

test("a small call waits behind a large one, and goes on when that gives up", () =>
  runTest(async (test) => {
    const limiter = new RateLimiter({ permits: 10, per: 100 });
    await limiter.acquire({ permits: 5 });
    const large = limiter.acquire({ permits: 8, timeout: 30 }).catch(String);
    expect(limiter.tryAcquire()).toBe(false);
    await limiter.acquire({ permits: 5 });
    expect([test.now, await large]).toEqual([30, expect.stringContaining("TimeoutError")]);
  }));

test("calls of random costs are served in order, each at the earliest legal moment", async () => {
  for (let seed = 1; seed <= 100; seed++) {
    const random = seeded(seed);
    const calls = Array.from({ length: 30 }, (_, n) => ({
      at: n * 7 + random(7),
      permits: 1 + random(10),
    }));
    const served = await runTest((test) => {
      const limiter = new RateLimiter({ permits: 10, per: 20 });
      return Promise.all(
        calls.map(({ at, permits }) =>
          delay(at).then(() => limiter.withPermit(() => test.now, { permits })),
        ),
      );
    });
    const expected = [];
    for (const { at, permits } of calls) {
      let time = Math.max(at, expected.at(-1) ?? 0);
      const outAt = (now) =>
        expected.reduce((sum, each, n) => sum + (each > now - 20 ? calls[n].permits : 0), 0);
      while (outAt(time) + permits > 10) time++;
      expected.push(time);
    }
    expect({ seed, served }).toEqual({ seed, served: expected });
  }
});

test.for([
  [11, RangeError, /^permits must be at most the limiter's 10/],
  [0, RangeError, /^permits must be a whole number from 1/],
  [1.5, RangeError, /^permits must be a whole number/],
  ["2", TypeError, /^permits must be a whole number/],
])("a cost of %j is refused by name, and takes nothing", async ([permits, Kind, message]) => {
  const limiter = new RateLimiter({ permits: 10, per: 60_000 });
  for (const call of [
    () => limiter.acquire({ permits }),
    () => limiter.withPermit(() => {}, { permits }),
    async () => limiter.tryAcquire({ permits }),
  ]) {
    await expect(call()).rejects.toThrow(Kind);
    await expect(call()).rejects.toThrow(message);
  }
  expect(limiter.tryAcquire({ permits: 10 })).toBe(true);
});
