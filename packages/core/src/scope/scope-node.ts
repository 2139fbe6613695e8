import {
  checkBody,
  checkChoice,
  checkFunction,
  checkMilliseconds,
  checkOptions,
  misuse,
  type OptionTypes,
} from "../check/check.js";
import { ownClockOf } from "../clock/real-clock.js";
import { stateOf } from "../describe/facts.js";
import { labelOf, nameOf, report } from "../describe/report.js";
import { addRoot } from "../describe/roots.js";
import { isDebugging, markSite } from "../describe/sites.js";
import { TimeoutError } from "../errors/errors.js";
import { newAbortController } from "../host/abort.js";
import { captureStores, type Stores } from "../host/context.js";
import { Queue } from "../host/list.js";
import { printAs } from "../host/print.js";
import { CLEANING, CLEANUP, CONTAINED, DAEMON, LATECOMER, LAZY, SHIELDED } from "../job/flags.js";
import { runIn } from "../job/frame.js";
import type { Held, Inherited, JobNode } from "../job/job-node.js";
import { seam } from "../job/seam.js";
import { BodyNode } from "../tree/body-node.js";
import { callerOf, checkOpen, WAIT_OPTIONS } from "../tree/caller.js";
import { setDeadline } from "../tree/deadlines.js";
import { DeferredNode } from "../tree/deferred-node.js";
import { describeTimeout } from "../tree/expiry.js";
import { Mirror } from "../tree/mirror.js";
import { refuse, suspend } from "../tree/suspend.js";
import { attach, interrupt } from "../tree/tree.js";
import { discardUnclaimed, type Cleaner } from "./discard.js";
import { takeCall } from "./handler.js";
import type {
  Body,
  DiscardOptions,
  HandlerOptions,
  JobOptions,
  LaunchOptions,
  Scope,
  Service,
  ServiceOptions,
} from "./scope.js";

export const JOB_OPTIONS: OptionTypes = { name: "string", onError: "function" };
export const SCOPE_OPTIONS: OptionTypes = {
  ...JOB_OPTIONS,
  ...WAIT_OPTIONS,
  onDiscard: "function",
};
export const DAEMON_OPTIONS: OptionTypes = { ...JOB_OPTIONS, daemon: "boolean" };
const LAUNCH_OPTIONS: OptionTypes = { ...DAEMON_OPTIONS, start: "" };
const ASYNC_OPTIONS: OptionTypes = { ...LAUNCH_OPTIONS, onDiscard: "function" };

type JobClass<Node> = new (...args: ConstructorParameters<typeof BodyNode>) => Node;

/** Makes a job and its scope under `parent`, without starting it. */
export function createJob<Node extends BodyNode>(
  Kind: JobClass<Node>,
  parent: JobNode | undefined,
  flags: number,
  body: Body<unknown> | undefined,
  options?: JobOptions,
  held?: Held,
): Node {
  let inherited: Inherited = parent?.inherited ?? { clock: ownClockOf(undefined) };
  if (options?.onError) inherited = { ...inherited, onError: options.onError };
  const job = new Kind(flags, body, inherited, options?.name, held);
  job.ownScope = new ScopeNode(job);
  if (!parent) addRoot(job);
  else if (parent.isCompleted) job.cancellation = parent.cancellation;
  else if (parent instanceof Mirror) parent.adopt(job);
  else attach(job, parent);
  seam.tell?.("start", job);
  return job;
}

function begin<Node extends BodyNode>(job: Node, options: LaunchOptions | undefined): Node {
  const start = options?.start;
  if (start === "undispatched") job.runBody();
  else if (start !== "lazy") job.dispatch();
  else if (job.cancellation) job.endBody();
  return job;
}

/** `({ signal }) => ...` invites destructuring the methods too. */
function checkAttached(self: unknown, method: string): void {
  if (self === undefined)
    throw new TypeError(`${method} cannot be destructured: call scope.${method}(...)`);
}

/** The face that a job shows its own body. It is apart from the job so that it is never thenable. */
export class ScopeNode implements Scope, Cleaner {
  declare readonly job: JobNode;

  constructor(job: JobNode) {
    this.job = job;
  }

  get isActive(): boolean {
    return this.job.isActive;
  }

  get signal(): AbortSignal {
    const { job } = this;
    job.controller ??= newAbortController();
    if (job.cancellation) job.controller.abort(job.cancellation.error);
    return job.controller.signal;
  }

