/** Timers must not keep alive a cache that the program has dropped. */

/**
 * Workers with a compatibility date before May 2025 have no `WeakRef`. This is a function of its own, or its
 * closure would hold `target` for the callback too.
 */
export function refTo<T extends object>(target: T): { deref(): T | undefined } {
  return typeof WeakRef === "function" ? new WeakRef(target) : { deref: () => target };
}

/** A callback that calls `act(target)` while the target lives, and returns whether it did. */
export function weakly<T extends object>(target: T, act: (target: T) => void): () => boolean {
  const ref = refTo(target);
  return () => {
    const alive = ref.deref();
    if (alive) act(alive);
    return alive !== undefined;
  };
}

/** Calls `tick` every `ms` of real time until it returns false, without holding the process open. */
export function every(ms: number, tick: () => boolean): ReturnType<typeof setInterval> {
  const timer = setInterval(() => {
    if (!tick()) clearInterval(timer);
  }, ms);
  (timer as Partial<NodeJS.Timeout>).unref?.();
  return timer;
}
