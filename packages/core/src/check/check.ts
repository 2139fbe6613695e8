/** Argument checks. Each error names the argument, what it must be, and what it was. */

export function misuse(name: string, expected: string, value: unknown, Kind = TypeError): never {
  const type = typeof value;
  const got = Object(value) === value ? type : type === "string" ? `"${value as string}"` : value;
  throw new Kind(`${name} must be ${expected}, not ${String(got)}`);
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value === "function") return;
  if (value instanceof Promise) {
    throw new TypeError(`${name} must be a function, not a promise: write () => before the call`);
  }
  misuse(name, "a function", value);
}

/** Calling a generator function runs none of it, so as a body it would silently do nothing. */
export function checkBody(body: unknown, name = "body"): void {
  checkFunction(name, body);
  const kind = (body as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
  if (kind === "GeneratorFunction" || kind === "AsyncGeneratorFunction") {
    throw new TypeError(`${name} must be wrapped in fromOperation: it is a generator`);
  }
}

/** Any number but `NaN`: like a deadline that has passed, a negative wait is due at once. */
export function checkMilliseconds(name: string, value: unknown): void {
  if (typeof value !== "number") misuse(name, "a number", value);
  if (isNaN(value)) misuse(name, "a number", value, RangeError);
}

export function checkDuration(name: string, value: number): void {
  checkMilliseconds(name, value);
  if (value < 0) misuse(name, "0 or more milliseconds", value, RangeError);
}

/** A whole number from `least`, or `Infinity`. */
export function checkCount(name: string, value: unknown, least: number): void {
  const expected = `a whole number from ${least}`;
  if (typeof value !== "number") misuse(name, expected, value);
  if (!(value >= least && Math.floor(value) === value)) misuse(name, expected, value, RangeError);
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string)) misuse(name, choices.join(" or "), value);
}

/** The options that a call takes, each with its `typeof`, or `""` where the call checks it. */
export type OptionTypes = Readonly<Record<string, string>>;

function refuseOption(options: object, key: string, types: OptionTypes): never {
  const unwrapped = options instanceof AbortSignal ? "signal" : "launch" in options && "scope";
  throw new TypeError(
    unwrapped
      ? `The ${unwrapped} must be inside an object of options: pass { ${unwrapped} }`
      : `There is no option "${key}" here. The options are: ${Object.keys(types).join(", ")}`,
  );
}

/** Refuses unknown names, because a misspelt `signal` or `daemon` would otherwise be a silent leak. */
export function checkOptions(options: unknown, types: OptionTypes): void {
  if (options === undefined) return;
  if (typeof options !== "object" || !options) misuse("options", "an object", options);
  for (const key in options) {
    const type = types[key];
    const value = (options as Record<string, unknown>)[key];
    if (type === undefined) refuseOption(options, key, types);
    if (type && value !== undefined && typeof value !== type) misuse(key, `a ${type}`, value);
  }
}

export function checkIterable(name: string, value: unknown): void {
  if (!(Symbol.iterator in Object(value))) misuse(name, "an array or other iterable", value);
}
