import { failed, memoize } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { CompletableDeferred, delay } from "@coscope/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { eventually, hasRedis, startRedis } from "../redis-server.js";
import { errorOf, thrower, upperCased } from "../support.js";
import { expectNoErrors, unused } from "./processes.js";

const range = (length) => Array.from({ length }, (_, index) => `k${index}`);

async function callsOf(admin, command) {
  const pattern = new RegExp(`cmdstat_${command}:calls=(\\d+)`);
  return Number(pattern.exec(await admin.info("commandstats"))?.[1] ?? 0);
}

describe.skipIf(!hasRedis)("loads through Redis", () => {
  test("the leases, the stores and the messages of one tick travel together, and wake all who wait", async () => {
    const redis = await startRedis();
    const [a, b] = [await redis.node(), await redis.node({ load: unused })];
    const [keys, gate, load] = [range(10), new CompletableDeferred(), vi.fn(() => gate)];
    const loading = Promise.all(keys.map((key) => a.get(key, load)));
    await eventually(() => expect(load).toHaveBeenCalledTimes(10));
    expect(await callsOf(redis.admin, "eval")).toBe(1);
    const waiting = Promise.all(keys.map((key) => b.get(key)));
    await eventually(async () => expect(await callsOf(redis.admin, "eval")).toBeGreaterThan(1));
    gate.complete(1);
    expect([await loading, await waiting]).toEqual(Array(2).fill(Array(10).fill(1)));
    expect(await callsOf(redis.admin, "publish")).toBe(1);
  });

  test("another process's load ends a key's pause, and its failure does not", async () => {
    const redis = await startRedis();
    const [a, b] = [await redis.node({ failureBackoff: 600_000 }), await redis.node()];
    for (const key of ["fails", "loads"]) await errorOf(a.get(key, thrower("down")));
    await errorOf(
      b.getAll(["fails", "loads"], () => upperCased(["loads"]).set("fails", failed(1))),
    );
    await eventually(async () => expect(await a.get("loads", unused)).toBe("LOADS"));
    expect(await errorOf(a.get("fails", unused))).toBe("down");
  });

  test("a key that loadAll fails is left to the others, and a refresh that fails keeps what is shared", async () => {
    const redis = await startRedis();
    const loadAll = (keys) => upperCased(keys).set("bad", failed("no"));
    const [a, b] = [await redis.node({ loadAll }), await redis.node()];
    expect(await errorOf(a.getAll(["bad", "good"]))).toBe("no");
    expect([a.size, await b.get("good"), await b.get("bad", () => "mended")]).toEqual([
      1,
      "GOOD",
      "mended",
    ]);
    await a.get("bad");
    expect(await errorOf(a.refresh("bad"))).toBe("no");
    expect([await (await redis.node()).get("bad"), a.errors]).toEqual(["mended", ["no"]]);
  });

  test("a get's own lifetime holds in every process", async () => {
    const redis = await startRedis();
    const [a, b] = [
      await redis.node({ expireAfterWrite: 20 }),
      await redis.node({ expireAfterWrite: 20 }),
    ];
    await a.get("k", () => 1, { expireAfterWrite: 60_000 });
    await delay(30);
    expect([await b.get("k", unused), b.policy.expiresIn("k") > 30_000]).toEqual([1, true]);
    expectNoErrors(a, b);
  });

  test.for([{}, { expireAfterWrite: 600_000 }])(
    "after a deploy that shortens the lifetime from %o, an older entry is loaded again, once",
    async (before) => {
      const redis = await startRedis();
      const old = await redis.node(before);
      await old.getAll(["read", "loaded"], upperCased);
      old.put("own", "kept", { expireAfterWrite: 600_000 });
      await old.flush();
      await delay(1100);
      const open = () => redis.node({ expireAfterWrite: 1000 });
      const [a, b] = [await open(), await open()];
      expect([await a.get("read"), await a.get("own", unused)]).toEqual([undefined, "kept"]);
      expect([await a.get("loaded", () => "new"), await b.get("loaded", unused)]).toEqual([
        "new",
        "new",
      ]);
    },
  );

  test("replies stay near 2 MB after a run of misses, and for keys that another process is loading", async () => {
    const redis = await startRedis();
    const [a, b] = [await redis.node(), await redis.node()];
    const large = (keys) => new Map(keys.map((key) => [key, key.padEnd(120_000)]));
    const [stored, loading] = [range(200), range(100).map((key) => `${key} later`)];
    a.putAll(large(stored));
    await a.flush();
    const [sizes, send] = [[], b.client.sendCommand.bind(b.client)];
    vi.spyOn(b.client, "sendCommand").mockImplementation(async (...args) => {
      const reply = await send(...args);
      sizes.push(String(reply).length);
      return reply;
    });
    await b.getAll(
      range(3000).map((key) => `missing ${key}`),
      upperCased,
    );
    expect((await b.getAll(stored)).size).toBe(stored.length);

    const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
    void a.getAll(loading, () => (started.complete(), gate));
    await started;
    const waiting = b.getAll(loading, unused);
    await delay(50);
    gate.complete(large(loading));
    expect([(await waiting).size, Math.max(...sizes) < 2_200_000]).toEqual([loading.length, true]);
  });

  test.for([
    [{ loadTimeout: 100 }, undefined],
    [{ cancelAbandonedLoads: true }, { timeout: 300 }],
  ])(
    "a loader that is given up, and ignores that, loses its lease: %o",
    async ([options, wait]) => {
      const redis = await startRedis();
      const cache = await redis.node({ ...options, tier: { lease: 600_000 } });
      let resolve;
      const stuck = new Promise((end) => (resolve = end));
      await errorOf(cache.get("k", () => stuck, wait));
      expect(await (await redis.node()).get("k", () => "second")).toBe("second");
      resolve("late");
    },
  );

  test("a shared method needs keyOf, which tells its instances apart in every process", async () => {
    const { admin } = await startRedis();
    let runs = 0;
    function tablesWith(keyOf) {
      const shared = redisTier({ client: admin, prefix: "tables", timeout: 10_000 });
      const find = memoize(
        async function (id) {
          return `${this.name} ${id} #${++runs}`;
        },
        { shared, keyOf },
      );
      onTestFinished(() => find.cache.close());
      return ["users", "orders"].map((name) => Object.assign(Object.create({ find }), { name }));
    }
    await expect(tablesWith()[0].find(1)).rejects.toThrow(/a method needs keyOf/);
    function keyOf(id) {
      return `${this.name}/${id}`;
    }
    const [here, there] = [tablesWith(keyOf), tablesWith(keyOf)];
    const findIn = async ([users, orders]) => [await users.find(1), await orders.find(1)];
    expect([await findIn(here), await findIn(there)]).toEqual(
      Array(2).fill(["users 1 #1", "orders 1 #2"]),
    );
    here[0].find.cache.invalidate([1]);
    await here[0].find.cache.flush();
    await eventually(async () =>
      expect(await findIn(there)).toEqual(["users 1 #3", "orders 1 #4"]),
    );
  });

  test("a tag that is done is not sent again when another of its batch fails", async () => {
    const { admin, node } = await startRedis();
    const cache = await node({ tagsOf: () => [] });
    const heard = [];
    await (
      await node()
    ).client.subscribe("test:coscope:meta:events", (text) => heard.push(text.split(" ")[2]));
    await admin.set("test:coscope:tag:t.blocked", "not a record");
    for (const tag of ["done", "blocked"]) cache.invalidateTag(tag);
    await expect(cache.flush()).rejects.toThrow(/WRONGTYPE/);
    await admin.del("test:coscope:tag:t.blocked");
    await eventually(() => cache.flush());
    await eventually(() => expect(heard).toEqual(["t.done", "t.blocked"]));
  });

  test("a value from Redis that an invalidation overtakes answers its get, and is no removal", async () => {
    const redis = await startRedis();
    const onRemoval = vi.fn();
    await (await redis.node()).get("k", () => "shared");
    const codec = {
      encode: JSON.stringify,
      decode: (text) => (cache.invalidate("k"), JSON.parse(text)),
    };
    const cache = await redis.node({ onRemoval, tier: { codec } });
    expect([await cache.get("k"), cache.size, onRemoval.mock.calls]).toEqual(["shared", 0, []]);
  });

  test("a key leaves the record of a tag that it no longer has", async () => {
    const redis = await startRedis();
    const cache = await redis.node({ tagsOf: (_, value) => value });
    const records = async () =>
      (await redis.admin.keys("*:tag:*"))
        .map((key) => key.at(-1))
        .sort()
        .join("");
    for (const tags of ["ab", "bc"]) {
      cache.put("k", [...tags]);
      await cache.flush();
      expect(await records()).toBe(tags);
    }
    cache.invalidateTag("b");
    await cache.flush();
    expect(await records()).toBe("");
  });
});
