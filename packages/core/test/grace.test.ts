import {
  awaitCancellation,
  coroutineScope,
  createScope,
  delay,
  once,
  ScopeClosedError,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { expect, test, vi } from "vitest";
import { after, errorOf, failAfter, outcomeOf } from "./support.js";

/** Runs `body` with a scope of grace 100 under a parent, and gives when and how each watched job ended. */
function graceful(body, options = {}) {
  return runTest(async (test) => {
    const ends = [];
    const watch = (job) => outcomeOf(job).then(({ status }) => ends.push(`${status} ${test.now}`));
    await coroutineScope(async (parent) => {
      await body(createScope({ parent, grace: 100, ...options }), watch, parent);
      // eslint-disable-next-line @coscope/rethrow-cancellation -- the test goes on after any error
    }).catch(() => {});
    return [...ends, test.now];
  });
}

test.for([
  ["close()", (owned) => owned.close()],
  ["the parent's cancellation", (_, parent) => parent.cancel()],
  ["the parent's end", () => {}],
])("after %s, running children have their grace, and new ones none", async ([, close]) => {
  const never = vi.fn();
  const ends = await graceful(async (owned, watch, parent) => {
    watch(owned.launch((own) => delay(20).then(() => watch(own.launch(after(30))) && undefined)));
    watch(owned.launch(() => awaitCancellation()));
    watch(owned.launch(() => delay(30).then(() => void owned.launch(never))));
    watch(owned.launch(never, { start: "lazy" }));
    await delay(10);
    await close(owned, parent);
  });
  expect(ends).toEqual([
    "cancelled 10",
    "completed 30",
    "completed 50",
    "completed 50",
    "cancelled 110",
    110,
  ]);
  expect(never).not.toHaveBeenCalled();
});

test("the scope ends with its last child, and its daemons last until then", async () => {
  const ends = await graceful((owned, watch) => {
    watch(owned.launch(() => awaitCancellation(), { daemon: true }));
    watch(owned.launch(after(40)));
    return owned.close();
  });
  expect(ends).toEqual(["completed 40", "cancelled 40", 40]);
});

test.for([
  ["cancel() gives none", {}, (owned) => owned.cancel(), 0],
  [
    "cancel() ends it",
    {},
    (owned) => (void owned.close(), delay(30).then(() => owned.cancel())),
    30,
  ],
  ["a second close() does not", {}, (owned) => (void owned.close(), owned.close()), 100],
  ["the scope's timeout ends it", { timeout: 20 }, (owned) => owned.close(), 20],
  [
    "a failure ends it, outside a supervisor",
    { supervisor: false },
    (owned) => (owned.launch(failAfter(15, "boom")), errorOf(owned.close())),
    15,
  ],
])("grace: %s", async ([, options, act, at]) => {
  const ends = await graceful((owned, watch) => {
    watch(owned.launch(() => awaitCancellation()));
    return act(owned);
  }, options);
  expect(ends).toEqual([`cancelled ${at}`, at]);
});

test("work that drains may be the first to call a once of the scope, whose run ends with the grace", async () => {
  let value;
  const ends = await graceful((owned, watch) => {
    const quick = once(after(20, "value"), { parent: owned });
    const endless = once((run) => (watch(run.job), awaitCancellation()), { parent: owned });
    watch(owned.launch(() => delay(10).then(async () => (value = await quick()))));
    owned.launch(() => delay(10).then(() => endless()));
    return delay(1).then(() => owned.close());
  });
  expect([value, ends]).toEqual(["value", ["completed 30", "cancelled 101", 101]]);
});

test("work that drains is told loudly that a once of the cancelled scope above cannot begin", async () => {
  const [never, onError] = [vi.fn(), vi.fn()];
  const body = (owned, watch, parent) => {
    const connect = once(never, { parent });
    for (let n = 0; n < 2; n++) watch(owned.launch(() => delay(10).then(() => connect())));
    return delay(1).then(() => parent.cancel());
  };
  expect(await graceful(body, { onError })).toEqual(["failed 10", "failed 10", 10]);
  expect([onError.mock.calls[0][0], never.mock.calls]).toEqual([expect.any(ScopeClosedError), []]);
});

test.for([[-1], ["5"], [NaN]])("a grace of %s is refused by name", ([grace]) => {
  expect(() => createScope({ grace })).toThrow(/^grace must be/);
});
