import { createConnection, createServer } from "node:net";
import { once } from "node:events";
import { redisTier } from "@coscope/cache/redis";
import { CompletableDeferred, delay } from "@coscope/core";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { buildFirstRelease } from "../../../../scripts/released.js";
import { eventually, hasRedis } from "../redis-server.js";
import { upperCased } from "../support.js";
import { LIBRARIES } from "./clients.js";
import { expectNoErrors, processesOn, startTopology, unused } from "./processes.js";
import { HOST } from "./topologies.js";

async function alone(library) {
  const topology = await startTopology("alone");
  return { topology, server: topology.masters[0], node: processesOn(library, topology.address) };
}

/** A way to `port` on which each answer takes `ms`. */
async function farAway(port, ms) {
  const proxy = createServer((near) => {
    const far = createConnection(port, HOST);
    near.pipe(far).on("data", (data) => setTimeout(() => near.write(data), ms));
    for (const socket of [near, far])
      socket.on("error", () => {}).on("close", () => [near, far].map((each) => each.destroy()));
  }).listen(0, HOST);
  onTestFinished(() => void proxy.close());
  await once(proxy, "listening");
  return { kind: "alone", ports: [proxy.address().port] };
}

test.for([{}, "redis://localhost", { sendCommand() {}, duplicate() {}, isOpen: true }])(
  "%j is refused as a client",
  (client) => {
    expect(() => redisTier({ client, prefix: "p" })).toThrow(
      /client must be .*redis 5 or 6.*ioredis/,
    );
  },
);

describe.skipIf(!hasRedis).each(LIBRARIES)("a server as people run it, with %s", (library) => {
  test("databases pass over each other's messages", async () => {
    const { node } = await alone(library);
    const open = (number) =>
      node({ client: library === "ioredis" ? { db: number } : { database: number } });
    const [a, witness, other] = [await open(1), await open(1), await open(2)];
    for (const cache of [witness, other]) await cache.getAll(["k", "last"], upperCased);
    a.invalidate("k");
    await a.flush();
    const neighbour = await open(2);
    neighbour.invalidate("last");
    await eventually(() =>
      expect([[...witness.asMap().keys()], [...other.asMap().keys()]]).toEqual([["last"], ["k"]]),
    );
  });

  test("a full server refuses writes, keeps no old value, and takes every invalidation", async () => {
    const { node, server, topology } = await alone(library);
    const tagsOf = (key) => [key];
    const [a, b] = [await node({ tagsOf }), await node({ tagsOf })];
    await a.getAll([..."pqrs"], upperCased);
    await server.cli("CONFIG", "SET", "maxmemory", "1");
    a.put("p", "new");
    await expect(a.flush()).rejects.toThrow(/OOM/);
    a.invalidate("q");
    a.invalidateTag("r");
    await a.flush();
    expect([...(await b.getAll([..."pqrs"]))]).toEqual([["s", "S"]]);
    a.invalidateAll();
    await a.flush();
    expect([await b.get("t", () => "loaded"), await topology.keys("*entry*")]).toEqual([
      "loaded",
      [],
    ]);
  });

  test("a user who may not use the channel gets one error, and the manual's ACL line is enough", async () => {
    const { node, server, topology } = await alone(library);
    const open = (username) =>
      node({ client: { username, password: "secret" }, tagsOf: (key) => [key] });
    await server.cli(..."ACL SETUSER deaf on >secret ~* resetchannels +@all".split(" "));
    const deaf = await open("deaf");
    expect([await deaf.get("a", () => 1), await deaf.get("b", () => 2)]).toEqual([1, 2]);
    deaf.put("c", 3);
    await expect(deaf.flush()).rejects.toThrow(/NOPERM/);
    expect([deaf.errors.map(String), await topology.keys("*")]).toEqual([
      [expect.stringMatching(/permission for the channel.*ACL SETUSER/)],
      [],
    ]);

    const rights = `~${node.prefix}:coscope* &${node.prefix}:coscope:* +@read +@write +@scripting +@pubsub +@connection +time +info`;
    await server.cli(...`ACL SETUSER cache on >secret ${rights}`.split(" "));
    const allowed = await open("cache");
    await allowed.get("a", () => 1);
    allowed.invalidateTag("a");
    await allowed.flush();
    allowed.invalidateAll();
    await allowed.flush();
    expectNoErrors(allowed);
  });

  test("it subscribes although that takes longer than the timeout", async () => {
    const { node, server } = await alone(library);
    await processesOn(
      library,
      await farAway(server.port, 80),
      undefined,
      node.prefix,
    )({ tier: { timeout: 100 } });
    const listeners = () => server.cli("PUBSUB", "NUMSUB", `${node.prefix}:coscope:meta:events`);
    await eventually(async () => expect(await listeners()).toMatch(/\n1$/));
    const id = async () => /id=\d+/.exec(await server.cli("CLIENT", "LIST", "TYPE", "pubsub"))?.[0];
    const first = await id();
    await delay(400);
    expect(await id()).toBe(first);
  });

  test("the client's socketTimeout does not end the idle listener", async () => {
    const { node } = await alone(library);
    const timeout = { socketTimeout: 300 };
    const cache = await node({ client: library === "ioredis" ? timeout : { socket: timeout } });
    await cache.get("k", () => "kept");
    await delay(900);
    expect([cache.size, cache.errors]).toEqual([1, []]);
  });

  test("gets go on after FLUSHALL, a lost generation and a demotion, and nothing stale is revived", async () => {
    const { node, server } = await alone(library);
    const a = await node();
    const fresh = async (key) => (await node()).get(key, () => "fresh");
    await a.get("orphan", () => "old");
    await server.cli("DEL", `${node.prefix}:coscope:meta:generation`);
    expect(await fresh("orphan")).toBe("fresh");
    await server.cli("FLUSHALL");
    expect(await a.get("k", () => "old")).toBe("old");

    await server.cli("REPLICAOF", HOST, String((await startTopology("alone")).masters[0].port));
    a.invalidate("k");
    await expect(a.flush()).rejects.toThrow(/READONLY/);
    expect([await a.get("k", () => "fresh"), await a.get("new", () => 1)]).toEqual(["fresh", 1]);
    await server.cli("REPLICAOF", "NO", "ONE");
    await eventually(() => a.flush());
    expect(await fresh("k")).toBe("fresh");
  });

  test("staleIfSlow answers while another process's load is slow", async () => {
    const { node } = await alone(library);
    const options = { expireAfterWrite: 50, staleIfError: 60_000, staleIfSlow: 20 };
    const [a, b] = [await node(options), await node(options)];
    await a.get("k", () => "stale");
    await delay(80);
    const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
    const slow = b.get("k", () => (started.complete(), gate));
    await started;
    expect(await a.get("k", unused)).toBe("stale");
    gate.complete("fresh");
    await slow;
  });
});

