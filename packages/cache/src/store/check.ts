/** Describes a key or a wrong argument for an error message, briefly and without ever throwing. */
export function show(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value !== "string" && Object(value) !== value) return String(value);
  try {
    const isPlain =
      typeof value === "string" ||
      Array.isArray(value) ||
      Object.getPrototypeOf(value) === Object.prototype;
    const text = isPlain ? JSON.stringify(value) : Object.prototype.toString.call(value);
    return text.length > 80 ? `${text.slice(0, 79)}…` : text;
  } catch {
    return "an object";
  }
}

export function misuse(name: string, expected: string, value: unknown, Kind = TypeError): never {
  throw new Kind(`${name} must be ${expected}, not ${show(value)}`);
}

/** Throws if `value` is not what the option or argument `name` takes. */
export type Check = (name: string, value: unknown) => void;

export function ofType(type: "function" | "boolean" | "string"): Check {
  return (name, value) => {
    if (typeof value !== type) misuse(name, `a ${type}`, value);
  };
}

export function numberWhere(expected: string, isValid: (value: number) => boolean): Check {
  return (name, value) => {
    if (typeof value !== "number") misuse(name, expected, value);
    if (!isValid(value)) misuse(name, expected, value, RangeError);
  };
}

export function countFrom(least: number): Check {
  return numberWhere(
    `a whole number from ${least}`,
    (value) => value >= least && Math.floor(value) === value,
  );
}

export const isFunction: Check = /* @__PURE__ */ ofType("function");
export const isBoolean: Check = /* @__PURE__ */ ofType("boolean");
export const isMaximumWeight: Check = /* @__PURE__ */ numberWhere(
  "a number from 0",
  (weight) => weight >= 0,
);
export const isMilliseconds: Check = /* @__PURE__ */ numberWhere(
  "a number of milliseconds",
  (ms) => !Number.isNaN(ms),
);
export const isDuration: Check = /* @__PURE__ */ numberWhere(
  "0 or more milliseconds",
  (ms) => ms >= 0,
);
export const isPeriod: Check = /* @__PURE__ */ numberWhere(
  "more than 0 milliseconds",
  (ms) => ms > 0,
);

export function hasMethods(...methods: string[]): Check {
  return (name, value) => {
    for (const method of methods)
      isFunction(`${name}.${method}`, (Object(value) as Record<string, unknown>)[method]);
  };
}

export function isIterable(name: string, value: unknown): void {
  // A string is iterable, but as a list of keys it is always a mistake.
  if (typeof value === "string" || !(Symbol.iterator in Object(value)))
    misuse(name, "an array or other iterable", value);
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

/** How many single-letter edits lead from `a` to `b`. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const letter of a) {
    const next = [row[0] + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(letter !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** What other caches call some of the options. */
const FAMILIAR_NAMES = new Map([
  ["max", "maximumSize"],
  ["maxSize", "maximumSize"],
  ["ttl", "expireAfterWrite"],
  ["fetchMethod", "load"],
  ["dispose", "onRemoval"],
  ["cacheKeyFn", "keyOf"],
  ["maxBatchSize", "batch"],
  ["refreshThreshold", "refreshAfterWrite"],
]);

export function unknownName(name: string, key: string, known: string[]): never {
  const meant = FAMILIAR_NAMES.get(key) ?? key;
  const near = known.find((each) => editDistance(each.toLowerCase(), meant.toLowerCase()) <= 2);
  const hint = near ? `Did you mean "${near}"?` : `It takes ${known.join(", ") || "none"}.`;
  throw new TypeError(`${name} has no option "${key}". ${hint}`);
}

/** Told by the depth of its prototypes, so that an object of another realm counts too. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Checks an object of options. An option that is `undefined` counts as left out. */
export function objectOf(
  checks: Readonly<Record<string, Check>>,
  required: readonly string[] = [],
): Check {
  return (name, value) => {
    if (typeof value !== "object" || value === null) misuse(name, "an object", value);
    const options = value as Record<string, unknown>;
    // An instance of a class, such as a writer, may have fields of its own.
    for (const key of isPlainObject(value) ? Object.keys(options) : []) {
      if (!Object.hasOwn(checks, key)) unknownName(name, key, Object.keys(checks));
    }
    for (const [key, check] of Object.entries(checks)) {
      if (options[key] !== undefined || required.includes(key))
        check(`${name}: ${key}`, options[key]);
    }
  };
}

export function noop(): void {}
