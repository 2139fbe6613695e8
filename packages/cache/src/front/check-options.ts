import {
  countFrom,
  hasMethods,
  isBoolean,
  isDuration,
  isFunction,
  isMaximumWeight,
  isPeriod,
  misuse,
  noop,
  numberWhere,
  objectOf,
  ofType,
  type Check,
} from "../store/check.js";
import type { SyncCacheOptions } from "./cache.js";
import { OPEN_TIER } from "./change-sink.js";

type Name = keyof SyncCacheOptions<unknown, unknown> | keyof typeof LOADING_CHECKS;

const COMMON = {
  maximumSize: countFrom(0),
  maximumWeight: isMaximumWeight,
  weigher: isFunction,
  initialCapacity: countFrom(0),
  expireAfterWrite: isDuration,
  expireAfterAccess: isDuration,
  expireAfter: objectOf({ create: isFunction, update: isFunction, read: isFunction }, ["create"]),
  refreshAfterWrite: isDuration,
  staleIfError: isDuration,
  failureBackoff: noop, // `backoffPauses` checks it.
  tagsOf: isFunction,
  weakKeys: isBoolean,
  weakValues: isBoolean,
  softValues: isBoolean,
  load: isFunction,
  loadAll: isFunction,
  reload: isFunction,
  onRemoval: isFunction,
  writer: hasMethods("write", "delete"),
  recordStats: isBoolean,
  onError: isFunction,
  waitUntil: isFunction,
  name: ofType("string"),
  keyOf: isFunction,
} satisfies Record<keyof SyncCacheOptions<unknown, unknown>, Check>;

/** The options that only an async cache has. */
const LOADING_CHECKS = {
  batch: objectOf({
    maxSize: countFrom(1),
    maxDelay: numberWhere(
      "a finite number of milliseconds from 0",
      (ms) => ms >= 0 && ms < Infinity,
    ),
  }),
  maxConcurrentLoads: countFrom(1),
  loadTimeout: isPeriod,
  staleIfSlow: isDuration,
  cancelAbandonedLoads: isBoolean,
  parent: (() => undefined) satisfies Check, // `createScope` checks it.
  shared: ((name, tier) => {
    if (!(OPEN_TIER in Object(tier))) misuse(name, "the result of redisTier", tier);
  }) satisfies Check,
};

const CONFLICTS: [Name, Name][] = [
  ["maximumSize", "maximumWeight"],
  ["expireAfter", "expireAfterWrite"],
  ["expireAfter", "expireAfterAccess"],
  ["weakValues", "softValues"],
  ["weakKeys", "keyOf"],
  ["weakKeys", "shared"],
];

/** Each option on the left does nothing without one of those on the right. */
const NEEDS: [Name, Name[]][] = [
  ["maximumWeight", ["weigher"]],
  ["weigher", ["maximumWeight"]],
  ["refreshAfterWrite", ["load", "loadAll", "reload"]],
  ["staleIfError", ["expireAfterWrite", "expireAfterAccess", "expireAfter"]],
  ["staleIfSlow", ["staleIfError"]],
  ["batch", ["loadAll"]],
];

/** Refuses unknown, wrong and conflicting options by name. */
export function checkOptions(caller: "createCache" | "createSyncCache", options: unknown): void {
  objectOf({ ...COMMON, ...LOADING_CHECKS })(caller, options);
  const has = (name: string): boolean =>
    ((options as Record<string, unknown>)[name] ?? false) !== false;
  const asyncOnly = caller === "createSyncCache" && Object.keys(LOADING_CHECKS).find(has);
  if (asyncOnly) throw new TypeError(`${caller} has no option "${asyncOnly}". Use createCache.`);
  for (const [one, other] of CONFLICTS) {
    if (has(one) && has(other))
      throw new TypeError(`${caller}: ${one} and ${other} conflict. Give one of them.`);
  }
  for (const [name, others] of NEEDS) {
    if (has(name) && !others.some(has))
      throw new TypeError(`${caller}: ${name} needs ${others.join(" or ")} as well.`);
  }
}
