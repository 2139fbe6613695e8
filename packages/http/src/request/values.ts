export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

export function noop(): void {}

/** For a framework that would take anything else for a payload, or for no error at all. */
export function asError(error: unknown): object {
  return Object(error) === error
    ? (error as object)
    : new Error("The request failed", { cause: error });
}

export function refuse(name: string, expected: string, value: unknown, Kind = TypeError): never {
  const got = Object(value) === value ? typeof value : (JSON.stringify(value) ?? "undefined");
  throw new Kind(`${name} must be ${expected}, not ${Number.isNaN(value) ? "NaN" : got}`);
}
