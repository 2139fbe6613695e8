import { once } from "node:events";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import {
  awaitCancellation,
  Channel,
  coroutineScope,
  delay,
  onReceiveCatching,
  select,
  suppressedErrors,
  TimeoutError,
} from "@coscope/core";
import {
  callbackFlow,
  combine,
  emitAll,
  emptyFlow,
  flow,
  flowFrom,
  flowOf,
  fromEvent,
  interval,
  MutableSharedFlow,
  MutableStateFlow,
  NoSuchElementError,
  shareIn,
  stateIn,
} from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import ts from "typescript";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { errorOf, nextTurn, thrower } from "./support.js";

const numbers = flowOf(1, 2, 3, 4);
const isEven = async (n) => n % 2 === 0;

test.for([
  [() => flowOf(0, null, undefined, "").filterNotNull().toList(), [0, ""]],
  [() => numbers.mapNotNull((n) => (n > 2 ? n : undefined)).toList(), [3, 4]],
  [() => flowOf(2, 3, 4).dropWhile(isEven).toList(), [3, 4]],
  [() => numbers.transformWhile((n, emit) => emit(n).then(() => n < 2)).toList(), [1, 2]],
  [
    () =>
      interval(10)
        .take(2)
        .transformLatest((n, emit) =>
          emit(n)
            .then(() => delay(15))
            .then(() => emit("done")),
        )
        .toList(),
    [0, 1, "done"],
  ],
  [() => flowOf(1, 3, 4, 5).distinctUntilChangedBy(isEven).toList(), [1, 4, 5]],
  [
    () =>
      interval(10)
        .take(5)
        .debounce((n) => [0, 20, 5, 20, 20][n])
        .toList(),
    [0, 2, 4],
  ],
  [() => flowOf("a").withIndex().toList(), [{ index: 0, value: "a" }]],
  [() => numbers.runningReduce((sum, n) => sum + n).toList(), [1, 3, 6, 10]],
  [
    () =>
      emptyFlow()
        .onEmpty((emit) => emit(0))
        .onEmpty((emit) => emit(1))
        .toList(),
    [0],
  ],
  [
    () =>
      flow(thrower("boom"))
        .retryWhen((_, attempt, emit) => emit(attempt).then(() => attempt < 1))
        .catch((error, emit) => emit(error))
        .toList(),
    [0, 1, "boom"],
  ],
  [() => numbers.mapConcurrent((n) => delay(50 - 10 * n).then(() => n)).toList(), [1, 2, 3, 4]],
  [() => interval(10).takeUntil(delay(25)).toList(), [0, 1]],
  [() => numbers.takeUntil(AbortSignal.abort()).toList(), []],
  [() => combine([]).toList(), []],
  [
    () =>
      flowOf("a", "b", "c")
        .combine(numbers.take(3), (a, n) => a + n)
        .toList(),
    ["a1", "b2", "c3"],
  ],
  [
    () =>
      combine([flowOf("a", "b"), flowOf(1, 2), flowOf("x", "y")], (all) => all.join("")).toList(),
    ["a1x", "b2y"],
  ],
  [
    () =>
      Promise.all([
        numbers.first(isEven),
        numbers.firstOrNull((n) => n > 4),
        numbers.last(),
        flowOf(7).single(),
        numbers.count(isEven),
      ]),
    [2, null, 4, 7, 2],
  ],
  [
    () =>
      Promise.all(
        [numbers, emptyFlow()].flatMap((f) => [f.any(isEven), f.all(isEven), f.none(isEven)]),
      ),
    [true, false, false, false, true, true],
  ],
  [({ scope }) => flowFrom(numbers.produceIn(scope)).toList(), [1, 2, 3, 4]],
  [() => errorOf(emptyFlow().last()), expect.any(NoSuchElementError)],
  [() => errorOf(numbers.single()), expect.any(RangeError)],
  [() => errorOf(numbers.timeout(0).toList()), expect.any(TimeoutError)],
])("%s", async ([run, expected]) => expect(await runTest(run)).toEqual(expected));

