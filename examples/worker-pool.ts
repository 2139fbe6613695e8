// CPU work on a Piscina pool. A scope's signal is all that it takes to cancel a worker's task.
import { coroutineScope, mapConcurrent, withTimeoutOrNull, type Scope } from "@coscope/core";
import { Piscina } from "piscina";

await coroutineScope(async (scope) => {
  const pool = new Piscina<number, number>({
    filename: new URL("support/count-primes.js", import.meta.url).href,
    minThreads: 2,
    maxThreads: 2,
  });
  scope.defer(() => pool.destroy());
  const countPrimes = (limit: number, { signal }: Scope): Promise<number> =>
    pool.run(limit, { signal });

  // These would keep both workers busy for years.
  const endless = await withTimeoutOrNull(500, () => mapConcurrent([1e15, 1e15], countPrimes));
  console.log(`the endless tasks gave ${JSON.stringify(endless)}`);

  const counts = await mapConcurrent([100, 10_000, 1_000_000], countPrimes, { concurrency: 2 });
  console.log(`the workers are free again: ${counts.join(", ")}`);
});
