/** Node's `process`, unless this is a browser, or a sandbox in which its `getBuiltinModule` throws. */
export function nodeProcess(): NodeJS.Process | undefined {
  // Next.js's edge runtime also logs each such call.
  if ("EdgeRuntime" in globalThis) return undefined;
  const { process } = globalThis as { process?: Partial<NodeJS.Process> };
  try {
    return process?.getBuiltinModule?.("process") && (process as NodeJS.Process);
  } catch {
    return undefined;
  }
}
