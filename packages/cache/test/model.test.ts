// Random sequences of calls, checked against a model that knows which value each key may have.
import { createCache } from "@coscope/cache";
import { currentClock, delay, isCancellation } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import fc from "fast-check";
import { expect, test } from "vitest";

const key = fc.nat(5);
const command = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      op: fc.constantFrom("get", "get", "read", "put", "invalidate", "refresh"),
      key,
    }),
  },
  fc.record({ op: fc.constant("getAll"), keys: fc.array(key, { maxLength: 4 }) }),
  fc.record({ op: fc.constantFrom("cancel", "cancel", "invalidateAll"), key }),
  { weight: 3, arbitrary: fc.record({ op: fc.constant("wait"), ms: fc.nat(12) }) },
);
const settings = fc.record(
  {
    maximumWeight: fc.nat(8),
    expireAfterWrite: fc.integer({ min: 1, max: 30 }),
    expireAfterAccess: fc.integer({ min: 1, max: 20 }),
    refreshAfterWrite: fc.nat(10),
    cancelAbandonedLoads: fc.boolean(),
    maxConcurrentLoads: fc.integer({ min: 1, max: 2 }),
    loadTimeout: fc.constant(6.5),
    batch: fc.record({ maxSize: fc.integer({ min: 1, max: 3 }), maxDelay: fc.nat(3) }),
  },
  { requiredKeys: [] },
);
const loaderScript = fc.array(
  fc.record({ ms: fc.nat(8), fails: fc.constantFrom(false, false, false, true) }),
  { minLength: 1, maxLength: 8 },
);

async function play(options, script, commands, test) {
  const clock = currentClock();
  const values = [];
  /** The step at which each key was last put or invalidated. */
  const changedAt = new Map();
  let [step, calls] = [0, 0];
  const valueFor = (key, since) => {
    const value = {
      key,
      since,
      weight: values.length % 4,
      writtenAt: clock.now(),
      readAt: clock.now(),
      causes: [],
    };
    values.push(value);
    return value;
  };
  const deadlineOf = (value) =>
    Math.min(
      value.writtenAt + (options.expireAfterWrite ?? Infinity),
      value.readAt + (options.expireAfterAccess ?? Infinity),
    );
  const isOutdated = (value) => value.since < (changedAt.get(value.key) ?? 0);

  async function loadAll(keys) {
    const [{ ms, fails }, since] = [script[calls++ % script.length], ++step];
    await delay(ms);
    if (fails) throw "failed";
    return new Map(keys.map((key) => [key, valueFor(key, since)]));
  }
  const problems = [];
  const cache = createCache({
    ...options,
    weigher: options.maximumWeight === undefined ? undefined : (_, value) => value.weight,
    parent: test.scope,
    loadAll,
    onError: (error) => error === "failed" || error.name === "TimeoutError" || problems.push(error),
    onRemoval(key, value, cause) {
      value.causes.push(cause);
      expect(key).toBe(value.key);
      if (cause === "expired") expect(clock.now()).toBe(deadlineOf(value));
      else expect(clock.now()).toBeLessThan(deadlineOf(value));
      if (cause === "size")
        expect(value.weight > 0 && options.maximumWeight !== undefined).toBe(true);
      if (cause === "replaced")
        expect(
          changedAt.has(key) || values.some((other) => other !== value && other.key === key),
        ).toBe(true);
      if (cause === "explicit") expect(changedAt.has(key)).toBe(true);
    },
  });

  function noteRead(key) {
    const value = new Map(cache.asMap()).get(key);
    if (value) value.readAt = clock.now();
    return value;
  }
  const callers = [];
  const call = (keys, start) => {
    const floors = new Map(keys.map((key) => [key, changedAt.get(key) ?? 0]));
    const body = () =>
      start().then(
        // A get never gives a value from before a change that came before the get.
        (got) =>
          (got instanceof Map ? [...got.values()] : [got]).forEach((value) =>
            expect(value.since).toBeGreaterThanOrEqual(floors.get(value.key)),
          ),
        (error) =>
          expect(error === "failed" || isCancellation(error) || error.name === "TimeoutError").toBe(
            true,
          ),
      );
    callers.push(test.scope.launch(body, { start: "undispatched" }));
  };
  const change = (key) => changedAt.set(key, ++step);
  const OPS = {
    get: ({ key }) => (noteRead(key), call([key], () => cache.get(key))),
    getAll: ({ keys }) => (keys.forEach(noteRead), call(keys, () => cache.getAll(keys))),
    refresh: ({ key }) => call([key], () => cache.refresh(key)),
    read: ({ key }) => expect(noteRead(key)).toBe(cache.getIfPresent(key)),
    put: ({ key }) => (change(key), cache.put(key, valueFor(key, step))),
    invalidate: ({ key }) => (change(key), cache.invalidate(key)),
    invalidateAll: () => ([0, 1, 2, 3, 4, 5].forEach(change), cache.invalidateAll()),
    cancel: ({ key }) => callers.at(-1 - key)?.cancel(),
    wait: ({ ms }) => test.advanceBy(ms),
  };

  for (const each of [...commands, { op: "wait", ms: 1000 }]) {
    await OPS[each.op](each);
    const present = [...cache.asMap().values()];
    expect(cache.size).toBe(present.length);
    expect(present.reduce((sum, value) => sum + value.weight, 0)).toBeLessThanOrEqual(
      options.maximumWeight ?? Infinity,
    );
    for (const value of present)
      expect([isOutdated(value), clock.now() < deadlineOf(value)]).toEqual([false, true]);
    for (const value of values) expect(value.causes.length).toBe(present.includes(value) ? 0 : 1);
  }
  expect([callers.filter((job) => !job.isCompleted), problems]).toEqual([[], []]);
}

test(
  "the bound holds, no read is outdated, every get settles, and every value that leaves is reported once",
  () =>
    fc.assert(
      fc.asyncProperty(
        settings,
        loaderScript,
        fc.array(command, { maxLength: 60, size: "max" }),
        (...inputs) => runTest((test) => play(...inputs, test)),
      ),
      { seed: 4, numRuns: Number(process.env.PROGRAMS ?? 1500) },
    ),
  3_600_000,
);
