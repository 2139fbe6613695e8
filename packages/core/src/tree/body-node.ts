import { checkFunction } from "../check/check.js";
import { stateOf } from "../describe/facts.js";
import { labelOf, report } from "../describe/report.js";
import { Cancellation } from "../errors/errors.js";
import { captureStores, runApart, runLastInContext, type Stores } from "../host/context.js";
import { printAs } from "../host/print.js";
import { isThenable, RESOLVED } from "../host/promises.js";
import { BODY_ENDED, LAZY, RETURNED } from "../job/flags.js";
import { runIn } from "../job/frame.js";
import { JobNode, type Held, type Inherited } from "../job/job-node.js";
import type { Outcome, WaitOptions } from "../job/job.js";
import { checkWaitOptions } from "./caller.js";
import { bodies } from "./lost-job.js";
import { LEND, lend, type Lent } from "./mirror.js";
import { refuse, suspend } from "./suspend.js";
import { cancelTree, settleUpward, stopWith } from "./tree.js";

/** For each lazy job, the stores of its `launch`. Its body runs with them, whoever starts it. */
const launchStores = /* @__PURE__ */ new WeakMap<JobNode, Stores>();

/** A job that runs a body. */
export class BodyNode extends JobNode {
  constructor(
    flags: number,
    body: JobNode["body"],
    inherited: Inherited,
    name: string | undefined,
    held?: Held,
  ) {
    super(flags, body, inherited, name, held);
    if (flags & LAZY) launchStores.set(this, captureStores());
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
        handler(outcomeOf(this) as Outcome<never>);
      } catch (error) {
        report(this, error);
      }
    });
  }

  /** The value, for somebody who will be given it. */
  takeValue(): unknown {
    return this.value;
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

  failAlone(): void {
    report(this, this.error);
  }
}

printAs(JobNode, (job) => `Job ${labelOf(job)} [${stateOf(job)}]`);

// Not in the class: TypeScript 5 refuses the declaration of a method whose key is a plain `symbol`.
Object.defineProperty(BodyNode.prototype, LEND, {
  value(this: BodyNode): Lent {
    return lend(this);
  },
});

/** Runs the body now, in all else as if it had been dispatched. */
export function runAtOnce(job: BodyNode): void {
  runApart(job.frame, callBody, job);
}

function outcomeOf(job: BodyNode): Outcome {
  const { status } = job;
  return status === "completed" ? { status, value: job.takeValue() } : { status, error: job.error };
}

// These are bound to their job, because a bound function is half the size of a closure.

function runDispatched(this: BodyNode): void {
  if (this.cancellation) this.endBody();
  else runLastInContext(this.frame, callBody, this);
}

function callBody(job: BodyNode): void {
  bodies.running++;
  let result: unknown;
  try {
    const { body } = job;
    result = body?.(job.ownScope as never);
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

function bodyReturned(this: BodyNode, value: unknown): void {
  bodies.running--;
  this.value = value;
  this.flags |= RETURNED;
  this.endBody();
}

function bodyThrew(this: BodyNode, error: unknown): void {
  bodies.running--;
  stopWith(this, error);
  this.endBody();
}
