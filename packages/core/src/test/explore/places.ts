import { markSite, placeOf as siteAt } from "../../describe/sites.js";
import { builtin } from "../../host/runtime.js";

/** Enough to get past a cache's or a flow's own frames. */
const FRAMES = 40;

/** Records where the code is now. */
export function markPlace(thing: object): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = FRAMES;
  const site = markSite(thing);
  Error.stackTraceLimit = stackTraceLimit;
  return site;
}

/** Paths under the working directory are shown from there. */
export function shortened(text: string): string {
  const folder = builtin<NodeJS.Process>("process")?.cwd?.();
  const paths = text.replaceAll("file://", "");
  return folder && folder.length > 1 ? paths.replaceAll(`${folder}/`, "") : paths;
}

/** `(file:line)`, or "" if it is not known. */
export function placeOf(thing: object): string {
  const site = siteAt(thing);
  return site ? `(${shortened(site)})` : "";
}
