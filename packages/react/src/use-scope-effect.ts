import { createScope, type Body, type Job } from "@coscope/core";
import { useEffect, useRef, type DependencyList } from "react";
import { useBoundary } from "./use-boundary.js";

function endOf(job: Job): Promise<unknown> {
  return new Promise((resolve) => job.onCompletion(resolve));
}

/**
 * Runs `body` in a job that is cancelled on unmount, or when `deps` change. The next run starts when
 * the last has ended, so two never overlap. A failure goes to the nearest error boundary.
 *
 * @example
 * ```ts
 * useScopeEffect(async ({ signal }) => setUser(await fetchUser(id, signal)), [id]);
 * ```
 */
export function useScopeEffect(body: Body<unknown>, deps?: DependencyList): void {
  if (typeof body !== "function") throw new TypeError("useScopeEffect: body must be a function");
  if (deps !== undefined && !Array.isArray(deps))
    throw new TypeError("useScopeEffect: deps must be an array");
  const { onError } = useBoundary();
  const lastRun = useRef<Promise<unknown>>(undefined);
  useEffect(() => {
    const scope = createScope({ name: "useScopeEffect", onError });
    // Lazy, so that a run which is superseded while it waits never begins.
    const job = scope.launch(body, { start: "lazy" });
    job.onCompletion(() => scope.cancel());
    lastRun.current = Promise.resolve(lastRun.current).then(() => {
      job.start();
      return endOf(job);
    });
    return () => job.cancel("The component was unmounted, or its dependencies changed");
  }, deps);
}
