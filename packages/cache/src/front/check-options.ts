import {
  countFrom,
  hasMethods,
  isBoolean,
  isDuration,
  isFunction,
  noop,
  numberWhere,
  objectOf,
  ofType,
  type Check,
} from "../store/check.js";
import type { SyncCacheOptions } from "./cache.js";

type Name = keyof SyncCacheOptions<unknown, unknown> | LoadingOption;

const COMMON = {
  maximumSize: countFrom(0),
  maximumWeight: numberWhere("a number from 0", (weight) => weight >= 0),
  weigher: isFunction,
  initialCapacity: countFrom(0),
  expireAfterWrite: isDuration,
  expireAfterAccess: isDuration,
  expireAfter: objectOf({ create: isFunction, update: isFunction, read: isFunction }, ["create"]),
  refreshAfterWrite: isDuration,
  staleIfError: isDuration,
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
} satisfies Record<Exclude<Name, LoadingOption>, Check>;

const LOADING_OPTIONS = [
  "batch",
  "maxConcurrentLoads",
  "loadTimeout",
  "cancelAbandonedLoads",
  "parent",
  "shared",
] as const;
export type LoadingOption = (typeof LOADING_OPTIONS)[number];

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
  ["batch", ["loadAll"]],
];

/** Refuses unknown, wrong and conflicting options by name. */
export function checkOptions(
  caller: "createCache" | "createSyncCache",
  options: unknown,
  loadingChecks?: Record<LoadingOption, Check>,
): void {
  const others = loadingChecks ?? Object.fromEntries(LOADING_OPTIONS.map((name) => [name, noop]));
  objectOf({ ...COMMON, ...others })(caller, options);
  const has = (name: string): boolean =>
    ((options as Record<string, unknown>)[name] ?? false) !== false;
  const asyncOnly = !loadingChecks && LOADING_OPTIONS.find(has);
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
