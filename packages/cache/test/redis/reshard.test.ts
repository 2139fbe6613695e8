import { CompletableDeferred, delay } from "@coscope/core";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { eventually, hasRedis } from "../redis-server.js";
import { LIBRARIES } from "./clients.js";
import { expectNoErrors, processesOn, startTopology } from "./processes.js";
import { beginMove } from "./slot-move.js";
import { Topology } from "./topologies.js";

const CHANGES = {
  invalidate: [(cache) => cache.invalidate("k"), undefined],
  put: [(cache) => cache.put("k", "new"), "new"],
  invalidateTag: [(cache) => cache.invalidateTag("old"), undefined],
  invalidateAll: [(cache) => cache.invalidateAll(), undefined],
};

/** Which of a key's slot have moved when the change comes. */
const MOVED = {
  none: () => false,
  "the generation": (key) => key.endsWith("generation"),
  "the entry": (key) => key.includes(":entry:"),
  "all but the entry": (key) => !key.includes(":entry:"),
  "all but the tag's record": (key) => !key.includes(":tag:"),
  all: () => true,
};

const tagsOf = (_, value) => [value];

describe.skipIf(!hasRedis)("a slot that is on the move", { tags: "long" }, () => {
  const topology = new Topology("cluster");
  beforeAll(() => topology.start());
  afterAll(() => topology.stop());

  /** Stores "old" for "k", and begins to move its slot. */
  async function split(node, cache, hasMoved) {
    cache.put("k", "old");
    await cache.flush();
    const [entry] = await topology.keys(`${node.prefix}*:entry:*`);
    const move = await beginMove(topology, entry);
    const keys = (await move.keys()).filter(hasMoved);
    if (keys.length > 0) await move.migrate(keys);
    return move;
  }

  test("with ioredis's automatic pipelines, commands for many shards wait a move out", async () => {
    const node = processesOn("ioredis", topology.address);
    const cache = await node({ client: { enableAutoPipelining: true } });
    const keys = ["k", ...Array.from({ length: 100 }, (_, index) => index)];
    for (const hasMoved of Object.values(MOVED)) {
      const move = await split(node, cache, hasMoved);
      cache.putAll(keys.map((key) => [key, "new"]));
      const flushing = cache.flush();
      // eslint-disable-next-line @coscope/no-promise-race -- the loser is meant to go on
      await Promise.race([flushing, delay(50)]);
      await Promise.all([flushing, move.finish()]);
      cache.invalidateAll();
      await cache.flush();
    }
    expectNoErrors(cache);
  });

  describe.each(LIBRARIES)("with %s", (library) => {
    test.for(Object.keys(CHANGES))("%s holds, in whatever order the keys move", async (how) => {
      const [change, expected] = CHANGES[how];
      const node = processesOn(library, topology.address);
      const cache = await node({ tagsOf });
      for (const [order, hasMoved] of Object.entries(MOVED)) {
        const move = await split(node, cache, hasMoved);
        change(cache);
        const flushing = cache.flush();
        // eslint-disable-next-line @coscope/no-promise-race -- the loser is meant to go on
        await Promise.race([flushing, delay(50)]);
        await Promise.all([flushing, move.finish()]);
        expect([order, await (await node()).get("k")]).toEqual([order, expected]);
      }
    });

    test("a load that an invalidation has overtaken is not stored, and a get waits the move out", async () => {
      const node = processesOn(library, topology.address);
      const [slow, other] = [await node(), await node()];
      const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
      const loading = slow.get("k", () => (started.complete(), gate));
      await started;
      const move = await beginMove(topology, (await topology.keys(`${node.prefix}*:lease:*`))[0]);
      await move.migrate((await move.keys()).filter(MOVED["the generation"]));
      other.invalidate("k");
      const getting = other.get("k", () => "fresh");
      await delay(50);
      await Promise.all([other.flush(), move.finish()]);
      gate.complete("outdated");
      expect([await loading, await getting, await (await node()).get("k")]).toEqual([
        "outdated",
        "fresh",
        "fresh",
      ]);
      expectNoErrors(slow, other);
    });

    test("if it stays so, gets use the loader, and nothing is confirmed until it has moved", async () => {
      const node = processesOn(library, topology.address);
      const cache = await node({ tier: { timeout: 300 } });
      await eventually(() => (cache.invalidate("k"), cache.flush()));
      const move = await split(node, cache, MOVED["the generation"]);
      cache.invalidate("k");
      await expect(cache.flush()).rejects.toThrow(/TRYAGAIN|did not answer/);
      expect(await cache.get("k", () => "loaded")).toBe("loaded");
      await move.finish();
      await eventually(() => cache.flush());
      expect(await (await node()).get("k")).toBeUndefined();
    });
  });
});

test.skipIf(!hasRedis)(
  "a process that listens on a server which leaves the Cluster listens elsewhere",
  { tags: "long" },
  async () => {
    const topology = await startTopology("cluster");
    const [first, second] = topology.masters;
    const spare = await topology.addMaster();
    await topology.reshard(first, spare, 1);
    await topology.agreed();
    const [prefix, caches] = [crypto.randomUUID(), []];
    const listeners = async () =>
      Number((await spare.cli("PUBSUB", "NUMSUB", `${prefix}:coscope:meta:events`)).split("\n")[1]);
    for (const library of LIBRARIES)
      for (const before = await listeners(); (await listeners()) === before;) {
        caches.push(
          await processesOn(
            library,
            topology.address,
            undefined,
            prefix,
          )({ tier: { timeout: 2000 } }),
        );
        await caches.at(-1).get("k", () => "old");
      }
    await topology.reshard(spare, first, 1);
    await topology.agreed();
    await topology.remove(spare);
    const other = await processesOn(
      "redis 6",
      { kind: "cluster", ports: [second.port] },
      undefined,
      prefix,
    )();
    other.invalidate("k");
    await other.flush();
    await vi.waitFor(() => expect(caches.filter(({ size }) => size > 0)).toEqual([]), 40_000);
  },
);
