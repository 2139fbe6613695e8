/** What rewritten code calls. It is the plugin's own, and is not for use by hand. */

/** Where the core keeps the current frame in a browser. It is part of the protocol between its copies. */
const slot = ((globalThis as Record<symbol, { value?: unknown }>)[Symbol.for("coscope.v1.slot")] ??=
  {
    value: undefined,
  });

/** Rewritten code that has no job runs in this frame. An empty slot then means that nobody knows. */
const NO_JOB = {};

/** One call of an async function. */
export interface Call {
  frame: unknown;
  /** What to put back when the function pauses. */
  outer: unknown;
  isRunning: boolean;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

export function enter(): Call {
  const outer = slot.value;
  return { frame: (slot.value = outer ?? NO_JOB), outer, isRunning: true };
}

/** At once, never in a microtask: otherwise one job's frame would leak into another's code. */
export function leave(call: Call): void {
  if (call.isRunning) slot.value = call.outer;
  call.isRunning = false;
}

/** After an `await` the slot is empty. After a `yield` it has the frame of whoever called `next`. */
export function resume<T>(call: Call, value?: T): T | undefined {
  if (!call.isRunning) {
    call.isRunning = true;
    slot.value = call.frame = (call.outer = slot.value) ?? call.frame;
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
  // Fast path: the runtime subscribes to its own promises without running any of the user's code.
  if (!value || value.constructor === Promise) return value;
  const { then } = value as { then?: unknown };
  return typeof then === "function" ? { then: bind(then.bind(value)) } : value;
}

/** For a callback of a promise or a timer. If it is called in some frame, as by a look-alike, it stays there. */
export function bind(callback: unknown): unknown {
  if (typeof callback !== "function") return callback;
  const frame = slot.value ?? NO_JOB;
  return function (this: unknown, ...args: unknown[]): unknown {
    if (slot.value) return callback.apply(this, args);
    slot.value = frame;
    try {
      return carry(callback.apply(this, args));
    } finally {
      slot.value = undefined;
    }
  };
}

/** For `for await` and `yield*`, which pause after each call of the iterator without saying so. */
export function iterate(call: Call, source: Partial<Record<symbol, Method>>): unknown {
  const asyncMethod = source[Symbol.asyncIterator];
  const iterator = (
    asyncMethod ? asyncMethod.call(source) : (source[Symbol.iterator] as Method).call(source)
  ) as Record<string, Method | undefined>;
  const methodOf = (name: string, method = iterator[name]): Method | void =>
    // Without a `return`, the runtime may pause all the same.
    method
      ? (...args) => {
          resume(call);
          const result = method.apply(iterator, args) as IteratorResult<unknown, unknown>;
          return pause(
            call,
            asyncMethod ? result : { done: result.done, value: carry(result.value) },
          );
        }
      : leave(call);
  return {
    [asyncMethod ? Symbol.asyncIterator : Symbol.iterator]: () => ({
      next: methodOf("next"),
      get return() {
        return methodOf("return");
      },
      get throw() {
        return methodOf("throw");
      },
    }),
  };
}

/** What a `using` holds in place of `resource`, so that it is disposed of in the frame. */
export function disposer(
  call: Call,
  resource: Partial<Record<symbol, Method>> | null | undefined,
  isAsync?: boolean,
): unknown {
  const [dispose, asyncDispose] = (["dispose", "asyncDispose"] as const).map(
    (name) => (Symbol as Partial<SymbolConstructor>)[name] ?? Symbol.for(`Symbol.${name}`),
  );
  const asyncMethod = isAsync && resource?.[asyncDispose];
  const method = asyncMethod || resource?.[dispose];
  // It is not disposable, which the runtime is left to say.
  if (!method && resource != null) return resource;
  return {
    [isAsync ? asyncDispose : dispose](): unknown {
      const staysIn = call.isRunning && !isAsync;
      resume(call);
      try {
        const result = method?.call(resource);
        return asyncMethod ? carry(result) : undefined;
      } finally {
        if (!staysIn) leave(call);
      }
    },
  };
}
