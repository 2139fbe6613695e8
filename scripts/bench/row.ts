/** One line of the benchmark: the same work, done by each contender. */
export interface Row {
  readonly id: string;
  readonly title: string;
  readonly unit: "ns" | "bytes";
  /** How many operations one run does. The figure is per operation. */
  readonly size: number;
  /** For work that warms itself up: how many passes a process makes. */
  readonly passes?: number;
  /**
   * How many runs are one pass. Work that fills the young generation takes six runs to grow its heap, and then
   * alternates between runs that pay for a collection and runs that do not.
   */
  readonly repeats?: number;
  /** The most that Coscope's figure may be, as a multiple of each named contender's. */
  readonly targets: Readonly<Record<string, number>>;
  /** Each does `size` operations, and gives the nanoseconds or bytes that they took in all. */
  readonly contenders: Readonly<Record<string, (size: number) => Promise<number>>>;
}

/** Nanoseconds of CPU that this process has used, on all its threads. */
export function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export function wallTime(): number {
  return performance.now() * 1e6;
}

/** Nanoseconds that `work` takes, of CPU unless `clock` is another. Its result must be `expected`, so that no contender skips work. */
export async function timed(
  expected: number,
  work: () => number | PromiseLike<number>,
  clock: () => number = cpuTime,
): Promise<number> {
  const start = clock();
  const result = await work();
  const elapsed = clock() - start;
  if (result !== expected) throw new Error(`The work gave ${result}, not ${expected}`);
  return elapsed;
}

/** Live bytes after a full collection. Typed arrays count, although they are off the heap. */
export function liveBytes(): number {
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[sorted.length >> 1] ?? NaN;
}

/** The second release's core and cache as one module, which `run.ts` has built. */
export function importRelease(): Promise<unknown> {
  return import(process.env.COSCOPE_RELEASE ?? "");
}
