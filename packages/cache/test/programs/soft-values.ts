// Writes 1 GB through a cache, in values of the given number of kilobytes, without ever yielding.
import { createSyncCache } from "@coscope/cache";

const kilobytes = Number(process.argv[2]);
const count = 2 ** 20 / kilobytes;
const causes = new Set();
const cache = createSyncCache({ softValues: true, onRemoval: (_, __, cause) => causes.add(cause) });
cache.put("hot", [1]);
for (let n = 0; n < count; n++) {
  cache.put(n, new Array(kilobytes * 128).fill(n + 0.5));
  cache.getIfPresent("hot");
}
const keptMegabytes = ((cache.size - 1) * kilobytes) / 1024;
console.log(
  JSON.stringify({
    causes: [...causes],
    hasHot: cache.asMap().has("hot"),
    hasColdest: cache.asMap().has(0),
    keptMegabytes,
  }),
);
