import type { OwnedScope, WaitOptions } from "@coscope/core";
import { takesNoOptions } from "../front/call-options.js";
import type { CacheDump } from "../front/dump-format.js";
import { isFunction, misuse, noop } from "../store/check.js";
import type { Present } from "../store/store-options.js";
import type { Id } from "../store/table.js";
import { AsyncCache, openCache } from "./async-cache.js";
import type { Cache, CacheOptions } from "./cache.js";
import { CallKeys, keyWith, thisOf, type Args, type KeyOf } from "./call-keys.js";

/** Options of {@link memoize}: those of its cache, whose keys are arrays of arguments. */
export interface MemoizeOptions<Params extends unknown[], V, This = unknown> extends Omit<
  CacheOptions<Params, V>,
  "load" | "loadAll" | "reload" | "batch" | "weakKeys" | "keyOf"
> {
  /** What calls are compared by, in place of all their arguments and their instance. It gets the call's `this`. */
  readonly keyOf?: ((this: This, ...args: Params) => unknown) | undefined;
}

/** The function that {@link memoize} gives. */
export type Memoized<F extends (...args: never[]) => PromiseLike<unknown>> = F & {
  /** Its keys are arrays of arguments: `cache.invalidate([id])`, which reaches every `this`. */
  readonly cache: Cache<Parameters<F>, Awaited<ReturnType<F>>, Awaited<ReturnType<F>>>;
};

/** A memoized function's cache. An array of arguments stands there for that call on every `this`. */
class CallCache<V> extends AsyncCache<Args, V> {
  readonly #calls: CallKeys;

  constructor(calls: CallKeys, options: CacheOptions<Args, V>, scope: OwnedScope) {
    super(options, scope);
    this.#calls = calls;
  }

  override invalidate(args: Args, extra?: unknown): void {
    takesNoOptions("invalidate", extra, args);
    for (const key of this.#calls.onEveryThis(args)) super.invalidate(key);
  }

  override refresh(args: Args, options?: WaitOptions): Promise<V | undefined> {
    try {
      const present = this.#calls.onEveryThis(args).filter((key) => this.storedKey(key));
      const [first, ...others] = (present.length > 0 ? present : [args]).map((key) =>
        super.refresh(this.#withStoredThis(key), options),
      );
      if (others.length === 0) return first;
      const all = Promise.all([first, ...others]).then(([value]) => value);
      // A failure goes to `onError` too, so this need not be awaited.
      all.catch(noop);
      return all;
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** A dump has no place for a `this`, and without it one instance's value would be restored as everyone's. */
  override dump(extra?: unknown): CacheDump<Args, Present<V>> {
    const whole = super.dump(extra);
    const entries = whole.entries.filter(({ key }) => !this.#calls.dependsOnThis(key));
    return { ...whole, count: entries.length, entries };
  }

  protected override refreshInBackground(id: Id, key: Args, old: V): void {
    super.refreshInBackground(id, this.#withStoredThis(key), old);
  }

  #withStoredThis(key: Args): Args {
    const self = thisOf(key) ?? thisOf(this.storedKey(key) ?? key);
    return keyWith(self, [...key]);
  }
}

/**
 * Gives `fn` with a cache in front of it: concurrent calls with the same arguments share one run, and
 * later ones get its value. `fn` runs as a loader does, and finds that scope with `currentScope()`. It
 * has the `this` of the call that starts it, and as a method of a class it keeps the instances apart. A
 * result of `undefined` is not kept.
 *
 * @example
 * ```ts
 * const getUser = memoize((id: string) => fetchUser(id), { expireAfterWrite: 60_000 });
 * await getUser("ada");
 * getUser.cache.invalidate(["ada"]);
 * ```
 */
export function memoize<
  F extends (...args: never[]) => PromiseLike<unknown>,
  This = ThisParameterType<F>,
>(fn: F, options: MemoizeOptions<Parameters<F>, Awaited<ReturnType<F>>, This> = {}): Memoized<F> {
  isFunction("memoize: fn", fn);
  if (typeof options !== "object" || !options) misuse("memoize: options", "an object", options);
  const refused = ["load", "loadAll", "reload", "batch", "weakKeys"].find(
    (name) => (options as Record<string, unknown>)[name] !== undefined,
  );
  if (refused) throw new TypeError(`memoize has no option "${refused}". Use createCache.`);
  const { keyOf, shared } = options;
  if (keyOf !== undefined) isFunction("memoize: keyOf", keyOf);
  const calls = new CallKeys(memoized, keyOf as KeyOf | undefined, !!shared);
  const cache = openCache<Args, unknown, CallCache<unknown>>(
    {
      name: fn.name || undefined,
      ...(options as CacheOptions<Args, unknown>),
      load: (args) => fn.apply(thisOf(args), args as never[]),
      keyOf: (args) => calls.idOf(args),
    },
    (...parts) => new CallCache(calls, ...parts),
  );
  function memoized(this: unknown, ...args: Args): Promise<unknown> {
    return cache.get(calls.keyOfCall(this, args));
  }
  const properties = {
    cache: { value: cache },
    name: { value: fn.name },
    length: { value: fn.length },
  };
  return Object.defineProperties(memoized, properties) as unknown as Memoized<F>;
}
