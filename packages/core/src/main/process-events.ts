import { ignoreIfCancelled } from "../foreign/unhandled.js";
import { nextTurn } from "../host/timers.js";

export const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;
export type StopSignal = keyof typeof EXIT_CODES;

/** npm, tsx and `node --watch` pass on a Ctrl-C that the terminal has already delivered. */
const SAME_KEYPRESS_MS = 300;

/** Listens for the signals that stop a program, and gives the listeners' remover. */
export function onSignals(
  process: NodeJS.Process,
  onFirst: (signal: StopSignal) => void,
  onAnother: (signal: StopSignal) => void,
): () => void {
  let first: StopSignal | undefined;
  let isSameKeypress = true;
  const removers = (Object.keys(EXIT_CODES) as StopSignal[]).map((signal) => {
    const listener = (): void => {
      if (first) return signal === first && isSameKeypress ? undefined : onAnother(signal);
      first = signal;
      // A timer and then a turn: a copy that waited while the cleanup kept the thread busy comes first.
      setTimeout(() => nextTurn(() => (isSameKeypress = false)), SAME_KEYPRESS_MS);
      onFirst(signal);
    };
    process.on(signal, listener);
    return () => process.off(signal, listener);
  });
  return () => removers.forEach((remove) => remove());
}

/** Listens for errors that nothing has caught, and gives the listeners' remover. */
export function onCrashes(process: NodeJS.Process, onCrash: (error: unknown) => void): () => void {
  const onRejection = (reason: unknown): void => {
    // Bun tells every listener, whatever `ignoreUnhandledCancellations` does.
    if (!ignoreIfCancelled(reason)) onCrash(reason);
  };
  const onException = (error: unknown, origin: string): void => {
    if (origin === "unhandledRejection" || !ignoreIfCancelled(error, true)) onCrash(error);
  };
  process.on("uncaughtException", onException).on("unhandledRejection", onRejection);
  return () =>
    void process.off("uncaughtException", onException).off("unhandledRejection", onRejection);
}
