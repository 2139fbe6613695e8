import { inBackground } from "../host/timers.js";

const SPAN = 10_000;
const MOST_IN_A_SPAN = 5;

/** Makes a `console.warn` for what may happen in every request. It counts what it leaves out, as `what`. */
export function boundedLog(what: string): (message: string) => void {
  let count = 0;
  let spanEnd = 0;
  const sumUp = (): void => {
    if (count > MOST_IN_A_SPAN) console.warn(`Coscope: ${count - MOST_IN_A_SPAN} more ${what}`);
    count = 0;
  };
  return (message) => {
    // The clock ends a span too, since a Worker drops its timers with the request that set them.
    if (Date.now() >= spanEnd) {
      sumUp();
      spanEnd = Date.now() + SPAN;
    }
    if (++count <= MOST_IN_A_SPAN) console.warn(message);
    else if (count === MOST_IN_A_SPAN + 1) inBackground(spanEnd - Date.now(), sumUp);
  };
}
