import {
  Channel,
  coroutineScope,
  delay,
  isCancellation,
  Mutex,
  onReceive,
  onSend,
  onTimeout,
  select,
  Semaphore,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import fc from "fast-check";
import { expect, test } from "vitest";

/** A point in virtual time and in the microtask queue of that instant. */
const moment = fc.record({ ms: fc.nat(3), ticks: fc.nat(5) });
const actor = (act) => fc.record({ start: moment, cancel: fc.option(moment, { freq: 2 }), act });

async function reach({ ms, ticks }) {
  if (ms > 0) await delay(ms);
  for (let n = 0; n < ticks; n++) await null;
}

/** Runs each actor in a job that may be cancelled at any point, and cancels what is left at the end. */
function play(actors, perform) {
  return coroutineScope(async (scope) => {
    actors.forEach(({ start, cancel, act }, id) => {
      const job = scope.launch(() => reach(start).then(() => perform(act, id)));
      if (cancel) scope.launch(() => reach(cancel).then(() => job.cancel()));
    });
    await delay(1000);
    scope.job.cancelChildren();
  });
}

const check = (arbitraries, body) =>
  fc.assert(
    fc.asyncProperty(...arbitraries, (...values) => runTest(() => body(...values))),
    { seed: 20_240_611, numRuns: 1500 },
  );

const sorted = (list) => list.toSorted((a, b) => a - b);

const channelOptions = fc.oneof(
  fc.record({
    capacity: fc.nat(2),
    overflow: fc.constantFrom("suspend", "suspend", "dropOldest", "dropLatest"),
  }),
  fc.record({ capacity: fc.constantFrom("conflated", "unlimited") }),
);

test("every element sent is received or reported undelivered, exactly once", () => {
  const act = fc.constantFrom(
    "send",
    "send",
    "send",
    "trySend",
    "receive",
    "receive",
    "iterate",
    "close",
    "cancel",
  );
  return check(
    [channelOptions, fc.array(actor(act), { maxLength: 16 })],
    async (options, actors) => {
      const [sent, accounted] = [[], []];
      const channel = new Channel({ ...options, onUndelivered: (id) => accounted.push(id) });
      const acts = {
        send: (id) => (sent.push(id), channel.send(id)),
        trySend: (id) => channel.trySend(id) && sent.push(id),
        receive: async () => accounted.push(await channel.receive()),
        async iterate() {
          for await (const id of channel) accounted.push(id);
        },
        close: () => channel.close(),
        cancel: () => channel.cancel(),
      };
      await play(actors, async (name, id) => {
        try {
          await acts[name](id);
        } catch (error) {
          if (isCancellation(error) || !error.name.startsWith("Closed")) throw error;
        }
      });
      channel.cancel();
      expect(sorted(accounted)).toEqual(sorted(sent));
    },
  );
});

test("a lock never has more holders than permits, and no permit is lost", () =>
  check(
    [fc.nat(3), fc.array(actor(fc.tuple(fc.boolean(), moment)), { maxLength: 12 })],
    async (permits, actors) => {
      const lock = permits === 0 ? new Mutex() : new Semaphore(permits);
      const [guard, take, give, tryTake] =
        permits === 0
          ? ["withLock", "lock", "unlock", "tryLock"]
          : ["withPermit", "acquire", "release", "tryAcquire"];
      const limit = Math.max(1, permits);
      let holders = 0;
      const served = new Set();
      await play(actors, async ([isGuarded, stay], id) => {
        const section = async () => {
          expect(++holders).toBeLessThanOrEqual(limit);
          served.add(id);
          await reach(stay).finally(() => holders--);
        };
        if (isGuarded) return lock[guard](section);
        await lock[take]();
        await section().finally(() => lock[give]());
      });
      expect(Array.from({ length: limit + 1 }, () => lock[tryTake]())).toEqual([
        ...Array(limit).fill(true),
        false,
      ]);
      actors.forEach(({ cancel }, id) => expect(cancel !== null || served.has(id)).toBe(true));
    },
  ));

test("one clause of a select takes effect, or none if it is cancelled", () => {
  const clause = fc.record({ kind: fc.constantFrom("send", "receive", "timeout"), at: fc.nat(2) });
  return check(
    [fc.array(actor(fc.array(clause, { minLength: 1, maxLength: 4 })), { maxLength: 12 })],
    async (actors) => {
      const [sent, accounted] = [[], []];
      const channels = [0, 0, 1].map(
        (capacity) =>
          new Channel({ capacity, onUndelivered: (element) => accounted.push(element) }),
      );
      await play(actors, async (clauses, id) => {
        let handled = 0;
        const made = clauses.map(({ kind, at }, index) => {
          if (kind === "timeout") return onTimeout(at, () => handled++);
          if (kind === "receive")
            return onReceive(channels[at], (element) => (handled++, accounted.push(element)));
          return onSend(
            channels[at],
            id * 10 + index,
            () => (handled++, sent.push(id * 10 + index)),
          );
        });
        const expected = await select(made).then(
          () => 1,
          () => 0,
        );
        expect(handled).toBe(expected);
      });
      for (const channel of channels) channel.cancel();
      expect(sorted(accounted)).toEqual(sorted(sent));
    },
  );
});
