import { EventEmitter, getEventListeners } from "node:events";
import { PassThrough, Readable, Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Channel, coroutineScope, delay, mapConcurrent, withTimeoutOrNull } from "@coscope/core";
import { flow, flowFrom, fromEvent } from "@coscope/core/flow";
import { describe, expect, test, vi } from "vitest";
import { errorOf, thrower } from "./support.js";

function counting() {
  const state = { produced: 0, isCleaned: false };
  const numbers = flow(async (emit) => {
    try {
      for (;;) await emit(state.produced++);
    } finally {
      state.isCleaned = true;
    }
  });
  return [numbers, state];
}

describe("out of a flow", () => {
  test.for([(numbers) => numbers, (numbers) => Readable.from(numbers)])(
    "pipeline has backpressure, and its failure stops the flow",
    async (wrap) => {
      const [numbers, state] = counting();
      const write = (n, _, done) => setImmediate(done, n === 50 ? new Error("full") : null);
      await expect(
        pipeline(wrap(numbers), new Writable({ objectMode: true, highWaterMark: 1, write })),
      ).rejects.toThrow("full");
      await vi.waitFor(() => expect(state.isCleaned).toBe(true));
      expect(state.produced).toBeLessThan(100);
    },
  );

  test("a web stream pulls only what is read, and cancelling it waits for the cleanup", async () => {
    const [numbers, state] = counting();
    const reader = numbers.toReadableStream().getReader();
    expect([(await reader.read()).value, (await reader.read()).value]).toEqual([0, 1]);
    await reader.cancel();
    expect(state).toEqual({ produced: 2, isCleaned: true });
    expect(
      await errorOf(flow(thrower("boom")).toReadableStream().pipeTo(new WritableStream())),
    ).toBe("boom");
  });

  test("a flow can be a stage of a pipeline", async () => {
    const lines = [];
    await pipeline(
      Readable.from(["a", "b"]),
      (source) => flowFrom(source).map((text) => text.toUpperCase()),
      async (source) => {
        for await (const line of source) lines.push(line);
      },
    );
    expect(lines).toEqual(["A", "B"]);
  });
});

describe("into a flow", () => {
  test("a Node stream is destroyed by an early end, and by a cancellation while it is silent", async () => {
    const [busy, silent] = [Readable.from([1, 2, 3]), new PassThrough()];
    expect([
      await flowFrom(busy).first(),
      await withTimeoutOrNull(5, () => flowFrom(silent).collect()),
    ]).toEqual([1, null]);
    expect([busy.destroyed, silent.destroyed]).toEqual([true, true]);
  });

  test("a web stream likewise, and it is pulled no further than is needed", async () => {
    const cancel = vi.fn();
    let pulls = 0;
    const busy = new ReadableStream(
      { pull: (controller) => controller.enqueue(pulls++), cancel },
      { highWaterMark: 0 },
    );
    expect(await flowFrom(busy).take(2).toList()).toEqual([0, 1]);
    await withTimeoutOrNull(5, () => flowFrom(new ReadableStream({ cancel })).collect());
    expect([pulls, cancel.mock.calls.length, busy.locked]).toEqual([2, 2, false]);
  });

  test("a source's error fails the flow as it is, with nothing attached", async () => {
    const error = new Error("broken");
    const sources = [
      new ReadableStream({ pull: thrower(error) }),
      new Readable({
        read() {
          this.destroy(error);
        },
      }),
    ];
    for (const source of sources) expect(await errorOf(flowFrom(source).collect())).toBe(error);
    expect(Object.getOwnPropertySymbols(error)).toEqual([]);
  });

  test("a Node stream has closed when the flow ends, also in a cancelled job, and a failure of that is thrown", async () => {
    const slowToClose = (error) =>
      new Readable({
        read() {
          this.push("x");
        },
        destroy: (_, done) => setTimeout(done, 5, error),
      });
    const [early, unread] = [slowToClose(null), slowToClose(null)];
    await flowFrom(early).first();
    await errorOf(coroutineScope((scope) => (scope.cancel(), flowFrom(unread).collect())));
    expect([early.closed, unread.closed]).toEqual([true, true]);
    await expect(flowFrom(slowToClose(new Error("close failed"))).first()).rejects.toThrow(
      "close failed",
    );
  });

  test.for([(source, take) => flowFrom(source).collect(take), mapConcurrent])(
    "an element that a channel hands over in the tick of a cancellation arrives",
    (consume) =>
      coroutineScope(async (scope) => {
        const [channel, taken] = [new Channel(), []];
        const job = scope.launch(() => consume(channel, (element) => taken.push(element)));
        await delay(1);
        channel.trySend("x");
        await job.cancelAndJoin();
        expect(taken).toEqual(["x"]);
      }),
  );

  test("a channel loses no element to a cancelled collector", async () => {
    const channel = new Channel({ capacity: 1 });
    await withTimeoutOrNull(1, () => flowFrom(channel).collect());
    channel.trySend("kept");
    expect(await flowFrom(channel).first()).toBe("kept");
  });
});

describe("fromEvent", () => {
  test("it listens from the call of collect until the end, on either kind of target", async () => {
    const [target, emitter] = [new EventTarget(), new EventEmitter()];
    const events = Promise.all([
      fromEvent(target, "ping").first(),
      fromEvent(emitter, "data").take(100).toList(),
    ]);
    target.dispatchEvent(new Event("ping"));
    for (let n = 0; n < 100; n++) emitter.emit("data", n);
    const [event, data] = await events;
    expect([
      event.type,
      data.length,
      getEventListeners(target, "ping"),
      emitter.eventNames(),
    ]).toEqual(["ping", 100, [], []]);
  });

  test("an emitter's error comes after the events before it", async () => {
    const [emitter, seen] = [new EventEmitter(), []];
    const collecting = errorOf(
      fromEvent(emitter, "data").collect((n) => delay(1).then(() => seen.push(n))),
    );
    for (const n of [1, 2]) emitter.emit("data", n);
    emitter.emit("error", "broken");
    expect([await collecting, seen]).toEqual(["broken", [1, 2]]);
    expect(() => fromEvent(emitter, "data", { capacity: 1 })).toThrow(/events cannot wait/);
  });
});
