import { EventEmitter } from "node:events";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { Channel, delay, suppressedErrors, TimeoutError } from "@coscope/core";
import {
  callbackFlow,
  combine,
  emitAll,
  flow,
  flowFrom,
  flowOf,
  fromEvent,
  interval,
  merge,
  MutableSharedFlow,
  MutableStateFlow,
} from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { describe, expect, test, vi } from "vitest";
import { operatorsWith } from "./flow-table.js";
import { errorOf, nextTurn } from "./support.js";

const range = (length) => Array.from({ length }, (_, index) => index);

/** Each gives a flow that cannot wait, and the function that emits to it. */
const HOT = {
  events() {
    const bus = new EventEmitter();
    return [fromEvent(bus, "it"), (element) => bus.emit("it", element)];
  },
  callbacks() {
    let channel;
    return [callbackFlow((given) => void (channel = given)), (element) => channel.trySend(element)];
  },
  "a shared flow"() {
    const shared = new MutableSharedFlow({ extraBufferCapacity: 64 });
    return [shared, (element) => shared.tryEmit(element)];
  },
  "merged and mapped events"() {
    const [events, emit] = HOT.events();
    return [
      merge(events, flowOf())
        .map(async (element) => element)
        .timeout(1e6),
      emit,
    ];
  },
};

function channelSource() {
  const channel = new Channel({ capacity: "unlimited" });
  return [flowFrom(channel), (element) => channel.trySend(element)];
}

/** Emits each of `times` at that time, and gives what a collector that takes `ms` has been given, and when. */
const timeline = (make, times, apply, ms) =>
  runTest(async (test) => {
    const [[source, emit], log] = [make(), []];
    const done = errorOf(
      apply(source).collect((each) => (log.push([test.now, each]), delay(ms)), { timeout: 5000 }),
    );
    for (const time of times) await delay(time - test.now).then(() => emit(time));
    await done;
    return log;
  });

describe.for(Object.entries({ ...HOT, "a channel": channelSource }))(
  "a busy collector of %s",
  ([, make]) => {
    test("throttle lets no double click through", async () => {
      expect(await timeline(make, [0, 10, 110, 120, 300], (f) => f.throttle(100), 500)).toEqual([
        [0, 0],
        [500, 110],
        [1000, 300],
      ]);
    });

    test("debounce gives the last of each burst, as soon as it can", async () => {
      expect(await timeline(make, [0, 110, 120, 300], (f) => f.debounce(100), 500)).toEqual([
        [100, 0],
        [600, 120],
        [1100, 300],
      ]);
    });
  },
);

