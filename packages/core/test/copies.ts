// What holds between two copies of the core. `outer` runs the job, and `inner` is a library's own copy.
import assert from "node:assert/strict";

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const failureOf = (promise) =>
  promise.then(
    () => assert.fail("It did not reject"),
    (error) => error,
  );

/** Runs `body` in a job of `outer` that is then cancelled, and gives how that job ends. */
function cancelledIn(outer, body) {
  return outer.coroutineScope(async (scope) => {
    const job = scope.launch(body);
    await sleep(5);
    job.cancel();
    return new Promise((resolve) => job.onCompletion(({ status }) => resolve(status)));
  });
}

/** These need `outer`'s scope to be passed, and hold even if `outer` has no protocol. */
export const WITH_A_SCOPE = {
  async "a wait that is given the scope is cancelled with it"(outer, inner) {
    const body = (scope) => inner.delay(60_000, { scope });
    assert.equal(await cancelledIn(outer, body), "cancelled");
  },
  async "an owned scope is closed with its parent, which waits for it"(outer, inner) {
    const events = [];
    await outer.coroutineScope((parent) => {
      inner.createScope({ parent }).defer(() => sleep(5).then(() => events.push("closed")));
    });
    assert.deepEqual(events, ["closed"]);
  },
};

/** These hold between any two copies. */
export const WITHOUT_A_PROTOCOL = {
  async "a signal carries the cancellation across"(outer, inner) {
    const body = ({ signal }) => inner.coroutineScope(() => inner.delay(60_000), { signal });
    assert.equal(await cancelledIn(outer, body), "cancelled");
  },
  async "values and failures cross as they are"(outer, inner) {
    const error = new Error("boom");
    const nest = (body) => outer.coroutineScope(() => inner.withTimeout(1000, body));
    assert.equal(await nest(() => inner.delay(1).then(() => 7)), 7);
    assert.equal(await failureOf(nest(() => Promise.reject(error))), error);
  },
};

