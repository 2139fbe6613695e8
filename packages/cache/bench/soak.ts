// pnpm soak [ROUNDS]: jobs, waits, timeouts, failures and cache loads under one long-lived scope.
import { createCache } from "@coscope/cache";
import { Channel, delay, joinAll, Mutex, supervisorScope, withTimeoutOrNull } from "@coscope/core";
import { liveBytes } from "../../../scripts/bench/row.js";

const ROUNDS = Number(process.argv[2] ?? 10_000_000);
const AT_ONCE = 1000;
const SAMPLES = 10;
const MOST_GROWTH = 2 * 2 ** 20;

let failures = 0;
const heaps: number[] = [];

await supervisorScope(
  async (scope) => {
    const cache = createCache({
      parent: scope,
      maximumSize: 10_000,
      expireAfterWrite: 60_000,
      load: (key: number) => ({ key }),
    });
    const [mutex, silent, { signal }] = [new Mutex(), new Channel<never>(), scope];

    /** One job with a timeout, a load and a contended lock. Some time out, and some fail. */
    async function round(n: number): Promise<void> {
      await withTimeoutOrNull(60_000, () => cache.get(n, { signal }));
      await mutex.withLock(() => undefined);
      if (n % 100 === 1) await withTimeoutOrNull(1, () => silent.receive());
      if (n % 100 === 2) await delay(0, { signal });
      if (n % 100 === 3) throw new Error("A planned failure");
    }

    for (let done = 0; done < ROUNDS;) {
      await joinAll(
        Array.from({ length: AT_ONCE }, () => scope.launch(round.bind(undefined, done++))),
      );
      if (done < ((heaps.length + 1) * ROUNDS) / SAMPLES) continue;
      heaps.push(liveBytes());
      console.log(
        `${done} rounds, ${failures} failures, heap ${(heaps[heaps.length - 1] / 2 ** 20).toFixed(2)} MB`,
      );
    }
  },
  { onError: () => failures++ },
);

const growth = Math.max(...heaps) - heaps[0];
console.log(`The heap grew by ${(growth / 2 ** 20).toFixed(2)} MB after the first sample`);
if (growth > MOST_GROWTH || failures !== Math.ceil(ROUNDS / AT_ONCE) * 10) process.exitCode = 1;
