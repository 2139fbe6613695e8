/** The bits of `JobNode.flags`. First, what kind of job it is. */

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

/** Then how far it has come. */

/** Waits for `start`. */
export const LAZY = 128;
export const BODY_ENDED = 256;
/** Its daemons have been cancelled, and so is any that comes later. */
export const CLOSING = 512;
export const COMPLETED = 1024;
/** A failure, not a cancellation, was the first thing to stop it. */
export const FAILED_FIRST = 2048;
/** Somebody has asked this `Deferred` for its result. */
export const OBSERVED = 4096;
/** Its body has returned a value, and that has not been discarded. */
export const RETURNED = 8192;
/** A failure has come up to it with errors attached: see `suppressed.ts`. */
export const HAS_SUPPRESSED = 16384;
/** Somebody is to be told when this `Deferred`'s value is taken. */
export const WATCHED = 32768;

/** The bits from here up count the calls that were rejected at once since it was cancelled. */
export const REFUSAL = 0x10000;
/** The count at which it is taken to be spinning. */
export const SPINNING = 0x4000000;
