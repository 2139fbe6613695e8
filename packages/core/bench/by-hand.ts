/** What a careful programmer writes with promises and an `AbortController`: the floor of each job row. */

export async function allOrAbort<T>(
  children: Promise<T>[],
  controller: AbortController,
): Promise<T[]> {
  try {
    return await Promise.all(children);
  } catch (error) {
    controller.abort(error);
    await Promise.allSettled(children);
    throw error;
  }
}

export function sleepUnless(signal: AbortSignal, ms: number): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = ms < Infinity ? setTimeout(resolve, ms) : undefined;
    signal.addEventListener("abort", () => (clearTimeout(timer), reject(signal.reason)));
  });
}
