/** Thrown by `send` on a channel that was closed without a cause. */
export class ClosedSendChannelError extends Error {
  override name = "ClosedSendChannelError";
}

/** Thrown by `receive` on an empty channel that was closed without a cause. */
export class ClosedReceiveChannelError extends Error {
  override name = "ClosedReceiveChannelError";
}
