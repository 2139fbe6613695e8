/**
 * What differs between Node, Bun, Deno and browsers. Throughout the source, a statement labelled
 * `SERVER:` is left out of the browser build.
 */

/** The part of `globalThis` that browsers lack. */
const host = globalThis as Partial<Pick<typeof globalThis, "process" | "setImmediate">>;

/**
 * A built-in module, where the runtime has them. Asking at run time, instead of importing, means
 * that no bundler has to resolve it.
 */
export function builtin<Module>(name: string): Module | undefined {
  return (host.process as Partial<NodeJS.Process> | undefined)?.getBuiltinModule?.(name) as
    Module | undefined;
}

// Taken at load, so that fake timers installed by a test cannot stall it.
let immediate: typeof setImmediate | undefined;
SERVER: immediate = host.setImmediate;

/** Calls back in a later turn of the event loop, without the minimum delay of a timer. */
export function nextTurn(callback: () => void): void {
  SERVER: if (immediate) return void immediate(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = (): void => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}
