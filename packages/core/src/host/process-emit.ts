/**
 * Keeps unhandled rejections and exceptions from Node. A listener would not do: it would switch off the default for every
 * other rejection, and could not keep this one from the application's listener, which often ends the process.
 */
import { builtin } from "./runtime.js";
import { shared } from "./shared.js";

/** `isException` is for an uncaught exception, as against a rejection. */
export type Filter = (reason: unknown, isException?: boolean) => boolean;
type Emit = (this: unknown, name: string, ...args: unknown[]) => boolean;

export interface Emitter {
  emit: Emit;
}

/** One for all copies of the core, since `emit` can have only one accessor. */
const state = shared("emitFilters", () => ({
  filters: new Set<Filter>(),
  /** The promises whose rejection was dropped. */
  dropped: new WeakSet<object>(),
  uninstall: undefined as (() => void) | undefined,
}));

function isDropped(reason: unknown, isException?: boolean): boolean {
  for (const filter of state.filters) if (filter(reason, isException)) return true;
  return false;
}

function isStrict(): boolean {
  const { execArgv, env } = builtin("process") as NodeJS.Process;
  return /unhandled.rejections[= ]strict/.test(`${env.NODE_OPTIONS} ${execArgv.join(" ")}`);
}

function isHidden(name: string, [first, second]: unknown[]): boolean {
  switch (name) {
    case "unhandledRejection":
      return isDropped(first) && !!state.dropped.add(Object(second) as object);
    case "uncaughtExceptionMonitor":
    case "uncaughtException":
      if (second !== "unhandledRejection") return isDropped(first, true);
      // A strict rejection comes as these two first. In any other mode, this is a top-level `await` that threw.
      return isStrict() && isDropped(first);
    // Otherwise awaiting it later would be warned of.
    case "rejectionHandled":
      return state.dropped.has(first as object);
    default:
      return false;
  }
}

/** For each wrapper of ours, what it wraps. */
const inners = /* @__PURE__ */ new WeakMap<Emit, Emit>();

function wrap(emit: Emit): Emit {
  if (inners.has(emit)) return emit;
  const wrapper: Emit = function (name, ...args) {
    return isHidden(name, args) || emit.call(this, name, ...args);
  };
  inners.set(wrapper, emit);
  return wrapper;
}

/**
 * signal-exit, and so execa, saves `emit` when it is imported and assigns that back later, which would
 * remove a plain wrapper. So whatever is assigned gets a wrapper of its own. One wrapper for all would call
 * itself for ever once a library had saved it and wrapped it.
 */
function install(process: Emitter): () => void {
  let current = wrap(process.emit);
  const get = (): Emit => current;
  const set = (emit: Emit): void => void (current = wrap(emit));
  Object.defineProperty(process, "emit", { get, set, configurable: true, enumerable: true });
  return () => {
    // If somebody has defined their own meanwhile, ours stays under it and passes everything on.
    if (Object.getOwnPropertyDescriptor(process, "emit")?.set !== set) return;
    Object.defineProperty(process, "emit", { value: inners.get(current), writable: true });
  };
}

/** Drops the unhandled rejections that `filter` accepts, until the returned function is called. */
export function dropEmits(process: Emitter, filter: Filter): () => void {
  state.filters.add(filter);
  state.uninstall ??= install(process);
  return () => {
    state.filters.delete(filter);
    if (state.filters.size > 0) return;
    state.uninstall?.();
    state.uninstall = undefined;
  };
}
