// A Cloudflare Worker, whose caches and scope are made at its module level.
import { createCache } from "@coscope/cache";
import { createScope, delay, dumpJobs } from "@coscope/core";

let [context, loads] = [undefined, 0];
const load = (key, { signal }) => delay(150, { signal }).then(() => `${key}${++loads}`);
const loadAll = async (keys, scope) => new Map([[keys[0], await load(keys[0], scope)]]);
const CACHES = {
  plain: createCache({ load, expireAfterWrite: 60_000, maxConcurrentLoads: 1 }),
  batched: createCache({ loadAll, batch: { maxDelay: 50 } }),
  kept: createCache({ load, waitUntil: (promise) => context.waitUntil(promise) }),
};
const scope = createScope({ name: "module" });

const ROUTES = {
  checks: async (request) =>
    (await import("../portable.js")).runPortableChecks(await request.json(), true),
  get: (_, cache, key) => CACHES[cache].get(key),
  leave: (_, cache, key) => (void CACHES[cache].get(key), "left"),
  loads: () => loads,
  dump: () => dumpJobs(scope),
};

export default {
  async fetch(request, _, own) {
    context = own;
    const [, route, ...args] = new URL(request.url).pathname.split("/");
    return Response.json(await ROUTES[route](request, ...args));
  },
};
