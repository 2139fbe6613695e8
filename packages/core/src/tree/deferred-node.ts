import { stateOf } from "../describe/facts.js";
import { labelOf, pathOf } from "../describe/report.js";
import { hasAsyncContext } from "../host/context.js";
import { printAs } from "../host/print.js";
import { hasFinalizers } from "../host/runtime.js";
import { FAILED_FIRST, OBSERVED } from "../job/flags.js";
import { currentFrame, runIn } from "../job/frame.js";
import type { Deferred, Outcome, WaitOptions } from "../job/job.js";
import { BodyNode } from "./body-node.js";
import { suspend } from "./suspend.js";

let unobserved: FinalizationRegistry<string> | undefined;

/** A job that keeps its result, or its failure, for whoever awaits it. */
export class DeferredNode<T> extends BodyNode implements Deferred<T> {
  /** Called when the value is taken. Few jobs have one, and the others do not get the field. */
  declare onTaken?: (() => void) | undefined;

  await(options?: WaitOptions): Promise<T> {
    // Fast path: a value that is already there needs no wait.
    if (options === undefined && this.isCompleted && !this.cancellation) {
      return Promise.resolve(this.takeValue());
    }
    return suspend<T>("await", this, options, (wait) => {
      this.start();
      const unlisten = this.listen(() =>
        this.cancellation ? wait.fail(this.takeError()) : wait.resume(this.takeValue()),
      );
      return () => {
        unlisten();
        if (wait.job?.cancellation && !this.isCompleted) this.throwFirstCause();
      };
    });
  }

  /** `await` reads this at once but calls it a tick later, by when a browser has lost the frame. */
  get then(): Promise<T>["then"] {
    const frame = hasAsyncContext ? undefined : currentFrame();
    return (onValue, onError) =>
      (frame ? runIn(frame, () => this.await(), undefined) : this.await()).then(onValue, onError);
  }

  override onCompletion(handler: (outcome: Outcome<never>) => void): () => void {
    const remove = super.onCompletion(handler);
    this.#observe();
    return remove;
  }

  override takeValue(): T {
    this.onTaken?.();
    return this.value as T;
  }

  /** The error, for somebody who will throw it. */
  takeError(): unknown {
    this.#observe();
    return this.error;
  }

  /**
   * For a waiter that is cancelled while this job is stopping. A parent that is cancelled by the
   * failure of the child it awaits should catch that failure, not the cancellation.
   */
  throwFirstCause(): void {
    if (this.flags & FAILED_FIRST) throw this.takeError();
    this.throwIfCancelled();
  }

  #observe(): void {
    this.flags |= OBSERVED;
    if (this.failures) unobserved?.unregister(this);
  }

  override failAlone(): void {
    if (this.flags & OBSERVED || !hasFinalizers) return;
    // Text, because the frames behind an error's stack can hold on to this very job.
    const { error } = this;
    const text = Object(error) === error ? (error as Error).stack : String(error);
    unobserved ??= new FinalizationRegistry((warning) => console.warn(warning));
    unobserved.register(this, `${pathOf(this)} failed and was never awaited: ${text}`, this);
  }
}

printAs(DeferredNode, (job) => `Deferred ${labelOf(job)} [${stateOf(job)}]`);
