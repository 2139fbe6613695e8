import type Stream from "node:stream";
import { builtin } from "./runtime.js";

export function isNodeStream(source: unknown): source is Stream.Readable {
  const streams = builtin<typeof Stream>("stream");
  return !!streams && source instanceof streams.Readable;
}

/** Destroys `stream`, and waits until it has closed. It throws the stream's error, if it has a real one. */
export async function closeNodeStream(
  stream: Stream.Readable,
  iterator: AsyncIterator<unknown>,
  isReading: boolean,
): Promise<void> {
  // A pending read ends only with the stream. Otherwise its iterator goes first, because that knows
  // to spare the socket of an HTTP request.
  if (!isReading) await iterator.return?.();
  stream.destroy();
  // One that never emits "close" cannot be waited for.
  if ((stream as { _readableState?: { emitClose?: boolean } })._readableState?.emitClose === false)
    return;
  await builtin<typeof Stream>("stream")
    ?.promises.finished(stream)
    .catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ERR_STREAM_PREMATURE_CLOSE" && error.name !== "AbortError") throw error;
    });
}
