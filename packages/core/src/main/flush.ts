/** Resolves when what has been written to `stream` is out, or cannot get out. */
function flush(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => {
    // A reader that has gone away is no reason to change the exit code.
    stream.on("error", resolve).on("close", resolve);
    while (stream.writableCorked > 0) stream.uncork();
    if (stream.destroyed || (stream.writableEnded && stream.writableLength === 0))
      resolve(undefined);
    else if (stream.writableEnded) stream.on("finish", resolve);
    else stream.write("", resolve);
  });
}

/** Writes to a pipe are asynchronous, and `exit` drops those that are still queued. */
export async function flushOutput(process: NodeJS.Process): Promise<void> {
  await Promise.all([process.stderr, process.stdout].map(flush));
}
