import { createCache } from "@coscope/cache";

const cache = createCache({
  expireAfterWrite: 3_600_000,
  softValues: true,
  onRemoval() {},
  load: () => "value",
});
console.log(await cache.get("key"));
