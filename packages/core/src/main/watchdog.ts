import { unref } from "../host/timers.js";
import { isAnyGraceRunning } from "../tree/grace.js";

/** How long a cancelled program may take to end before that is logged. */
const PATIENCE = 5000;
const TICK = 100;

/**
 * Calls `onTick` often, and `onStuck` once when five seconds have passed in which no grace was running. A
 * grace may begin at any time, in a cleanup say, so it is looked for at each tick. Returns its stop.
 */
export function watchShutdown(onTick: () => void, onStuck: () => void): () => void {
  let [spent, last] = [0, performance.now()];
  const timer = setInterval(() => {
    const [before, now] = [spent, performance.now()];
    if (!isAnyGraceRunning()) spent += now - last;
    last = now;
    onTick();
    if (before < PATIENCE && spent >= PATIENCE) onStuck();
  }, TICK);
  unref(timer);
  return () => clearInterval(timer);
}
