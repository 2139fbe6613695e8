import { ChannelNode } from "../channel/channel-node.js";
import { report } from "../describe/report.js";
import { excused } from "../errors/errors.js";
import { suppress } from "../errors/suppressed.js";
import { handOver } from "../errors/verdict.js";
import { onAbort } from "../host/abort.js";
import { captureStores } from "../host/context.js";
import { nextTurn } from "../host/timers.js";
import { CLOSING, CONTAINED, DAEMON } from "../job/flags.js";
import { baseOf, currentFrame } from "../job/frame.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { completionOf } from "../scope/await-all.js";
import { borrowClock, createJob, type ScopeNode } from "../scope/scope-node.js";
import { Condition } from "../sync/condition.js";
import { BodyNode } from "../tree/body-node.js";
import { callerOf } from "../tree/caller.js";
import { untilOwnDeadline } from "../tree/deadlines.js";
import { expire, expireAfter, type Expiry } from "../tree/expiry.js";
import { ownJob } from "../tree/mirror.js";
import { suspend } from "../tree/suspend.js";
import { failUpward } from "../tree/tree.js";
import type { Collect } from "./base/collector.js";

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/**
 * `for await` drops an error of `return` if the loop's body has thrown, and nothing tells that from a
 * `break`. So `error` joins the failure that stops the owner, if one does by the next turn, and is
 * otherwise reported.
 */
function keepIfDropped(error: unknown, owner: JobNode | undefined, flow: JobNode): void {
  if (!owner || owner.isCompleted) return report(flow, error);
  if (owner.cancellation) return failUpward(owner, error);
  const keep = (): void => {
    if (!owner.failures || !suppress(owner.error, error)) report(owner, error);
  };
  const unlisten = owner.listen(keep);
  nextTurn(() => {
    unlisten();
    if (!owner.isCompleted) keep();
  });
}

/** Pulls a flow, which pushes. As in a generator, the flow runs only while an element is asked for. */
export class FlowIterator<T> implements AsyncIterableIterator<T> {
  readonly #flow: Collect<T>;
  readonly #options: WaitOptions | undefined;
  /** Streams call `next` from wherever they are read, so the owner is whoever made the iterator. */
  readonly #creator = currentFrame();
  readonly #stores = captureStores();
  readonly #elements = new ChannelNode<T>();
  readonly #demand = new Condition();
  #job: BodyNode | undefined;
  #expiry: Expiry | undefined;
  #parent: JobNode | undefined;
  #pendingNexts = 0;
  #onNoPendingNext: (() => void)[] | undefined;
  #isFinished = false;
  /** Whoever calls `return` by hand gets its error for certain. */
  #isInLoop = false;
  #isFailureTaken = false;
  #stopWatchingOwner: (() => void) | undefined;

  constructor(flow: Collect<T>, options: WaitOptions | undefined) {
    this.#flow = flow;
    this.#options = options;
  }

  [Symbol.asyncIterator](): this {
    this.#isInLoop = true;
    return this;
  }

  next(): Promise<IteratorResult<T>> {
    return excused(this.#next());
  }

  async return(): Promise<IteratorResult<T>> {
    this.#isFinished = true;
    this.#job?.cancel("The consumer left the loop");
    try {
      await this.#ended();
    } catch (error) {
      if (this.#isInLoop && this.#job) keepIfDropped(error, this.#parent, this.#job);
      throw error;
    }
    // As in a generator, a pending `next` ends first. It may have the failure, which a caller then looks for.
    if (this.#pendingNexts > 0)
      await new Promise<void>((resolve) => (this.#onNoPendingNext ??= []).push(resolve));
    return DONE;
  }

  async #next(): Promise<IteratorResult<T>> {
    if (this.#isFinished) return DONE;
    const isFirst = !this.#job;
    const job = (this.#job ??= this.#create());
    this.#expireIfDue(job);
    this.#pendingNexts++;
    let caller: JobNode | undefined;
    // The timeout is the job's, for the whole loop.
    const options = this.#options && { ...this.#options, timeout: undefined };
    try {
      const asking = suspend<IteratorResult<T>>("an element", job, options, (wait) => {
        caller = wait.job;
        this.#demand.notify();
        return this.#elements.addIterator(wait);
      });
      // At once, so that it misses no event of this tick.
      if (isFirst) this.#stores(() => (job.cancellation ? job.dispatch() : job.runBody()));
      const result = await asking;
      if (!result.done) return result;
      await this.#ended();
      if (!job.cancellation || this.#isFinished) return DONE;
      if (this.#expiry) throw this.#expiry.toTimeoutError();
      handOver(job.error, caller);
      throw job.error;
    } catch (error) {
      // `for await` does not call `return` after `next` has thrown, so the cleanup is awaited here.
      if (job.cancellation) {
        this.#isFinished = true;
        await this.#ended();
      }
      throw error;
    } finally {
      if (--this.#pendingNexts === 0) this.#onNoPendingNext?.splice(0).forEach((each) => each());
    }
  }

  /** A flow and a loop that never pause give the timer no turn, so the clock is asked too. */
  #expireIfDue(job: JobNode): void {
    const ms = this.#options?.timeout;
    if (ms !== undefined && job.isActive && untilOwnDeadline(job) <= 0)
      expire(job, ms, this.#onExpiry);
  }

  readonly #onExpiry = (expiry: Expiry): void => void (this.#expiry = expiry);

  /** Waits for the flow's job, and throws its failure if nobody has yet been given it. */
  async #ended(): Promise<void> {
    const job = this.#job;
    if (!job) return;
    await completionOf(job);
    if (!job.failures || this.#isFailureTaken) return;
    this.#isFailureTaken = true;
    this.#stopWatchingOwner?.();
    throw job.error;
  }

  #create(): BodyNode {
    const caller = callerOf(this.#options);
    const creator = ownJob(baseOf(this.#creator)?.job);
    // With no owner it is a root: the caller of one `next` may be a scope that ends right after it.
    const parent = (this.#parent = this.#options?.scope ? caller : creator);
    parent?.throwIfCancelled();
    const elements = this.#elements;
    const body = (own: unknown): Promise<void> =>
      this.#flow(async (element, scope) => {
        if (!elements.trySend(element)) await elements.send(element, { scope });
        if (!elements.isReady("send")) await this.#demand.wait({ scope });
      }, own as ScopeNode);
    // A daemon, so that an iterator that is dropped without `return` ends with its owner.
    const job = createJob(
      BodyNode,
      parent,
      CONTAINED | DAEMON,
      body,
      { name: "flow" },
      creator && this.#creator?.held,
    );
    if (!parent) borrowClock(job, caller);
    const signal = this.#options?.signal;
    if (signal) job.listen(onAbort(signal, () => job.cancel(signal.reason)));
    job.listen(() => {
      elements.close();
      if (!job.failures || this.#pendingNexts > 0 || !parent) return;
      // The failure waits for the next call. If the owner is ending, there may be none.
      if (parent.cancellation || parent.flags & CLOSING) {
        this.#isFailureTaken = true;
        failUpward(parent, job.error);
      } else {
        this.#stopWatchingOwner = parent.listen(() => report(job, job.error));
      }
    });
    expireAfter(job, this.#options?.timeout ?? Infinity, this.#onExpiry);
    return job;
  }
}

export function toReadableStream<T>(iterator: FlowIterator<T>): ReadableStream<T> {
  let isCancelled = false;
  return new ReadableStream<T>(
    {
      async pull(controller) {
        const next = await iterator.next();
        if (isCancelled) return;
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        isCancelled = true;
        await iterator.return();
      },
    },
    { highWaterMark: 0 },
  );
}
