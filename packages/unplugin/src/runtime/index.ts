/** What rewritten code calls. It is the plugin's own, and is not for use by hand. */

/** Where the core keeps the current frame in a browser. It is part of the protocol between its copies. */
interface Slot {
  value?: unknown;
  /** Tells the core which advice to give about a lost job. */
  hasPlugin?: boolean;
}

const slot = ((globalThis as Record<symbol, Slot>)[Symbol.for("coscope.v1.slot")] ??= {
  value: undefined,
});
slot.hasPlugin = true;

/** Rewritten code that has no job runs in this frame. An empty slot then means that nobody knows. */
const NO_JOB = {};

/** One call of an async function. */
export interface Call {
  frame: unknown;
  /** What to put back when the function pauses. */
  outer: unknown;
  isRunning: boolean;
  readonly isGenerator: boolean | undefined;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;
type Members = Partial<Record<PropertyKey, Method>>;

const { apply, getPrototypeOf } = Reflect;

/** Not taken from the global `Promise`, which Dexie and others replace. */
const PROMISE = getPrototypeOf((async () => {})()) as Promise<unknown>;

const isFunction = (value: unknown): value is Method => typeof value === "function";
const isObject = (value: unknown): value is Members =>
  (typeof value === "object" && value !== null) || isFunction(value);

export function enter(isGenerator?: boolean): Call {
  const outer = slot.value;
  return { frame: (slot.value = outer ?? NO_JOB), outer, isRunning: true, isGenerator };
}

/** At once, never in a microtask: otherwise one job's frame would leak into another's code. */
export function leave(call: Call): void {
  if (call.isRunning) slot.value = call.outer;
  call.isRunning = false;
}

/**
 * After a `yield` the slot has the frame of whoever called `next`, and a generator goes on in that. Any
 * other function keeps its own, even if a library's queue of promises runs it within another job's code.
 */
export function resume<T>(call: Call, value?: T): T | undefined {
  if (!call.isRunning) {
    call.isRunning = true;
    call.outer = slot.value;
    slot.value = call.frame = (call.isGenerator && call.outer) || call.frame;
  }
  return value;
}

export function pause(call: Call, value?: unknown): unknown {
  value = carry(value);
  leave(call);
  return value;
}

/** A thenable's `then` is called in a later microtask, and is to run in the present frame. */
export function carry(value: unknown): unknown {
  try {
    // Fast path: the engine inlines this, and not `getPrototypeOf`.
    if ({}.isPrototypeOf.call(PROMISE, value as object) && (value as Members).then === PROMISE.then)
      return value;
    // A promise's `then` runs none of the user's code. Lowered code awaits by the global one, such as zone.js's.
    const prototype = isObject(value) ? getPrototypeOf(value) : PROMISE;
    if (prototype === PROMISE || prototype === Promise.prototype) return value;
    const { then } = value as Members;
    return isFunction(then) ? { then: bind((...args) => apply(then, value, args)) } : value;
  } catch (error) {
    // The engine makes a rejection of it, where a throw from here would come too early.
    return {
      get then(): never {
        throw error;
      },
    };
  }
}

/** For a callback that is called later. */
export function bind<Callback = Method>(callback: Callback): Callback | Method {
  const frame = slot.value ?? NO_JOB;
  if (!isFunction(callback)) return callback;
  return function (this: unknown, ...args: unknown[]): unknown {
    const outer = slot.value;
    slot.value = frame;
    try {
      return apply(callback, this, args);
    } finally {
      slot.value = outer;
    }
  };
}

/** Gives `use` a way to run a promise's callback in the present frame, for one that must stay unwrapped. */
export function framed(use: (run: unknown) => unknown): unknown {
  return use(bind((callback: () => unknown) => carry(callback())));
}

/** Whose method is being called: a native promise's, another thenable's, or neither, as with a schema's `catch`. */
let kind: "native" | "thenable" | "other";

/** Stands around the `p` of `p.then(…)`, so that `callbacks` knows its kind. */
export function receiver(value: unknown): unknown {
  if (!isObject(value) || !("then" in value)) kind = "other";
  else kind = getPrototypeOf(value) === PROMISE ? "native" : "thenable";
  return value;
}

/**
 * Gives what binds the arguments of `then`, `catch` or `finally`. It is a step of its own because they
 * may hold such calls themselves. Another library's thenable may look at a callback or at its result, as
 * Bluebird does, so there the one is a proxy and the other is untouched.
 */
export function callbacks(of = kind): (...args: unknown[]) => unknown[] {
  return (...args) =>
    args.map((each, index) => {
      if (of === "other" || index > 1 || !isFunction(each)) return each;
      if (of === "native") return bind((...args: unknown[]) => carry(each(...args)));
      return new Proxy(each, { apply: bind(apply) });
    });
}

/**
 * For `for await` and `yield*`, which pause after each use of the iterator without saying so, even one
 * that throws. What breaks the protocol is passed on as it is, for the engine to refuse.
 */
export function iterate(call: Call, source: Members): unknown {
  const asyncMethod = source[Symbol.asyncIterator];
  const isAsync = asyncMethod != null;
  const iterator: unknown = apply(asyncMethod ?? (source[Symbol.iterator] as Method), source, []);
  const thenLeave = <T>(step: () => T): T => {
    resume(call);
    try {
      return step();
    } finally {
      leave(call);
    }
  };
  const get = (_: object, name: PropertyKey): unknown => {
    const method = thenLeave(() => (iterator as Members)[name]);
    if (!isFunction(method)) return method;
    return (...args: unknown[]) =>
      thenLeave(() => {
        const result: unknown = apply(method, iterator, args);
        if (isAsync || !isObject(result)) return carry(result);
        return { done: result.done, value: carry(result.value) };
      });
  };
  return {
    [isAsync ? Symbol.asyncIterator : Symbol.iterator]: () =>
      isObject(iterator) ? new Proxy({}, { get }) : iterator,
  };
}

/** What a `using` holds in place of `resource`, so that it is disposed of in the frame. */
export function disposer(call: Call, resource?: Members | null, isAsync?: boolean): unknown {
  const [dispose, asyncDispose] = (["dispose", "asyncDispose"] as const).map(
    (name) => (Symbol as Partial<SymbolConstructor>)[name] ?? Symbol.for(`Symbol.${name}`),
  );
  // An `await using` of nothing still pauses.
  const asyncMethod = isAsync ? (resource == null ? () => {} : resource[asyncDispose]) : undefined;
  const method = asyncMethod ?? resource?.[dispose];
  // There is nothing to dispose of, or it is not disposable, which the engine is left to say.
  if (!isFunction(method)) return resource;
  return {
    [asyncMethod ? asyncDispose : dispose](): unknown {
      if (isAsync) leave(call);
      // Not `resume`: a helper that lowers `using` calls this in a frame of its own.
      const outer = slot.value;
      slot.value = call.frame;
      try {
        const result = apply(method, resource, []);
        return asyncMethod && carry(result);
      } finally {
        slot.value = outer;
      }
    },
  };
}
