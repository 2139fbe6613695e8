// Random calls, old and new, against a plain model of which value each key may have.
import { createCache } from "@coscope/cache";
import { delay } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";
import { seeded } from "../../core/test/seeded.js";

const KEYS = [0, 1, 2, 3, 4];
const CHOICES = {
  bound: [{}, { maximumSize: 3 }, { maximumWeight: 6, weigher: (_, value) => value.weight }],
  expiry: [
    {},
    { expireAfterWrite: 25 },
    { expireAfterWrite: 25, staleIfError: 30 },
    { expireAfterWrite: 25, staleIfError: 30, staleIfSlow: 3 },
  ],
  refresh: [{}, { refreshAfterWrite: 8 }],
  backoff: [{}, { failureBackoff: 7 }],
  loading: [
    {},
    { batch: { maxSize: 2 } },
    { maxConcurrentLoads: 1 },
    { cancelAbandonedLoads: true },
    { loadTimeout: 6.5 },
  ],
};

async function play(seed, test) {
  const random = seeded(seed);
  const pick = (list) => list[random(list.length)];
  const options = Object.assign({}, ...Object.values(CHOICES).map(pick));
  const broken = [];
  let step = 0;
  /** The model: the step at which each key and each tag was last changed, and each key's running loads. */
  const changedAt = new Map();
  const running = new Set();
  const change = (name) => changedAt.set(name, ++step);
  const lastChange = (value) =>
    Math.max(changedAt.get(value.key) ?? 0, changedAt.get(value.tag) ?? 0);
  const valueOf = (key, since, life = options.expireAfterWrite ?? Infinity) => ({
    key,
    since,
    tag: `tag ${random(3)}`,
    weight: random(4),
    deadline: test.now + life,
  });

  async function loadAll(keys, scope) {
    const loads = keys.map((key) => ({ key, since: ++step, scope, old: cache.policy.peek(key) }));
    for (const load of loads) running.add(load);
    try {
      await delay(pick([0, 2, 5, 8, 40]));
    } finally {
      for (const load of loads) running.delete(load);
    }
    if (random(4) === 0) throw "failed";
    return new Map(loads.map(({ key, since }) => [key, valueOf(key, since)]));
  }
  const isExpected = (error) => error === "failed" || /Timeout|Cancellation/.test(error.name);
  const cache = createCache({
    ...options,
    parent: test.scope,
    loadAll,
    tagsOf: (_, value) => [value.tag],
    onError: (error) => isExpected(error) || broken.push(error),
  });

  const callers = [];
  function call(start) {
    const [changes, began] = [new Map(changedAt), test.now];
    const check = (value) => {
      if (value.since < Math.max(changes.get(value.key) ?? 0, changes.get(value.tag) ?? 0))
        broken.push("a get gave a value from before an invalidation that came before the get");
      if (value.deadline + (options.staleIfError ?? 0) <= began)
        broken.push("a get gave a value past its time");
    };
    const body = () =>
      start().then(
        (got) => (got instanceof Map ? [...got.values()] : [got]).forEach(check),
        (error) => isExpected(error) || broken.push(error),
      );
    callers.push(test.scope.launch(body, { start: "undispatched" }));
  }

  const OPS = [
    ...Array(4).fill(() => call(() => cache.get(pick(KEYS)))),
    ...Array(4).fill(() => test.advanceBy(random(12))),
    () => call(() => cache.get(pick(KEYS), { timeout: random(4) })),
    () => call(() => cache.getAll(KEYS.filter(() => random(2)))),
    () => call(() => cache.refresh(pick(KEYS))),
    () => callers.at(-1 - random(3))?.cancel(),
    (key) => (change(key), cache.put(key, valueOf(key, step))),
    (key, life = 1 + random(50)) => (
      change(key),
      cache.put(key, valueOf(key, step, life), { expireAfterWrite: life })
    ),
    (key) => (change(key), cache.invalidate(key)),
    (_, tag = `tag ${random(3)}`) => (change(tag), change("any tag"), cache.invalidateTag(tag)),
    () => random(3) || (KEYS.forEach(change), cache.invalidateAll()),
    () => (cache.policy.maximum = random(7)),
    () => {
      vi.spyOn(Date, "now").mockImplementation(() => 1e12 + test.now);
      const [dump, before] = [cache.dump(), new Map(cache.asMap())];
      const copy = createCache({ ...options, parent: test.scope, loadAll });
      copy.policy.maximum = cache.policy.maximum;
      copy.restore(dump);
      expect(new Map(copy.asMap())).toEqual(before);
      for (const key of before.keys())
        expect(
          Math.abs(copy.policy.expiresIn(key) - cache.policy.expiresIn(key)) || 0,
        ).toBeLessThan(1);
      return copy.close();
    },
  ];

  for (let left = 60; left >= 0; left--) {
    await (left > 0 ? pick(OPS)(pick(KEYS)) : test.advanceBy(5000));
    await null; // So that a load which has just been started has begun.
    const values = [...cache.asMap().values()];
    const weight = values.reduce((sum, value) => sum + (options.weigher ? value.weight : 1), 0);
    if (weight > cache.policy.maximum) broken.push("the bound does not hold");
    for (const value of values) {
      if (value.since < lastChange(value)) broken.push("an invalidated value is present");
      if (cache.policy.expiresIn(value.key) !== value.deadline - test.now)
        broken.push("an entry has the wrong time left");
    }
    // A load counts until its key changes, it is cancelled, or it is a refresh whose entry has gone. One
    // that was queued may have been beaten before it began, which the model cannot see.
    const counting = [...running].filter(
      ({ key, since, scope, old }) => scope.isActive && since > (changedAt.get(key) ?? 0) && !old,
    );
    // The tag of a stale entry, which the model does not keep, beats its key's load too.
    const since = options.staleIfError ? (changedAt.get("any tag") ?? 0) : 0;
    const keys = counting.filter((load) => load.since > since).map(({ key }) => key);
    const isDirect = !options.batch && !options.maxConcurrentLoads;
    if (isDirect && new Set(keys).size < keys.length)
      broken.push("two loads of one key both count");
  }
  if (callers.some((job) => !job.isCompleted) || cache.policy.pendingLoads > 0)
    broken.push("a waiter or a load is left");
  return broken;
}

test(
  "one load counts for a key, nothing is served past its invalidation or time, the bound holds, and no waiter is left",
  { timeout: 3_600_000 },
  async () => {
    for (let seed = 1; seed <= Number(process.env.PROGRAMS ?? 1500); seed++) {
      const broken = await runTest((test) => play(seed, test));
      if (broken.length > 0) expect({ seed, broken }).toEqual({ seed, broken: [] });
    }
  },
);
