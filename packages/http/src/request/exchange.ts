import {
  currentScope,
  isCancellation,
  nonCancellable,
  suspendCancellable,
  type Job,
  type Outcome,
  type Scope,
  type TimeoutError,
} from "@coscope/core";
import { cancellationOf, isEcho, isReportOfHangUp } from "./cancellations.js";
import type { Guest } from "./guests.js";
import { Holds } from "./holds.js";
import type { Fate, Host } from "./host.js";
import { nameOf, pathOf } from "./names.js";
import type { Reply, ReplyEvents, Route } from "./reply.js";
import { awaitUnseen, closingTimeout, warnIfStuck } from "./unwinding.js";

/**
 * Where a request stands with its client. The last three are final.
 *
 * | on, and in                        | `open`                                     | `failing`      | the others   |
 * | --------------------------------- | ------------------------------------------ | -------------- | ------------ |
 * | the response is out               | `delivered`                                |                |              |
 * | a hang-up                         | `gone`; cancel, unless the option says not | `gone`         |              |
 * | `timeout`, or the end of `grace`  | `cutOff`; cancel                           | `cutOff`       | cancel       |
 * | a child fails, nothing is sent    | `failing`: hold the answer back            |                |              |
 * | the job stops in mid-response     | `cutOff`, unless all of it is written      |                |              |
 * | the job has ended without success | the framework's answer, else 500 or 503    | the same       | `onError`    |
 *
 * To become `cutOff` is to be answered 503, or to be severed if the response has begun. How long the job
 * lasts in each state is for `holds.ts` to say.
 */
export type State = "open" | "failing" | "delivered" | "gone" | "cutOff";

/** A cancelled request's answer waits this long at most for code that gives no promise. */
const LINGER_BEFORE_ANSWER = 1000;
/** And this long for a handler that has given its own, and most likely waits for that to be sent. */
const LINGER_AFTER_ANSWER = 100;

/** One request's job, from its arrival to its end. */
export class Exchange<R extends Reply = Reply> implements ReplyEvents, Guest {
  readonly reply: R;
  readonly method: string;
  readonly path: string;
  readonly #host: Host;
  readonly #name: string;
  readonly #holds = new Holds();
  #state: State = "open";
  /** What it is counted as. The first to be known stays. */
  #fate: Fate | undefined;
  /** What a handler has thrown, which the job's body is to throw too; then, the job's failure. */
  #failure: { readonly error: unknown } | undefined;
  /** Set by `start`, unless the request is refused. */
  scope: Scope | undefined;
  /** The framework's own error handling, once it is known. */
  route: Route | undefined;
  older: Guest | undefined;
  newer: Guest | undefined;

  constructor(host: Host, reply: R, method = "", url = "") {
    this.#host = host;
    this.reply = reply;
    this.method = method;
    this.path = pathOf(url);
    this.#name = nameOf(method, this.path);
  }

  /** The last exchange that was made for `request`. */
  static last<R extends Reply>(host: Host, request: object): Exchange<R> | undefined {
    return (request as Partial<Record<symbol, Exchange<R>>>)[host.key];
  }

  /** The same, unless its job has ended and left the request to a later handler. */
  static of<R extends Reply>(host: Host, request: object): Exchange<R> | undefined {
    const exchange = Exchange.last<R>(host, request);
    const isOver = exchange?.scope?.job.isCompleted && !exchange.isAbandoned;
    return isOver ? undefined : exchange;
  }

  /** The one whose job is the current one or above it, for a framework that has replaced its request object. */
  static current<R extends Reply>(host: Host): Exchange<R> | undefined {
    return (host.active.list() as Exchange<R>[]).find(({ scope }) => scope && isWithin(scope.job));
  }

  get state(): State {
    return this.#state;
  }

  /** The client has gone, or has been answered in the handler's place. */
  get isAbandoned(): boolean {
    return this.#state === "gone" || this.#state === "cutOff";
  }

  /** What the job's waits throw, once it is cancelled. */
  get cancellation(): Error | undefined {
    return this.scope && cancellationOf(this.scope);
  }

