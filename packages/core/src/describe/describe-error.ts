import { suppressedErrors } from "../errors/suppressed.js";

type Thrown = Partial<Record<string, unknown>>;

/** A `cause` getter can make errors for ever, and a log line has to end. */
const MOST_ERRORS = 1000;
const DEEPEST_INDENT = 10;

/** Any part of what was thrown may be a getter or a proxy that throws. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** An event has its message on its prototype. What has a cycle is shown one level deep. */
function jsonOf(data: object, message: string): string | undefined {
  const fields = attempt(() => ({ ...data, message: message || undefined, cause: undefined }));
  const plain = (_: string, value: unknown): unknown =>
    typeof value === "bigint" ? `${value}` : value;
  const flat = (key: string, value: unknown): unknown =>
    key && Object(value) === value ? "…" : plain(key, value);
  return (
    attempt(() => JSON.stringify(fields, plain)) ?? attempt(() => JSON.stringify(fields, flat))
  );
}

/** One error, without those that hang on it. */
function textOf(error: unknown): string {
  const [name, message, stack] = ["name", "message", "stack"].map((key) => {
    const value = attempt(() => (error as Thrown)[key]);
    return typeof value === "string" ? value : "";
  });
  const heading = [name, message].filter(Boolean).join(": ");
  // Firefox and Safari leave the message out of a stack, and anybody may change it afterwards.
  if (stack) return stack.includes(message) ? stack : `${heading}\n${stack}`;
  const isData = !!error && typeof error === "object" && attempt(() => !(error instanceof Error));
  const json = isData ? jsonOf(error, message) : undefined;
  if (json) return json;
  return message ? heading : (attempt(() => String(error)) ?? "(an error that cannot be printed)");
}

/** The errors that hang on `error`, each with how. */
function linksOf(error: unknown): [string, unknown][] {
  const read = (key: string): unknown => attempt(() => (error as Thrown)[key]);
  const list = (items: () => unknown): unknown[] =>
    attempt(() => (items() as unknown[]).slice(0, MOST_ERRORS)) ?? [];
  const errors = list(() => Array.isArray(read("errors")) && read("errors"));
  const isPair = read("name") === "SuppressedError";
  const groups: [string, unknown[]][] = [
    [
      "Contains",
      isPair || attempt(() => read("error") instanceof Error) ? [read("error")] : errors,
    ],
    [
      "Suppressed",
      [...(isPair ? [read("suppressed")] : []), ...list(() => suppressedErrors(error))],
    ],
    ["Caused by", [read("cause")].filter((cause) => cause !== undefined)],
  ];
  return groups.flatMap(([how, items]) => items.map((item): [string, unknown] => [how, item]));
}

/**
 * One string with the stack of `error`, and those of its causes, its suppressed errors and the parts of
 * an `AggregateError`. It is for loggers such as pino, which do not see what is attached under a symbol.
 * It takes any value, and never throws.
 *
 * @example
 * ```ts
 * logger.error({ stack: describeError(error) }, "the transaction failed");
 * ```
 */
export function describeError(error: unknown): string {
  const parts: string[] = [];
  const seen = new Set<unknown>();
  const stack: [label: string, error: unknown, depth: number][] = [["", error, 0]];
  for (let top; parts.length < MOST_ERRORS && (top = stack.pop());) {
    const [label, each, depth] = top;
    const isRepeat = Object(each) === each && seen.has(each);
    seen.add(each);
    const text = isRepeat ? `${textOf(each).split("\n")[0]} (shown above)` : textOf(each);
    parts.push((label + text).replace(/^/gm, "  ".repeat(Math.min(depth, DEEPEST_INDENT))));
    if (isRepeat) continue;
    for (const [how, linked] of linksOf(each).reverse())
      stack.push([`${how}: `, linked, how === "Caused by" ? depth : depth + 1]);
  }
  if (stack.length > 0) parts.push("(and more)");
  return parts.join("\n");
}
