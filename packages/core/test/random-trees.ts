// Builds a random job tree from a seed, runs it, and checks the rules that hold for every program.
import {
  awaitCancellation,
  coroutineScope,
  createScope,
  delay,
  isCancellation,
  nonCancellable,
  supervisorScope,
  suppressedErrors,
  withTimeoutOrNull,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";

function seeded(seed) {
  return (below) => {
    let x = (seed = (seed + 0x9e3779b9) | 0);
    x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
    return ((x ^ (x >>> 15)) >>> 0) % below;
  };
}

/** Gives the rules that the program of `seed` broke. */
export async function runRandomTree(seed) {
  const random = seeded(seed);
  const broken = [];
  const [thrown, surfaced, jobs, cleanups] = [new Set(), new Set(), [], []];
  let budget = 10 + random(40);

  const surface = (error) => void surfaced.add(error);
  const counted = (what) => {
    const cleanup = { what, runs: 0 };
    cleanups.push(cleanup);
    return () => void cleanup.runs++;
  };
  function fail() {
    const error = { failure: thrown.size };
    thrown.add(error);
    throw error;
  }
  async function ticks() {
    for (let left = random(5); left > 0; left--) await null;
  }
  const track = (job) => (jobs.push(job), job.onCompletion(counted("a completion handler")), job);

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
    } finally {
      cleanUp();
      if (line.some((job) => job.isCompleted))
        broken.push("a cleanup ran after its scope had settled");
    }
  };

  const nested = (open) => async (_, line) => {
    let inner;
    try {
      await open((scope) => body(line)((inner = scope)));
    } catch (error) {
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
  const supervisors = new Set();
  const anyJob = () => jobs[random(jobs.length)];

  const STEPS = [
    ticks,
    ticks,
    launch,
    launch,
    launch,
    () => delay(random(3)),
    () => ticks().then(fail),
    () => anyJob().cancel(),
    () => anyJob().cancelChildren(),
    () => withTimeoutOrNull(5, () => anyJob().join()),
    () => withTimeoutOrNull(random(3), () => awaitCancellation()),
    nested(coroutineScope),
    nested((run) => supervisorScope((scope) => (supervisors.add(scope), run(scope)))),
    nested((run) => withTimeoutOrNull(1 + random(3), run)),
    nested((run) => nonCancellable((scope) => withTimeoutOrNull(20, run, { scope }))),
    (scope, line) => {
      const cleanUp = counted("a deferred cleanup");
      scope.defer(() => (cleanUp(), withTimeoutOrNull(20, body(line))));
    },
    async (parent, line) => {
      const owned = createScope({ parent, supervisor: random(2) === 0 });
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
  });

  for (const error of surfaced) {
    for (const later of suppressedErrors(error)) surfaced.add(later);
    if (error !== undefined && !thrown.has(error) && !isCancellation(error))
      broken.push(`a stray error: ${error?.stack}`);
  }
  for (const error of thrown) if (!surfaced.has(error)) broken.push("a failure was lost");
  for (const { what, runs } of cleanups) if (runs !== 1) broken.push(`${what} ran ${runs} times`);
  if (jobs.some((job) => !job.isCompleted)) broken.push("a job outlived the root");
  return broken;
}
