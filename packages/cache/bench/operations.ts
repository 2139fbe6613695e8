// What an operator does to a large cache, each beside a yardstick of the cache's own.
import type { SyncCache } from "@coscope/cache";
import { timed, type Row } from "../../../scripts/bench/row.js";

const TAG_SIZE = 10;

/** An empty cache of `size`, and a function that fills it and gives its size. */
async function cacheOf(
  size: number,
  hasTags = false,
): Promise<[SyncCache<string, number>, () => number]> {
  const { createSyncCache } = await import("@coscope/cache");
  const tagsOf = hasTags
    ? (_: string, n: number): string[] => [`tag ${Math.floor(n / TAG_SIZE)}`]
    : undefined;
  const cache = createSyncCache<string, number>({
    maximumSize: size,
    expireAfterWrite: 3_600_000,
    tagsOf,
  });
  const keys = Array.from({ length: size }, (_, n) => `user:${n}`);
  const fill = (): number => {
    keys.forEach((key, n) => cache.put(key, n));
    return cache.size;
  };
  return [cache, fill];
}

async function fill(size: number): Promise<number> {
  return timed(size, (await cacheOf(size))[1]);
}

/** Each of `count` calls removes ten entries, which are put back off the clock. */
async function invalidateTags(size: number, count: number): Promise<number> {
  const [cache, refill] = await cacheOf(size, true);
  refill();
  const ROUND = 500;
  let total = 0;
  for (let done = 0; done < count; done += ROUND) {
    const numbers = Array.from({ length: ROUND }, (_, n) => (done + n) % (size / TAG_SIZE));
    const tags = numbers.map((n) => `tag ${n}`);
    total += await timed(
      size - ROUND * TAG_SIZE,
      () => (tags.forEach((tag) => cache.invalidateTag(tag)), cache.size),
    );
    for (const tag of numbers)
      for (let n = tag * TAG_SIZE; n < (tag + 1) * TAG_SIZE; n++) cache.put(`user:${n}`, n);
  }
  return total;
}

const million = { unit: "ns", size: 1_000_000, passes: 3, targets: { fill: 3 } } as const;

export const operationRows: Row[] = [
  {
    id: "invalidate-tag",
    title: "invalidateTag of ten entries among a million, beside among ten thousand",
    unit: "ns",
    size: 20_000,
    passes: 1,
    targets: {},
    contenders: {
      coscope: (count) => invalidateTags(1_000_000, count),
      "ten-thousand": (count) => invalidateTags(10_000, count),
    },
  },
  {
    ...million,
    id: "dump",
    title: "dump of a million entries, beside filling the cache, per entry",
    contenders: {
      async coscope(size) {
        const [cache, refill] = await cacheOf(size);
        refill();
        return timed(size, () => cache.dump().count);
      },
      fill,
    },
  },
  {
    ...million,
    id: "restore",
    title: "restore of a million entries, beside filling the cache, per entry",
    contenders: {
      async coscope(size) {
        const [[old, refill], [cache]] = [await cacheOf(size), await cacheOf(size)];
        refill();
        const dump = old.dump();
        return timed(size, () => (cache.restore(dump), cache.size));
      },
      fill,
    },
  },
];
