/** Redis keeps real time, so the tier's timers do too, even in a cache on a virtual clock. */
import { suspendCancellable, TimeoutError, type Scope } from "@coscope/core";

/** Waits without holding the process open. */
export function pause(ms: number, scope: Scope): Promise<void> {
  return suspendCancellable<void>(
    function redisPause(resolve) {
      const timer = setTimeout(resolve, ms);
      (timer as Partial<NodeJS.Timeout>).unref?.();
      return () => clearTimeout(timer);
    },
    { scope },
  );
}

/** Settles as `work` does, or with a `TimeoutError` after `ms`, when it also calls `onTimeout`. */
export function within<T>(ms: number, work: Promise<T>, onTimeout?: () => void): Promise<T> {
  return new Promise((resolve, reject) => {
    const expire = (): void => {
      reject(new TimeoutError(`Redis did not answer within ${ms} ms`));
      onTimeout?.();
    };
    // If this process was the slow one, the answer is waiting in the socket. A second timer lets it in.
    let timer = setTimeout(() => (timer = setTimeout(expire, 0)), ms);
    void work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

/** Resolves after `ms`, without holding the process open. */
export function later(ms: number): Promise<void> {
  return new Promise((resolve) =>
    (setTimeout(resolve, Math.min(ms, 2 ** 31 - 1)) as Partial<NodeJS.Timeout>).unref?.(),
  );
}
