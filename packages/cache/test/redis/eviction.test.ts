import { CompletableDeferred } from "@coscope/core";
import { describe, expect, test } from "vitest";
import { eventually, hasRedis, startRedis } from "../redis-server.js";
import { expectNoErrors, unused } from "./processes.js";

const range = (length) => Array.from({ length }, (_, index) => `k${index}`);
const tagsOf = (_, value) => value.tags ?? [];
const tagged = (text, ...tags) => ({ text, tags });

describe.skipIf(!hasRedis)("a tag's invalidation holds, whatever Redis evicts", () => {
  test("hot entries on a full volatile-lru server", async () => {
    const { admin, node } = await startRedis();
    const options = { tagsOf, expireAfterWrite: 600_000, maximumSize: 0 };
    const [cache, keys] = [await node(options), range(200)];
    cache.putAll(keys.map((key) => [key, tagged("old", "hot")]));
    await cache.flush();
    const used = Number(/used_memory:(\d+)/.exec(await admin.info("memory"))[1]);
    await admin.configSet({ "maxmemory-policy": "volatile-lru", maxmemory: `${used + 500_000}` });
    // Redis knows an idle time in whole seconds, so the record is made to look unread.
    const record = "test:coscope:tag:t.hot";
    const copy = await admin.withTypeMapping({ 36: Buffer }).dump(record);
    await admin.sendCommand(["RESTORE", record, "600000", copy, "REPLACE", "IDLETIME", "1000"]);
    for (let count = 0; await admin.exists(record); count++)
      await admin.set(`filler ${count}`, "x".repeat(2000), { PX: 600_000 });
    await admin.configSet("maxmemory", "0");
    expect((await admin.keys("*:entry:*")).length).toBeGreaterThan(0);
    cache.invalidateTag("hot");
    await cache.flush();
    expect((await (await node(options)).getAll(keys)).size).toBe(0);
  });

  test.for([["tag:t.a"], ["tag:t.b"], ["tag:t.a", "tags:sk"]])(
    "an entry is a miss once %s is gone, although the next write makes the record anew",
    async (evicted) => {
      const { admin, node } = await startRedis();
      const [a, b] = [await node({ tagsOf }), await node({ tagsOf })];
      await a.get("k", () => tagged("old", "a", "b"));
      await admin.del(evicted.map((key) => `test:coscope:${key}`));
      await a.get("other", () => tagged("other", "a", "b"));
      expect(await b.get("k")).toBeUndefined();
      expect((await b.get("k", () => tagged("new", "a"))).text).toBe("new");
      const all = await (await node({ tagsOf, load: unused })).getAll(["k", "other"]);
      expect([...all.values()].map(({ text }) => text)).toEqual(["new", "other"]);
      expectNoErrors(a, b);
    },
  );

  test.for([["invalidated"], ["loading"], ["invalidated", "loading"]])(
    "a load under way is not stored when the record of %s is evicted and made anew",
    async (evicted) => {
      for (const isEvictedFirst of [true, false]) {
        const { admin, node } = await startRedis();
        const [slow, other] = [await node({ tagsOf }), await node({ tagsOf })];
        const evict = () => admin.del(evicted.map((key) => `test:coscope:meta:${key}`));
        const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
        const loading = slow.get("k", () => (started.complete(), gate));
        await started;
        if (isEvictedFirst) await evict();
        // It invalidates the tag without the message, which would stop the load too, but may be late.
        await admin.aclSetUser("default", "-publish");
        const mute = await node({ tagsOf });
        mute.invalidateTag("a");
        await expect(mute.flush()).rejects.toThrow(/publish|can't run/i);
        await mute.close();
        await admin.aclSetUser("default", "+publish");
        if (!isEvictedFirst) await evict();
        const later = other.get("later", () => gate);
        await eventually(async () => expect(await admin.keys("*lease*")).toHaveLength(2));
        gate.complete(tagged("outdated", "a"));
        await Promise.all([loading, later]);
        expect(await admin.keys("*:entry:*")).toEqual(["test:coscope:entry:slater"]);
      }
    },
  );

  test("a tag that a deploy adds does not pass over the entries from before", async () => {
    const { node } = await startRedis();
    const open = (...tags) => node({ tagsOf: tags.length > 0 ? () => tags : undefined });
    await (await open()).get("untagged", () => 1);
    await (await open("a")).get("tagged", () => 1);
    const keysFor = async (cache) => [...(await cache.getAll(["untagged", "tagged"])).keys()];
    const cache = await open("a", "b");
    expect(await keysFor(cache)).toEqual(["untagged"]);
    const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
    const loading = (await open()).get("loading", () => (started.complete(), gate));
    await started;
    cache.invalidateTag("b");
    await cache.flush();
    gate.complete("outdated");
    await loading;
    expect(await cache.get("loading")).toBeUndefined();
    expect(await keysFor(await open("a", "b"))).toEqual([]);
  });
});
