/** What a memoized function's calls are compared by. A key is the array of arguments, and its `this` is kept beside it. */
import { misuse } from "../store/check.js";
import type { Id } from "../store/table.js";
import { refTo } from "../store/weak-timers.js";

export type Args = unknown[];
export type KeyOf = (this: unknown, ...args: Args) => unknown;

const receivers = /* @__PURE__ */ new WeakMap<Args, unknown>();

export function thisOf(key: Args): unknown {
  return receivers.get(key);
}

export function keyWith(self: unknown, args: Args): Args {
  if (self !== undefined && self !== null) receivers.set(args, self);
  return args;
}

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

/** A `WeakSet` that can be listed. */
class WeakList {
  readonly #members = new WeakSet();
  #refs: { deref(): object | undefined }[] = [];
  #pruneAt = 0;

  add(member: object): void {
    if (this.#members.has(member)) return;
    this.#members.add(member);
    if (this.#refs.push(refTo(member)) < this.#pruneAt) return;
    this.#refs = this.#refs.filter((ref) => ref.deref());
    this.#pruneAt = 2 * this.#refs.length + 16;
  }

  all(): object[] {
    return this.#refs.map((ref) => ref.deref()).filter((member) => member !== undefined);
  }
}

export class CallKeys {
  readonly #memoized: unknown;
  readonly #keyOf: KeyOf | undefined;
  readonly #isShared: boolean;
  /** Each `this` that may be part of a key. Its entries keep it alive. */
  readonly #instances = new WeakList();
  /** The prototypes that have or inherit the function. The others are looked at anew, as a spy may be in its place. */
  readonly #holders = new WeakSet();
  #hasPlainCalls = false;

  constructor(memoized: unknown, keyOf: KeyOf | undefined, isShared: boolean) {
    this.#memoized = memoized;
    this.#keyOf = keyOf;
    this.#isShared = isShared;
  }

  keyOfCall(self: unknown, args: Args): Args {
    if (Object(self) !== self) this.#hasPlainCalls = true;
    else if (this.#keyOf ?? this.#inherits(self)) this.#instances.add(self as object);
    return keyWith(self, args);
  }

  idOf(key: Args): Id {
    checkArgs(key);
    const self = thisOf(key);
    if (this.#keyOf) return this.#keyOf.apply(self, key);
    const text = key.map((each) => textOf(each, this.#isShared)).join();
    if (!this.#inherits(self)) return text;
    if (!this.#isShared) return `${textOf(self, false)}:${text}`;
    throw new TypeError(
      "memoize: with shared, a method needs keyOf, since no other process knows its instance. " +
        "keyOf is called with this.",
    );
  }

  /** The distinct keys that a call with `args` has had or would have, whatever its `this`. */
  onEveryThis(args: Args): Args[] {
    checkArgs(args);
    // This one has come from the cache, as through `onRemoval`.
    if (thisOf(args) !== undefined) return [args];
    const keys = new Map<Id, Args>();
    for (const self of this.#instances.all()) {
      const key = keyWith(self, [...args]);
      keys.set(this.idOf(key), key);
    }
    try {
      keys.set(this.idOf(args), args);
    } catch (error) {
      // A `keyOf` may need a `this`. Without any, only a shared cache could have an entry that is missed.
      if (this.#hasPlainCalls || (this.#isShared && keys.size === 0)) throw error;
    }
    return [...keys.values()];
  }

  dependsOnThis(key: Args): boolean {
    try {
      return thisOf(key) !== undefined && !Object.is(this.idOf(key), this.idOf([...key]));
    } catch {
      return true;
    }
  }

  /** An object that merely has the function, as a module does, is no instance. */
  #inherits(self: unknown): boolean {
    const prototype = self === undefined ? null : (Object.getPrototypeOf(self) as object | null);
    if (prototype === null || prototype === Object.prototype) return false;
    if (this.#holders.has(prototype)) return true;
    const isOurs = (name: PropertyKey): boolean =>
      Object.getOwnPropertyDescriptor(prototype, name)?.value === this.#memoized;
    const holds = Reflect.ownKeys(prototype).some(isOurs) || this.#inherits(prototype);
    if (holds) this.#holders.add(prototype);
    return holds;
  }
}

function checkArgs(key: unknown): void {
  if (!Array.isArray(key))
    misuse("A key of a memoized function's cache", "an array of arguments", key);
}
