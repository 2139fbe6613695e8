// Each operator of flows under the explorer.
import { Channel, nonCancellable } from "@coscope/core";
import { flow, flowFrom, flowOf, merge } from "@coscope/core/flow";
import { describe, expect, test } from "vitest";
import { operatorsWith, PLAIN } from "../flow-table.js";
import { exploreCleanly, holds } from "./support.js";

const RUNS = Number(process.env.RUNS ?? 100);
const within = 6;

const CONCURRENT = Object.entries(operatorsWith()).filter(
  // A callback flow stays open until its callback closes it.
  ([name, [, ahead]]) =>
    name !== "callbackFlow" && (ahead !== PLAIN || /Until$|LatestFrom|zip|loop/.test(name)),
);

describe.for(CONCURRENT)("%s", ([name, [apply]]) => {
  test.for([false, true])(
    "its source and collector have ended when it has, with no error lost (fails: %s)",
    (fails) =>
      exploreCleanly(async ({ io, cancelAnywhere }) => {
        const boom = new Error("boom");
        let [running, hasThrown] = [0, false];
        const source = flow(async (emit) => {
          running++;
          try {
            for (const element of [1, 2]) await emit(await io("fetch", () => element, { within }));
            if ((hasThrown = fails)) throw boom;
          } finally {
            await nonCancellable(() => io("close"));
            running--;
          }
        });
        const use = () => (running++, io("use", undefined, { within }).finally(() => running--));
        // Those that combine with a steady flow never end by themselves.
        const applied = /^combine/.test(name) ? apply(source).take(1) : apply(source);
        const error = await cancelAnywhere(() => applied.collect(use)).then(
          () => undefined,
          (error) => error,
        );
        expect([running, error && holds(error, boom)]).toEqual([0, hasThrown || undefined]);
      }, RUNS),
  );
});

test.for(
  Object.entries({
    buffer: (f) => f.buffer(1),
    conflate: (f) => f.conflate(),
    merge: (f) => merge(f, flowOf()),
    debounce: (f) => f.debounce(3),
    throttle: (f) => f.throttle(3),
    timeout: (f) => f.timeout(1000),
    takeUntil: (f, io) => f.takeUntil(io("stop", undefined, { within })),
    chunked: (f) => f.chunked(2, { maxDelay: 3 }),
  }),
)("behind %s, a channel's element is collected, left or reported, exactly once", ([, apply]) =>
  exploreCleanly(async ({ io, cancelAnywhere, scope }) => {
    const fates = [];
    const channel = new Channel({ capacity: 3, onUndelivered: (element) => fates.push(element) });
    const sender = scope.launch(async () => {
      for (const element of [1, 2, 3])
        await io("make", undefined, { within }).then(() => channel.send(element));
      channel.close();
    });
    await cancelAnywhere(() =>
      apply(flowFrom(channel), io).collect((each) => (fates.push(each), io("use"))),
    );
    await sender.join();
    channel.cancel();
    expect(fates.flat().sort()).toEqual([1, 2, 3]);
  }, 3 * RUNS),
);
