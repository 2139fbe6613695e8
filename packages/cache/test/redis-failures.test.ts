import { delay, TimeoutError } from "@coscope/core";
import { describe, expect, test } from "vitest";
import { eventually, hasRedis, startRedis } from "./redis-server.js";
import { startProgram, thrower } from "./support.js";

const program = new URL("programs/redis-node.ts", import.meta.url);
const unused = thrower(new Error("The loader should not have run"));

describe.skipIf(!hasRedis)("real processes and real failures", () => {
  test("four processes that ask for the same 100 cold keys make exactly 100 loads", async () => {
    const redis = await startRedis();
    const nodes = [1, 2, 3, 4].map(() => startProgram(program, [redis.path, "100", "50"]));
    await Promise.all(nodes.map((node) => node.printed(/ready/)));
    for (const node of nodes) node.child.stdin.write("go\n");
    const results = await Promise.all(nodes.map((node) => node.ended));
    expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(Array(4).fill([0, ""]));
    expect(results.flatMap(({ stdout }) => stdout.match(/^load/gm) ?? [])).toHaveLength(100);
    expect(new Set(results.map(({ stdout }) => stdout.match(/^\[.*/m)[0])).size).toBe(1);
  });

  test("another takes over from a holder that is killed in mid-load", async () => {
    const redis = await startRedis();
    const holder = startProgram(program, [redis.path, "1", "Infinity"]);
    holder.child.stdin.write("go\n");
    await holder.printed(/load 0/);
    const waiting = (await redis.node()).get(0, () => "survivor");
    holder.child.kill("SIGKILL");
    expect(await waiting).toBe("survivor");
  });

  test("with Redis killed gets use the loader, and after its restart no invalidated value comes back", async () => {
    const redis = await startRedis();
    const [a, b] = [await redis.node(), await redis.node()];
    for (const cache of [a, b])
      for (const key of ["invalidated", "put"]) await cache.get(key, () => "old");
    await redis.kill();
    a.invalidate("invalidated");
    a.put("put", "new");
    await expect(a.flush()).rejects.toThrow();
    expect([
      await a.get("invalidated", () => "new"),
      await b.get("other", () => "alone"),
      b.getIfPresent("put"),
    ]).toEqual(["new", "alone", "old"]);
    expect([a.errors.length > 0, b.errors.length > 0]).toEqual([true, true]);

    await redis.start();
    await eventually(() => a.flush());
    await eventually(() => expect([b.size, b.client.isReady]).toEqual([0, true]));
    for (const key of ["invalidated", "put"]) expect(await b.get(key, () => "new")).toBe("new");
    expect(await (await redis.node()).get("put", unused)).toBe("new");
  });

  test("a put that was lost in an outage is owned up to by the next flush, once", async () => {
    const redis = await startRedis();
    const cache = await redis.node();
    await cache.get("k", () => "old");
    await redis.kill();
    await eventually(() => expect(cache.client.isReady).toBe(false));
    cache.put("k", "lost");
    await redis.start();
    await eventually(async () => expect(await redis.admin.keys("*entry*")).toEqual([]));
    await expect(cache.flush()).rejects.toThrow(/not connected/);
    await cache.flush();
  });

  test("with Redis paused gets use the loader, and nothing is left held when it resumes", async () => {
    const redis = await startRedis();
    const cache = await redis.node({ tier: { timeout: 500, lease: 600_000 } });
    await cache.get("k", () => "old");
    redis.pause();
    expect([await cache.get("a", () => 1), await cache.get("b", () => 2)]).toEqual([1, 2]);
    expect(cache.errors).toEqual([
      expect.any(TimeoutError),
      expect.objectContaining({ message: expect.stringMatching(/stalled/) }),
    ]);
    cache.invalidate("k");
    await expect(cache.flush()).rejects.toThrow(TimeoutError);
    expect(await cache.get("k", () => "new")).toBe("new");

    redis.resume();
    await eventually(() => cache.flush());
    const other = await redis.node();
    expect([await other.get("a", () => "not blocked"), await other.get("k", () => "new")]).toEqual([
      "not blocked",
      "new",
    ]);
  });

  test("the wait for a paused Redis does not use up loadTimeout", async () => {
    const redis = await startRedis();
    const cache = await redis.node({ loadTimeout: 100, tier: { timeout: 400 } });
    redis.pause();
    expect(await cache.get("k", () => "loaded")).toBe("loaded");
  });

  test("flush rejects for a put that was on its way when it was called, and timed out", async () => {
    const redis = await startRedis();
    const cache = await redis.node({ tier: { timeout: 400 }, onError: () => redis.resume() });
    await cache.get("warm", () => 0);
    redis.pause();
    cache.put("a", 1);
    await delay(20);
    cache.put("b", 2);
    await expect(cache.flush()).rejects.toThrow(TimeoutError);
  });

  test("a cache that starts while Redis is paused works, and drops its entries once it can listen", async () => {
    const redis = await startRedis();
    const cache = await redis.node({ tier: { timeout: 300 } });
    redis.pause();
    expect(await cache.get("k", () => "alone")).toBe("alone");
    redis.resume();
    await eventually(() => expect(cache.size).toBe(0));
  });

  test("entries are dropped after the subscription alone was cut", async () => {
    const redis = await startRedis();
    const cache = await redis.node();
    await cache.get("k", () => "value");
    await redis.admin.sendCommand(["CLIENT", "KILL", "TYPE", "pubsub"]);
    await eventually(() => expect(cache.size).toBe(0));
    expect(await cache.get("k", unused)).toBe("value");
  });
});
