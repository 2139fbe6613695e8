import { Cancellation, CancellationError } from "../errors/errors.js";
import { CONTAINED } from "../job/flags.js";
import type { Deferred } from "../job/job.js";
import { DeferredNode } from "../tree/deferred-node.js";
import { cancelTree, failUpward } from "../tree/tree.js";

/**
 * A {@link Deferred} that is completed by hand. It has no parent, so it keeps no scope open, and a
 * waiter's cancellation does not touch it. The first completion wins.
 *
 * @example
 * ```ts
 * const connected = new CompletableDeferred<Socket>();
 * socket.once("connect", () => connected.complete(socket));
 * await connected;
 * ```
 */
export interface CompletableDeferred<T = void> extends Deferred<T> {
  /** Gives `value` to all waiters, present and future. Returns whether this call completed it. */
  complete(value: T): boolean;
  /** Makes all waiters throw `error`. Returns whether this call completed it. */
  completeExceptionally(error: unknown): boolean;
}

class CompletableDeferredNode<T> extends DeferredNode<T> implements CompletableDeferred<T> {
  constructor() {
    super(CONTAINED, undefined, {}, "CompletableDeferred");
  }

  complete(value: T): boolean {
    if (!this.isActive) return false;
    this.value = value;
    this.endBody();
    return true;
  }

  completeExceptionally(error: unknown): boolean {
    if (!this.isActive) return false;
    if (error instanceof CancellationError) cancelTree(this, new Cancellation(undefined, error));
    else failUpward(this, error);
    this.endBody();
    return true;
  }

  override cancel(reason?: unknown): void {
    super.cancel(reason);
    this.endBody();
  }
}

/** Makes a {@link CompletableDeferred:interface | CompletableDeferred} that has not completed. */
export const CompletableDeferred: new <T = void>() => CompletableDeferred<T> =
  CompletableDeferredNode;
