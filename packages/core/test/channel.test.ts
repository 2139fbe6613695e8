import {
  CancellationError,
  Channel,
  ClosedSendChannelError,
  coroutineScope,
  delay,
  onAwait,
  onJoin,
  onReceive,
  onSend,
  onTimeout,
  produce,
  select,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { after, errorOf, thrower, withCleanup } from "./support.js";

function recording(options?) {
  const undelivered = [];
  return [
    new Channel({ ...options, onUndelivered: (element) => undelivered.push(element) }),
    undelivered,
  ];
}

async function toList(iterable) {
  const list = [];
  for await (const element of iterable) list.push(element);
  return list;
}

describe("Channel", () => {
  test.for([
    [{ capacity: 2 }, [1, 2], []],
    [{ capacity: "unlimited" }, [1, 2, 3, 4], []],
    [{ capacity: "conflated" }, [4], [1, 2, 3]],
    [{ capacity: 2, overflow: "dropOldest" }, [3, 4], [1, 2]],
    [{ capacity: 2, overflow: "dropLatest" }, [1, 2], [3, 4]],
    [{ overflow: "dropLatest" }, [1], [2, 3, 4]],
    [{}, [], []],
  ])("%o keeps %o and drops %o", async ([options, kept, dropped]) => {
    const [channel, undelivered] = recording(options);
    for (const n of [1, 2, 3, 4]) channel.trySend(n);
    channel.close();
    expect([channel.isClosedForReceive, await toList(channel), undelivered]).toEqual([
      kept.length === 0,
      kept,
      dropped,
    ]);
  });

  test.for(["before", "after"])("a receiver cancelled just %s a send loses nothing", (when) =>
    runTest(async ({ scope }) => {
      const [channel, undelivered] = recording({ capacity: 1 });
      const received = [];
      const receiver = scope.launch(async () => received.push(await channel.receive()));
      await delay(1);
      if (when === "before") receiver.cancel();
      channel.trySend("x");
      await receiver.cancelAndJoin();
      channel.cancel();
      expect([received, undelivered]).toEqual(when === "before" ? [[], ["x"]] : [["x"], []]);
    }),
  );

  test("every send that rejects reports its element", () =>
    runTest(async ({ scope }) => {
      const [channel, undelivered] = recording();
      await errorOf(channel.send("aborted", { signal: AbortSignal.abort() }));
      await scope
        .launch(() => channel.send("cancelled"), { start: "undispatched" })
        .cancelAndJoin();
      const waiting = errorOf(channel.send("waiting"));
      channel.close();
      expect(await errorOf(channel.send("closed"))).toBeInstanceOf(ClosedSendChannelError);
      channel.cancel();
      await waiting;
      expect(undelivered).toEqual(["aborted", "cancelled", "closed", "waiting"]);
    }));

  test("an onUndelivered that throws goes to onError, and the rest are still reported", async () => {
    const onError = vi.fn();
    await coroutineScope(
      () => {
        const channel = new Channel({
          capacity: 2,
          onUndelivered: (element) => thrower(element)(),
        });
        for (const element of ["a", "b"]) channel.trySend(element);
        channel.cancel();
      },
      { onError },
    );
    expect(onError.mock.calls.map(([error]) => error)).toEqual(["a", "b"]);
  });

  test("undefined is an element, and a long buffer keeps its order as it grows and shrinks", async () => {
    const channel = new Channel({ capacity: "unlimited" });
    const elements = Array.from({ length: 10_000 }, (_, n) => (n % 7 ? n : undefined));
    for (const element of elements) channel.trySend(element);
    channel.close();
    expect(await toList(channel)).toEqual(elements);
  });

  test.for([
    [{ capacity: -1 }],
    [{ capacity: 1.5 }],
    [{ capacity: "big" }],
    [{ overflow: "drop" }],
    [{ capacty: 1 }],
    [{ capacity: "conflated", overflow: "dropLatest" }],
  ])("%o is refused", ([options]) =>
    expect(() => new Channel(options)).toThrow(/capacity|overflow/),
  );
});

describe("produce", () => {
  test("its channel closes when the job and its children have ended", () =>
    runTest(async ({ scope }) => {
      const channel = produce(
        scope,
        (send, own) => (own.launch(() => delay(5).then(() => send(2))), send(1)),
      );
      expect(await toList(channel)).toEqual([1, 2]);
    }));

  test("cancelling the channel cancels the producer, and a failure reaches the scope", () =>
    runTest(async ({ scope }) => {
      const cleanup = vi.fn();
      const channel = produce(scope, withCleanup(0, cleanup));
      await delay(1);
      channel.cancel();
      await expect(channel.receive()).rejects.toThrow(CancellationError);
      await delay(1);
      expect(cleanup).toHaveBeenCalledOnce();
      expect(await errorOf(coroutineScope((own) => toList(produce(own, thrower("boom")))))).toBe(
        "boom",
      );
    }));
});

describe("select", () => {
  test("the first ready clause wins, and the others have no effect", () =>
    runTest(async ({ scope }) => {
      const [full, empty] = [new Channel({ capacity: 1 }), new Channel({ capacity: 1 })];
      full.trySend("x");
      const lazy = scope.launch(() => {}, { start: "lazy" });
      expect(
        await select([
          onReceive(empty),
          onSend(full, "y"),
          onReceive(full),
          onSend(empty, "z"),
          onJoin(lazy),
        ]),
      ).toBe("x");
      expect([empty.tryReceive(), full.tryReceive(), lazy.start()]).toEqual([
        { status: "empty" },
        { status: "empty" },
        true,
      ]);
    }));

  test("handlers may be async, clauses can be reused, and a timeout of 0 is a default", () =>
    runTest(async (test) => {
      const clauses = [
        onAwait(test.scope.async(after(15, 2)), (n) => after(1, n * 2)()),
        onTimeout(10, () => "quiet"),
      ];
      expect([await select(clauses), await select(clauses), test.now]).toEqual(["quiet", 4, 16]);
      expect(await select([onReceive(new Channel()), onTimeout(0, () => "default")])).toBe(
        "default",
      );
    }));

  test("it meets another select, never itself", () =>
    runTest(async () => {
      const channel = new Channel();
      const both = (element) =>
        select([onSend(channel, element, () => "sent"), onReceive(channel)]);
      expect(await Promise.all([both("a"), both("b")])).toEqual(["b", "sent"]);
    }));

  test("misuse is loud", async () => {
    await expect(select([])).rejects.toThrow(RangeError);
    await expect(select([Promise.resolve()])).rejects.toThrow(/made by onReceive/);
    expect(() => onReceive([])).toThrow(/channel must be a Channel/);
  });
});
