// The core under its own explorer. Nothing outlives its scope, and no error, value, lock or permit is lost.
import {
  all,
  allSettled,
  any,
  awaitCancellation,
  Channel,
  coroutineScope,
  createScope,
  delay,
  interruptible,
  isCancellation,
  mapConcurrent,
  Mutex,
  once,
  onReceive,
  onSend,
  onTimeout,
  race,
  RateLimiter,
  retry,
  select,
  Semaphore,
  withTimeoutOrNull,
} from "@coscope/core";
import { describe, expect, test } from "vitest";
import { exploreCleanly, holds } from "./support.js";

const within = 10;
const outcomeOf = (promise) =>
  promise.then(
    (value) => ({ value }),
    (error) => ({ error }),
  );

test("once runs for the caller that is left, and is never running twice", () =>
  exploreCleanly(async ({ io, cancelAnywhere, scope }) => {
    let running = 0;
    await using parent = createScope({ parent: scope });
    const get = once(
      async ({ signal }) => {
        expect(++running).toBe(1);
        return io("load", () => "value", { signal }).finally(() => running--);
      },
      { parent },
    );
    const [first, second, value] = await all([
      () => cancelAnywhere(() => get()),
      () => cancelAnywhere(() => get()),
      () => io("later").then(() => get()),
    ]);
    expect([first.value ?? "value", second.value ?? "value", value]).toEqual([
      "value",
      "value",
      "value",
    ]);
  }));

test("once gives each waiter its failure, and tries again afterwards", () =>
  exploreCleanly(async ({ io, cancelAnywhere, scope }) => {
    const [boom, heard] = [new Error("boom"), []];
    let calls = 0;
    await using parent = createScope({ parent: scope, onError: (error) => heard.push(error) });
    const get = once(
      () => io("load").then(() => (calls++ === 0 ? Promise.reject(boom) : "value")),
      { parent },
    );
    const take = () =>
      get().catch((error) => (isCancellation(error) ? Promise.reject(error) : heard.push(error)));
    await cancelAnywhere(take);
    await delay(1);
    await take();
    expect([heard, await get()]).toEqual([[boom], "value"]);
  }));

test("select takes one element or gives one, and a cancelled one neither", () =>
  exploreCleanly(async ({ io, cancelAnywhere, scope }) => {
    const [a, b, out] = [new Channel({ capacity: 1 }), new Channel({ capacity: 1 }), new Channel()];
    const [taken, claimed] = [[], []];
    const others = [
      scope.launch(() => io("a", undefined, { within }).then(() => a.send("a"))),
      scope.launch(() => io("b").then(() => b.send("b"))),
    ];
    const reader = scope.async(() =>
      io("read").then(() => withTimeoutOrNull(50, () => out.receive())),
    );
    await cancelAnywhere(async () => {
      for (let count = 0; count < 2; count++) {
        const sends =
          claimed.length === 0 ? [onSend(out, "out", () => void claimed.push("out"))] : [];
        const element = await select([
          onReceive(a),
          onReceive(b),
          ...sends,
          onTimeout(5, () => undefined),
        ]);
        if (element) taken.push(element);
      }
    });
    for (const job of others) await job.join();
    const left = [a, b].flatMap((channel) => channel.tryReceive().value ?? []);
    expect([[...taken, ...left].sort(), await reader]).toEqual([["a", "b"], claimed[0] ?? null]);
  }));

test("a channel's element is received, left, reported or refused, exactly once", () =>
  exploreCleanly(async ({ io, cancelAnywhere }) => {
    const [fates, tried] = [[], []];
    const channel = new Channel({ capacity: 1, onUndelivered: (element) => fates.push(element) });
    async function send() {
      for (const element of [1, 2, 3])
        await io("make").then(() => (tried.push(element), channel.send(element, { timeout: 50 })));
    }
    async function receive() {
      for await (const element of channel.values({ timeout: 20 }))
        await io("use", void fates.push(element));
    }
    await allSettled([() => cancelAnywhere(send), () => cancelAnywhere(receive)]);
    channel.cancel();
    expect(fates.sort()).toEqual(tried);
  }));

describe.for([
  [
    "withLock",
    1,
    () => new Mutex(),
    (lock, fn, options) => lock.withLock(fn, options),
    (lock) => (lock.isLocked ? 0 : 1),
  ],
  [
    "lock",
    1,
    () => new Mutex(),
    (lock, fn, options) => lock.lock(options).then(() => fn().finally(() => lock.unlock())),
    (lock) => (lock.isLocked ? 0 : 1),
  ],
  [
    "withPermit",
    2,
    () => new Semaphore(2),
    (lock, fn, options) => lock.withPermit(fn, options),
    (lock) => lock.availablePermits,
  ],
])("%s", ([, permits, make, guard, freeOf]) => {
  test("admits no more than it may, and loses no permit to a cancellation or a timeout", () =>
    exploreCleanly(async ({ io, cancelAnywhere }) => {
      const lock = make();
      let inside = 0;
      async function section() {
        expect(++inside).toBeLessThanOrEqual(permits);
        await io("work", undefined, { within }).finally(() => inside--);
      }
      const patient = () => guard(lock, section);
      const hasty = () =>
        guard(lock, section, { timeout: 5 }).catch((error) =>
          error.name === "TimeoutError" ? 0 : Promise.reject(error),
        );
      await all([() => cancelAnywhere(patient), patient, () => cancelAnywhere(hasty), patient]);
      expect(freeOf(lock)).toBe(permits);
    }));
});

