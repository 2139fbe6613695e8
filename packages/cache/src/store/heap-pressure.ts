import type * as V8 from "node:v8";
import { nodeProcess } from "./node-process.js";

/** Shedding starts when this share of the heap is in use. */
const HIGH_WATER = 0.7;
/** It is repeated each time that use has grown by this share. */
const STEP = 0.05;
const MEGABYTE = 2 ** 20;

/**
 * The heap's stated limit includes the young generation, which can be larger than a small old one,
 * and it is the old one's limit that ends the process.
 */
function oldGenerationLimit(process: NodeJS.Process): number {
  const flags = `${process.env.NODE_OPTIONS ?? ""} ${process.execArgv.join(" ")}`;
  const flagged = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  const workers = process.getBuiltinModule("worker_threads");
  return (Number(flagged) || workers.resourceLimits?.maxOldGenerationSizeMb || Infinity) * MEGABYTE;
}

/**
 * Tells when soft values should be let go. Memory that was let go looks used until the next full
 * collection, so this asks again only after further growth; otherwise it would empty the cache.
 */
export class HeapPressure {
  readonly #v8: typeof V8;
  readonly #limit: number;
  #threshold = 0;

  constructor() {
    const process = nodeProcess();
    const v8 = process?.getBuiltinModule("v8");
    // Bun has the module, but its engine has no such limit.
    if (!process || !v8 || process.versions?.bun) {
      throw new TypeError(
        "softValues needs to read the heap, which this runtime does not allow. Use maximumWeight.",
      );
    }
    this.#v8 = v8;
    this.#limit = Math.min(v8.getHeapStatistics().heap_size_limit, oldGenerationLimit(process));
  }

  shouldShed(): boolean {
    const used = this.#v8.getHeapStatistics().used_heap_size / this.#limit;
    const isDue = used >= Math.max(HIGH_WATER, this.#threshold);
    this.#threshold = isDue ? used + STEP : Math.min(this.#threshold, used + STEP);
    return isDue;
  }
}
