import { checkChoice, checkCount, checkOptions, misuse } from "../check/check.js";
import { report } from "../describe/report.js";
import { Cancellation } from "../errors/errors.js";
import { handOver } from "../errors/verdict.js";
import { ITERATE_IN } from "../foreign/iterate.js";
import { Queue } from "../host/list.js";
import { printAs } from "../host/print.js";
import { RESOLVED } from "../host/promises.js";
import type { JobNode } from "../job/job-node.js";
import type { WaitOptions } from "../job/job.js";
import type { Scope } from "../scope/scope.js";
import { currentJob } from "../tree/caller.js";
import { suspend, type Teardown } from "../tree/suspend.js";
import type {
  ChannelOptions,
  Overflow,
  ReceiveChannel,
  Received,
  ReceiveResult,
  SendChannel,
} from "./channel.js";
import { ClosedReceiveChannelError, ClosedSendChannelError } from "./errors.js";
import { LoopLimit } from "./loop-limit.js";
import { Ring } from "./ring.js";

/** A party that waits at a channel: a `Wait`, or a clause of a `select`. */
export interface Party<T> {
  resume(value: T): void;
  fail(error: unknown): void;
  /** If present, it is told of a close without a cause, which then needs no error. */
  end?(): void;
}

/** A receiver that tells `party` of a close as it does of an element. */
export function catching<T>(party: Party<Received<T>>, job: JobNode | undefined): Party<T> {
  const end = (cause?: unknown): void => {
    handOver(cause, job);
    party.resume({ status: "closed", cause });
  };
  return { resume: (value) => party.resume({ status: "ok", value }), fail: end, end };
}

/** What `poll` gives when there is no element. */
export const NONE: unique symbol = /* @__PURE__ */ Symbol("none");

export const CHANNEL_OPTIONS = { capacity: "", overflow: "", onUndelivered: "function" };

/** Checks a capacity and an overflow mode, and gives the buffer size and mode that they mean. */
export function bufferPolicy(
  capacity: ChannelOptions<never>["capacity"] = 0,
  overflow: Overflow = "suspend",
): [number, Overflow] {
  checkChoice("overflow", overflow, ["suspend", "dropOldest", "dropLatest"]);
  if (capacity === "unlimited") return [Infinity, overflow];
  if (capacity === "conflated") {
    if (overflow === "dropLatest")
      misuse("overflow", 'left out when capacity is "conflated"', overflow);
    return [1, "dropOldest"];
  }
  if (typeof capacity !== "number")
    misuse("capacity", 'a number, "unlimited" or "conflated"', capacity);
  checkCount("capacity", capacity, 0);
  return [overflow === "suspend" ? capacity : Math.max(1, capacity), overflow];
}

/**
 * A queue between jobs, with backpressure. Senders and receivers are served in order of arrival.
 *
 * @example
 * ```ts
 * const tasks = new Channel<string>({ capacity: 16 });
 * scope.launch(async () => {
 *   for await (const task of tasks) await run(task);
 * });
 * await tasks.send("build");
 * tasks.close();
 * ```
 */
export interface Channel<T> extends SendChannel<T>, ReceiveChannel<T> {}

export class ChannelNode<T> implements Channel<T> {
  readonly #capacity: number;
  readonly #overflow: Overflow;
  readonly #onUndelivered: ((element: T) => void) | undefined;
  readonly #buffer = new Ring<T>();
  readonly #receivers = new Queue<Party<T>>();
  readonly #senders = new Queue<{ readonly element: T; readonly party: Party<void> }>();
  isClosedForSend = false;
  /** For the one who made the channel. */
  onClose: (() => void) | undefined;
  #cause: unknown;

