import { createHook } from "node:async_hooks";
import {
  CancellationError,
  coroutineScope,
  currentScope,
  delay,
  suppressedErrors,
  TimeoutError,
  withTimeoutOrNull,
  yieldNow,
} from "@coscope/core";
import {
  channelFlow,
  flow,
  flowFrom,
  flowOf,
  merge,
  MutableSharedFlow,
  MutableStateFlow,
  NoSuchElementError,
  shareIn,
  stateIn,
} from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { after, errorOf, failAfter, liveHeap, thrower, withCleanup } from "./support.js";

const upTo = (count) =>
  flow(async (emit) => {
    for (let n = 0; n < count; n++) await emit(n);
  });
const every = (ms) => upTo(Infinity).onEach(() => delay(ms));
const add = (a, b) => a + b;

describe("operators", () => {
  test.for([
    ["map", (f) => f.map(async (n) => n * 2), [0, 2, 4, 6, 8]],
    ["filter", (f) => f.filter(async (n) => n % 2), [1, 3]],
    [
      "transform",
      (f) => f.take(2).transform(async (n, emit) => (await emit(n), await emit(-n - 1))),
      [0, -1, 1, -2],
    ],
    ["chunked", (f) => f.chunked(2), [[0, 1], [2, 3], [4]]],
    ["take(0)", (f) => f.onStart(thrower("not collected")).take(0), []],
    ["scan", (f) => f.scan(10, async (a, b) => a + b), [10, 10, 11, 13, 16, 20]],
    ["distinctUntilChanged", (f) => f.distinctUntilChanged((a, b) => b - a < 2), [0, 2, 4]],
    [
      "zip",
      (f) => f.zip(flowOf("a", "b")),
      [
        [0, "a"],
        [1, "b"],
      ],
    ],
    ["conflate", (f) => f.conflate().onEach(() => delay(1)), [0, 4]],
    [
      "pipe",
      (f) =>
        f
          .buffer()
          .pipe((upstream) => flow((emit) => upstream.collect((n) => n > 2 && emit(`#${n}`)))),
      ["#3", "#4"],
    ],
  ])("%s", ([, apply, expected]) =>
    runTest(async () => expect(await apply(upTo(5)).toList()).toEqual(expected)),
  );

  test("reduce, fold and first", async () => {
    expect([
      await upTo(5).reduce(add),
      await flowOf().fold(7, add),
      await flowOf(undefined).first(),
    ]).toEqual([10, 7, undefined]);
    await expect(flowOf().reduce(add)).rejects.toThrow(NoSuchElementError);
    await expect(upTo(5).reduce(add, 0)).rejects.toThrow(/use fold/);
  });

  test("timeout counts the upstream's time alone", () =>
    runTest(async (test) => {
      expect(
        await every(5)
          .take(2)
          .timeout(10)
          .onEach(() => delay(50))
          .toList(),
      ).toEqual([0, 1]);
      const began = test.now;
      expect([await errorOf(every(11).timeout(10).toList()), test.now - began]).toEqual([
        expect.any(TimeoutError),
        10,
      ]);
    }));

  test("launchIn collects in a child, and a signal stops one collection", () =>
    runTest(async ({ scope }) => {
      const seen = [];
      const job = every(10)
        .onEach((n) => seen.push(n))
        .launchIn(scope);
      const controller = new AbortController();
      const collecting = errorOf(every(1).collect(undefined, { signal: controller.signal }));
      await delay(25);
      controller.abort("enough");
      await job.cancelAndJoin();
      expect([seen, await collecting]).toEqual([[0, 1], "enough"]);
    }));

  test("a retry without limit of a flow that fails at once does not starve the event loop", async () => {
    expect(await withTimeoutOrNull(5, () => flow(thrower("boom")).retry().collect())).toBe(null);
  });

  test("channelFlow takes several senders, and reports what an early end leaves behind", () =>
    runTest(async () => {
      const undelivered = [];
      const body = (send, scope) =>
        [20, 10, 10].forEach((ms, n) => scope.launch(() => delay(ms).then(() => send(n))));
      expect(await channelFlow(body).toList()).toEqual([1, 2, 0]);
      await channelFlow(body, { onUndelivered: (n) => undelivered.push(n) })
        .onEach(() => delay(5))
        .first();
      expect(undelivered).toEqual([2]);
    }));

  test.for([
    [() => upTo(1).take(-1), /count must be/],
    [() => upTo(1).map(), /transform must be a function/],
    [() => upTo(1).buffer("big"), /capacity must be/],
    [() => upTo(1).sample(0), /ms must be more than 0/],
    [
      () =>
        upTo(1)
          .flatMapConcat(() => [1])
          .toList(),
      /flowFrom/,
    ],
    [() => merge([upTo(1)]), /each of flows must be a Flow/],
    [() => flow(async function* () {}), /use flowFrom/],
    [() => flow((async function* () {})()), /use flowFrom/],
    [() => flowFrom(5), /source must be an iterable/],
    [() => new MutableSharedFlow({ overflow: "dropOldest" }), /overflow must be/],
    [() => coroutineScope((scope) => stateIn(upTo(1), scope, {})), /initial/],
  ])("misuse is loud: %s", ([call, message]) =>
    expect(async () => call()).rejects.toThrow(message),
  );
});

