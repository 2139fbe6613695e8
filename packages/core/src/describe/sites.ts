/** Debug mode: where in the user's code each job and wait began. */
import { isEnvironmentOn } from "../host/runtime.js";
import type { JobNode } from "../job/job-node.js";
import { labelOf } from "./report.js";

export let isDebugging = /* @__PURE__ */ isEnvironmentOn("COSCOPE_DEBUG");

export function setDebugging(isOn: boolean): void {
  isDebugging = isOn;
}

/** A stack is formatted only when it is read, so each is kept as its error. */
const sites = /* @__PURE__ */ new WeakMap<object, Error>();
const explained = /* @__PURE__ */ new WeakSet<object>();

/** The frames of `markSite`, of its caller, and of the public function that called that. */
const OWN_FRAMES = 3;
const MOST_ANCESTORS = 20;

export function markSite(thing: object): Error {
  const site = new Error();
  sites.set(thing, site);
  return site;
}

/** The innermost frame that is the user's, as a line of a stack. */
export function siteOf(thing: object): string | undefined {
  const frames = sites.get(thing)?.stack?.match(/.*:\d+\)?$/gm);
  if (!frames) return undefined;
  // In a bundle all share one file, so there only their number tells our frames from the user's.
  const home = /([^\s(]*)core[/\\](?:src|dist)[/\\]/.exec(frames[0] ?? "")?.[1];
  const isOurs = (frame: string): boolean =>
    /@coscope|@opentel|\bnode:/.test(frame) ||
    (!!home && /^\w+[/\\](src|dist)/.test(frame.split(home)[1] ?? ""));
  return frames.slice(home ? 0 : OWN_FRAMES).find((frame) => !isOurs(frame));
}

/** Its `file:line`. */
export function placeOf(thing: object): string | undefined {
  return siteOf(thing)?.match(/[^\s(]*:\d+(?=:\d+\)?$)/)?.[0];
}

/** Adds to a failure's stack where `job` and its ancestors were launched, unless it has that already. */
export function addSites(error: unknown, job: JobNode): void {
  if (explained.has(error as object)) return;
  let text = "";
  for (let at: JobNode | undefined = job, n = 0; at && n < MOST_ANCESTORS; at = at.parent, n++) {
    const site = siteOf(at);
    if (site) text += `\n  in job "${labelOf(at)}", started\n${site}`;
  }
  try {
    explained.add(error as object);
    if ((error as Error).stack) (error as Error).stack += text;
  } catch {
    // It is a primitive, or frozen.
  }
}
