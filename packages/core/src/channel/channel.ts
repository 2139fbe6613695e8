import type { WaitOptions } from "../job/job.js";

/** What happens to an element that finds the buffer full. */
export type Overflow = "suspend" | "dropOldest" | "dropLatest";

/** Options of a channel. */
export interface ChannelOptions<T> {
  /**
   * How many elements may wait in the buffer. With 0, the default, a sender waits for a receiver.
   * `"conflated"` keeps only the newest element.
   */
  readonly capacity?: number | "unlimited" | "conflated" | undefined;
  /** By default a sender waits for room. The dropping modes buffer at least one element. */
  readonly overflow?: Overflow | undefined;
  /**
   * Gets each element that was sent and will never be received: dropped by overflow, discarded by
   * `cancel`, or given to a `send` that rejected. A `trySend` that returns false, or an `onSend`
   * clause that is not chosen, has not sent. What it throws goes to the current job's `onError`.
   */
  readonly onUndelivered?: ((element: T) => void) | undefined;
}

/** The result of `receiveCatching`. `cause` is what the channel was closed or cancelled with, if any. */
export type Received<T> =
  | { readonly status: "ok"; readonly value: T }
  | { readonly status: "closed"; readonly cause: unknown };

/** The result of `tryReceive`. */
export type ReceiveResult<T> = Received<T> | { readonly status: "empty" };

/** The sending end of a channel. */
export interface SendChannel<T> {
  /** Whether the channel has been closed or cancelled. */
  readonly isClosedForSend: boolean;
  /**
   * Hands `element` to a receiver or to the buffer, waiting for room if need be. A cancelled sender
   * leaves the queue, and its element is not sent. On a closed channel it throws the cause, or else
   * `ClosedSendChannelError`.
   */
  send(element: T, options?: WaitOptions): Promise<void>;
  /** Sends without waiting. Returns false if the channel is full or closed. */
  trySend(element: T): boolean;
  /**
   * Refuses further elements. Those in the buffer, and those of senders who already wait, can still
   * be received; after them receivers get `cause`. Returns whether this call closed the channel.
   */
  close(cause?: unknown): boolean;
}

/** The receiving end of a channel. Each element goes to one receiver. */
export interface ReceiveChannel<T> extends AsyncIterable<T> {
  /** Whether the channel is closed and has no element left. */
  readonly isClosedForReceive: boolean;
  /**
   * Takes the oldest element, waiting for one if need be. A cancelled receiver takes none. Once the
   * channel is closed and empty it throws the cause, or else `ClosedReceiveChannelError`.
   */
  receive(options?: WaitOptions): Promise<T>;
  /** Like `receive`, but a closed channel gives a result. The caller's own cancellation still throws. */
  receiveCatching(options?: WaitOptions): Promise<Received<T>>;
  /** Takes an element without waiting. It never throws. */
  tryReceive(): ReceiveResult<T>;
  /** Closes the channel, discards its elements, and gives all waiters a `CancellationError`. */
  cancel(reason?: unknown): void;
  /**
   * What `for await (const element of channel)` iterates, with options. The loop ends when the
   * channel closes, or throws its cause. Leaving the loop early does not cancel the channel.
   * A `timeout` is for the whole loop.
   */
  values(options?: WaitOptions): AsyncIterableIterator<T>;
}