describe.skipIf(!hasRedis)("at full size and across releases", () => {
  test(
    "100,000 keys and 150 MB arrive in commands of a bounded size",
    { tags: "long", timeout: 180_000 },
    async () => {
      const { node, server, topology } = await alone("redis 6");
      await server.cli("CONFIG", "SET", "client-query-buffer-limit", "8mb", "appendonly", "no");
      const cache = await node({ loadAll: upperCased, tier: { lease: 60_000 } });
      const keys = Array.from({ length: 100_000 }, (_, index) => `k${index}`);
      expect((await cache.getAll(keys)).size).toBe(keys.length);
      cache.putAll(keys.slice(0, 1000).map((key) => [`large${key}`, key.padEnd(150_000)]));
      await cache.flush();
      expect([await topology.everywhere("DBSIZE"), cache.errors]).toEqual([["101001"], []]);
    },
  );

  test("processes of the first release and of this one share values, leases and invalidations", async () => {
    const { node, topology } = await alone("redis 6");
    const old = await processesOn(
      "redis 6",
      topology.address,
      await import(await buildFirstRelease()),
      node.prefix,
    )();
    const current = await node({ tagsOf: (key) => [key] });
    for (const [one, other, key] of [
      [old, current, "old é"],
      [current, old, "new é"],
    ]) {
      const load = vi.fn(() => delay(50).then(() => ({ key })));
      expect([
        await Promise.all([one.get(key, load), other.get(key, load)]),
        load.mock.calls.length,
      ]).toEqual([[{ key }, { key }], 1]);
      one.put(key, "put");
      await eventually(async () => expect(await other.get(key)).toBe("put"));
      one.invalidate(key);
      await eventually(async () => expect(await other.get(key)).toBeUndefined());
      await other.get(key, () => "again");
      one.invalidateAll();
      await eventually(async () => expect(await other.get(key)).toBeUndefined());
    }
    current.put("tagged", "own", { expireAfterWrite: 60_000 });
    await eventually(async () => expect(await old.get("tagged")).toBe("own"));
    current.invalidateTag("tagged");
    await eventually(async () => expect(await old.get("tagged")).toBeUndefined());
    expectNoErrors(old, current);
  });
});

test.skipIf(!hasRedis)(
  "a miss does not wait out a long queue of tags to a far server",
  async () => {
    const { server } = await alone("redis 6");
    const node = processesOn("redis 6", await farAway(server.port, 100));
    const cache = await node({ tagsOf: () => [], tier: { timeout: 1000 } });
    await eventually(() => (cache.invalidate("warm"), cache.flush()));
    for (let tag = 0; tag < 4000; tag++) cache.invalidateTag(`${tag}`);
    const flushing = cache.flush().then(() => "flushed");
    expect(await Promise.race([cache.get("k", () => "loaded"), flushing])).toBe("loaded");
    await flushing.catch(() => {});
  },
);

describe.skipIf(!hasRedis)("clients as people configure them", () => {
  test.for([
    ["alone", { stringNumbers: true }],
    ["alone", { enableAutoPipelining: true }],
    ["cluster", { redisOptions: { stringNumbers: true }, enableAutoPipelining: true }],
  ])("ioredis, %s, with %o", async ([kind, client]) => {
    const node = processesOn("ioredis", (await startTopology(kind)).address);
    const open = () => node({ client, tagsOf: (key) => [key] });
    const [a, b] = [await open(), await open()];
    const loadAll = vi.fn((keys) => delay(30).then(() => upperCased(keys)));
    await Promise.all([a, b].map((cache) => cache.getAll([..."pqrs"], loadAll)));
    expect(loadAll.mock.calls.flatMap(([keys]) => keys)).toHaveLength(4);
    a.invalidateTag("p");
    a.invalidate("q");
    a.put("r", "put");
    await a.flush();
    expect([...(await (await open()).getAll([..."pqrs"])).values()]).toEqual(["put", "S"]);
    expectNoErrors(a, b);
  });

  test.for(LIBRARIES)(
    "a cache is made while %s connects to database 2 of a Sentinel",
    async (library) => {
      const node = processesOn(library, (await startTopology("sentinel")).address);
      const database = library === "ioredis" ? { db: 2 } : { nodeClientOptions: { database: 2 } };
      const early = await node({ client: { ...database, isAwaited: false } });
      const late = await node({ client: database });
      for (const [one, other] of [
        [early, late],
        [late, early],
      ]) {
        await other.get("k", () => "old");
        one.invalidate("k");
        await one.flush();
        await eventually(() => expect(other.size).toBe(0));
      }
      expectNoErrors(early, late);
    },
  );
});