test.for([
  [() => numbers.mapNotNull(), /transform/],
  [() => numbers.transformLatest(1), /block/],
  [() => numbers.distinctUntilChangedBy("id"), /selector/],
  [() => numbers.retryWhen(3), /predicate/],
  [() => numbers.throttle(5, { tailing: true }), /tailing/],
  [() => numbers.chunked(5, { maxDelay: -1 }), /maxDelay/],
  [() => numbers.mapConcurrent(isEven, { concurrency: 0 }), /concurrency/],
  [() => numbers.takeUntil(5), /notifier/],
  [() => numbers.withLatestFrom([1]), /other/],
  [() => combine(numbers, numbers), /flows must be an array/],
  [() => interval("5"), /ms/],
  [() => callbackFlow(), /body/],
  [() => new MutableStateFlow(0, { equals: true }), /equals/],
])("%s is refused when it is applied", ([apply, name]) => expect(apply).toThrow(name));

test("types are inferred without annotations", () => {
  const base = fileURLToPath(new URL("../../../tsconfig.base.json", import.meta.url));
  const { options } = ts.getParsedCommandLineOfConfigFile(base, { noEmit: true }, ts.sys);
  const program = ts.createProgram(
    [fileURLToPath(new URL("programs/flow-types.ts", import.meta.url))],
    options,
  );
  const problems = program.getSemanticDiagnostics(
    program.getSourceFile(program.getRootFileNames()[0]),
  );
  expect(
    problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  ).toEqual([]);
});

test.for([
  (f, slow) => f.mapLatest(slow),
  (f, slow) => f.flatMapLatest((n) => flowOf(n).map(slow)),
  (f, slow) => f.flatMapLatest((n) => slow(n).then(flowOf)),
  (f, slow) => f.transformLatest((n, emit) => slow(n).then(emit)),
])("a superseded result is not emitted by %s", async (apply) => {
  expect(await apply(flowOf(1, 2), (n) => nextTurn().then(() => n)).toList()).toEqual([2]);
});

test("takeUntil lets the collector finish its element, and takes no other", () =>
  runTest(async () => {
    const [channel, controller, handled] = [
      new Channel({ capacity: 2 }),
      new AbortController(),
      [],
    ];
    for (const n of [1, 2]) channel.trySend(n);
    await flowFrom(channel)
      .takeUntil(controller.signal)
      .collect((n) => (controller.abort(), delay(5).then(() => handled.push(n))));
    expect([handled, channel.tryReceive().value]).toEqual([[1], 2]);
  }));

describe("a source that can be read only once", () => {
  const error = new Error("first");
  function* failing() {
    yield 1;
    throw error;
  }
  const SOURCES = {
    "a generator": failing,
    "an async generator": async function* () {
      yield* failing();
    },
    "a Node stream": () => Readable.from(failing()),
    "a web stream": () => ReadableStream.from(failing()),
  };

  test.for(Object.entries(SOURCES))(
    "%s that is spent fails, and names the cure",
    async ([, make]) => {
      const source = make();
      for (const again of [
        flowFrom(source).retry(),
        flowOf(1).flatMapConcat(() => flowFrom(source)),
      ]) {
        const spent = await errorOf(again.collect());
        expect([spent.message, spent.cause, suppressedErrors(spent)]).toEqual([
          expect.stringMatching(/spent.*emitAll/),
          error,
          [error],
        ]);
      }
      expect(
        await errorOf(
          flow((emit) => emitAll(emit, flowFrom(make())))
            .retry(1)
            .collect(),
        ),
      ).toBe(error);
    },
  );

  test("an iterator that was left open goes on", async () => {
    const rest = flowFrom([1, 2].values());
    expect([await rest.first(), await rest.toList()]).toEqual([1, [2]]);
  });
});

test("an error of a ws socket fails the flow", async () => {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  server.on("connection", (socket, request) =>
    socket.send("hello", () => request.socket.end(Buffer.from([0xff, 0]))),
  );
  await once(server, "listening");
  const seen = [];
  const messages = fromEvent(new WebSocket(`ws://127.0.0.1:${server.address().port}`), "message");
  expect([(await errorOf(messages.collect(({ data }) => seen.push(data)))).code, seen]).toEqual([
    expect.stringMatching(/^WS_ERR/),
    ["hello"],
  ]);
});

