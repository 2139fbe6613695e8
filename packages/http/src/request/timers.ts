/** Calls back after `ms` of real time, unless the process ends or the returned function is called first. */
export function inBackground(ms: number, callback: () => void): () => void {
  const timer = setTimeout(callback, ms);
  (timer as Partial<typeof timer>).unref?.();
  return () => clearTimeout(timer);
}
