import { createCache, createSyncCache } from "@coscope/cache";
import { delay } from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { vi } from "vitest";

export * from "../../core/test/support.js";

const LONG = 1e9;

/** Options that must not change what a test sees, each of which takes other paths through the store. */
export const CONFIGURATIONS = [
  ["plain", {}],
  ["bounded", { maximumSize: 1000, initialCapacity: 4, recordStats: true }],
  ["weighted", { maximumWeight: 5000, weigher: () => 2 }],
  ["expiring", { expireAfterWrite: LONG, expireAfterAccess: LONG, staleIfError: 1 }],
  [
    "per-entry expiry",
    { maximumSize: 1000, expireAfter: { create: () => LONG, read: (_, __, left) => left } },
  ],
  ["keyOf and soft values", { keyOf: (key) => `${typeof key} ${String(key)}`, softValues: true }],
];

export const KINDS = [
  ["async", createCache],
  ["sync", createSyncCache],
];

/** Each kind of cache in each configuration, as `[name, create]`. */
export const MATRIX = KINDS.flatMap(([kind, create]) =>
  CONFIGURATIONS.map(([name, base]) => [
    `${kind}, ${name}`,
    (options) => create({ ...base, ...options }),
  ]),
);

/** Runs `body` on virtual time with a `make` whose caches record their removals and errors. */
export function withCaches(create, body) {
  return runTest(async (test) => {
    const [removals, errors, caches] = [[], [], []];
    const make = (options?) => {
      const cache = create({
        onRemoval: (...removal) => removals.push(removal),
        onError: (error) => errors.push(error),
        ...options,
      });
      caches.push(cache);
      return cache;
    };
    try {
      await body({ make, removals, errors, test, scope: test.scope });
    } finally {
      for (const cache of caches) await cache.close();
    }
  });
}

/** A loader that takes 10 ms and gives the key with the number of its call: "a1", "b2". */
export function countingLoader() {
  let calls = 0;
  return vi.fn((key) => {
    const value = `${key}${++calls}`;
    return delay(10).then(() => value);
  });
}

export const upperCased = (keys) => new Map(keys.map((key) => [key, key.toUpperCase()]));
