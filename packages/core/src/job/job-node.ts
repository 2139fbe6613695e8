import { captureStores, runLastInContext, type Stores } from "../host/context.js";
import { append, linkOf, remove, type Link } from "../host/list.js";
import { printAs } from "../host/print.js";
import { isThenable, RESOLVED } from "../host/promises.js";
import { checkWaitOptions } from "./caller.js";
import { checkFunction } from "./check.js";
import type { Clock } from "./clock.js";
import { runIn, type Frame, type Held } from "./current.js";
import { stateOf } from "./describe.js";
import { Cancellation, ScopeClosedError } from "./errors.js";
import { BODY_ENDED, COMPLETED, LAZY, RETURNED } from "./flags.js";
import type { ErrorHandler, Job, Outcome, WaitOptions } from "./job.js";
import { labelOf, pathOf, report } from "./report.js";
import { refuse, suspend, type Wait } from "./suspend.js";
import { cancelTree, settleUpward, stopWith } from "./tree.js";

/** What a job passes down to its children. No `clock` means the real one. */
export interface Inherited {
  readonly clock?: Clock | undefined;
  readonly onError?: ErrorHandler | undefined;
}

/** Hears of a job's completion. It must not throw. */
export type Listener = (job: JobNode) => void;

/** How many bodies have started and not ended, in the whole program. */
export let runningBodies = 0;

/** For each lazy job, the stores of its `launch`. Its body runs with them, whoever starts it. */
const launchStores = /* @__PURE__ */ new WeakMap<JobNode, Stores>();

/** A job's own state and its body. How jobs affect each other is in `tree.ts`. */
export class JobNode implements Job {
  /** What kind of job it is, and how far it has come: see `flags.ts`. */
  flags: number;
  body: ((scope: never) => unknown) | undefined;
  inherited: Inherited;
  readonly name: string | undefined;
  parent: JobNode | undefined;
  prev: JobNode | undefined;
  next: JobNode | undefined;
  firstChild: JobNode | undefined;
  /** The children that keep this job open: all but the daemons. */
  blockers = 0;
  waits: Wait | undefined;
  listeners: Link<Listener> | undefined;
  /** Each starts one deferred cleanup as a child, or finds that there is nothing to do. */
  cleanups: (() => void)[] | undefined;
  controller: AbortController | undefined;
  /** Set from the moment the job is cancelled or fails. */
  cancellation: Cancellation | undefined;
  /** In order of arrival. A set, because one failure can arrive by several routes. */
  failures: Set<unknown> | undefined;
  value: unknown;
  /** The body's argument, set by the scope layer before the job is attached. */
  scope!: { readonly job: JobNode };
  readonly frame: Frame;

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
    if (flags & LAZY) launchStores.set(this, captureStores());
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

  start(): boolean {
    if (!(this.flags & LAZY) || this.cancellation) return false;
    this.flags &= ~LAZY;
    launchStores.get(this)?.(() => this.dispatch());
    launchStores.delete(this);
    return true;
  }

  join(options?: WaitOptions): Promise<void> {
    return suspend("join", this, options, (wait) => {
      this.start();
      return wait.job?.cancellation ? undefined : this.listen(() => wait.resume());
    });
  }

  cancel(reason?: unknown): void {
    cancelTree(this, new Cancellation(reason));
  }

  cancelAndJoin(options?: WaitOptions): Promise<void> {
    try {
      checkWaitOptions(options);
    } catch (error) {
      return refuse(error);
    }
    if (!options?.signal?.aborted) this.cancel();
    return this.join(options);
  }

  cancelChildren(reason?: unknown): void {
    cancelTree(this, new Cancellation(reason), true);
  }

  onCompletion(handler: (outcome: Outcome<never>) => void): () => void {
    checkFunction("handler", handler);
    return this.listen(() => {
      try {
        handler(this.outcome() as Outcome<never>);
      } catch (error) {
        report(this, error);
      }
    });
  }

  /** The value, for somebody who will be given it. */
  takeValue(): unknown {
    return this.value;
  }

  private outcome(): Outcome {
    const { status } = this;
    return status === "completed"
      ? { status, value: this.takeValue() }
      : { status, error: this.error };
  }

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

  checkOpen(): void {
    if (!this.isCompleted) return;
    throw new ScopeClosedError(`${pathOf(this)} has completed: use createScope`);
  }

  /** Runs the body on a later microtask. A promise carries the launcher's async stores there. */
  dispatch(): void {
    void RESOLVED.then(runDispatched.bind(this));
  }

  runBody(): void {
    runIn(this.frame, callBody, this);
  }

  endBody(): void {
    if (this.flags & LAZY) launchStores.delete(this);
    this.flags |= BODY_ENDED;
    settleUpward(this);
  }

  /** Called on completion with a failure that did not go to the parent. */
  failAlone(): void {
    report(this, this.error);
  }
}

printAs(JobNode, (job) => `Job ${labelOf(job)} [${stateOf(job)}]`);

// These are bound to their job, because a bound function is half the size of a closure.

function runDispatched(this: JobNode): void {
  if (this.cancellation) this.endBody();
  else runLastInContext(this.frame, callBody, this);
}

function callBody(job: JobNode): void {
  runningBodies++;
  let result: unknown;
  try {
    const { body } = job;
    result = body?.(job.scope as never);
    if (isThenable(result)) {
      Promise.resolve(result).then(bodyReturned.bind(job), bodyThrew.bind(job));
      return;
    }
  } catch (error) {
    bodyThrew.call(job, error);
    return;
  }
  bodyReturned.call(job, result);
}

function bodyReturned(this: JobNode, value: unknown): void {
  runningBodies--;
  this.value = value;
  this.flags |= RETURNED;
  this.endBody();
}

function bodyThrew(this: JobNode, error: unknown): void {
  runningBodies--;
  stopWith(this, error);
  this.endBody();
}
