import type { Clock } from "../clock/clock.js";
import type { Cancellation } from "../errors/errors.js";
import { append, linkOf, remove, type Link, type Linked, type Queue } from "../host/list.js";
import { COMPLETED, LAZY } from "./flags.js";
import type { ErrorHandler, Job, Outcome, WaitOptions } from "./job.js";

/** One `withLock` that the running code is inside of, and those around it. */
export interface Held {
  readonly outer: Held | undefined;
}

/**
 * What running code knows of where it is. A timer or a pooled socket keeps the frame that it was made
 * in, so a job's frame is an object of its own, which lets go of the job when that completes.
 * Its shape is part of the protocol between copies, and `job` may be another copy's.
 */
export interface Frame {
  job?: JobNode | undefined;
  readonly held: Held | undefined;
  /** In place of `job`: the frame that this is a stretch of, such as the inside of a lock. */
  readonly base?: Frame | undefined;
  /** In place of `job`: the clock that detached code goes on with. */
  readonly clock?: Clock | undefined;
  /** Once `job` has gone, whether it had been cancelled. Abort listeners run with it set, too. */
  wasCancelled?: boolean;
}

/** What a job passes down to its children. No `clock` means the real one. */
export interface Inherited {
  readonly clock?: Clock | undefined;
  readonly onError?: ErrorHandler | undefined;
}

/** Hears of a job's completion. It must not throw. */
export type Listener = (job: JobNode) => void;

/** A pending call, as its job sees it. */
export interface PendingWait extends Linked<PendingWait> {
  /** What it waits for. Only dumps and messages read it. */
  readonly what: string;
  /** While it waits, the job or duration that goes with `what`. Once it has settled, the result. */
  readonly detail: unknown;
  /** When it began, on its job's clock, if jobs were being observed. */
  since?: number | undefined;
  /** For a lock, the job that has it. */
  readonly holder?: JobNode | undefined;
  /** Once it has settled, whether it throws. */
  readonly hasFailed?: boolean | undefined;
  fail(error: unknown): void;
}

/** One of a job's time limits. It names its clock because another copy of the core may read it. */
export interface Deadline extends Linked<Deadline> {
  readonly due: number;
  readonly clock: Clock;
}

/**
 * A job's state. How jobs affect each other is in `tree.ts`, and how one runs in `body-node.ts`. The fields that
 * the constructor sets are only declared, or each would be set twice.
 */
export abstract class JobNode implements Job {
  /** What kind of job it is, and how far it has come: see `flags.ts`. */
  declare flags: number;
  declare body: ((scope: never) => unknown) | undefined;
  declare inherited: Inherited;
  declare readonly name: string | undefined;
  parent: JobNode | undefined;
  prev: JobNode | undefined;
  next: JobNode | undefined;
  firstChild: JobNode | undefined;
  /** The children that keep this job open: all but the daemons. */
  blockers = 0;
  waits: PendingWait | undefined;
  listeners: Link<Listener> | undefined;
  /** Each starts one deferred cleanup as a child, or finds that there is nothing to do. */
  cleanups: (() => void)[] | undefined;
  /** Each starts one `onCancel` body as a child. */
  interrupts: Queue<() => void> | undefined;
  deadlines: Deadline | undefined;
  controller: AbortController | undefined;
  /** Set from the moment the job is cancelled or fails. */
  cancellation: Cancellation | undefined;
  /** In order of arrival. A set, because one failure can arrive by several routes. */
  failures: Set<unknown> | undefined;
  value: unknown;
  /** When it was made, on its clock, if jobs were being observed. A `WeakMap` would cost a third of a job. */
  since: number | undefined;
  /**
   * The body's argument, set by the scope layer before the job is attached. Under the name `scope`, a
   * copy of the core that has no protocol would take the job for one of its own.
   */
  ownScope!: { readonly job: JobNode };
  declare frame: Frame;

  constructor(
    flags: number,
    body: JobNode["body"],
    inherited: Inherited,
    name: string | undefined,
    held?: Held,
  ) {
    this.frame = { job: this, held, wasCancelled: false };
    this.flags = flags;
    this.body = body;
    this.inherited = inherited;
    this.name = name;
  }

  get children(): JobNode[] {
    const children = [];
    for (let child = this.firstChild; child; child = child.next) children.push(child);
    return children;
  }

  get isActive(): boolean {
    return !(this.flags & (LAZY | COMPLETED)) && !this.cancellation;
  }

  get isCancelled(): boolean {
    return !!this.cancellation;
  }

  get isCompleted(): boolean {
    return !!(this.flags & COMPLETED);
  }

  /** What a cancelled or failed job throws: a failure beats a cancellation, the first the rest. */
  get error(): unknown {
    const [first] = this.failures ?? [this.cancellation?.error];
    return first;
  }

  get status(): Outcome["status"] {
    return this.failures ? "failed" : this.cancellation ? "cancelled" : "completed";
  }

  abstract start(): boolean;
  abstract join(options?: WaitOptions): Promise<void>;
  abstract cancel(reason?: unknown): void;
  abstract cancelAndJoin(options?: WaitOptions): Promise<void>;
  abstract cancelChildren(reason?: unknown): void;
  abstract onCompletion(handler: (outcome: Outcome<never>) => void): () => void;
  abstract endBody(): void;
  /** Called on completion with a failure that did not go to the parent. */
  abstract failAlone(): void;

  /** `onCompletion` for the library's own listeners. */
  listen(listener: Listener): () => void {
    const link = this.link(listener);
    return () => this.unlink(link);
  }

  /** `listen` without the closure, for a caller that listens to many jobs. */
  link(listener: Listener): Link<Listener> {
    const link = linkOf(listener);
    if (this.isCompleted) listener(this);
    else this.listeners = append(this.listeners, link);
    return link;
  }

  unlink(link: Link<Listener>): void {
    this.listeners = remove(this.listeners, link);
  }

  throwIfCancelled(): void {
    if (this.cancellation) throw this.cancellation.error;
  }
}

/** The job as its own copy of the core knows it. Only a mirror (see `mirror.ts`) is not that itself. */
export function originalOf(job: JobNode): Job {
  return (job as { lent?: { scope: { job: Job } } }).lent?.scope.job ?? job;
}
