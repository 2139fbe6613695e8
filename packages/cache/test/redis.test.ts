import { createCache } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { CompletableDeferred, delay } from "@coscope/core";
import { describe, expect, test, vi } from "vitest";
import { jsonCodec } from "../src/redis/codec.js";
import { eventually, hasRedis, startRedis } from "./redis-server.js";
import { errorOf, thrower, upperCased } from "./support.js";

const unused = thrower(new Error("The loader should not have run"));

async function callsOf(admin, command) {
  return Number(
    (await admin.info("commandstats")).match(new RegExp(`cmdstat_${command}:calls=(\\d+)`))?.[1] ??
      0,
  );
}

describe.skipIf(!hasRedis)("the Redis tier", () => {
  test("a local miss reads Redis, in one round trip for a bulk get, and a local hit does not", async () => {
    const redis = await startRedis();
    const [a, b] = [
      await redis.node({ loadAll: upperCased }),
      await redis.node({ loadAll: unused }),
    ];
    await a.getAll(["x", "y", "z"]);
    const before = await callsOf(redis.admin, "mget");
    expect(await b.getAll(["z", "x", "y"])).toEqual(upperCased(["z", "x", "y"]));
    expect([await b.get("x"), (await callsOf(redis.admin, "mget")) - before]).toEqual(["X", 1]);
  });

  test("a cache without a loader reads Redis too, and takes no lease", async () => {
    const redis = await startRedis();
    const onRemoval = vi.fn();
    const [a, b] = [await redis.node(), await redis.node({ onRemoval })];
    a.putAll([
      ["x", 1],
      ["y", 2],
    ]);
    await a.flush();
    expect(
      await Promise.all([b.get("x"), b.get("x"), b.get("none"), b.get("none", () => 3)]),
    ).toEqual([1, 1, undefined, 3]);
    expect([[...(await b.getAll(["gone", "y"]))], await redis.admin.keys("*lease*")]).toEqual([
      [["y", 2]],
      [],
    ]);
    expect(onRemoval.mock.calls.filter(([key]) => key !== "none")).toEqual([]);
  });

  test("processes that cannot read each other's entries do not refresh each other for ever", async () => {
    const redis = await startRedis();
    const load = vi.fn(() => 1);
    const versioned = (version) => ({
      encode: () => version,
      decode: (text) => (text === version ? 1 : unused()),
    });
    const [a, b] = await Promise.all(
      ["v1", "v2"].map((version) => redis.node({ load, tier: { codec: versioned(version) } })),
    );
    for (const node of [a, b]) await node.get("k");
    await a.refresh("k");
    await eventually(() => expect(b.size).toBe(0));
    expect(load).toHaveBeenCalledTimes(3);
  });

  test("the lease is renewed for as long as the load runs", async () => {
    const redis = await startRedis();
    const load = vi.fn(() => delay(2000).then(() => "value"));
    const nodes = [
      await redis.node({ load, tier: { lease: 900 } }),
      await redis.node({ load, tier: { lease: 900 } }),
    ];
    expect([await Promise.all(nodes.map((node) => node.get("k"))), load.mock.calls.length]).toEqual(
      [["value", "value"], 1],
    );
  });

  test.for(["fails", "closes"])("another takes over at once when the holder %s", async (how) => {
    const redis = await startRedis();
    const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
    const holder = await redis.node({
      load: () => (started.complete(), gate),
      tier: { lease: 600_000 },
    });
    const failed = errorOf(holder.get("k"));
    await started;
    const second = (await redis.node()).get("k", () => "second");
    if (how === "fails") gate.completeExceptionally("boom");
    else await holder.close();
    expect([await second, await failed]).toEqual([
      "second",
      how === "fails" ? "boom" : expect.any(Error),
    ]);
  });

  test("overlapping bulk gets in opposite orders load each key once", async () => {
    const redis = await startRedis();
    const loadAll = vi.fn((keys) => delay(30).then(() => upperCased(keys)));
    const [a, b] = [await redis.node({ loadAll }), await redis.node({ loadAll })];
    expect(await Promise.all([a.getAll([..."pqr"]), b.getAll([..."srq"])])).toEqual([
      upperCased([..."pqr"]),
      upperCased([..."srq"]),
    ]);
    expect(loadAll.mock.calls.flatMap(([keys]) => keys).sort()).toEqual([..."pqrs"]);
  });

  test("put, invalidate and invalidateAll act here at once, and then reach Redis and the others", async () => {
    const redis = await startRedis();
    const [a, b] = [await redis.node(), await redis.node()];
    await b.getAll([..."xyz"], upperCased);
    a.put("x", "put");
    a.invalidate("y");
    expect([a.getIfPresent("x"), await a.get("y", () => "fresh")]).toEqual(["put", "fresh"]);
    await a.flush();
    await eventually(() => expect([...b.asMap().keys()]).toEqual(["z"]));
    expect([await b.get("x", unused), await b.get("y", unused)]).toEqual(["put", "fresh"]);
    a.invalidateAll();
    await a.flush();
    expect(await redis.admin.keys("*")).toEqual(["test:coscope:meta:generation"]);
    await eventually(() => expect(b.size).toBe(0));
    expect([...a.errors, ...b.errors]).toEqual([]);
  });

  test("close sends what is still owed, and leaves the client open", async () => {
    const redis = await startRedis();
    const a = await redis.node();
    a.put("k", "last");
    await a.close();
    expect([await (await redis.node()).get("k", unused), await a.client.ping()]).toEqual([
      "last",
      "PONG",
    ]);
    a.invalidate("k");
    await expect(a.flush()).rejects.toThrow(/closed/);
  });

  test.for([
    ["invalidate", (cache) => cache.invalidate("k"), "fresh"],
    ["invalidateAll", (cache) => cache.invalidateAll(), "fresh"],
    ["put", (cache) => cache.put("k", "put"), "put"],
  ])("a slow load that %s overtakes writes its value nowhere", async ([, change, expected]) => {
    for (const isRemote of [true, false]) {
      const redis = await startRedis();
      const [slow, other] = [await redis.node(), await redis.node()];
      const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
      const loading = slow.get("k", () => (started.complete(), gate));
      await started;
      change(isRemote ? other : slow);
      if (isRemote) await other.flush();
      gate.complete("outdated");
      expect(await loading).toBe("outdated");
      for (const cache of [slow, other, await redis.node()])
        expect(await cache.get("k", () => "fresh")).toBe(expected);
    }
  });

  test("a refresh runs in one process, and the others follow without a miss", async () => {
    const redis = await startRedis();
    let version = 0;
    const load = () => delay(50).then(() => ++version);
    const nodes = [
      await redis.node({ load, refreshAfterWrite: 1000 }),
      await redis.node({ load, refreshAfterWrite: 1000 }),
    ];
    const values = () => nodes.map((node) => node.asMap().get("k"));
    for (const node of nodes) await node.get("k");
    await delay(1050);
    expect(nodes.map((node) => node.getIfPresent("k"))).toEqual([1, 1]);
    await eventually(() => expect(values()).toEqual([2, 2]));
    expect(await nodes[0].refresh("k")).toBe(3);
    await eventually(() => expect(values()).toEqual([3, 3]));
    expect(version).toBe(3);
  });

  test.for([{ expireAfterWrite: 1500 }, { expireAfter: { create: () => 1500 } }])(
    "an entry from Redis keeps its original expiry: %o",
    async (options) => {
      const redis = await startRedis();
      const [a, b] = [await redis.node(options), await redis.node(options)];
      await a.get("k", () => "first");
      const expired = delay(1550);
      await delay(500);
      expect(await b.get("k", unused)).toBe("first");
      await expired;
      expect([b.getIfPresent("k"), await redis.admin.keys("*entry*")]).toEqual([undefined, []]);
    },
  );

  test("keys of different types stay distinct, and are invalidated elsewhere as themselves", async () => {
    const redis = await startRedis();
    const [a, b] = [await redis.node(), await redis.node()];
    const keys = [
      1,
      "1",
      1n,
      1.5e300,
      -1,
      NaN,
      true,
      "true",
      null,
      undefined,
      "",
      "a b:*\n",
      "%0020",
      " ",
      "\ud800",
      "\ud801",
      "é😀",
    ];
    a.putAll(keys.map((key, index) => [key, index]));
    await a.flush();
    expect([...(await b.getAll(keys, unused)).values()]).toEqual([...keys.keys()]);
    a.invalidateAll(keys);
    await eventually(() => expect(b.size).toBe(0));
    expect(() => a.put({}, 1)).toThrow(/keyOf/);
    await expect(a.get(Symbol(), unused)).rejects.toThrow(/keyOf/);
    expect(a.size).toBe(0);
  });

  test("no prefix reaches another's entries, or acts as a pattern", async () => {
    const redis = await startRedis();
    const prefixes = [
      "a",
      "a*",
      "?",
      "[a]",
      "a\\",
      "a:coscope:entry:sk",
      "a:b",
      '") redis.call("FLUSHALL',
    ];
    const nodes = await Promise.all(prefixes.map((prefix) => redis.node({ tier: { prefix } })));
    await Promise.all(
      nodes.map(
        (node, index) => (
          node.putAll([
            ["k", index],
            ["b:k", index],
          ]),
          node.flush()
        ),
      ),
    );
    for (const [index, node] of nodes.entries()) {
      expect(await (await redis.node({ tier: { prefix: prefixes[index] } })).get("k", unused)).toBe(
        index,
      );
      node.invalidateAll();
      await node.flush();
      expect(await redis.admin.keys("*:entry:s[kb]*")).toHaveLength(
        2 * (nodes.length - index - 1) + 1,
      );
    }
  });

  test("a value that JSON would change is reported and kept out of Redis; a codec can carry it", async () => {
    const redis = await startRedis();
    const [a, b] = [await redis.node(), await redis.node()];
    const date = new Date(0);
    await b.get("put", () => "old");
    a.put("put", { date });
    await expect(a.flush()).rejects.toThrow(/Member "date" of the value is an instance of Date/);
    expect([
      await a.get("loaded", () => date),
      a.errors.length,
      await redis.admin.keys("*entry*"),
      await a.flush(),
    ]).toEqual([date, 2, [], undefined]);
    const tier = {
      codec: { encode: (value) => value.toISOString(), decode: (text) => new Date(text) },
    };
    await (await redis.node({ tier })).get("date", () => date);
    expect(await (await redis.node({ tier })).get("date", unused)).toEqual(date);
  });

  test("format 1 is read and written as documented", async () => {
    const redis = await startRedis();
    await redis.admin.mSet({
      "test:coscope:meta:generation": "g1",
      "test:coscope:entry:sa%0020b": '1|g1|1700000000000||{"n":"1|2"}',
    });
    const cache = await redis.node({ expireAfterWrite: 1e14 });
    expect(await cache.get("a b", unused)).toEqual({ n: "1|2" });
    await cache.get(7, () => [true]);
    expect(await redis.admin.get("test:coscope:entry:n7")).toMatch(
      /^1\|g1\|\d{13}\|\d{15}\|\[true\]$/,
    );
  });

  test.for([
    ["garbage", ["SET", "garbage"], 1],
    ["a later format", ["SET", '2|g1|1||"x"'], 0],
    ["a broken payload", ["SET", "1|g1|1||{"], 1],
    ["another type", ["LPUSH", "x"], 1],
  ])(
    "an entry and a lease that are %s are a miss, and are repaired",
    async ([, [command, value], reports]) => {
      const redis = await startRedis();
      await redis.admin.set("test:coscope:meta:generation", "g1");
      for (const kind of ["entry", "lease"])
        await redis.admin.sendCommand([command, `test:coscope:${kind}:sk`, value]);
      const cache = await redis.node();
      expect([await cache.get("k", () => "loaded"), cache.errors.length]).toEqual([
        "loaded",
        reports,
      ]);
      expect(await (await redis.node()).get("k", unused)).toBe("loaded");
    },
  );
});

