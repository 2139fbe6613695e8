/** The one place at which tools hear of jobs and waits. Every copy of the core tells the same listener. */
import { shared } from "../host/shared.js";
import type { JobNode, PendingWait } from "./job-node.js";

/**
 * "wait" is for a call that has to wait, and "resume" for its end, just before its promise settles.
 * "pass" is for one that succeeds at once. These names are part of the protocol between copies.
 */
export type Happening = "start" | "cancel" | "end" | "wait" | "resume" | "pass";

/** It must not throw, and `job` may be another copy's. */
export type Tell = (happening: Happening, job: JobNode, wait?: PendingWait) => void;

/** With nobody listening `tell` is `undefined`, so a happening costs one read. */
export const seam = /* @__PURE__ */ shared<{ tell: Tell | undefined }>("seam", () => ({
  tell: undefined,
}));
