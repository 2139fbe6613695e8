import * as current from "@coscope/cache";
import { CompletableDeferred, delay } from "@coscope/core";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { buildRelease, RELEASES } from "../../../../scripts/released.js";
import { eventually, hasRedis } from "../redis-server.js";
import { upperCased } from "../support.js";
import { expectNoErrors, processesOn, startTopology, unused } from "./processes.js";

let second;
beforeAll(async () => void (second = await import(await buildRelease(RELEASES.second))));

test("the second release and this one read each other's dumps whole", () => {
  const options = { maximumSize: 10, expireAfterWrite: 60_000, expireAfterAccess: 30_000 };
  for (const [from, to] of [
    [second, current],
    [current, second],
  ]) {
    const [old, fresh] = [from, to].map((build) => build.createSyncCache(options));
    old.put("plain", { n: 1 });
    old.put(7, null, { expireAfterWrite: 5000 });
    fresh.restore(JSON.parse(JSON.stringify(old.dump())));
    expect([[...fresh.asMap()], fresh.policy.expiresIn(7) <= 5001]).toEqual([
      [...old.asMap()],
      true,
    ]);
  }
});

describe.skipIf(!hasRedis).each(["alone", "cluster"])("beside the second release, %s", (kind) => {
  const tagsOf = (key) => [key[0]];

  async function bothWays() {
    const topology = await startTopology(kind);
    const node = processesOn("redis 6", topology.address);
    const oldNode = processesOn("redis 6", topology.address, second, node.prefix);
    return { topology, node, oldNode };
  }

  test("processes share values, leases, and every kind of invalidation", async () => {
    const { node, oldNode } = await bothWays();
    for (const [openOne, openOther] of [
      [oldNode, node],
      [node, oldNode],
    ]) {
      const [one, other] = [await openOne({ tagsOf }), await openOther({ tagsOf })];
      const keys = ["a1", "a2", "b", "c", "d"];
      const loadAll = vi.fn((some) => delay(50).then(() => upperCased(some)));
      await Promise.all([one, other].map((cache) => cache.getAll(keys, loadAll)));
      expect(loadAll.mock.calls.flatMap(([some]) => some).sort()).toEqual(keys);
      const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
      const loading = other.get("a3", () => (started.complete(), gate));
      await started;
      one.invalidateTag("a");
      one.invalidate("b");
      one.put("c", "put", { expireAfterWrite: 60_000 });
      await one.flush();
      gate.complete("outdated");
      await loading;
      await eventually(() => expect([...other.asMap().keys()]).toEqual(["d"]));
      const newcomer = await openOther({ tagsOf });
      expect([...(await newcomer.getAll([...keys, "a3"])).values()]).toEqual(["put", "D"]);
      one.invalidateAll();
      await one.flush();
      await eventually(() => expect(other.size + newcomer.size).toBe(0));
      expectNoErrors(one, other, newcomer);
    }
  });

  test("its entry is a hit, and after an invalidation a miss although all its records were evicted", async () => {
    const { topology, node, oldNode } = await bothWays();
    await (await oldNode({ tagsOf })).getAll(["a", "b"], upperCased);
    const cache = await node({ tagsOf });
    expect(await cache.get("a", unused)).toBe("A");
    for (const key of await topology.keys("*:tag*a"))
      await topology.masters[0].cli("-c", "DEL", key);
    cache.invalidateTag("a");
    await cache.flush();
    expect([...(await cache.getAll(["a", "b"])).keys()]).toEqual(["b"]);
  });
});
