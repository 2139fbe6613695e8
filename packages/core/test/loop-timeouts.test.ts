import { Channel, delay, TimeoutError } from "@coscope/core";
import { flowFrom } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { expect, test } from "vitest";
import { errorOf } from "./support.js";

function backlog(length) {
  const channel = new Channel({ capacity: "unlimited" });
  for (let n = 0; n < length; n++) channel.trySend(n);
  return channel;
}

async function take(values, seen, work) {
  for await (const value of values) {
    seen.push(value);
    await work();
  }
}

test("a loop over a channel with a backlog times out, and leaves the rest in it", () =>
  runTest(async (test) => {
    const [channel, seen] = [backlog(100), []];
    const error = await errorOf(take(channel.values({ timeout: 50 }), seen, () => delay(10)));
    expect([error, test.now, seen.length]).toEqual([expect.any(TimeoutError), 50, 5]);
    expect([error.message.includes("after 50 ms"), await channel.receive()]).toEqual([true, 5]);
  }));

test("a loop that has taken the last element of a closed channel ends well, however late", () =>
  runTest(async () => {
    const [channel, seen] = [backlog(1), []];
    channel.close();
    await take(channel.values({ timeout: 50 }), seen, () => delay(100));
    expect(seen).toEqual([0]);
  }));

test("a timeout of 0 takes the backlog, and no more", () =>
  runTest(async () => {
    const seen = [];
    const error = await errorOf(take(backlog(3).values({ timeout: 0 }), seen, () => delay(10)));
    expect([error, seen]).toEqual([expect.any(TimeoutError), [0, 1, 2]]);
  }));

test.for([
  ["channel", (channel) => channel],
  ["flow", (channel) => flowFrom(channel)],
])("a loop over a %s times out though it never lets a timer fire", async ([, of]) => {
  const [channel, seen] = [backlog(500), []];
  channel.close();
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  const error = await errorOf(take(of(channel).values({ timeout: 20 }), seen, block));
  expect([error, seen.length < 500]).toEqual([expect.any(TimeoutError), true]);
});