export const WITH_A_PROTOCOL = {
  async "a wait is cancelled with the other's job, and both know the error"(outer, inner) {
    let verdicts;
    const body = () =>
      inner.delay(60_000).catch((error) => {
        verdicts = [outer, inner].flatMap((copy) => [
          copy.isCancellation(error),
          error instanceof copy.CancellationError,
        ]);
        throw error;
      });
    assert.deepEqual(
      [await cancelledIn(outer, body), verdicts],
      ["cancelled", [true, true, true, true]],
    );
  },
  async "scopes nest back and forth, and each cleanup is awaited"(outer, inner) {
    const events = [];
    const nest = (copies) => () =>
      copies.length === 0
        ? inner.awaitCancellation()
        : copies[0].coroutineScope((scope) => {
            scope.defer(() => outer.delay(2).then(() => events.push(copies.length)));
            return nest(copies.slice(1))();
          });
    assert.deepEqual(
      [await cancelledIn(outer, nest([inner, outer, inner])), events],
      ["cancelled", [1, 2, 3]],
    );
  },
  async "a timeout of one stops a wait of the other"(outer, inner) {
    assert.equal(await outer.withTimeoutOrNull(5, () => inner.delay(60_000)), null);
  },
  async "nonCancellable shields across the border"(outer, inner) {
    let result;
    const cleanUp = async () =>
      (result = await inner.nonCancellable(() => outer.delay(2).then(() => "done")));
    await cancelledIn(outer, () => outer.awaitCancellation().finally(cleanUp));
    assert.equal(result, "done");
  },
  async "currentScope gives the real scope, and detached leaves it"(outer, inner) {
    await outer.coroutineScope(async (scope) => {
      await inner.delay(1);
      assert.equal(inner.currentScope(), scope);
      assert.equal(inner.detached(outer.currentScope), undefined);
    });
  },
  async "currentSignal gives the innermost job's signal, and nothing outside a job"(outer, inner) {
    await outer.coroutineScope(async (scope) => {
      assert.equal(inner.currentSignal(), scope.signal);
      await inner.withTimeout(5000, ({ signal }) => assert.equal(inner.currentSignal(), signal));
      assert.equal(inner.detached(inner.currentSignal), undefined);
    });
  },
  async "a child's failure fails the other's scope, or goes to its supervisor once"(outer, inner) {
    const [error, heard] = [new Error("boom"), []];
    const body = (scope) =>
      void inner.produce(scope, () => sleep(1).then(() => Promise.reject(error)));
    assert.equal(await failureOf(outer.coroutineScope(body)), error);
    await outer.supervisorScope(body, { onError: (each) => heard.push(each) });
    assert.deepEqual(heard, [error]);
  },
  async "a cancelled Deferred is quiet, and a shared promise is a stray"(outer, inner) {
    const deferred = new inner.CompletableDeferred();
    deferred.cancel();
    await outer.coroutineScope((scope) => void scope.launch(() => deferred.await()));
    let shared;
    await inner.withTimeoutOrNull(1, () => (shared = inner.delay(60_000)));
    assert.equal(
      (await failureOf(outer.coroutineScope(() => shared))).name,
      "StrayCancellationError",
    );
  },
  async "a wait that nobody awaits ends with the other's job"(outer, inner) {
    const [floating] = await outer.coroutineScope(() => [inner.delay(60_000)]);
    assert.ok((await failureOf(floating)) instanceof inner.CancellationError);
  },
  async "close and drain know their own job through the other's scopes"(outer, inner) {
    const owned = outer.createScope();
    const events = [];
    const job = owned.launch(() =>
      inner.coroutineScope(async () => {
        await outer.coroutineScope(() => owned.drain());
        await owned.close();
        events.push("returned");
      }),
    );
    await job.join({ timeout: 5000 });
    assert.deepEqual(events, ["returned"]);
  },
  async "a once that calls itself through the other's scope is refused"(outer, inner) {
    const get = outer.once(() => inner.coroutineScope(() => get()));
    assert.match((await failureOf(get({ timeout: 5000 }))).message, /called itself/);
  },
  async "a once may first be called in the other's grace"(outer, inner) {
    const parent = outer.createScope({ grace: 5000 });
    const get = inner.once(() => inner.delay(1).then(() => 7), { parent });
    const draining = parent.async(() => sleep(5).then(() => get()));
    await parent.close();
    assert.equal(await draining, 7);
  },
  async "timeLeft sees the deadlines and the shields of both"(outer, inner) {
    const read = () => [outer.timeLeft(), inner.timeLeft()].map((ms) => Math.round(ms / 10_000));
    const seen = await outer.withTimeout(50_000, async () => [
      read(),
      await inner.withTimeout(90_000, () => outer.coroutineScope(read)),
      await inner.withTimeout(20_000, () => outer.coroutineScope(read)),
      await inner.nonCancellable(() => outer.coroutineScope(read)),
    ]);
    assert.deepEqual(
      seen,
      [5, 5, 2, Infinity].map((each) => [each, each]),
    );
  },
  async "a retry that the other's timeout ends leaves its last failure on that"(outer, inner) {
    const error = new Error("boom");
    const retrying = () => inner.retry(() => Promise.reject(error), { backoff: 60_000 });
    const timeout = await failureOf(outer.withTimeout(20, retrying));
    assert.deepEqual([timeout.name, outer.suppressedErrors(timeout)], ["TimeoutError", [error]]);
  },
  async "suppressed errors are read by either"(outer, inner) {
    const [first, later] = [new Error("first"), new Error("later")];
    await failureOf(
      outer.coroutineScope(
        (scope) => (scope.defer(() => Promise.reject(later)), Promise.reject(first)),
      ),
    );
    assert.deepEqual(inner.suppressedErrors(first), [later]);
  },
};
