import { describe, expect, onTestFinished, test, vi } from "vitest";
import { eventually, hasRedis } from "../redis-server.js";
import { LIBRARIES } from "./clients.js";
import { expectNoErrors, processesOn, startTopology } from "./processes.js";

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

describe.skipIf(!hasRedis).each(LIBRARIES)("this process's own time, with %s", (library) => {
  const start = async () => processesOn(library, (await startTopology("alone")).address);

  test("fake timers may come and go", async () => {
    const node = await start();
    const cache = await node();
    onTestFinished(() => void vi.useRealTimers());
    const toFake = ["setTimeout", "clearTimeout", "performance", "Date"];
    for (const [round, change] of [
      () => {},
      () => vi.useFakeTimers({ toFake }),
      () => vi.useRealTimers(),
    ].entries()) {
      change();
      cache.put("put", round);
      await cache.flush();
      expect(await cache.get(round, () => "loaded")).toBe("loaded");
    }
    expectNoErrors(cache);
  });

  test("a put outlasts an event loop that is blocked for longer than the timeout", async () => {
    const node = await start();
    const cache = await node({ tier: { timeout: 500 } });
    await eventually(() => (cache.put("k", "first"), cache.flush()));
    // It begins when the client has the command, and may not have written it.
    setImmediate(block, 700);
    cache.put("k", "second");
    await cache.flush();
    expect(await (await node()).get("k")).toBe("second");
  });
});