test.for(["is closed", "fails", "is left"])(
  "a callbackFlow that %s awaits its cleanup, once",
  (how) =>
    runTest(async (test) => {
      const cleanup = vi.fn(() => delay(5));
      const source = callbackFlow((channel, scope) => {
        channel.trySend(1);
        scope.launch(() =>
          delay(10).then(() => channel.close(how === "fails" ? "boom" : undefined)),
        );
        scope.launch(() => awaitCancellation());
        return cleanup;
      });
      const result = await source
        .take(how === "is left" ? 1 : 9)
        .catch((error, emit) => emit(error))
        .toList();
      expect([result, cleanup.mock.calls.length, test.now]).toEqual([
        how === "fails" ? [1, "boom"] : [1],
        1,
        how === "is left" ? 5 : 15,
      ]);
    }),
);

test("a failed cleanup is reported if the loop's body throws and the job goes on", async () => {
  const [first, second, onError] = [new Error("body"), new Error("cleanup"), vi.fn()];
  async function loop() {
    for await (const n of flow((emit) => emit(1).finally(thrower(second)))) if (n) throw first;
  }
  expect(await coroutineScope(() => errorOf(loop()), { onError })).toBe(first);
  expect(onError.mock.calls.map(([error]) => error)).toEqual([second]);
});

test("receiveCatching gives a close as a result, and throws only the caller's cancellation", () =>
  runTest(async () => {
    const channel = new Channel({ capacity: 1 });
    expect(await errorOf(channel.receiveCatching({ timeout: 5 }))).toBeInstanceOf(TimeoutError);
    channel.trySend(1);
    const results = [channel.receiveCatching(), select([onReceiveCatching(channel)])];
    channel.close("why");
    expect(await Promise.all(results)).toEqual([
      { status: "ok", value: 1 },
      { status: "closed", cause: "why" },
    ]);
  }));

describe("hot flows", () => {
  test("a subscriber that comes and goes within a tick counts", () =>
    runTest(async (test) => {
      const log = [];
      const upstream = (name) =>
        flow(() => awaitCancellation())
          .onStart(() => log.push(name))
          .onCompletion(() => log.push(test.now));
      const lazy = stateIn(upstream("lazy"), test.scope, { initial: 0, started: "lazy" });
      const state = stateIn(upstream("while"), test.scope, {
        initial: 0,
        started: "whileSubscribed",
        stopTimeout: 400,
      });
      lazy.subscribe(() => {})();
      for (let reader = 0; reader < 10; reader++) await state.first().then(() => delay(100));
      await delay(1000);
      expect(log).toEqual(["lazy", "while", 1300]);
    }));

  test("replayExpiration forgets the values some time after the stop", () =>
    runTest(async (test) => {
      const options = { started: "whileSubscribed", stopTimeout: 10, replayExpiration: 20 };
      const [state, shared] = [
        stateIn(flowOf(1), test.scope, { ...options, initial: 0 }),
        shareIn(flowOf(1), test.scope, { ...options, replay: 1 }),
      ];
      await Promise.all([state.first((n) => n === 1), shared.first()]);
      await test.advanceBy(29);
      expect([state.value, shared.replayCache]).toEqual([1, [1]]);
      await test.advanceBy(1);
      expect([state.value, shared.replayCache]).toEqual([0, []]);
    }));

  test("onSubscription misses no answer, and a reset takes nothing from a collector", async () => {
    const shared = new MutableSharedFlow({ replay: 2 });
    const view = shared
      .asSharedFlow()
      .onSubscription(
        (emit) => (shared.tryEmit("answer"), shared.resetReplayCache(), emit("hello")),
      );
    expect([await view.take(2).toList(), view.replayCache, view.emit]).toEqual([
      ["hello", "answer"],
      [],
      undefined,
    ]);
  });

  test("a state flow's view follows it, by its equals, and cannot be set", async () => {
    const state = new MutableStateFlow({ id: 1 }, { equals: (a, b) => a.id === b.id });
    const [view, first] = [state.asStateFlow(), state.value];
    const counts = state.subscriptionCount.take(3).toList();
    state.value = { id: 1 };
    expect(await view.first()).toBe(first);
    expect([
      await view.onSubscription(() => (state.value = { id: 2 })).first(),
      await counts,
    ]).toEqual([{ id: 2 }, [0, 1, 0]]);
    expect(() => (view.value = first)).toThrow(TypeError);
  });
});