test.for([
  [new Date()],
  [new Map()],
  [new (class Point {})()],
  [NaN],
  [-0],
  [1n],
  [[undefined]],
  [Array(1)],
  [{ a: undefined }],
  [{ a: () => {} }],
  [{ [Symbol()]: 1 }],
  [{ toJSON: () => 1 }],
  [Buffer.from("")],
])("the JSON codec refuses %o", ([value]) =>
  expect(() => jsonCodec.encode({ nested: [value] })).toThrow(/would not come back/),
);

test("the JSON codec carries plain data", () => {
  const value = { text: "é\ud800", list: [1.5, null, true, {}], "": 0 };
  expect(jsonCodec.decode(jsonCodec.encode(value))).toEqual(value);
});

test("bad options are refused by name", () => {
  const client = { sendCommand() {}, duplicate() {} };
  expect(() => redisTier({ prefix: "a" })).toThrow(/client/);
  expect(() => redisTier({ client, prefix: "" })).toThrow(/prefix/);
  expect(() => redisTier({ client, prefix: "a", timeout: 0 })).toThrow(/timeout/);
  expect(() => redisTier({ client, prefix: "a", codec: JSON })).toThrow(/codec.encode/);
  expect(() => createCache({ weakKeys: true, shared: redisTier({ client, prefix: "a" }) })).toThrow(
    /weakKeys and shared/,
  );
});
