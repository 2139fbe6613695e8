import { isFunction, misuse } from "../store/check.js";
import { createCache } from "./async-cache.js";
import type { Cache, CacheOptions } from "./cache.js";

/** Options of {@link memoize}: those of its cache, whose keys are arrays of arguments. */
export interface MemoizeOptions<Args extends unknown[], V> extends Omit<
  CacheOptions<Args, V>,
  "load" | "loadAll" | "reload" | "batch" | "weakKeys" | "keyOf"
> {
  /** What calls are compared by, in place of all their arguments. */
  readonly keyOf?: ((...args: Args) => unknown) | undefined;
}

/** The function that {@link memoize} gives. */
export type Memoized<F extends (...args: never[]) => PromiseLike<unknown>> = F & {
  /** Its keys are arrays of arguments: `cache.invalidate([id])`. */
  readonly cache: Cache<Parameters<F>, Awaited<ReturnType<F>>, Awaited<ReturnType<F>>>;
};

const identities = /* @__PURE__ */ new WeakMap<WeakKey, number>();
let identityCount = 0;

/** A text that is the same for two values exactly if a `Map` would take them for one key. */
function textOf(value: unknown, isShared: boolean): string {
  if (typeof value === "string") return JSON.stringify(value);
  const registered = typeof value === "symbol" ? Symbol.keyFor(value) : undefined;
  if (registered !== undefined) return `@${JSON.stringify(registered)}`;
  if (Object(value) !== value && typeof value !== "symbol")
    return typeof value === "bigint" ? `${value}n` : String(value);
  if (isShared) misuse("Without keyOf, each argument for a shared cache", "a primitive", value);
  if (!identities.has(value as WeakKey)) identities.set(value as WeakKey, ++identityCount);
  return `#${identities.get(value as WeakKey)}`;
}

/**
 * Gives `fn` with a cache in front of it: concurrent calls with the same arguments share one run, and
 * later ones get its value. `fn` runs as a loader does, and finds that scope with `currentScope()`. It
 * has the `this` of the call that starts it. A result of `undefined` is not kept.
 *
 * @example
 * ```ts
 * const getUser = memoize((id: string) => fetchUser(id), { expireAfterWrite: 60_000 });
 * await getUser("ada");
 * getUser.cache.invalidate(["ada"]);
 * ```
 */
export function memoize<F extends (...args: never[]) => PromiseLike<unknown>>(
  fn: F,
  options: MemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>> = {},
): Memoized<F> {
  type Args = Parameters<F>;
  isFunction("memoize: fn", fn);
  if (typeof options !== "object" || !options) misuse("memoize: options", "an object", options);
  const refused = ["load", "loadAll", "reload", "batch", "weakKeys"].find(
    (name) => name in options,
  );
  if (refused) throw new TypeError(`memoize has no option "${refused}". Use createCache.`);
  const { keyOf, shared } = options;
  if (keyOf !== undefined) isFunction("memoize: keyOf", keyOf);
  const cache = createCache<Args, unknown>({
    name: fn.name || undefined,
    ...(options as CacheOptions<Args, unknown>),
    load: (args) => fn(...args),
    keyOf(args) {
      if (!Array.isArray(args))
        misuse("A key of a memoized function's cache", "an array of arguments", args);
      return keyOf ? keyOf(...args) : args.map((each) => textOf(each, !!shared)).join();
    },
  });
  function memoized(this: unknown, ...args: Args): Promise<unknown> {
    return this === undefined ? cache.get(args) : cache.get(args, () => fn.apply(this, args));
  }
  const properties = {
    cache: { value: cache },
    name: { value: fn.name },
    length: { value: fn.length },
  };
  return Object.defineProperties(memoized, properties) as unknown as Memoized<F>;
}