describe("takeUntil", () => {
  test("gives a collector that awaits all of readline's lines until its close", async () => {
    const [text, seen] = [range(500).join("\n"), []];
    const lines = createInterface({ input: Readable.from([text]) });
    await fromEvent(lines, "line")
      .takeUntil(fromEvent(lines, "close"))
      .collect((line) => nextTurn().then(() => seen.push(line)));
    expect(seen.join("\n")).toBe(text);
  });

  test.for(["events", "callbacks", "a shared flow"])(
    "cuts %s at the very place of an abort within a tick",
    (name) =>
      runTest(async () => {
        const [[source, emit], controller] = [HOT[name](), new AbortController()];
        const listing = source
          .takeUntil(controller.signal)
          .onEach(() => delay(10))
          .toList();
        [0, 1, 2].forEach(emit);
        controller.abort();
        [3, 4].forEach(emit);
        expect(await listing).toEqual([0, 1, 2]);
      }),
  );

  test.for([
    (f) => f.map(async (n) => n),
    (f) => flow((emit) => emitAll(emit, f)),
    (f) => f.flatMapConcat((n) => flowOf(n)),
    (f) => f.flatMapMerge((n) => flowOf(n)),
    (f) => f.mapConcurrent((n) => n),
    (f) => combine([f, flowOf(0)], ([n]) => n),
    (f) => f.buffer(3),
  ])("has all that came in its tick, and no more, behind %s", (apply) =>
    runTest(async () => {
      const [[events, emit], controller] = [HOT.events(), new AbortController()];
      const listing = apply(events)
        .takeUntil(controller.signal)
        .onEach(() => delay(1))
        .toList();
      range(200).forEach(emit);
      controller.abort();
      emit("late");
      expect(await listing).toEqual(range(200));
    }),
  );

  test.for(["callbacks", "a shared flow"])(
    "has all that the bounded buffer of %s has accepted",
    (name) =>
      runTest(async () => {
        const [[source, emit], controller] = [HOT[name](), new AbortController()];
        const listing = source
          .takeUntil(controller.signal)
          .onEach(() => delay(10))
          .toList();
        const accepted = range(200).filter((n) => emit(n));
        await delay(5);
        controller.abort();
        emit("late");
        expect([await listing, accepted.length < 200]).toEqual([accepted, true]);
      }),
  );

  test("has all the lines that its events were split into", () =>
    runTest(async () => {
      const [[events, emit], controller] = [HOT.events(), new AbortController()];
      const counting = events
        .flatMapConcat((length) => flowFrom(range(length)))
        .takeUntil(controller.signal)
        .onEach(() => delay(1))
        .count();
      [500, 1, 100].forEach(emit);
      await delay(3);
      controller.abort();
      expect(await counting).toBe(601);
    }));

  test("has what a dropping buffer still holds", () =>
    runTest(async () => {
      const bus = new EventEmitter();
      const listing = fromEvent(bus, "it", { capacity: 3, overflow: "dropOldest" })
        .takeUntil(fromEvent(bus, "close"))
        .onEach(() => delay(1))
        .toList();
      for (const n of range(9)) bus.emit("it", n);
      bus.emit("close");
      expect(await listing).toEqual([0, 6, 7, 8]);
    }));

  test("fails with an error that came before its notifier, behind an async stage too", async () => {
    const [bus, controller] = [new EventEmitter(), new AbortController()];
    const listing = fromEvent(bus, "it")
      .map(async (n) => n)
      .takeUntil(controller.signal)
      .toList();
    for (const name of ["it", "it", "error"]) bus.emit(name, name);
    controller.abort();
    expect(await errorOf(listing)).toBe("error");
  });

  test("a notifier's failure interrupts a collector for which nothing is waiting", () =>
    runTest(async () => {
      const [events, emit] = HOT.events();
      const collecting = events
        .takeUntil(delay(5).then(() => Promise.reject("broken")))
        .collect(() => delay(Infinity));
      emit();
      expect(await errorOf(collecting)).toBe("broken");
    }));

  test("stops work that waits, and a source that never does", () =>
    runTest(async (test) => {
      const [[events, emit], controller] = [HOT.events(), new AbortController()];
      const endless = flow(async (next) => {
        for (;;) await next(0);
      });
      const sources = [
        events.map(() => delay(1e6)),
        merge(events, endless),
        endless.buffer(),
        events.flatMapConcat(() => endless).flatMapConcat((n) => flowOf(n, n)),
      ];
      const counts = sources.map((f) =>
        f.takeUntil(controller.signal).count(() => delay(1).then(() => true)),
      );
      range(3).forEach(emit);
      await delay(0.5);
      controller.abort();
      expect([(await Promise.all(counts)).map((count) => count < 200), test.now < 200]).toEqual([
        [true, true, true, true],
        true,
      ]);
    }));

  test.for([
    (f) => f.takeUntil(interval(1e6)),
    (f, bus) => f.takeUntil(fromEvent(bus, "close")),
    (f, bus) => f.withLatestFrom(merge(flowOf(0), fromEvent(bus, "other")), (n) => n),
  ])("the events from before an error come first: %s", (apply) =>
    runTest(async () => {
      const [bus, seen] = [new EventEmitter(), []];
      const collecting = apply(fromEvent(bus, "it"), bus).collect((n) =>
        delay(10).then(() => seen.push(n)),
      );
      for (const n of range(3)) bus.emit("it", n);
      bus.emit("error", "broken");
      expect([await errorOf(collecting), seen]).toEqual(["broken", range(3)]);
    }),
  );

  test.for([true, false])(
    "loses no element that is sent to a channel in its tick (sent first: %s)",
    async (isFirst) => {
      const [channel, controller] = [new Channel({ capacity: 1 }), new AbortController()];
      const listing = flowFrom(channel).takeUntil(controller.signal).toList();
      await nextTurn();
      const steps = [() => channel.trySend("x"), () => controller.abort()];
      for (const step of isFirst ? steps : steps.reverse()) step();
      expect([await listing, channel.tryReceive().value]).toEqual(
        isFirst ? [["x"], undefined] : [[], "x"],
      );
    },
  );

  test("leaves a state flow to skip to its newest value, and an endless inner flow held back", () =>
    runTest(async () => {
      const [state, [events, emit]] = [new MutableStateFlow(0), HOT.events()];
      let emitted = 0;
      const endless = flow(async (next) => {
        for (;;) await next(emitted++);
      });
      const slowly = (f) => f.takeUntil(interval(25)).onEach(() => delay(10));
      const lists = [slowly(state).toList(), slowly(events.flatMapConcat(() => endless)).count()];
      emit();
      for (const n of range(5)) await delay(1).then(() => (state.value = n + 1));
      expect([await lists[0], (await lists[1]) < 100]).toEqual([[0, 5], true]);
    }));
});

describe("withLatestFrom", () => {
  const OTHERS = {
    "a state flow": (state) => state,
    "a mapped view": (state) => state.asStateFlow().map((n) => n),
    "a combination": (state) => combine([state, flowOf(0)], ([n]) => n),
  };

  describe.for(Object.entries(OTHERS))("%s", ([, view]) => {
    test.for([
      ["at once", (f) => f, (change) => change()],
      ["behind takeUntil", (f) => f.takeUntil(interval(1e6)), (change) => change()],
      ["after a pause", (f) => f, (change) => delay(10).then(change)],
    ])("has what the collector has made of it %s, for events of one tick", ([, apply, run]) =>
      runTest(async () => {
        const [state, [events, emit], seen] = [new MutableStateFlow(0), HOT.events(), []];
        const collecting = apply(events.withLatestFrom(view(state)))
          .take(3)
          .collect(([, n]) => (seen.push(n), run(() => state.value++)));
        range(3).forEach(emit);
        await collecting;
        expect(seen).toEqual([0, 1, 2]);
      }),
    );

    test("has its value from when the element arrived, however busy the collector is", () =>
      runTest(async () => {
        const [state, [events, emit]] = [new MutableStateFlow(0), HOT.events()];
        const listing = events
          .withLatestFrom(view(state), (_, n) => n)
          .take(4)
          .onEach(() => delay(100))
          .toList();
        for (const n of range(4)) {
          emit();
          state.value++;
          if (n === 1) await delay(10);
        }
        expect(await listing).toEqual([0, 1, 2, 3]);
      }));
  });
});