describe("cost", () => {
  test("plain operators run in the collector's job", () =>
    runTest(async ({ scope }) => {
      const places = await upTo(1)
        .filter(() => true)
        .take(1)
        .map((_, own) => [own, currentScope(), scope.job.children])
        .first();
      expect(places).toEqual([scope, scope, []]);
    }));

  test("a synchronous callback costs no promise per element", async () => {
    let promises = 0;
    const hook = createHook({ init: (_, type) => type === "PROMISE" && promises++ }).enable();
    const total = await flowFrom(Array(10_000).fill(1))
      .map((n) => n)
      .filter(Boolean)
      .onEach(() => {})
      // eslint-disable-next-line @coscope/no-floating-work -- the test drops it on purpose
      .transform((n, emit) => void emit(n))
      .takeWhile(Boolean)
      .reduce(add);
    hook.disable();
    expect([total, promises < 100]).toEqual([10_000, true]);
  });

  test(
    "ten million elements through a slow consumer keep memory flat",
    { tags: "long", timeout: 180_000 },
    async () => {
      const heaps = [];
      let count = 0;
      await upTo(10_000_000)
        .map((n) => ({ n }))
        .buffer()
        .collect(({ n }) => {
          count++;
          if (n % 2_000_000 === 1_000_000) return liveHeap().then((bytes) => heaps.push(bytes));
          return n % 1000 === 0 ? yieldNow() : undefined;
        });
      expect([count, Math.max(...heaps) - heaps[0] < 2 ** 21]).toEqual([10_000_000, true]);
    },
  );
});

describe("emit", () => {
  test.for([
    ["concurrently", (emit) => Promise.all([emit(1), emit(2)])],
    ["without await", (emit) => void (emit(1), emit(2))],
    ["from another job", (emit, scope) => scope.async(() => emit(1))],
  ])("%s is an error that points to channelFlow", async ([, body]) => {
    await expect(runTest(() => flow(body).collect(() => delay(1)))).rejects.toThrow(/channelFlow/);
  });

  test("so is after the end", async () => {
    let kept;
    await flow((emit) => void (kept = emit)).collect();
    await expect(kept(1)).rejects.toThrow(/after its flow had ended.*channelFlow/);
  });

  test("a body cannot swallow its collector's failure, or lose it by not awaiting", () =>
    runTest(async () => {
      const collector = vi.fn(failAfter(1, "boom"));
      const swallowing = flow(async (emit) => {
        // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
        for (const n of [1, 2]) await emit(n).catch(() => {});
      });
      expect([await errorOf(swallowing.collect(collector)), collector.mock.calls.length]).toEqual([
        "boom",
        1,
      ]);
      // eslint-disable-next-line @coscope/no-floating-work -- the test drops it on purpose
      expect(await errorOf(flow((emit) => void emit(1)).collect(collector))).toBe("boom");
    }));

  test("a timeout around one emit stops that element alone", () =>
    runTest(async () => {
      const impatient = flow(async (emit) => {
        for (const ms of [50, 1]) await withTimeoutOrNull(10, () => emit(ms));
      });
      expect(await impatient.onEach((ms) => delay(ms)).toList()).toEqual([1]);
    }));
});

