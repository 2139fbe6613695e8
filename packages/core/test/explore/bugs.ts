// Classic races. Each is a test of a program that has the bug or, with `isFixed`, of its corrected twin.
import assert from "node:assert/strict";
import {
  all,
  awaitCancellation,
  cancellable,
  Channel,
  Condition,
  delay,
  detached,
  isCancellation,
  Mutex,
  nonCancellable,
  once,
  onReceive,
  restartable,
  retry,
  select,
  Semaphore,
  withTimeout,
  withTimeoutOrNull,
} from "@coscope/core";

/* eslint-disable @coscope/no-wait-in-finally -- these are the bugs */

const within = 20;

/** The second starts a little later, so that in the plain order the first is over by then. */
const staggered = (first, second = first) => all([first, () => delay(5).then(second)]);

function guardOf(isFixed) {
  const mutex = new Mutex();
  return (section) => (isFixed ? mutex.withLock(section) : section());
}

export const BUGS = {
  async "check, then act"({ io }, isFixed) {
    const [users, guard] = [[], guardOf(isFixed)];
    await staggered(() =>
      guard(async () => {
        if (await io("exists", () => users.includes("ada"), { within })) return;
        await io("insert", () => users.push("ada"));
      }),
    );
    assert.equal(users.length, 1);
  },

  async "a lost update"({ io }, isFixed) {
    let balance = 0;
    const guard = guardOf(isFixed);
    await staggered(() =>
      guard(async () => {
        const before = await io("read", () => balance, { within });
        await io("write", () => (balance = before + 1));
      }),
    );
    assert.equal(balance, 2);
  },

  async "lock order"({ io }, isFixed) {
    const [a, b] = [new Mutex(), new Mutex()];
    const transfer = (from, to) => () =>
      from.withLock(() =>
        io("debit", undefined, { within }).then(() => to.withLock(() => io("credit"))),
      );
    await staggered(transfer(a, b), isFixed ? transfer(a, b) : transfer(b, a));
  },

  async "a leak between acquiring and try"({ io, cancelAnywhere }, isFixed) {
    const pool = new Semaphore(1);
    await cancelAnywhere(async ({ signal }) => {
      await pool.acquire();
      if (!isFixed) await io("log", undefined, { signal });
      try {
        await io("query", undefined, { signal });
      } finally {
        pool.release();
      }
    });
    assert.equal(pool.availablePermits, 1);
  },

  async "a swallowed cancellation"({ io, cancelAnywhere }, isFixed) {
    let charges = 0;
    await cancelAnywhere(async ({ signal }) => {
      try {
        await io("coupon", undefined, { signal });
      } catch (error) {
        if (isFixed && isCancellation(error)) throw error;
        charges++;
      }
    });
    assert.equal(charges, 0);
  },

  async "a loop that swallows its cancellation"({ cancelAnywhere }, isFixed) {
    await cancelAnywhere(async () => {
      for (let beats = 0; beats < 2;) {
        try {
          await delay(10);
          beats++;
        } catch (error) {
          if (isFixed) throw error;
        }
      }
    });
  },

  async "a cleanup that waits"({ io, cancelAnywhere }, isFixed) {
    let isOpen = false;
    const close = () => delay(1).then(() => (isOpen = false));
    await cancelAnywhere(async () => {
      isOpen = true;
      try {
        await io("work");
      } finally {
        if (isFixed) await nonCancellable(close);
        else await delay(1).then(() => (isOpen = false));
      }
    });
    assert.equal(isOpen, false);
  },

  async "a stale answer that wins"({ io, scope }, isFixed) {
    let [shown, last] = ["", undefined];
    for (const text of ["p", "pe", "pea"]) {
      if (isFixed) last?.cancel();
      last = scope.launch(
        async () => (shown = await cancellable(io(`search ${text}`, () => text))),
      );
    }
    await delay(1);
    assert.equal(shown, "pea");
  },

  async "a missed notification"({ io }, isFixed) {
    const changed = new Condition();
    let isReady = false;
    async function consumer() {
      if (isReady) return;
      await io("log");
      if (!isFixed || !isReady) await changed.wait();
    }
    await all([consumer, () => io("prepare").then(() => ((isReady = true), changed.notifyAll()))]);
  },

  async "writes that land out of order"({ io }, isFixed) {
    let stored;
    const guard = guardOf(isFixed);
    await all(
      [1, 2, 3].map(
        (version) => () => guard(() => io(`save ${version}`, () => (stored = version))),
      ),
    );
    assert.equal(stored, 3);
  },

  async "a shared promise that its first caller poisons"({ io, cancelAnywhere, scope }, isFixed) {
    let loading;
    const load = (signal) => io("config", () => "config", { signal });
    const shared = once(({ signal }) => load(signal), { parent: scope });
    const get = ({ signal }) => (isFixed ? shared() : (loading ??= load(signal)));
    await all([() => cancelAnywhere(get), (second) => get(second)]);
  },

  async "a late value after a timeout"({ io }, isFixed) {
    let open = 0;
    const close = () => open--;
    const connect = () => io("connect", () => ++open, { within });
    if (await withTimeoutOrNull(10, connect, { onDiscard: isFixed ? close : undefined })) close();
    assert.equal(open, 0);
  },

  async "a retry of a write that has taken effect"({ io }, isFixed) {
    const charges = [];
    const charge = () => (isFixed && charges.includes("order") ? 0 : charges.push("order"));
    const attempt = (_, count) =>
      withTimeout(count > 1 ? 100 : 10, ({ signal }) => io("charge", charge, { signal, within }));
    await retry(attempt, { attempts: 2 });
    assert.equal(charges.length, 1);
  },

  async "a reply that is overtaken twelve times"({ io }, isFixed) {
    const ring = [];
    async function reader() {
      const slot = ring.length;
      await io("slow");
      // A ring of twelve has come round to the reader's slot.
      assert.equal(isFixed || ring.length - slot < 12, true);
    }
    async function writer() {
      for (let count = 0; count < 12; count++) ring.push(await io("fast"));
    }
    await all([reader, writer]);
  },

  async "a stale fill after an invalidation"({ io }, isFixed) {
    let [stored, cached, version] = ["old", undefined, 0];
    async function fill() {
      const before = version;
      const value = await io("read", () => stored);
      if (!isFixed || before === version) cached = value;
    }
    await all([
      fill,
      () => io("write", () => (stored = "new")).then(() => ((cached = undefined), version++)),
    ]);
    assert.notEqual(cached, "old");
  },

  async "an element that a timeout's cancellation loses"({ cancelAnywhere, io, scope }, isFixed) {
    const [orders, taken] = [new Channel({ capacity: 1 }), []];
    const sender = scope.launch(() => io("order").then(() => orders.send("order")));
    const next = () =>
      isFixed ? orders.receive({ timeout: 100 }) : withTimeout(100, () => orders.receive());
    await cancelAnywhere(async () => void taken.push(await next()));
    await sender.join();
    assert.equal(taken[0] ?? orders.tryReceive().value, "order");
  },

  async "the loser of a race takes an element"({ io, scope }, isFixed) {
    const [jobs, quit] = [new Channel({ capacity: 1 }), new Channel({ capacity: 1 })];
    const senders = [jobs, quit].map((channel) =>
      scope.launch(() => io("send").then(() => channel.send(channel))),
    );
    const first = await (isFixed
      ? select([onReceive(jobs), onReceive(quit)])
      : Promise.race([jobs.receive(), detached(() => quit.receive())]));
    await senders[0].join();
    assert.equal(first === jobs || jobs.tryReceive().status === "ok", true);
  },

  async "two starts of one connection"({ io, scope }, isFixed) {
    let [open, isOpen] = [0, false];
    const connect = () => io("connect", () => open++, { within }).then(() => (isOpen = true));
    const service = restartable(scope, () => connect().then(() => awaitCancellation()), {
      daemon: true,
    });
    await staggered(() => (isFixed ? service.start() : isOpen || connect()));
    await delay(100);
    assert.equal(open, 1);
  },
};
