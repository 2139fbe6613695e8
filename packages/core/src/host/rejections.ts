/** How each runtime is kept from acting on an unhandled rejection. */
import { dropEmits, type Emitter, type Filter } from "./process-emit.js";
import { builtin } from "./runtime.js";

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
  else if (process?.emit) stops.push(dropEmits(process as Emitter, isDropped));
  return () => stops.forEach((stop) => stop());
}

/** Whether a dropped rejection reaches nobody's listener. That is so on Node, which has no global events. */
export function areDropsUnseen(): boolean {
  return !!builtin("process") && !("addEventListener" in globalThis);
}
