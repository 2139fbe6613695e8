import {
  awaitCancellation,
  CancellationError,
  coroutineScope,
  delay,
  isCancellation,
  retry,
  StrayCancellationError,
  supervise,
} from "@coscope/core";
import { flow, flowOf } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import { AbortError } from "redis";
import { expect, test, vi } from "vitest";
import { errorOf, failAfter, outcomeOf, thrower, withCleanup } from "./support.js";

const abort = () => new DOMException("aborted", "AbortError");
const wrapped = (cause) => new Error("wrapped", { cause });
const suppressing = (error, suppressed) =>
  Object.assign(new Error(), { name: "SuppressedError", error, suppressed });
const deep = (error) => Array.from({ length: 200_000 }).reduce((cause) => ({ cause }), error);
function cyclic() {
  const error = new Error("cyclic");
  return Object.assign(error, { cause: wrapped(error) });
}
const endless = () => ({
  get cause() {
    return endless();
  },
});

/** A body that throws what `rename` makes of its cancellation. */
const renaming = (rename) => () => awaitCancellation().catch((own) => Promise.reject(rename(own)));

async function endOf(scope, body) {
  const job = scope.async(body);
  await delay(1);
  job.cancel();
  return outcomeOf(job);
}

const ECHOES = {
  "an AbortError": abort,
  "an error that only says AbortError, as LangChain's does": () => new Error("AbortError"),
  "LangChain's ModelAbortError": () =>
    Object.assign(new Error("aborted"), { name: "ModelAbortError" }),
  "node-redis's AbortError": () => new AbortError(),
  "a structured clone": (own) => structuredClone(own),
  "a copy by JSON": (own) => JSON.parse(JSON.stringify(own)),
  "a chain of causes": () => wrapped(wrapped(abort())),
  "a very deep chain": deep,
  "an AggregateError of echoes": (own) => new AggregateError([wrapped(own), abort(), own]),
  "a SuppressedError of echoes": (own) => suppressing(own, suppressing(abort(), own)),
  "a wrapped AggregateError": (own) => wrapped(new AggregateError([own])),
};

const FAILURES = {
  "an AggregateError with a real part": (own) => new AggregateError([own, new Error("real")]),
  "an AggregateError with a real part, caused by an echo": (own) =>
    new AggregateError([new Error("real")], "", { cause: own }),
  "an empty AggregateError": () => new AggregateError([]),
  "a SuppressedError with a real part": (own) => suppressing(own, new Error("real")),
  "a cycle of causes": cyclic,
  "a cycle beside an echo": (own) => new AggregateError([own, cyclic()]),
  "an endless chain": endless,
  "a reset that is no abort": () => Object.assign(new Error("hang up"), { code: "ECONNRESET" }),
  "a stray": (cause) => new StrayCancellationError("stray", { cause }),
  "an object whose getters throw": () => new Proxy({}, { get: thrower(new Error("trap")) }),
  null: () => null,
};

test.for([
  ...Object.entries(ECHOES).map((entry) => [...entry, "cancelled"]),
  ...Object.entries(FAILURES).map((entry) => [...entry, "failed"]),
])("%s in a cancelled job gets one verdict, from its outcome and isCancellation", async (row) => {
  const [, rename, status] = row;
  let verdict;
  const body = renaming((own) => {
    const error = rename(own);
    verdict = isCancellation(error);
    return error;
  });
  const ended = await new Promise((resolve) => {
    const watch = async (scope) => resolve((await endOf(scope, body)).status);
    coroutineScope((scope) => watch(scope)).catch(() => resolve("failed"));
  });
  expect([ended, verdict]).toEqual([status, status === "cancelled"]);
});

test.for(Object.entries(ECHOES))("%s stays a failure in a live job", async ([, rename]) => {
  const error = rename(new CancellationError("theirs"));
  const body = () => {
    expect(isCancellation(error)).toBe(false);
    throw error;
  };
  const thrown = await errorOf(coroutineScope((scope) => void scope.launch(body)));
  expect(thrown === error).toBe(true);
});

test("with no job, only a CancellationError and what it has caused are cancellations", () => {
  const own = new CancellationError();
  expect([own, wrapped(own), abort()].map(isCancellation)).toEqual([true, true, false]);
});

test("a disposer that waits in a cancelled job leaves it cancelled", () =>
  runTest(async ({ scope }) => {
    const { status } = await endOf(scope, async () => {
      await using first = { [Symbol.asyncDispose]: () => delay(5) };
      await using second = { [Symbol.asyncDispose]: () => sleepThen(abort()) };
      await awaitCancellation().finally(() => [first, second]);
    });
    expect([status, scope.isActive]).toEqual(["cancelled", true]);
  }));
const sleepThen = (error) => delay(5).catch(thrower(error));

test("an abort that failed a live scope is not lost when its caller is cancelled meanwhile", () =>
  runTest(async () => {
    const error = abort();
    const thrown = await errorOf(
      coroutineScope(async (outer) => {
        outer.launch(() => delay(5).then(() => outer.cancel()));
        await coroutineScope((inner) => {
          inner.launch(withCleanup(10));
          inner.launch(failAfter(1, error));
        });
      }),
    );
    expect(thrown).toBe(error);
  }));

const echoing = renaming((own) => wrapped(own));
const heard = vi.fn();

test.for([
  ["retry", () => retry(echoing, { onRetry: heard })],
  ["supervise", () => supervise([{ name: "child", run: echoing }], { onRestart: heard })],
  ["a flow's catch", () => flow(echoing).catch(heard).collect()],
  ["a flow's retry", () => flow(echoing).retry(3, heard).collect()],
  ["zip", () => flow(echoing).zip(flow(echoing)).collect(heard)],
])("%s takes an echo for the cancellation", ([, body]) =>
  runTest(async ({ scope }) => {
    expect([(await endOf(scope, body)).status, heard.mock.calls]).toEqual(["cancelled", []]);
  }),
);

test("zip ends well when its upstream renames the stop, or emits from an inner scope", () =>
  runTest(async () => {
    const renames = flow((emit) => emit(1).then(echoing));
    const nests = flow((emit) => coroutineScope(() => emit(1).then(() => emit(2))));
    for (const left of [renames, nests])
      expect(await left.zip(flowOf("a")).toList()).toEqual([[1, "a"]]);
  }));

test.for([
  ["a wait", (signal) => delay(60_000, { signal })],
  ["a scope", (signal) => coroutineScope(() => delay(60_000), { signal })],
])("%s hears of an abort that an earlier listener stops", async ([, call]) => {
  const controller = new AbortController();
  controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
  const waiting = errorOf(call(controller.signal));
  controller.abort("stopped");
  expect(await waiting).toBe("stopped");
});
