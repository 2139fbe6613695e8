/** The bits of `JobNode.flags`, which other copies of the core read too. First, what kind of job it is. */

/** A child's failure stops here, and does not cancel this job. */
export const SUPERVISOR = 1;
/** Whoever opened the job listens for its failure, so neither the parent nor `onError` gets it. */
export const CONTAINED = 2;
/** Does not keep its parent open, and is cancelled when the parent's other work has ended. */
export const DAEMON = 4;
/** Cancellation from above passes it by. */
export const SHIELDED = 8;
/** A deferred cleanup: its failure is its parent's own, even if that is a supervisor. */
export const CLEANUP = 16;
/** Its value is made of its children's, so those are what `onDiscard` gets. */
export const GROUP = 32;
/** Its parent belongs to another copy of the core, where a stand-in passes its failure on. */
export const ADOPTED = 64;
/** Cancellation from above stops at it, and its children go on until it passes that on. */
export const GRACEFUL = 128;
/** Born in its parent's grace, it is not cancelled, and has what is left of that. */
export const LATECOMER = 256;
/** Though shielded, it is cancelled by its parent's code in due course, so the deadlines above it count. */
export const RELAYED = 512;

/** Then how far it has come. */

/** Waits for `start`. */
export const LAZY = 1024;
export const BODY_ENDED = 2048;
/** Its daemons have been cancelled, and so is any that comes later. */
export const CLOSING = 4096;
export const COMPLETED = 8192;
/** A failure, not a cancellation, was the first thing to stop it. */
export const FAILED_FIRST = 16384;
/** Somebody has asked this `Deferred` for its result. */
export const OBSERVED = 32768;
/** Its body has returned a value, and that has not been discarded. */
export const RETURNED = 65536;
/** A failure has come up to it with errors attached: see `suppressed.ts`. */
export const HAS_SUPPRESSED = 131072;
/** Its first deferred cleanup has been started. */
export const CLEANING = 262144;
