import { once } from "node:events";
import { createConnection, createServer } from "node:net";
import { delay } from "@coscope/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { SLOW_ANSWER } from "../../src/redis/link/server-clock.js";
import { eventually, hasRedis } from "../redis-server.js";
import { errorOf } from "../support.js";
import { LIBRARIES } from "./clients.js";
import { processesOn, startTopology } from "./processes.js";
import { HOST } from "./topologies.js";

/** A way to `port` whose open connections can be made to hold back requests or replies. */
async function wireTo(port) {
  const pairs = [];
  const proxy = createServer((near) => {
    const far = createConnection(port, HOST);
    pairs.push([near.pipe(far).pipe(near), far]);
    for (const socket of [near, far])
      socket.on("error", () => {}).on("close", () => [near, far].map((each) => each.destroy()));
  }).listen(0, HOST);
  const cut = () => pairs.splice(0).forEach(([near]) => near.destroy());
  onTestFinished(() => void proxy.close());
  await once(proxy, "listening");
  return {
    address: { kind: "alone", ports: [proxy.address().port] },
    holdRequests: () => pairs.forEach(([near, far]) => near.unpipe(far)),
    holdReplies: () => pairs.forEach(([near, far]) => far.unpipe(near)),
    passRequests: () => pairs.forEach(([near, far]) => near.pipe(far)),
    cut,
  };
}

/** Puts until the cache keeps the server's time. After a slow answer, the next put would first ask again. */
function learnTime(cache) {
  return eventually(async () => {
    const start = performance.now();
    await confirmed(put("first"), cache);
    if (performance.now() - start > SLOW_ANSWER) throw new Error("The server is slow to answer");
  });
}

async function behindWire(library, timeout) {
  const topology = await startTopology("alone");
  const [wire, node] = [
    await wireTo(topology.masters[0].port),
    processesOn(library, topology.address),
  ];
  const cache = await processesOn(
    library,
    wire.address,
    undefined,
    node.prefix,
  )({ tier: { timeout } });
  await learnTime(cache);
  const stored = async () => (await node()).get("k");
  return { wire, cache, other: await node(), stored, server: topology.masters[0] };
}

const put = (value) => (cache) => cache.put("k", value);
const invalidate = (cache) => cache.invalidate("k");
const confirmed = (change, cache) => (change(cache), cache.flush());

describe.skipIf(!hasRedis).each(LIBRARIES)(
  "a command that arrives late or twice, with %s",
  (library) => {
    test.for(["cut", "passRequests"])(
      "a put that has timed out leaves a newer one in place: %s",
      async (how) => {
        const { wire, cache, other, stored } = await behindWire(library, 500);
        wire.holdRequests();
        await expect(confirmed(put("old"), cache)).rejects.toThrow(/did not answer/);
        await delay(50);
        await confirmed(put("newer"), other);
        wire[how]();
        await eventually(() => cache.flush());
        expect(await stored()).toBe("newer");
      },
    );

    test("a put that has failed still outdates what a load has stored since", async () => {
      const { wire, cache, other, stored } = await behindWire(library, 500);
      await confirmed(invalidate, other);
      wire.holdRequests();
      await errorOf(confirmed(put("new"), cache));
      await other.get("k", () => "read before the put");
      wire.cut();
      await eventually(() => cache.flush());
      expect(await stored()).toBeUndefined();
    });

    test.for(["holdRequests", "holdReplies"])(
      "a put does not undo an invalidation, even within its timeout: %s",
      async (how) => {
        const { wire, cache, other } = await behindWire(library, 30_000);
        wire[how]();
        const flushing = errorOf(confirmed(put("old"), cache));
        await delay(100);
        await confirmed(invalidate, other);
        wire.cut();
        expect(await flushing).toBeInstanceOf(Error);
        await eventually(() => cache.flush());
        expect(await other.get("k")).toBeUndefined();
        expect(cache.client.listenerCount("close")).toBe(other.client.listenerCount("close"));
      },
    );

    test("an invalidateAll does not bring back its generation", async () => {
      const { wire, cache, other, server } = await behindWire(library, 30_000);
      const generation = async () => server.cli("GET", await server.cli("KEYS", "*generation"));
      const seen = new Set([await generation()]);
      wire.holdReplies();
      cache.invalidateAll();
      await eventually(async () => expect(seen.add(await generation()).size).toBe(2));
      await confirmed((each) => each.invalidateAll(), other);
      seen.add(await generation());
      wire.cut();
      await eventually(() => cache.flush());
      expect(seen).not.toContain(await generation());
    });
  },
);

describe.skipIf(!hasRedis).each(["sentinel", "cluster"])(
  "a connection to a %s that is cut under a put",
  (kind) => {
    test.for(LIBRARIES)("%s does not store it on the next", async (library) => {
      const topology = await startTopology(kind);
      const node = processesOn(library, topology.address);
      const cache = await node();
      let [flushing, isCut] = [undefined, false];
      // What waits may be a question for the server's time, which is much shorter than the put.
      while (!isCut) {
        await topology.everywhere("CLIENT", "UNPAUSE");
        await flushing;
        await learnTime(cache);
        await topology.everywhere("CLIENT", "PAUSE", "30000", "WRITE");
        flushing = confirmed(put("old"), cache).catch((error) => error);
        await eventually(async () =>
          expect((await topology.everywhere("INFO", "clients")).join()).toMatch(
            /blocked_clients:1/,
          ),
        );
        for (const master of topology.masters) {
          const id = /^id=(\d+) .* flags=b .* argv-mem=\d{4}/m.exec(
            await master.cli("CLIENT", "LIST"),
          )?.[1];
          if (id) isCut = !!(await master.cli("CLIENT", "KILL", "ID", id));
        }
      }
      await topology.everywhere("CLIENT", "UNPAUSE");
      expect(await flushing).toBeInstanceOf(Error);
      await eventually(() => cache.flush());
      expect(await (await node()).get("k")).toBeUndefined();
    });
  },
);