test("a rate limiter keeps its rate, and a cancelled waiter delays nobody", () =>
  exploreCleanly(async (test) => {
    const [limiter, times] = [new RateLimiter({ permits: 1, per: 100 }), []];
    const take = () =>
      test
        .io("before")
        .then(() => limiter.acquire())
        .then(() => times.push(test.now));
    await all([take, () => test.cancelAnywhere(take), take]);
    expect(times).toEqual([0, 100, 200].slice(0, times.length));
  }));

test("a grace lets work end or cuts it off, and every cleanup runs before the parent ends", () =>
  exploreCleanly(async (test) => {
    const log = [];
    await test.cancelAnywhere(async (parent) => {
      const scope = createScope({ parent, grace: 15 });
      scope.onCancel(() => test.io("stop").then(() => log.push("stopped")));
      scope.launch(async (job) => {
        job.defer(() => test.io("clean").then(() => log.push("cleaned")));
        log.push("began");
        for (const name of ["one", "two"])
          await test.io(name, undefined, { within, signal: job.signal });
        await awaitCancellation();
      });
      await test.io("serve");
    });
    expect(log.sort()).toEqual(
      log.includes("began") ? ["began", "cleaned", "stopped"] : ["stopped"],
    );
    expect(test.now).toBeLessThanOrEqual(15);
  }));

test("a handler's call gives its value, its failure or a refusal, and has ended when the scope has", () =>
  exploreCleanly(async ({ io, cancelAnywhere }) => {
    const boom = new Error("boom");
    let [handle, running, calls] = [undefined, 0, []];
    await cancelAnywhere(async (parent) => {
      const scope = createScope({ parent, grace: 5 });
      handle = scope.handler(async ({ signal }, fails) => {
        running++;
        await io("work", undefined, { within, signal }).finally(() => running--);
        if (fails) throw boom;
        return "value";
      });
      calls = [false, true].map((fails) => outcomeOf(io("message").then(() => handle(fails))));
      await io("serve", undefined, { within });
    });
    expect(running).toBe(0);
    const [first, second] = await Promise.all(calls);
    expect(first.value ?? first.error.name).toMatch(/^(value|CancellationError|ScopeClosedError)$/);
    expect(
      second.error === boom || /^(Cancellation|ScopeClosed)Error$/.test(second.error.name),
    ).toBe(true);
  }));

test.for([false, true])(
  "interruptible waits for both sides, and loses neither a value nor an error (fails: %s)",
  (fails) =>
    exploreCleanly(async ({ io, cancelAnywhere }) => {
      const [boom, fates] = [new Error("boom"), []];
      let [pending, hasEnded] = [0, false];
      const tracked = (name, effect) => (
        pending++,
        io(name, effect, { within }).finally(() => pending--)
      );
      const start = () =>
        tracked("query", () => ((hasEnded = true), fails ? Promise.reject(boom) : "value"));
      const options = {
        interrupt: () => tracked("cancel"),
        onDiscard: (value) => fates.push(value),
        timeout: 5,
      };
      await cancelAnywhere(() =>
        interruptible(start, options).then(
          (value) => fates.push(value),
          (error) => holds(error, boom) && fates.push(boom),
        ),
      );
      expect([pending, fates]).toEqual([0, hasEnded ? [fails ? boom : "value"] : []]);
    }),
);

const COMBINATORS = {
  all,
  race,
  any,
  allSettled: (bodies, options) =>
    allSettled(bodies, options).then((each) => each.map(({ value }) => value)),
  mapConcurrent: (bodies, options) =>
    mapConcurrent(bodies, (body, scope) => body(scope), { ...options, concurrency: 2 }),
  retry: ([body], options) => retry(body, options),
  withTimeoutOrNull: ([body], options) => withTimeoutOrNull(5, body, options),
};

test.for(Object.keys(COMBINATORS))("%s gives or discards each value that was made", (name) =>
  exploreCleanly(async ({ io, cancelAnywhere }) => {
    const [made, fates] = [[], []];
    const bodies = [1, 2, 3].map(
      (value) => () => io("open", undefined, { within }).then(() => (made.push(value), value)),
    );
    await cancelAnywhere(async () => {
      const result = await COMBINATORS[name](bodies, { onDiscard: (value) => fates.push(value) });
      fates.push(...[result ?? []].flat());
    });
    expect(fates.sort()).toEqual(made.sort());
  }),
);

test("every failure of a child or a cleanup comes out of a cancelled scope", () =>
  exploreCleanly(async ({ io, cancelAnywhere }) => {
    const thrown = [];
    const fail = (name) => () =>
      io(name).then(() => Promise.reject(thrown[thrown.push(new Error(name)) - 1]));
    const body = (scope) => (
      scope.defer(fail("cleanup")),
      scope.launch(fail("a")),
      coroutineScope(fail("b"))
    );
    const { error } = await outcomeOf(cancelAnywhere(body));
    expect(thrown.filter((each) => !holds(error, each))).toEqual([]);
  }));