  /** Calls `first` at once in the request's new job, or refuses the request. */
  start(request: object, first: () => void): void {
    const { scope, key, active } = this.#host;
    (request as Record<symbol, Exchange>)[key] = this;
    if (!scope.isActive) {
      this.#state = "cutOff";
      this.#count("refused");
      return this.reply.refuse();
    }
    active.add(this);
    scope
      .async((own) => this.#body(own, first), { name: this.#name, start: "undispatched" })
      .onCompletion((outcome) => this.#end(outcome));
  }

  /** Calls `fn` in the request's job, or in the scope under it that is current. */
  enter<T>(fn: () => T): T {
    const { scope } = this;
    return !scope || isWithin(scope.job) ? fn() : scope.enter(fn);
  }

  /** A handler has given a promise, and the job lasts until `settled` is called. */
  pending(): void {
    this.#holds.promises++;
  }

  /** With `isLast`, nothing else is at work on the response unless the request was still well. */
  settled(isLast: boolean): void {
    this.#holds.promises--;
    if (isLast && !this.#isWell) this.#holds.letGo();
    this.update();
  }

  /** For what a handler has thrown. It ends the job as if the job's body had thrown it, and returns as `absorb` does. */
  fail(error: unknown): boolean {
    const isLate = this.#holds.isOver;
    if (this.absorb(error)) return true;
    if (this.#failure || isLate) this.#host.report(this.#name, error);
    else this.#failure = { error };
    this.#holds.abandon();
    return false;
  }

  /** For an error that has reached the framework. Returns true for a cancellation, which that is to drop. */
  absorb(error: unknown): boolean {
    if (this.reply.isBroken) this.hungUp();
    const isQuiet = this.#isCancellation(error);
    if (isQuiet) this.scope?.cancel();
    else this.#count("failed");
    if (!this.#isWell) this.#holds.letGo();
    this.update();
    return isQuiet;
  }

  /** `absorb`, for a framework that has caught a handler's error. A failure cancels the job's children, as if it had ended the job. */
  caught(error: unknown): boolean {
    if (this.absorb(error)) return true;
    this.scope?.job.cancelChildren(error);
    return false;
  }

  #isCancellation(error: unknown): boolean {
    const { scope } = this;
    if (!scope || (this.#failure && error === this.#failure.error)) return false;
    if (this.isAbandoned && isReportOfHangUp(error)) return true;
    return scope.job.isCancelled ? isEcho(error) : scope.enter(() => isCancellation(error));
  }

  delivered(): void {
    if (this.#state === "open") this.#state = "delivered";
    this.update();
  }

  hungUp(): void {
    if (this.#state !== "open" && this.#state !== "failing") return;
    this.#state = "gone";
    const { scope, reply } = this;
    if (scope?.isActive && (reply.isUpgrade || this.#host.cancelsOnHangUp(this, this.#name))) {
      if (!reply.isUpgrade) this.#count("hungUp");
      scope.cancel("The client hung up");
    }
    this.update();
  }

  onClosing(): void {
    if (this.reply.isUpgrade) this.scope?.cancel("The server is closing");
    else this.reply.sayLast();
  }

  stopLingering(): void {
    this.#holds.expire();
    this.update();
  }

  /** Its job is live, and its client has neither gone nor been answered for. */
  get #isWell(): boolean {
    return !this.isAbandoned && !!this.scope?.isActive;
  }

  update(): void {
    const holds = this.#holds;
    if (this.#state === "delivered" || this.#isWell) {
      if (this.#state === "delivered" && holds.promises === 0) holds.abandon();
      return;
    }
    if (holds.review(this.reply))
      holds.lingerFor(this.#longestLinger, this.#host.clock, () => this.update());
  }

  get #longestLinger(): number {
    const [{ linger }, { reply }] = [this.#host, this];
    if (this.isAbandoned || reply.isOnItsWay) return linger;
    return Math.min(
      linger,
      this.#state === "failing" && reply.isAwaited ? LINGER_AFTER_ANSWER : LINGER_BEFORE_ANSWER,
    );
  }

  #body(scope: Scope, first: () => void): Promise<void> {
    this.scope = scope;
    // The teardown of the job's first wait hears of its cancellation before any of the handler's code does.
    const response = (resolve: () => void): (() => void) => {
      this.#holds.onOver(resolve);
      return () => scope.isActive || this.#onCancelled(scope);
    };
    const over = suspendCancellable(response, { scope });
    try {
      const timeout = this.reply.isUpgrade ? Infinity : this.#host.timeoutOf(this);
      this.reply.watch(this);
      if (timeout < Infinity) scope.cancelAfter(timeout, (error) => this.#timeOut(error));
      first();
    } catch (error) {
      this.fail(error);
    }
    return over.then(
      () => this.#leaveToChildren(scope),
      () => this.#unwind(scope),
    );
  }

  #leaveToChildren(scope: Scope): void {
    this.#rethrow();
    if (scope.job.children.length > 0) scope.onCancel(() => this.#onCancelled(scope));
  }

  #rethrow(): void {
    if (this.#failure) throw this.#failure.error;
  }

  /** It comes before the handler's own `finally`, which may end the response as if all were well. */
  #onCancelled(scope: Scope): void {
    const [error, host, reply] = [cancellationOf(scope) as Error, this.#host, this.reply];
    // Koa logs every error that does not say this of itself.
    Object.defineProperty(error, "expose", { value: true, configurable: true });
    const isClosing = error === cancellationOf(host.scope);
    if (isClosing && !reply.isUpgrade) this.#timeOut(closingTimeout(scope.job, host.grace));
    else if (this.#state !== "open") this.#noteIfBegun();
    else if (reply.hasBegun) this.#severUnlessWritten();
    // A job that is stopped by a failure has it as the cause. One that cancels itself may still answer.
    else if (typeof error.cause === "object") this.#hold();
    const what = this.#fate === "timedOut" && !isClosing ? "timed out" : "was cancelled";
    warnIfStuck(host, scope.job, what, () => this.#holds.isLingering);
  }

  /** A stream of events never ends its response, so one that has begun is not waited for. */
  #noteIfBegun(): void {
    if (this.reply.hasBegun) this.#holds.letGo();
  }

  #hold(): void {
    this.#state = "failing";
    this.reply.hold();
  }

  async #unwind(scope: Scope): Promise<void> {
    const isUnseen = this.#holds.promises === 0;
    await new Promise<void>((resolve) => {
      this.#holds.onOver(resolve);
      this.update();
    });
    if (isUnseen) await nonCancellable((own) => awaitUnseen(scope.job, own), { scope });
    this.#rethrow();
  }

  #timeOut(error: TimeoutError): void {
    const isCutOff = this.#state === "open" || this.#state === "failing";
    // A request that had been stopped already, and whose client waits no more, has nothing left to cut off.
    if (!isCutOff && this.#fate) return this.#noteIfBegun();
    this.#count("timedOut");
    if (isCutOff) this.#cutOff();
    this.#host.tellOfTimeout({ method: this.method, path: this.path, error }, this.#name);
  }

  #cutOff(): void {
    this.#state = "cutOff";
    this.#noteIfBegun();
    if (this.reply.hasBegun) this.reply.sever();
    else this.reply.answer(503);
  }

  #severUnlessWritten(): void {
    if (this.#state === "open" && !this.reply.isWritten) this.#cutOff();
  }

  #count(fate: Fate): void {
    if (!this.#fate) this.#host.count((this.#fate = fate));
  }

  #end(outcome: Outcome): void {
    const { reply } = this;
    this.#host.active.delete(this);
    if (outcome.status === "completed") {
      this.#count("completed");
      return;
    }
    const { error } = outcome;
    const [hasFailed, isThrown] = [outcome.status === "failed", !!this.#failure];
    if (hasFailed) this.#failure = { error };
    if (this.#state === "failing") {
      this.#state = "open";
      reply.release();
    }
    const isAnswerable = this.#state === "open" && !reply.hasBegun;
    this.#count(hasFailed || (isAnswerable && !reply.isUpgrade) ? "failed" : "completed");
    if (!isAnswerable) this.#severUnlessWritten();
    if (this.route?.({ error, hasFailed, isThrown, isAnswerable })) return;
    if (isAnswerable) reply.answer(hasFailed ? 500 : 503);
    if (hasFailed) this.#host.report(this.#name, error);
  }
}

function isWithin(job: Job): boolean {
  let at = currentScope()?.job;
  while (at && at !== job) at = at.parent;
  return at !== undefined;
}
