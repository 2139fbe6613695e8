/** Dumps are stored data: docs/cache-operations.md has their format, and every later version must read this one. */
import { misuse, show } from "../store/check.js";

/** One entry of a {@link CacheDump}. Times are Unix milliseconds, or `null` where there is none. */
export interface DumpedEntry<K, V> {
  /** As it was given to the cache. */
  readonly key: K;
  /** Not copied. */
  readonly value: V;
  /** How often it was used, from 0 to 15. */
  readonly frequency: number;
  /** Where the eviction policy had it: 0 in the window, 1 on probation, 2 protected, 3 exempt. */
  readonly segment: number;
  /** When it was written. */
  readonly writtenAt: number | null;
  /** When it expires, however often it is read. */
  readonly expiresAt: number | null;
  /** When it expires if it is not read. */
  readonly idleAt: number | null;
  /** Whether `expiresAt` is the entry's own lifetime, which no cache's options shorten. */
  readonly hasOwnLifetime: boolean;
}

/** A cache's entries as plain data. It survives `JSON.stringify` and `structuredClone` if its keys and values do. */
export interface CacheDump<K, V> {
  /** Tells a dump from other data. */
  readonly format: "coscope-cache";
  /** The version of the format. */
  readonly version: number;
  /** How many entries there must be. */
  readonly count: number;
  /** When it was made, in Unix milliseconds. A dump of an earlier release does not say. */
  readonly dumpedAt?: number | undefined;
  /** The share of the maximum that the eviction policy had given to its window. */
  readonly windowShare: number | null;
  /** In the eviction policy's order. */
  readonly entries: readonly DumpedEntry<K, V>[];
}

export const FORMAT = "coscope-cache";
export const VERSION = 1;

const isUpTo = (most: number, value: unknown): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;
const isTime = (value: unknown): boolean => value === null || Number.isFinite(value);

/** The name of a field of `entry` that is wrong, if there is one. */
function flawOf(
  entry: Partial<DumpedEntry<unknown, unknown>> | null | undefined,
): string | undefined {
  if (entry?.value === undefined) return "value";
  if (!("key" in entry)) return "key";
  if (!isUpTo(15, entry.frequency)) return "frequency";
  if (!isUpTo(3, entry.segment)) return "segment";
  if (!isTime(entry.writtenAt)) return "writtenAt";
  if (!isTime(entry.expiresAt)) return "expiresAt";
  if (!isTime(entry.idleAt)) return "idleAt";
  return typeof entry.hasOwnLifetime === "boolean" ? undefined : "hasOwnLifetime";
}

export function checkDump(given: unknown): void {
  const { format, version, count, dumpedAt, windowShare, entries } = Object(given) as Partial<
    CacheDump<never, never>
  >;
  if (format !== FORMAT) misuse("restore: dump", "an object that cache.dump() gave", given);
  if (typeof version === "number" && version > VERSION)
    throw new RangeError(
      `restore: the dump is of version ${version}, and this release reads up to ${VERSION}`,
    );
  if (version !== VERSION) misuse("restore: dump.version", String(VERSION), version);
  if (!Array.isArray(entries)) misuse("restore: dump.entries", "an array", entries);
  if (entries.length !== count)
    throw new TypeError(
      `restore: the dump is truncated or edited: it has ${entries.length} entries, and its count is ${show(count)}`,
    );
  if (dumpedAt !== undefined && !Number.isFinite(dumpedAt))
    misuse("restore: dump.dumpedAt", "Unix milliseconds", dumpedAt);
  if (
    windowShare !== null &&
    !(typeof windowShare === "number" && windowShare >= 0 && windowShare <= 1)
  )
    misuse("restore: dump.windowShare", "from 0 to 1, or null", windowShare);
  for (let index = 0; index < count; index++) {
    const flaw = flawOf(entries[index] as DumpedEntry<never, never>);
    if (flaw) throw new TypeError(`restore: dump.entries[${index}] has a missing or wrong ${flaw}`);
  }
}
