/** The options of a cache's methods. A hit checks them too, or a mistake would show only now and then. */
import type { WaitOptions } from "@coscope/core";
import {
  isDuration,
  isFunction,
  isMilliseconds,
  isPlainObject,
  misuse,
  unknownName,
} from "../store/check.js";
import type { Terms } from "../store/store.js";
import type { PutOptions } from "./cache.js";

export type CallOptions = WaitOptions & PutOptions;
type Names = readonly (keyof CallOptions)[];

export const LIFETIME: Names = ["expireAfterWrite"];
export const WAITING: Names = ["scope", "signal", "timeout"];

/** Gives `options`, unless it is no object or has a name other than `names`. */
export function checked(method: string, options: unknown, names: Names): CallOptions | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== "object" || !options)
    misuse(`The last argument of ${method}`, "an object", options);
  for (const name in options) {
    if (names.includes(name as keyof CallOptions)) continue;
    const bare = options instanceof AbortSignal ? "signal" : "launch" in options && "scope";
    if (!bare || !names.includes(bare)) unknownName(method, name, [...names]);
    throw new TypeError(`The ${bare} must be inside an object of options: pass { ${bare} }`);
  }
  const { timeout, expireAfterWrite } = options as CallOptions;
  if (timeout !== undefined) isMilliseconds("timeout", timeout);
  if (expireAfterWrite !== undefined) isDuration(`${method}: expireAfterWrite`, expireAfterWrite);
  return options;
}

/**
 * For an argument past a method's last. What `map` and `forEach` add is let through: an index, or for a
 * `Set` the `first` argument again.
 */
export function takesNoOptions(method: string, extra: unknown, first?: unknown): void {
  if (extra !== undefined && extra !== first && isPlainObject(extra)) checked(method, extra, []);
}

// In `get` and `getAll`, either a loader or the options may stand second.

export function optionsAmong(second: unknown, third: unknown): unknown {
  return third ?? (typeof second === "object" && second ? second : undefined);
}

export function loaderAmong<F>(
  name: string,
  second: F | CallOptions | undefined,
  third: unknown,
): F | undefined {
  if (second === undefined || second === optionsAmong(second, third)) return undefined;
  isFunction(name, second);
  return second as F;
}

/** What a call's options say of the entries that it writes. */
export function termsOf(options: PutOptions | undefined): Partial<Terms> | undefined {
  const lifespan = options?.expireAfterWrite;
  return lifespan === undefined ? undefined : { lifespan, isOwn: true };
}