describe("for await", () => {
  const producer = (cleanup) =>
    flow(async (emit) => {
      try {
        for (let n = 0; ; n++) await emit(n);
      } finally {
        await errorOf(withCleanup(10, cleanup)());
      }
    });

  test("leaving early cancels the producer and waits for it, and the consumer carries on", () =>
    runTest(async (test) => {
      const [cleanup, produced] = [vi.fn(), []];
      for await (const n of producer(cleanup).onEach((each) => produced.push(each))) {
        await delay(1);
        if (n === 1) break;
      }
      expect([produced, cleanup.mock.calls.length, test.now, test.scope.isActive]).toEqual([
        [0, 1],
        1,
        12,
        true,
      ]);
    }));

  test("a failure goes to the consumer alone", () =>
    runTest(async ({ scope }) => {
      const elements = flow((emit) => emit(1).then(failAfter(1, "boom"))).values();
      expect([
        await elements.next(),
        await errorOf(elements.next()),
        await elements.next(),
        scope.isActive,
      ]).toEqual([{ done: false, value: 1 }, "boom", { done: true, value: undefined }, true]);
    }));

  test.for(["waits for an element", "handles one", "breaks", "drops the iterator"])(
    "a failed cleanup is not lost when the consumer %s",
    (how) =>
      runTest(async () => {
        const error = new Error("cleanup");
        const source = flow((emit) => emit(1).then(after(100)).finally(thrower(error)));
        const consuming = withTimeoutOrNull(10, async () => {
          if (how === "drops the iterator") return source.values().next();
          for await (const n of source) {
            if (how === "breaks") break;
            if (how === "handles one") await delay(100 * n);
          }
        });
        expect(await errorOf(consuming)).toBe(error);
      }),
  );

  test("a failure that comes while the consumer is busy is not lost, however that ends", () =>
    runTest(async () => {
      const [error, own, onError] = [new Error("producer"), new Error("consumer"), vi.fn()];
      const source = flow((emit) => emit(1).then(failAfter(5, error))).buffer();
      const consume = (handle) => async () => {
        for await (const n of source) await handle(n);
      };
      expect(await errorOf(withTimeoutOrNull(50, consume(after(100))))).toBe(error);
      const failing = flow((emit) => emit(1).finally(thrower(error)));
      const throwing = async () => {
        for await (const n of failing) if (n) throw own;
      };
      expect(suppressedErrors(await errorOf(coroutineScope(throwing)))).toEqual([error]);
      const cut = flow((emit, scope) => (scope.launch(failAfter(5, error)), emit(1)));
      await coroutineScope(() => cut.values().next().then(after(20)), { onError });
      expect(onError.mock.calls.map(([each]) => each)).toEqual([error]);
    }));

  test("an iterator that was made outside any job does not end with the first scope that reads it", async () => {
    const elements = upTo(3).values();
    const next = async () => (await coroutineScope(() => elements.next())).value;
    expect([await next(), await next(), await next(), await next()]).toEqual([0, 1, 2, undefined]);
  });

  test("a next that is cancelled takes no element, and calls of next queue", () =>
    runTest(async () => {
      const elements = every(10).values();
      expect(await withTimeoutOrNull(5, () => elements.next())).toBe(null);
      await delay(50);
      expect(
        (await Promise.all([elements.next(), elements.next()])).map(({ value }) => value),
      ).toEqual([0, 1]);
      await expect(flow(thrower(new CancellationError())).values().next()).rejects.toThrow(
        CancellationError,
      );
    }));
});

describe("hot flows", () => {
  test("a state flow is an external store: its two functions work unbound and stay the same", () => {
    const state = new MutableStateFlow(0);
    const { subscribe, getSnapshot } = state;
    const seen = [];
    const unsubscribe = subscribe(() => seen.push(getSnapshot()));
    state.value = 1;
    state.value = 1;
    state.update((n) => n + 1);
    expect(state.subscriptionCount.value).toBe(1);
    unsubscribe();
    unsubscribe();
    state.value = 3;
    expect([seen, state.subscribe === subscribe, state.subscriptionCount.value]).toEqual([
      [1, 2],
      true,
      0,
    ]);
  });

  test("a listener that throws keeps no other from hearing", () => {
    const [state, heard] = [new MutableStateFlow(0), vi.fn()];
    state.subscribe(thrower(new Error("listener")));
    state.subscribe(heard);
    expect(() => (state.value = 1)).toThrow("listener");
    expect([state.value, heard.mock.calls.length]).toEqual([1, 1]);
  });

  test("an emit that is cancelled half taken holds up nothing after it", () =>
    runTest(async ({ scope }) => {
      const shared = new MutableSharedFlow();
      const [fast, slow] = [0, 100].map((ms) =>
        scope.async(() =>
          shared
            .onEach(() => delay(ms))
            .takeWhile((n) => n < 4)
            .toList(),
        ),
      );
      await delay(1);
      await shared.emit(1);
      await withTimeoutOrNull(10, () => shared.emit(2));
      for (const n of [3, 4]) await shared.emit(n);
      expect([await fast, await slow]).toEqual([
        [1, 2, 3],
        [1, 3],
      ]);
    }));

  test.for([
    ["eager", ["start 0"]],
    ["lazy", ["start 100"]],
    ["whileSubscribed", ["start 100", "stop 155", "start 242"]],
  ])("shareIn %s", ([started, expected]) =>
    runTest(async (test) => {
      const events = [];
      const upstream = every(10)
        .onStart(() => events.push(`start ${test.now}`))
        .onCompletion(() => events.push(`stop ${test.now}`));
      const shared = shareIn(upstream, test.scope, { started, stopTimeout: 15, replay: 1 });
      for (const [pause, stay] of [
        [100, 25],
        [2, 13],
        [102, 1],
      ]) {
        await delay(pause);
        await withTimeoutOrNull(stay, () => shared.collect());
      }
      expect([events, shared.replayCache.length]).toEqual([expected, 1]);
    }),
  );

  test("stateIn follows its upstream while a listener is subscribed, and a failure fails the scope", () =>
    runTest(async ({ scope }) => {
      const state = stateIn(every(10), scope, { initial: "none", started: "whileSubscribed" });
      await delay(50);
      const unsubscribe = state.subscribe(() => {});
      expect(state.value).toBe("none");
      await delay(25);
      unsubscribe();
      await delay(50);
      expect(state.value).toBe(1);
      expect(
        await errorOf(
          coroutineScope((own) =>
            stateIn(flow(failAfter(1, "boom")), own, { initial: 0 }).collect(),
          ),
        ),
      ).toBe("boom");
    }));
});
