import { createCache } from "@coscope/cache";
import {
  allSettled,
  awaitCancellation,
  cancellable,
  CancellationError,
  Channel,
  CompletableDeferred,
  coroutineScope,
  currentScope,
  delay,
  detached,
  isCancellation,
  once,
  onAwait,
  retry,
  select,
  StrayCancellationError,
  supervisorScope,
  withTimeout,
  withTimeoutOrNull,
} from "@coscope/core";
import { fromOperation, toOperation } from "@coscope/core/effection";
import { flow, flowOf } from "@coscope/core/flow";
import { runTest } from "@coscope/core/test";
import PQueue from "p-queue";
import { expect, test } from "vitest";
import { errorOf, outcomeOf, thrower } from "./support.js";

const inSupervisor = (body) => runTest(() => supervisorScope(body));

/** A promise of a job that is cancelled at time 5, and that job's signal. */
function doomed(scope) {
  const made = {};
  const share = ({ signal }) => Object.assign(made, { promise: delay(100), signal }).promise;
  const job = scope.launch(share, { start: "undispatched" });
  scope.launch(() => delay(5).then(() => job.cancel()));
  return made;
}

test.for([
  ["awaits it", (promise) => promise],
  ["awaits it through cancellable", (promise) => cancellable(promise)],
  ["awaits it in a nested scope", (promise) => withTimeout(1000, () => promise)],
  ["awaits it in a collector", (promise) => flow((emit) => emit(1)).collect(() => promise)],
  [
    "awaits it in zip",
    (promise) =>
      flowOf(1)
        .zip(flow(neverEnds), () => promise)
        .collect(),
  ],
  ["awaits it in once", (promise) => once(() => promise)()],
  ["awaits it in a loader", (promise) => createCache({ load: () => promise }).get("key")],
])("a live job that %s fails when another job's promise is cancelled", ([, wait]) =>
  inSupervisor(async (scope) => {
    const { promise, signal } = doomed(scope);
    const { status, error } = await outcomeOf(scope.async(() => wait(promise)));
    expect([status, error]).toEqual(["failed", expect.any(StrayCancellationError)]);
    expect(error.cause).toBe(signal.reason);
    expect(error.message).toMatch(/once.*cache.*scope\.enter/);
  }),
);
const neverEnds = (emit) => emit(1).then(() => awaitCancellation());

test("a stray is no cancellation to isCancellation, so retry tries again", () =>
  inSupervisor(async (scope) => {
    const { promise } = doomed(scope);
    expect(await retry((_, attempt) => (attempt === 1 ? promise : "done"))).toBe("done");
    expect(isCancellation(await errorOf(promise))).toBe(false);
  }));

test("a job that is cancelled itself takes another's cancellation quietly", () =>
  inSupervisor(async (scope) => {
    const { promise } = doomed(scope);
    const job = scope.async((own) => (own.cancel(), promise));
    expect((await outcomeOf(job)).status).toBe("cancelled");
  }));

function cancelled(thing) {
  thing.cancel();
  return thing;
}
const deferred = () => cancelled(new CompletableDeferred());

test.for([
  ["a cancelled Deferred", () => deferred()],
  ["a cancelled Deferred, through select", () => select([onAwait(deferred())])],
  ["a cancelled Deferred, through cancellable", () => cancellable(deferred().await())],
  ["its own wait, in a nested scope", () => ((p) => withTimeout(9, () => p))(deferred().await())],
  ["a cancelled channel", () => cancelled(new Channel()).receive()],
  ["a channel's cause", () => Promise.reject(cancelled(new Channel()).tryReceive().cause)],
  ["a scope that cancels itself", () => coroutineScope((own) => own.cancel())],
  [
    "an outcome of allSettled",
    () => allSettled([deferred]).then(([{ reason }]) => thrower(reason)()),
  ],
  ["a flow that it iterates", () => flow(deferred).values().next()],
  ["a generator", fromOperation(() => toOperation(deferred))],
  ["the signal that it gave a wait", (_, { signal }) => delay(100, { signal })],
  ["a cache that closes", () => closing(createCache({ load: () => awaitCancellation() }))],
  ["an error that it constructs", thrower(new CancellationError("mine"))],
])("a cancellation from %s cancels a live job quietly", ([, body]) =>
  inSupervisor(async (scope) => {
    const other = doomed(scope);
    const { status } = await outcomeOf(scope.async((own) => body(own, other)));
    expect(status).toBe("cancelled");
  }),
);
function closing(cache) {
  const value = cache.get("key");
  void cache.close();
  return value;
}

test.for([
  ["fails", (task) => task, "failed", expect.any(StrayCancellationError)],
  ["succeeds with scope.enter", (task, own) => () => own.enter(task), "completed", undefined],
])("a job whose task follows a cancelled job's in a p-queue %s", ([, bind, ...expected]) =>
  inSupervisor(async (scope) => {
    const queue = new PQueue({ concurrency: 1 });
    // The first job is still cleaning up when the queue goes on to the second's task.
    const add = (own) => (own.defer(() => delay(1)), queue.add(bind(() => delay(10), own)));
    const [first, second] = [scope.async(add), scope.async(add)];
    await delay(5);
    first.cancel();
    const { status, error } = await outcomeOf(second);
    expect([status, error]).toEqual(expected);
  }),
);

test("detached work has no job, outlasts the job that started it, and keeps the clock", () =>
  runTest(async (test) => {
    let shared;
    const work = () => coroutineScope((own) => delay(10).then(() => own.job.parent ?? "a root"));
    const share = () => cancellable((shared ??= detached(work)));
    const [first, second] = [test.scope.async(share), test.scope.async(share)];
    await delay(5);
    first.cancel();
    expect([await second, test.now, detached(currentScope)]).toEqual(["a root", 10, undefined]);
    await detached(() => delay(60_000));
    expect(test.now).toBe(60_010);
    expect(() => detached(Promise.resolve())).toThrow(/^fn must be a function/);
  }));

test("a promise that was memoised inside a timeout is a stray to the job that set the timeout", () =>
  runTest(async () => {
    let shared;
    const twice = async () => {
      await withTimeoutOrNull(1, () => (shared = delay(10)));
      await shared;
    };
    await expect(coroutineScope(twice)).rejects.toThrow(StrayCancellationError);
  }));
