// Builds a random job tree from a seed, runs it, and checks the rules that hold for every program.
import {
  all,
  allSettled,
  any,
  awaitCancellation,
  cancellable,
  CancellationError,
  Channel,
  coroutineScope,
  createScope,
  delay,
  detached,
  interruptible,
  mapConcurrent,
  nonCancellable,
  race,
  ScopeClosedError,
  StrayCancellationError,
  supervisorScope,
  suppressedErrors,
  timeLeft,
  TimeoutError,
  withTimeoutOrNull,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { seeded } from "./seeded.js";

/** What libraries make of an abort. */
const RENAMES = [
  () => ({ name: "AbortError" }),
  () => ({ code: "ERR_CANCELED" }),
  (cause) => ({ cause: { cause } }),
  (error) => ({ name: "AggregateError", errors: [error, { name: "AbortError" }] }),
];

/** Gives the rules that the program of `seed` broke. */
export async function runRandomTree(seed) {
  const random = seeded(seed);
  const broken = [];
  const [thrown, surfaced, jobs, cleanups] = [new Set(), new Set(), [], []];
  let budget = 10 + random(40);

  const surface = (error) => void surfaced.add(error);
  /** The same, for a call that may time out or find its scope closed. Those errors can carry failures. */
  const refusals = new Set();
  function surfaceRefusal(error) {
    if (error instanceof TimeoutError || error instanceof ScopeClosedError) refusals.add(error);
    surface(error);
  }
  const counted = (what) => {
    const cleanup = { what, runs: 0 };
    cleanups.push(cleanup);
    return () => void cleanup.runs++;
  };
  function fail(looks = {}) {
    const error = { failure: thrown.size, ...looks };
    thrown.add(error);
    throw error;
  }
  async function ticks() {
    for (let left = random(5); left > 0; left--) await null;
  }
  const track = (job) => (jobs.push(job), job.onCompletion(counted("a completion handler")), job);

  /** Each value counts how often it has been received or discarded. */
  const values = [];
  const newValue = () => values[values.push({ ends: 0 }) - 1];
  const consume = (value) => void (value && value.ends++);
  const options = { onDiscard: (value) => (consume(value), random(4) ? undefined : delay(1)) };
  const channel = new Channel({ capacity: random(2), onUndelivered: consume });
  const untaken = [];
  const orTimeout = (error) => (error instanceof TimeoutError ? undefined : Promise.reject(error));

  /** Promises that any job may await; and the cancellations that a scope has thrown to its caller. */
  const [shared, fromScopes] = [[], new Set()];
  async function awaitShared(scope) {
    const promise = shared[random(shared.length || 1)];
    try {
      await (promise && random(2) ? cancellable(promise) : promise);
    } catch (error) {
      if (!fromScopes.has(error)) mustFail.set(scope, error);
      throw error;
    }
  }
  const mustFail = new Map();

  /** A body. `above` holds the jobs that must not have completed while it runs. */
  const body = (above) => async (scope) => {
    const line = [...above, scope.job];
    const cleanUp = counted("a finally block");
    try {
      for (let steps = 1 + random(4); steps > 0 && budget-- > 0; steps--) {
        await STEPS[random(STEPS.length)](scope, line);
        if (line.some((job) => job.isCompleted))
          broken.push("code ran after its scope had settled");
      }
    } catch (error) {
      if (scope.isActive && mustFail.get(scope) === error && !fromScopes.has(error)) {
        scope.job.onCompletion((outcome) => {
          // Somebody may yet cancel it, before this error has left the body.
          if (outcome.error === error) broken.push("a job ended by another's cancellation");
        });
      }
      throw error;
    } finally {
      cleanUp();
      const isMissed = (watch) => watch.scope === scope && !watch.isWithdrawn && !watch.runs;
      if (!scope.isActive && watches.some(isMissed))
        broken.push("an onCancel did not start at once");
      if (line.some((job) => job.isCompleted))
        broken.push("a cleanup ran after its scope had settled");
    }
  };

  const giving = (line) => (scope) => body(line)(scope).then(newValue);

  const nested = (open, isShielded?) => async (_, line) => {
    let inner;
    try {
      consume(await open((scope) => giving(line)((inner = scope)), options));
    } catch (error) {
      if (error instanceof CancellationError) fromScopes.add(error);
      // To a cancelled caller, an abort from a shielded scope is an echo.
      if (isShielded) surface(error);
      if (random(2)) throw error;
      surface(error);
    } finally {
      if (inner && !inner.job.isCompleted)
        broken.push("a scope settled before its job had completed");
    }
  };

  function launch(scope, line) {
    const start = ["default", "default", "undispatched", "lazy"][random(4)];
    const kind = random(3) ? "launch" : "async";
    const job = track(scope[kind](body(line), { start, daemon: random(5) === 0 }));
    // A supervisor's `async` keeps its failure for whoever looks.
    if (kind === "async" && supervisors.has(scope)) job.onCompletion(({ error }) => surface(error));
    if (start === "lazy" && random(2)) job.start();
  }
  const ownError = (error) => (fromScopes.add(error), orTimeout(error));
  const [supervisors, handlers, watches] = [new Set(), [], []];
  const anyJob = () => jobs[random(jobs.length)];

  /** Bodies that end soon. Some cannot be interrupted, and so return after they have lost. */
  const brief = (mayFail) =>
    Array.from({ length: 1 + random(3) }, () => async () => {
      await (random(2) ? delay(random(3)) : detached(() => delay(random(3))));
      return mayFail && random(6) === 0 ? fail() : newValue();
    });
  const consumeAll = (list) => list.forEach(consume);
  const COMBINED = [
    (given) => race(brief(true), given).then(consume),
    (given) => any(brief(false), given).then(consume),
    (given) => all(brief(true), given).then(consumeAll),
    (given) => mapConcurrent(brief(true), (run) => run(), given).then(consumeAll),
    (given) => allSettled(brief(false), given).then((list) => consumeAll(list.map((e) => e.value))),
    (given) => cancellable(detached(brief(false)[0]), given).then(consume),
  ];

  const STEPS = [
    () => delay(random(3)).catch((error) => Promise.reject(RENAMES[random(RENAMES.length)](error))),
    (scope) => void scope.launch(() => random(3) === 0 && fail({ name: "AbortError" })),
    () => shared[shared.push(delay(1 + random(4))) - 1],
    () => void shared.push(delay(1 + random(4))),
    awaitShared,
    awaitShared,
    () => channel.send(newValue(), { timeout: random(3) }).catch(orTimeout),
    () => channel.receive({ timeout: random(3) }).then(consume, orTimeout),
    () => COMBINED[random(COMBINED.length)]({ ...options, timeout: random(5) }).catch(orTimeout),
    async (scope, line) => {
      if (supervisors.has(scope)) return;
      const job = scope.async(giving(line), options);
      untaken.push(job);
      if (random(2)) return;
      const value = await job.await({ timeout: random(4) }).catch(ownError);
      if (value) untaken.splice(untaken.indexOf(job), 1);
      consume(value);
    },
    ticks,
    ticks,
    launch,
    launch,
    launch,
    () => delay(random(3)),
    () => ticks().then(() => fail()),
    () => anyJob().cancel(),
    () => anyJob().cancelChildren(),
    () => withTimeoutOrNull(5, () => anyJob().join()),
    () => withTimeoutOrNull(random(3), () => awaitCancellation()),
    nested(coroutineScope),
    nested((run, given) => supervisorScope((scope) => (supervisors.add(scope), run(scope)), given)),
    nested((run, given) => withTimeoutOrNull(1 + random(3), run, given)),
    nested((run, given) => nonCancellable(run, { ...given, timeout: 20 }).catch(orTimeout), true),
    (scope, line) => {
      const cleanUp = counted("a deferred cleanup");
      scope.defer(() => (cleanUp(), withTimeoutOrNull(20, body(line))));
    },
    (scope, line) => {
      const watch = { scope, runs: 0, isWithdrawn: false };
      watches.push(watch);
      const withdraw = scope.onCancel(() => {
        if (watch.runs++ || !scope.job.isCancelled || watch.isWithdrawn)
          broken.push("an onCancel ran twice, in a live job, or after its withdrawal");
        return withTimeoutOrNull(20, body(line));
      });
      if (random(4) === 0) watch.isWithdrawn = (withdraw(), true);
    },
    async (scope) => {
      let [state, interrupts] = ["new", 0];
      const start = async () => {
        state = "running";
        await detached(() => delay(random(4)));
        state = "ended";
        return random(5) ? newValue() : fail();
      };
      const interrupt = async () => {
        if (state === "new" || interrupts++)
          broken.push("a call was interrupted twice, or unstarted");
        await delay(random(3));
        if (random(6) === 0) fail();
      };
      try {
        consume(await interruptible(start, { ...options, interrupt, timeout: random(8) }));
        if (interrupts) broken.push("an interrupted call gave a value");
      } catch (error) {
        surfaceRefusal(error);
        if (!(error instanceof TimeoutError)) throw error;
      } finally {
        if (state === "running") broken.push("a call outlived its interruptible");
        if ((timeLeft() === 0) === scope.isActive)
          broken.push("timeLeft was 0 in a live job, or not 0 in a cancelled one");
      }
    },
    (scope, line) => void handlers.push(scope.handler(body(line), { timeout: 1 + random(20) })),
    async () => {
      const call = handlers[random(handlers.length || 1)]?.().catch(surfaceRefusal);
      if (random(2)) await call;
    },
    async (parent, line) => {
      const owned = createScope({ parent, supervisor: random(2) === 0, grace: random(3) });
      handlers.push(owned.handler(body([...line, owned.job]), { timeout: 20 }));
      track(owned.job);
      track(owned.launch(body([...line, owned.job])));
      await ticks();
      if (random(2)) await owned.close();
    },
  ];

  await runTest(async () => {
    // The timeout ends programs that wait for a lazy job that nobody starts.
    const root = (scope) => (track(scope.job), body([])(scope));
    await withTimeoutOrNull(100, root, { onError: surface }).catch(surface);
    channel.cancel();
    for (const job of untaken) await job.await().then(consume, () => {});
    await delay(10); // For the values that `cancellable` has stopped waiting for.
  });

  for (const error of surfaced) {
    for (const later of suppressedErrors(error)) surfaced.add(later);
    const isKnown =
      thrown.has(error) || refusals.has(error) || error instanceof StrayCancellationError;
    if (error !== undefined && !isKnown && !(error instanceof CancellationError))
      broken.push(`an unknown error: ${error?.stack ?? JSON.stringify(error)}`);
  }
  for (const error of thrown) if (!surfaced.has(error)) broken.push("a failure was lost");
  for (const { what, runs } of cleanups) if (runs !== 1) broken.push(`${what} ran ${runs} times`);
  for (const { ends } of values)
    if (ends !== 1) broken.push(`a value was received or discarded ${ends} times`);
  if (jobs.some((job) => !job.isCompleted)) broken.push("a job outlived the root");
  return broken;
}
