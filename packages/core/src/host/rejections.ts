/** How each runtime is kept from acting on an unhandled rejection. */
import { builtin } from "./runtime.js";

type Filter = (reason: unknown) => boolean;
type Emit = (this: unknown, name: string, ...args: unknown[]) => boolean;

/** Browsers, Deno and Workers. */
function dropEvents(isDropped: Filter): () => void {
  const target = globalThis as Partial<EventTarget>;
  const listener = (event: Event): void => {
    if (!isDropped((event as PromiseRejectionEvent).reason)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  target.addEventListener?.("unhandledrejection", listener);
  return () => target.removeEventListener?.("unhandledrejection", listener);
}

/**
 * Node. A listener would not do: it would switch off the default for every other rejection, and could
 * not keep this one from the application's listener, which often ends the process.
 */
function dropEmits(process: { emit: Emit }, isDropped: Filter): () => void {
  const { emit } = process;
  const dropped = new WeakSet<object>();
  let isOn = true;
  const filter: Emit = function (name, ...args) {
    if (isOn && name === "unhandledRejection" && isDropped(args[0])) {
      dropped.add(Object(args[1]) as object);
      return true;
    }
    // Otherwise awaiting it later would be warned of.
    if (name === "rejectionHandled" && dropped.has(args[0] as object)) return true;
    return emit.call(this, name, ...args);
  };
  process.emit = filter;
  return () => {
    isOn = false;
    // If somebody has wrapped ours meanwhile, it stays and passes everything on.
    if (process.emit === filter) process.emit = emit;
  };
}

/** Bun, which calls the listeners without going through `emit`. */
function dropByListener(process: NodeJS.Process, isDropped: Filter): () => void {
  const listener = (reason: unknown): void => {
    if (isDropped(reason) || process.listenerCount("unhandledRejection") > 1) return;
    process.nextTick(() => {
      throw reason;
    });
  };
  process.on("unhandledRejection", listener);
  return () => void process.off("unhandledRejection", listener);
}

/** Drops the unhandled rejections that `isDropped` accepts, until the returned function is called. */
export function dropRejections(isDropped: Filter): () => void {
  const process = builtin<NodeJS.Process>("process");
  const stops = [dropEvents(isDropped)];
  if (process?.versions?.bun) stops.push(dropByListener(process, isDropped));
  else if (process?.emit) stops.push(dropEmits(process as { emit: Emit }, isDropped));
  return () => stops.forEach((stop) => stop());
}