  constructor(options?: ChannelOptions<T>) {
    checkOptions(options, CHANNEL_OPTIONS);
    [this.#capacity, this.#overflow] = bufferPolicy(options?.capacity, options?.overflow);
    this.#onUndelivered = options?.onUndelivered;
  }

  /** How many elements it keeps for a receiver that is busy, or 0 if it would rather drop some. */
  get patience(): number {
    return this.#overflow === "suspend" ? this.#capacity : 0;
  }

  /** How many elements can be received now, those of waiting senders aside. */
  get buffered(): number {
    return this.#buffer.size;
  }

  get reportsLosses(): boolean {
    return this.#onUndelivered !== undefined;
  }

  get isClosedForReceive(): boolean {
    return this.isClosedForSend && this.#buffer.size === 0 && !this.#senders.first;
  }

  send(element: T, options?: WaitOptions): Promise<void> {
    // Fast path: an element that is taken at once needs no wait.
    if (options === undefined && this.trySend(element)) return RESOLVED;
    let hasBegun = false as boolean;
    const promise = suspend("send", undefined, options, (wait) => {
      hasBegun = true;
      const leave = this.addSender(element, wait);
      if (!this.#onUndelivered) return leave;
      return () => {
        leave?.();
        if (wait.hasFailed) this.undeliver(element);
      };
    });
    if (!hasBegun) this.undeliver(element);
    return promise;
  }

  trySend(element: T): boolean {
    if (this.isClosedForSend) return false;
    const receiver = this.#receivers.shift();
    const buffer = this.#buffer;
    if (receiver) receiver.resume(element);
    else if (buffer.size < this.#capacity) buffer.push(element);
    else if (this.#overflow === "suspend") return false;
    else if (this.#overflow === "dropLatest") this.undeliver(element);
    else {
      buffer.push(element);
      this.undeliver(buffer.shift());
    }
    return true;
  }

  /** Settles `party` at once, or queues it and returns its way out of the queue. */
  addSender(element: T, party: Party<void>): Teardown | undefined {
    if (this.trySend(element)) party.resume();
    else if (!this.isClosedForSend) return this.queueSender(element, party);
    else party.fail(this.#causeOr(ClosedSendChannelError));
    return undefined;
  }

  queueSender(element: T, party: Party<void>): Teardown {
    return this.#senders.push({ element, party });
  }

  queueReceiver(party: Party<T>): Teardown {
    return this.#receivers.push(party);
  }

  /** Whether a send or a receive would settle at once. */
  isReady(side: "send" | "receive"): boolean {
    if (this.isClosedForSend) return true;
    if (side === "receive") return this.#buffer.size > 0 || !!this.#senders.first;
    return (
      !!this.#receivers.first || this.#buffer.size < this.#capacity || this.#overflow !== "suspend"
    );
  }

  receive(options?: WaitOptions): Promise<T> {
    // Fast path: an element that is already there needs no wait.
    const element = options === undefined ? this.poll() : NONE;
    if (element !== NONE) return Promise.resolve(element);
    return suspend<T>("receive", undefined, options, (wait) => this.addReceiver(wait));
  }

  receiveCatching(options?: WaitOptions): Promise<Received<T>> {
    return suspend<Received<T>>("receive", undefined, options, (wait) =>
      this.addReceiver(catching(wait, wait.job)),
    );
  }

  tryReceive(): ReceiveResult<T> {
    const value = this.poll();
    if (value !== NONE) return { status: "ok", value };
    if (!this.isClosedForSend) return { status: "empty" };
    handOver(this.#cause, currentJob());
    return { status: "closed", cause: this.#cause };
  }

  poll(): T | typeof NONE {
    const buffer = this.#buffer;
    const sender = this.#senders.shift();
    if (!sender) return buffer.size > 0 ? buffer.shift() : NONE;
    buffer.push(sender.element);
    sender.party.resume();
    return buffer.shift();
  }

  /** Settles `party` at once, or queues it and returns its way out of the queue. */
  addReceiver(party: Party<T>): Teardown | undefined {
    const element = this.poll();
    if (element !== NONE) party.resume(element);
    else if (!this.isClosedForSend) return this.queueReceiver(party);
    else this.#dismiss(party);
    return undefined;
  }

  /** `addReceiver` for a party that takes a plain close as the end, not as an error. */
  addIterator(party: Party<IteratorResult<T>>): Teardown | undefined {
    return this.addReceiver({
      resume: (value) => party.resume({ done: false, value }),
      fail: (error) => party.fail(error),
      end: () => party.resume({ done: true, value: undefined }),
    });
  }

  close(cause?: unknown): boolean {
    if (this.isClosedForSend) return false;
    this.isClosedForSend = true;
    this.#cause = cause;
    for (let receiver; (receiver = this.#receivers.shift());) this.#dismiss(receiver);
    this.onClose?.();
    return true;
  }

  cancel(reason?: unknown): void {
    if (!this.isClosedForSend)
      this.close(new Cancellation(reason ?? "The channel was cancelled").error);
    // Emptied first, so that `onUndelivered` finds nothing left to receive.
    const discarded = [];
    while (this.#buffer.size > 0) discarded.push(this.#buffer.shift());
    const senders = [];
    for (let sender; (sender = this.#senders.shift());) senders.push(sender.party);
    for (const element of discarded) this.undeliver(element);
    for (const party of senders) party.fail(this.#causeOr(ClosedSendChannelError));
  }

  values(options?: WaitOptions): AsyncIterableIterator<T> {
    const limit = new LoopLimit(options);
    const iterator: AsyncIterableIterator<T> = {
      next: () =>
        suspend<IteratorResult<T>>("receive", undefined, limit.nextOptions(), (wait) =>
          // With a backlog no call would wait, and so none would time out.
          limit.isOver && !this.isClosedForReceive ? limit.stop(wait) : this.addIterator(wait),
        ),
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.values();
  }

  [ITERATE_IN](scope: Scope): AsyncIterableIterator<T> {
    return this.values({ scope });
  }

  describe(): string {
    return `Channel [${this.isClosedForSend ? "closed" : "open"}, ${this.#buffer.size} of ${this.#capacity} buffered]`;
  }

  #dismiss(receiver: Party<T>): void {
    if (this.#cause === undefined && receiver.end) receiver.end();
    else receiver.fail(this.#causeOr(ClosedReceiveChannelError));
  }

  #causeOr(Closed: new (message: string) => Error): unknown {
    return this.#cause === undefined ? new Closed("The channel is closed") : this.#cause;
  }

  undeliver(element: T): void {
    try {
      this.#onUndelivered?.(element);
    } catch (error) {
      const job = currentJob();
      if (job) report(job, error);
      else console.error("Coscope: onUndelivered threw:", error);
    }
  }
}

printAs(ChannelNode, (channel) => channel.describe());

/** Makes a {@link Channel:interface | Channel}. By default it has no buffer. */
export const Channel: new <T>(options?: ChannelOptions<T>) => Channel<T> = ChannelNode;
