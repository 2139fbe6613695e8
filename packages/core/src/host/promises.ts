export const RESOLVED: Promise<void> = /* @__PURE__ */ Promise.resolve();

export function noop(): void {}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}