  launch(body: Body<unknown>, options?: LaunchOptions): JobNode {
    checkAttached(this, "launch");
    return begin(this.#create(BodyNode, 0, body, options, LAUNCH_OPTIONS), options);
  }

  async<T>(body: Body<T>, options?: LaunchOptions & DiscardOptions<T>): DeferredNode<T> {
    checkAttached(this, "async");
    const job = this.#create(DeferredNode<T>, 0, body, options, ASYNC_OPTIONS);
    if (options?.onDiscard) discardUnclaimed(job, this.job, options.onDiscard);
    return begin(job, options);
  }

  /** Starts a child of the given class and flags. */
  spawn<Node extends BodyNode>(
    Kind: JobClass<Node>,
    flags: number,
    body: Body<unknown>,
    options?: LaunchOptions,
  ): Node {
    return begin(this.#create(Kind, flags, body, options, LAUNCH_OPTIONS), options);
  }

  #create<Node extends BodyNode>(
    Kind: JobClass<Node>,
    flags: number,
    body: Body<unknown>,
    options: LaunchOptions | undefined,
    types: OptionTypes,
  ): Node {
    checkBody(body);
    checkOptions(options, types);
    const start = options?.start;
    if (start !== undefined) checkChoice("start", start, ["default", "lazy", "undispatched"]);
    checkOpen(this.job);
    if (start === "lazy") flags |= LAZY;
    if (options?.daemon) flags |= DAEMON;
    // Whoever waits for this scope while holding a lock waits for its children too, daemons aside.
    const held = flags & DAEMON ? undefined : this.job.frame.held;
    const job = createJob(Kind, this.job, flags, body, options, held);
    if (isDebugging) markSite(job);
    return job;
  }

  launchService<T>(
    body: (scope: Scope, ready: (value: T) => void) => unknown,
    options: ServiceOptions = {},
  ): Promise<Service<T>> {
    try {
      checkBody(body);
      callerOf(options, { ...DAEMON_OPTIONS, ...WAIT_OPTIONS });
    } catch (error) {
      return refuse(error);
    }
    const { scope, signal, timeout, ...launch } = options;
    return suspend<Service<T>>("ready", launch.name, { scope, signal, timeout }, (wait) => {
      const ready = (value: T): void => {
        if (wait.isSettled || !job.isActive) return;
        job.flags &= ~CONTAINED;
        unlisten();
        wait.resume({ job, value });
      };
      const job: JobNode = this.spawn(BodyNode, CONTAINED, (own) => body(own, ready), launch);
      const unlisten = job.listen(() => {
        if (!wait.isSettled)
          wait.fail(job.cancellation ? job.error : new Error("The service ended before ready"));
        else if (job.failures) report(job, job.error);
      });
      return () => {
        if (job.flags & CONTAINED) job.cancel();
      };
    });
  }

  handler<Args extends unknown[], T, This>(
    fn: (this: This, scope: Scope, ...args: Args) => T | PromiseLike<T>,
    options: HandlerOptions = {},
  ): (this: This, ...args: Args) => Promise<T> {
    checkAttached(this, "handler");
    checkBody(fn, "fn");
    checkOptions(options, { ...JOB_OPTIONS, timeout: "" });
    const { name = nameOf(fn) || "handler", onError, timeout = Infinity } = options;
    checkMilliseconds("timeout", timeout);
    const { job } = this;
    const create = (body: Body<T>): BodyNode =>
      this.#create(BodyNode, CONTAINED | LATECOMER, body, { name, onError }, JOB_OPTIONS);
    function handle(this: This, ...args: Args): Promise<T> {
      return takeCall(job, () => create((scope) => fn.call(this, scope, ...args)), timeout);
    }
    // BullMQ, Express and others choose what to pass by the number of parameters.
    return Object.defineProperty(handle, "length", { value: Math.max(0, fn.length - 1) });
  }

  defer(cleanup: Body<unknown>): void {
    checkAttached(this, "defer");
    checkBody(cleanup, "cleanup");
    checkOpen(this.job);
    (this.job.cleanups ??= []).push(this.cleanupOf(cleanup, captureStores()));
  }

  cleanupOf(body: Body<unknown>, stores: Stores): () => void {
    return () => {
      this.job.flags |= CLEANING;
      stores(() => this.spawn(BodyNode, SHIELDED | CLEANUP, body));
    };
  }

  onCancel(body: Body<unknown>): () => void {
    checkAttached(this, "onCancel");
    checkBody(body);
    const { job } = this;
    checkOpen(job);
    const stores = captureStores();
    const options = { name: nameOf(body) || "onCancel", start: "undispatched" } as const;
    const withdraw = (job.interrupts ??= new Queue()).push(() =>
      stores(() => this.spawn(BodyNode, SHIELDED | CLEANUP, body, options)),
    );
    if (job.cancellation) interrupt(job);
    return withdraw;
  }

  use<T extends AsyncDisposable | Disposable | null | undefined>(resource: T): T {
    if (resource === null || resource === undefined) return resource;
    const { [Symbol.asyncDispose]: disposeAsync, [Symbol.dispose]: dispose } = resource as Partial<
      AsyncDisposable & Disposable
    >;
    const method = disposeAsync ?? dispose ?? misuse("resource", "disposable", resource);
    this.defer(() => method.call(resource));
    return resource;
  }

  enter<T>(fn: () => T): T {
    checkAttached(this, "enter");
    checkFunction("fn", fn);
    return runIn(this.job.frame, fn, undefined);
  }

  cancel(reason?: unknown): void {
    this.job.cancel(reason);
  }

  cancelAfter(ms: number, onTimeout?: (error: TimeoutError) => void): () => void {
    checkAttached(this, "cancelAfter");
    checkMilliseconds("ms", ms);
    if (onTimeout !== undefined) checkFunction("onTimeout", onTimeout);
    const { job } = this;
    checkOpen(job);
    return setDeadline(job, ms, () => {
      const error = new TimeoutError(describeTimeout(job, ms));
      try {
        onTimeout?.(error);
      } catch (later) {
        report(job, later);
      }
      job.cancel(error);
    });
  }
}

printAs(
  ScopeNode,
  ({ job }) => `Scope ${labelOf(job)} [${stateOf(job)}, ${job.children.length} children]`,
);

/** Gives a root the clock of the job that made it, so that `runTest` drives it too. */
export function borrowClock(job: JobNode, maker: JobNode | undefined): void {
  job.inherited = { ...job.inherited, clock: ownClockOf(maker) };
}

export function scopeOf(job: JobNode): ScopeNode {
  // A mirror is made without one.
  return (job.ownScope ??= new ScopeNode(job)) as ScopeNode;
}
