import { createCache } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { expect, onTestFinished } from "vitest";
import { thrower } from "../support.js";
import { connect } from "./clients.js";
import { Topology } from "./topologies.js";

export const unused = thrower(new Error("The loader should not have run"));

/** Servers that last as long as the test. */
export function startTopology(kind) {
  const topology = new Topology(kind);
  onTestFinished(() => topology.stop());
  return topology.start();
}

/** Gives a maker of caches that share a fresh prefix, each on a client of its own, as another process would have. */
export function processesOn(
  library,
  address,
  build = { createCache, redisTier },
  prefix = crypto.randomUUID(),
) {
  async function node({ tier, client: settings, ...options } = {}) {
    const [{ client, close }, errors] = [await connect(library, address, settings), []];
    const shared = build.redisTier({ client, prefix, timeout: 10_000, ...tier });
    const cache = build.createCache({ onError: (error) => errors.push(error), ...options, shared });
    onTestFinished(() => cache.close().then(close));
    return Object.assign(cache, { errors, client });
  }
  return Object.assign(node, { prefix });
}

export function expectNoErrors(...caches) {
  expect(caches.flatMap(({ errors }) => errors)).toEqual([]);
}
