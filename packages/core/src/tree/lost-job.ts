/** In a browser, a wait with no frame while jobs are running has probably lost its job at an `await`. */
import { isDebugging } from "../describe/sites.js";
import { hasPlugin } from "../host/context.js";
import { currentFrame } from "../job/frame.js";
import type { WaitOptions } from "../job/job.js";

/** How many bodies have started and not ended, in the whole program. */
export const bodies = { running: 0 };

let hasWarned = false;

/** `delay` is where that hurts first, so it warns outside debug mode too. */
export function warnIfLost(what: string, options: WaitOptions | undefined): void {
  if (hasWarned || !(isDebugging || what === "delay") || bodies.running === 0) return;
  if (currentFrame() || options?.signal || options?.timeout !== undefined) return;
  hasWarned = true;
  const cure = hasPlugin()
    ? "The plugin does not reach its caller: use scope.enter, the plugin's include, or { scope }."
    : "Build with @coscope/unplugin, or pass { scope } after the first await.";
  console.warn(`Coscope: a wait for ${what} has lost its job, and cannot be cancelled. ${cure}`);
}
