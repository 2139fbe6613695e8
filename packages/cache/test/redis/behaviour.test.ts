import { CompletableDeferred, delay } from "@coscope/core";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { eventually, hasRedis } from "../redis-server.js";
import { startProgram, upperCased } from "../support.js";
import { LIBRARIES } from "./clients.js";
import { expectNoErrors, processesOn, unused } from "./processes.js";
import { TOPOLOGIES, Topology } from "./topologies.js";

const ODD = [
  "{a}",
  "{a}b",
  "a}{",
  "{}",
  "*",
  "a*",
  "[a]",
  "?",
  "a b",
  "a",
  "a:b",
  "%0020",
  " ",
  "é",
  "e\u0301",
  "😀",
  "\ud83d",
  "\n",
  "",
];
const range = (length) => Array.from({ length }, (_, index) => `k${index}`);

describe.skipIf(!hasRedis).each(TOPOLOGIES)("%s", (kind) => {
  const topology = new Topology(kind);
  beforeAll(() => topology.start());
  afterAll(() => topology.stop());

  describe.each(LIBRARIES)("with %s", (library) => {
    const processes = () => processesOn(library, topology.address);

    test("a key is loaded once between processes, and changes reach the others", async () => {
      const node = processes();
      const load = vi.fn((key) => delay(20).then(() => key.toUpperCase()));
      const [a, b] = [await node({ load }), await node({ load })];
      await Promise.all([a.getAll([..."xyz"]), b.getAll([..."zyx"])]);
      expect(load).toHaveBeenCalledTimes(3);
      a.put("x", "put");
      a.invalidate("y");
      await a.flush();
      await eventually(() => expect([...b.asMap().keys()]).toEqual(["z"]));
      expect([await b.get("x", unused), await b.get("y", () => "fresh")]).toEqual(["put", "fresh"]);
      a.invalidateAll();
      await a.flush();
      await eventually(() => expect(b.size).toBe(0));
      expect(await topology.keys(`${node.prefix}*:entry:*`)).toEqual([]);
      expectNoErrors(a, b);
    });

    test("keys spread over all masters, and a hit runs no script", async () => {
      const node = processes();
      const [a, b] = [await node({ loadAll: upperCased }), await node({ load: unused })];
      const keys = range(200);
      await a.getAll(keys);
      expect(await topology.everywhere("KEYS", `${node.prefix}*:entry:*`)).not.toContain("");
      await topology.everywhere("CONFIG", "RESETSTAT");
      expect(await Promise.all(keys.map((key) => b.get(key)))).toEqual([
        ...upperCased(keys).values(),
      ]);
      expect((await topology.everywhere("INFO", "commandstats")).join()).not.toMatch(/eval/);
    });

    test("a tag is invalidated in Redis, in other processes, and for a load that is under way", async () => {
      const node = processes();
      const tagsOf = (_, value) => [value[0]];
      const [a, b, c] = [await node({ tagsOf }), await node({ tagsOf }), await node({ tagsOf })];
      a.putAll([
        ["only in Redis", "red"],
        ["held", "rose"],
        ["other", "blue"],
      ]);
      await a.flush();
      await a.close();
      await b.get("held");
      const [started, gate] = [new CompletableDeferred(), new CompletableDeferred()];
      const loading = b.get("loading", () => (started.complete(), gate));
      await started;
      c.invalidateTag("r");
      await c.flush();
      gate.complete("ruby");
      expect(await loading).toBe("ruby");
      await eventually(() => expect(b.size).toBe(0));
      expect([...(await c.getAll(["only in Redis", "held", "loading", "other"]))]).toEqual([
        ["other", "blue"],
      ]);
      expectNoErrors(a, b, c);
    });

    test("an own lifetime holds in every process, and the tag records end with it", async () => {
      const node = processes();
      const options = { expireAfterWrite: 50, tagsOf: () => ["tag"] };
      const [a, b] = [await node(options), await node(options)];
      await b.get("warm");
      a.put("k", "value", { expireAfterWrite: 900 });
      await a.flush();
      await delay(60);
      expect(await b.get("k")).toBe("value");
      expect(b.policy.expiresIn("k")).toSatisfy((ms) => ms > 50 && ms <= 850);
      await eventually(async () =>
        expect(
          (await topology.keys(`${node.prefix}*`)).filter((key) => !key.endsWith("generation")),
        ).toEqual([]),
      );
      expect(await b.get("k")).toBeUndefined();
    });

    test("keys, tags and prefixes with odd characters stay apart", async () => {
      const node = processes();
      const open = (end) => node({ tagsOf: (key) => [key], tier: { prefix: node.prefix + end } });
      const [a, b, other] = [await open("{*}"), await open("{*}"), await open("{x}")];
      for (const cache of [a, other]) cache.putAll(ODD.map((key, index) => [key, index]));
      await Promise.all([a.flush(), other.flush()]);
      for (const tag of ODD.filter((_, index) => index % 2)) a.invalidateTag(tag);
      await a.flush();
      expect([...(await b.getAll(ODD))]).toEqual(
        ODD.map((key, index) => [key, index]).filter(([, index]) => index % 2 === 0),
      );
      a.invalidateAll();
      await a.flush();
      expect((await (await open("{x}")).getAll(ODD)).size).toBe(ODD.length);
      expectNoErrors(a, b, other);
    });

    test("a corrupt or foreign value is a miss and a reported error", async () => {
      const node = processes();
      const [a, b] = [await node(), await node()];
      a.putAll([
        ["garbage", 1],
        ["list", 1],
        ["payload", 1],
      ]);
      await a.flush();
      const onKey = async (name, command, ...args) =>
        topology.masters[0].cli(
          "-c",
          command,
          ...(await topology.keys(`${node.prefix}*:s${name}`)),
          ...args,
        );
      await onKey("garbage", "SET", "not ours");
      await onKey("payload", "APPEND", "{");
      const [list] = await topology.keys(`${node.prefix}*:slist`);
      for (const command of [
        ["DEL", list],
        ["LPUSH", list, "x"],
      ])
        await topology.masters[0].cli("-c", ...command);
      for (const key of ["garbage", "list", "payload"])
        expect(await b.get(key, () => "loaded")).toBe("loaded");
      expect(b.errors.map(String)).toEqual(Array(3).fill(expect.stringMatching(/cannot be read/)));
    });

    test("commands are bounded, and all of a large getAll and putAll arrives", async () => {
      const node = processes();
      const [a, b] = [await node({ loadAll: upperCased }), await node({ loadAll: unused })];
      const [keys, large] = [
        range(2500),
        range(30).map((key) => [`large ${key}`, key.padEnd(150_000)]),
      ];
      await a.getAll(keys);
      a.putAll(large);
      await a.flush();
      expect(await b.getAll(keys)).toEqual(upperCased(keys));
      expect([...(await b.getAll(large.map(([key]) => key)))]).toEqual(large);
      expectNoErrors(a, b);
    });

    // Version 5 has no such option.
    if (library !== "redis 5")
      test("clients with different keyPrefixes are apart", async () => {
        const node = processes();
        const open = (keyPrefix) => node({ client: { keyPrefix } });
        const [live, staging, bare] = [await open("live:"), await open("staging:"), await node()];
        expect([
          await bare.get("k", () => "bare"),
          await live.get("k", () => "live"),
          await staging.get("k", () => "staging"),
        ]).toEqual(["bare", "live", "staging"]);
        const witness = await open("staging:");
        expect(await witness.get("k", unused)).toBe("staging");
        staging.invalidateAll();
        await staging.flush();
        await eventually(() => expect(witness.size).toBe(0));
        expect([live.size, bare.size, await (await open("live:")).get("k", unused)]).toEqual([
          1,
          1,
          "live",
        ]);
        expect(await topology.keys(`staging:${node.prefix}*:entry:*`)).toEqual([]);
      });

    test("a process ends after close, whenever that comes", async () => {
      const program = new URL("../programs/redis-closing.ts", import.meta.url);
      const { code, stderr } = await startProgram(program, [
        library,
        JSON.stringify(topology.address),
      ]).ended;
      expect([code, stderr]).toEqual([0, ""]);
    });
  });
});
