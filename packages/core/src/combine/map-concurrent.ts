import { checkBody, checkCount } from "../check/check.js";
import { checkSource, iterate } from "../foreign/iterate.js";
import { GROUP } from "../job/flags.js";
import type { JobNode } from "../job/job-node.js";
import { discardLost } from "../scope/discard.js";
import { openScope } from "../scope/open-scope.js";
import { SCOPE_OPTIONS, type ScopeNode } from "../scope/scope-node.js";
import type { Scope, ScopeOptions } from "../scope/scope.js";
import { suspend, type Wait } from "../tree/suspend.js";
import { shareCancellation } from "./combinators.js";

/** Options of {@link mapConcurrent}. */
export interface MapConcurrentOptions<T = unknown> extends ScopeOptions<T> {
  /** How many items may be in progress at once. There is no limit by default. */
  readonly concurrency?: number | undefined;
}

/**
 * Maps each item in a job of its own, and gives the results in the items' order. An item is pulled
 * only when there is room to start it. The first failure cancels the rest and closes `items`.
 *
 * @example
 * ```ts
 * const pages = await mapConcurrent(urls, (url, { signal }) => download(url, signal), {
 *   concurrency: 8,
 * });
 * ```
 */
export function mapConcurrent<Item, T>(
  items: Iterable<Item> | AsyncIterable<Item>,
  transform: (item: Item, scope: Scope) => T | PromiseLike<T>,
  options?: MapConcurrentOptions<T>,
): Promise<T[]> {
  async function mapItems(own: Scope): Promise<T[]> {
    const scope = own as ScopeNode;
    const { concurrency = Infinity, onDiscard } = options ?? {};
    checkSource("items", items);
    checkBody(transform, "transform");
    checkCount("concurrency", concurrency, 1);
    const results: unknown[] = [];
    const jobs: JobNode[] = [];
    if (onDiscard) discardLost(scope.job, jobs, onDiscard);
    let running = 0;
    let room: Wait<void> | undefined;
    await iterate(items, scope, (item) => {
      const index = results.push(undefined) - 1;
      // Undispatched, so that a cancellation cannot drop an item that has been pulled.
      const job = scope.launch((child) => transform(item, child), { start: "undispatched" });
      if (onDiscard) jobs.push(job);
      job.listen(() => {
        results[index] = job.value;
        running--;
        shareCancellation(job, scope.job);
        room?.resume();
      });
      if (++running < concurrency) return undefined;
      return suspend("a free slot", undefined, { scope }, (wait) => void (room = wait));
    });
    // The scope settles after its last child, by when this is filled in.
    return results as T[];
  }
  return openScope(GROUP, mapItems, options, { ...SCOPE_OPTIONS, concurrency: "" });
}
