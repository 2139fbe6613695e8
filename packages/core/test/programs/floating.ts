// Jobs that leave promises behind, in a process that ignores unhandled cancellations.
import { spawn } from "node:child_process";
import { Readable } from "node:stream";
import { createCache } from "@coscope/cache";
import {
  Channel,
  coroutineScope,
  createScope,
  delay,
  ignoreUnhandledCancellations,
  Mutex,
  RateLimiter,
  withTimeoutOrNull,
} from "@coscope/core";
import { interval } from "@coscope/core/flow";

const stop = ignoreUnhandledCancellations();
const cache = createCache({ load: (key) => delay(20).then(() => key) });
const audit = async (key) => console.log(`audited ${await cache.get(key)}`);
const handle = (body) => coroutineScope(() => void body(), { name: "handler" });
const wrapped = (cause) => Promise.reject(new Error("wrapped", { cause }));

const PROGRAMS = {
  async cacheMiss() {
    cache.put("hit", "hit");
    await handle(() => audit("hit"));
    await handle(() => audit("miss"));
  },
  wrappedByALibrary: () => handle(() => audit("miss").catch(wrapped)),
  bareSend: () => handle(() => new Channel().send(1)),
  async bareLock() {
    const mutex = new Mutex();
    await mutex.lock();
    await handle(() => mutex.withLock(() => console.log("ran")));
  },
  async barePermit() {
    const limiter = new RateLimiter({ permits: 1, per: 60_000 });
    await limiter.acquire();
    await handle(() => limiter.withPermit(() => console.log("ran")));
  },
  stopsAtOnce: () => handle(() => new Channel().send(1)).then(stop),
  // eslint-disable-next-line @coscope/no-promise-race -- the loser is meant to go on
  raceLoser: () => coroutineScope(() => Promise.race([delay(1), delay(60_000), audit("miss")])),
  caught: () => handle(() => audit("miss").catch(() => {})),
  // eslint-disable-next-line @coscope/no-floating-work -- the test drops it on purpose
  cancelled: () => withTimeoutOrNull(1, () => (void audit("miss").catch(wrapped), delay(60_000))),
  async flood() {
    for (let n = 0; n < 1000; n++) await handle(() => audit(n));
    await delay(10_500);
  },
  async lateTick() {
    const [tick] = await coroutineScope((scope) => [scope.handler(() => console.log("ran"))]);
    setTimeout(async () => void (await tick()));
  },
  flowStream: () =>
    withTimeoutOrNull(20, () => (Readable.from(interval(5)).resume(), delay(60_000))),
  childProcess: () =>
    withTimeoutOrNull(20, ({ signal }) => (spawn("sleep", ["5"], { signal }), delay(60_000))),
  async ownAbort() {
    spawn("sleep", ["5"], { signal: AbortSignal.timeout(1) });
  },
  inGrace: () =>
    withTimeoutOrNull(1, async (parent) => {
      const reset = Object.assign(new Error("aborted"), { code: "ECONNRESET" });
      // eslint-disable-next-line @coscope/no-floating-work -- the test drops it on purpose
      void createScope({ parent, grace: 5000 }).handler(() =>
        delay(20).then(() => wrapped(reset)),
      )();
      await delay(60_000);
    }),
  atTopLevel: () => coroutineScope((scope) => scope.cancel()),
  ownError: () =>
    coroutineScope(async (scope) => {
      const child = scope.async(() => delay(60_000));
      child.cancel();
      // eslint-disable-next-line @coscope/no-floating-work -- the test drops it on purpose
      void child.await().catch(wrapped);
      await delay(20);
    }),
};

await PROGRAMS[process.argv[2]]();
await delay(50);
console.log("ended");
