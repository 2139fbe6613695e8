/** Redis keeps real time, so the tier does too: in a cache on a virtual clock, and under fake timers. */
import { suspendCancellable, TimeoutError, type Scope } from "@coscope/core";

// They are taken now, because a callback that went to a fake would be lost with it, and stop the tier for good.
const { setTimeout, clearTimeout, performance } = globalThis;
const nextTick = (globalThis as { process?: NodeJS.Process }).process?.nextTick.bind(undefined);

/** A timer that is this late tells of a blocked event loop, in which no answer could have come in. */
const BLOCKED = 50;
const AFTER_BLOCK = 250;

export function realNow(): number {
  return performance.now();
}

/** Calls back after the microtasks, in which the other calls of this tick arrive. */
export function afterTick(callback: () => void): void {
  (nextTick ?? setTimeout)(callback);
}

/** Gives the function that cancels it. */
export function startTimer(ms: number, callback: () => void, keepsAlive: boolean): () => void {
  const timer = setTimeout(callback, Math.min(ms, 2 ** 31 - 1));
  if (!keepsAlive) (timer as Partial<NodeJS.Timeout>).unref?.();
  return () => clearTimeout(timer);
}

/** Waits without holding the process open. */
export function pause(ms: number, scope: Scope): Promise<void> {
  const redisPause = (resolve: () => void): (() => void) => startTimer(ms, resolve, false);
  return suspendCancellable<void>(redisPause, { scope });
}

/** Resolves after `ms`, without holding the process open. */
export function later(ms: number): Promise<void> {
  return new Promise((resolve) => startTimer(ms, resolve, false));
}

/** Calls back when Redis has had `ms` to answer, and gives the function that cancels that. */
export function whenOverdue(ms: number, callback: () => void, keepsAlive: boolean): () => void {
  const due = realNow() + ms;
  // If this process was the slow one, the answer is in the socket, or the command has yet to be written.
  const letAnswerIn = (): void => {
    cancel = startTimer(
      realNow() - due < BLOCKED ? 0 : Math.min(ms, AFTER_BLOCK),
      callback,
      keepsAlive,
    );
  };
  let cancel = startTimer(ms, letAnswerIn, keepsAlive);
  return () => cancel();
}

/** Settles as `work` does, or with a `TimeoutError` after `ms`, when it also calls `onTimeout`. */
export function within<T>(ms: number, work: Promise<T>, onTimeout?: () => void): Promise<T> {
  return new Promise((resolve, reject) => {
    const expire = (): void => {
      reject(new TimeoutError(`Redis did not answer within ${ms} ms`));
      onTimeout?.();
    };
    void work.then(resolve, reject).then(whenOverdue(ms, expire, true));
  });
}