test.for([
  [() => flow((emit) => nextTurn().then(() => emit("work"))), 1],
  [() => flowOf("at once"), 3],
  [() => flowOf(), 0],
])(
  "flatMapFirst judges the events of one tick by what the first has begun: %s",
  async ([inner, count]) => {
    const [[events, emit], start] = [HOT.events(), vi.fn(inner)];
    const counting = events.take(3).flatMapFirst(start).count();
    range(3).forEach(emit);
    expect([await counting, start.mock.calls.length]).toEqual([count, count || 3]);
  },
);

test("flatMapLatest listens within the event that starts a flow, if the one before has ended", () =>
  runTest(async () => {
    const bus = new EventEmitter();
    const drag = () => fromEvent(bus, "move").takeUntil(fromEvent(bus, "up"));
    const listing = fromEvent(bus, "down").take(3).flatMapLatest(drag).toList();
    for (const n of range(3)) {
      for (const name of ["down", "move", "up"]) bus.emit(name, n);
      await delay(5);
    }
    expect(await listing).toEqual(range(3));
  }));

describe("chunked", () => {
  test("counts its delay from an element's arrival", async () => {
    const apply = (f) => f.chunked(9, { maxDelay: 50 });
    expect(await timeline(HOT.events, [0, 60, 70, 130], apply, 200)).toEqual([
      [50, [0]],
      [250, [60, 70]],
      [450, [130]],
    ]);
  });

  test.for([
    ["events", HOT.events, 80],
    ["a source that can wait", () => [interval(1), () => {}], 9],
  ])(
    "does not shrink to chunks that a slow collector of %s cannot keep up with",
    async ([, make, least]) => {
      const log = await timeline(make, range(4900), (f) => f.chunked(100, { maxDelay: 10 }), 80);
      expect(log.at(-1)[1].length).toBeGreaterThanOrEqual(least);
    },
  );
});

test.for(Object.entries(operatorsWith()).filter(([name]) => !/callbackFlow|^concat/.test(name)))(
  "%s listens within the call that collects it",
  ([, [apply]]) =>
    runTest(async () => {
      const bus = new EventEmitter();
      const collecting = errorOf(apply(fromEvent(bus, "reply")).collect(undefined, { timeout: 1 }));
      expect(bus.listenerCount("reply")).toBe(1);
      await collecting;
    }),
);

test("a reply in the tick of its request is seen through a timeout", async () => {
  const bus = new EventEmitter();
  const reply = fromEvent(bus, "reply").timeout(500).first();
  bus.emit("reply", "at once");
  expect(await reply).toBe("at once");
});

test("a retry makes no attempt after its timeout, which has the last failure", async () => {
  const failures = [];
  const source = flow(async () => {
    await new Promise((resolve) => setTimeout(resolve, 20));
    throw failures[failures.push(new Error(`attempt ${failures.length}`)) - 1];
  });
  const error = await errorOf(source.retry().collect(undefined, { timeout: 5 }));
  expect([error, suppressedErrors(error), failures.length]).toEqual([
    expect.any(TimeoutError),
    failures,
    1,
  ]);
});

test("a second error, while the collector catches up on the events before the first, is attached to that", () =>
  runTest(async () => {
    const [bus, errors] = [new EventEmitter(), [new Error("first"), new Error("second")]];
    const collecting = errorOf(fromEvent(bus, "it").collect(() => delay(10)));
    bus.emit("it");
    for (const error of errors) await delay(1).then(() => bus.emit("error", error));
    expect([await collecting, suppressedErrors(errors[0]), bus.eventNames()]).toEqual([
      errors[0],
      [errors[1]],
      [],
    ]);
  }));

test("throttle goes by the time of the pairs of a zip", async () => {
  const apply = (f) => f.zip(f, (n) => n).throttle(30);
  expect(await timeline(HOT.events, [10, 60, 65, 70], apply, 100)).toEqual([
    [10, 10],
    [110, 60],
  ]);
});

test.for([
  [40, ["half", "all"]],
  [3, ["half"]],
])(
  "sample gives a slow collector the last element if a tick came in the %i ms before the end",
  ([rest, expected]) =>
    runTest(async () => {
      const progress = flow(async (emit) => {
        await emit("half").then(() => delay(15));
        await emit("all").then(() => delay(rest));
      });
      expect(
        await progress
          .sample(10)
          .onEach(() => delay(100))
          .toList(),
      ).toEqual(expected);
    }),
);
