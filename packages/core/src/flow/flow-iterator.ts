import { ChannelNode } from "../channel/channel-node.js";
import { onAbort } from "../job/abort.js";
import { callerOf, currentJob } from "../job/current.js";
import { excused } from "../job/errors.js";
import { CLOSING, CONTAINED, DAEMON } from "../job/flags.js";
import { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import { suspend } from "../job/suspend.js";
import { failUpward } from "../job/tree.js";
import { completionOf } from "../scope/await-all.js";
import { createJob, type ScopeNode } from "../scope/scope-node.js";
import { Condition } from "../sync/condition.js";
import type { Collect } from "./collector.js";

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** Pulls a flow, which pushes. As in a generator, the flow runs only while an element is asked for. */
export class FlowIterator<T> implements AsyncIterableIterator<T> {
  readonly #flow: Collect<T>;
  readonly #options: WaitOptions | undefined;
  /** Streams call `next` from wherever they are read, so the owner is whoever made the iterator. */
  readonly #creator = currentJob();
  readonly #elements = new ChannelNode<T>();
  readonly #demand = new Condition();
  #job: JobNode | undefined;
  #pendingNexts = 0;
  #isFinished = false;
  #isFailureTaken = false;

  constructor(flow: Collect<T>, options: WaitOptions | undefined) {
    this.#flow = flow;
    this.#options = options;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<T>> {
    return excused(this.#next());
  }

  async return(): Promise<IteratorResult<T>> {
    this.#isFinished = true;
    this.#job?.cancel("The consumer left the loop");
    await this.#ended();
    return DONE;
  }

  async #next(): Promise<IteratorResult<T>> {
    if (this.#isFinished) return DONE;
    const job = (this.#job ??= this.#start());
    this.#pendingNexts++;
    try {
      const result = await suspend<IteratorResult<T>>("an element", job, this.#options, (wait) => {
        this.#demand.notify();
        return this.#elements.addIterator(wait);
      });
      if (!result.done) return result;
      await this.#ended();
      if (job.cancellation && !(this.#isFinished as boolean)) throw job.error;
      return DONE;
    } catch (error) {
      // `for await` does not call `return` after `next` has thrown, so the cleanup is awaited here.
      if (job.cancellation) {
        this.#isFinished = true;
        await this.#ended();
      }
      throw error;
    } finally {
      this.#pendingNexts--;
    }
  }

  /** Waits for the flow's job, and throws its failure if nobody has yet been given it. */
  async #ended(): Promise<void> {
    const job = this.#job;
    if (!job) return;
    await completionOf(job);
    if (!job.failures || this.#isFailureTaken) return;
    this.#isFailureTaken = true;
    throw job.error;
  }

  #start(): JobNode {
    const caller = callerOf(this.#options);
    const parent =
      this.#options?.scope || this.#creator?.isCompleted !== false ? caller : this.#creator;
    parent?.throwIfCancelled();
    const elements = this.#elements;
    const body = (own: unknown): Promise<void> =>
      this.#flow(async (element, scope) => {
        if (!elements.trySend(element)) await elements.send(element, { scope });
        if (!elements.isReady("send")) await this.#demand.wait({ scope });
      }, own as ScopeNode);
    // A daemon, so that an iterator that is dropped without `return` ends with its owner.
    const job = createJob(JobNode, parent, CONTAINED | DAEMON, body, { name: "flow" });
    const signal = this.#options?.signal;
    if (signal) job.listen(onAbort(signal, () => job.cancel(signal.reason)));
    job.listen(() => {
      elements.close();
      // A consumer that is being cancelled would drop an error of `return`; one that has gone, any.
      const isUnheard = parent && (parent.cancellation || parent.flags & CLOSING);
      if (!job.failures || this.#pendingNexts > 0 || !isUnheard) return;
      this.#isFailureTaken = true;
      failUpward(parent, job.error);
    });
    job.dispatch();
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
