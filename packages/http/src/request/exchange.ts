import {
  currentScope,
  isCancellation,
  joinAll,
  nonCancellable,
  suspendCancellable,
  yieldNow,
  type Job,
  type Outcome,
  type Scope,
} from "@coscope/core";
import { cancellationOf, isEcho } from "./cancellations.js";
import { isThenable, report, type Host } from "./host.js";

/** One request's job, from its arrival to its end. A subclass knows how its kind of response is sent. */
export abstract class Exchange {
  /** Set by `start`, unless the request is refused. */
  scope: Scope | undefined;
  /** The framework's own error handling, once it is known. */
  route: ((error: unknown) => void) | undefined;
  /** The client has gone, or has been answered in the handler's place. */
  isAbandoned = false;
  readonly #host: Host;
  readonly #name: string;
  #isDelivered = false;
  /** How many handlers have given a promise that has not settled. */
  #running = 0;
  #hasSeenPromise = false;
  #isLetGo = false;
  #hasBodyEnded = false;
  #thrown: { readonly error: unknown } | undefined;
  #failure: unknown;
  #wake: (() => void) | undefined;
  #unmute: (() => void) | undefined;

  constructor(host: Host, name: string) {
    this.#host = host;
    this.#name = name;
  }

  /** Whether it is too late for another answer. */
  protected abstract get hasBegun(): boolean;
  /** Whether the handler has written all of the response, though some may still be on its way. */
  protected abstract get isWritten(): boolean;
  /** Sees to it that `delivered` or `hangUp` is called. */
  protected abstract watch(): void;
  /** Answers with no text of the handler's. */
  protected abstract answer(status: 500 | 503): void;
  /** Ends a response that has begun in a way that cannot pass for complete. */
  protected abstract sever(): void;
  /** Keeps the handler of a job that has failed from answering, until the returned function is called. */
  protected abstract mute(): () => void;

  /** The last exchange that was made for `request`. */
  static last(host: Host, request: object): Exchange | undefined {
    return (request as Partial<Record<symbol, Exchange>>)[host.key];
  }

  /** The same, unless its job has ended and left the request to a later handler. */
  static of(host: Host, request: object): Exchange | undefined {
    const exchange = Exchange.last(host, request);
    return exchange?.isAbandoned || !exchange?.scope?.job.isCompleted ? exchange : undefined;
  }

  /** Calls `first` at once in the request's new job, or refuses the request. */
  start(request: object, first: () => void): void {
    const { scope, key } = this.#host;
    (request as Record<symbol, Exchange>)[key] = this;
    if (!scope.isActive) return this.#cutOff();
    const job = scope.async((own) => this.#body(own, first), {
      name: this.#name,
      start: "undispatched",
    });
    job.onCompletion((outcome) => this.#end(outcome));
  }

  /** Calls `handler` in the job, which then lasts until it has ended. `onValue` gets what it gives. */
  run(handler: () => unknown, onValue?: (value: unknown) => void): void {
    const { scope } = this;
    if (!scope?.isActive) return;
    try {
      const result = isWithin(scope.job) ? handler() : scope.enter(handler);
      if (!isThenable(result)) return onValue?.(result);
      this.#running++;
      this.#hasSeenPromise = true;
      result.then(
        (value) => this.#onSettled(onValue, value),
        (error) => this.#onSettled((each) => this.fail(each), error),
      );
    } catch (error) {
      this.fail(error);
    }
  }

  /** Ends the job with `error`, as if its body had thrown it. */
  fail(error: unknown): void {
    if (!this.#thrown && !this.#hasBodyEnded) this.#thrown = { error };
    else if (!this.#isCancellation(error)) report(this.#host, this.#name, error);
    this.#update();
  }

  /**
   * For an error that a framework has caught. Returns true for a cancellation, which the framework is to
   * drop; if a failure is behind it, `route` gets that when the job has ended.
   */
  absorb(error: unknown, route: (error: unknown) => void): boolean {
    if (!this.#isCancellation(error)) {
      this.scope?.job.cancelChildren(error);
      return false;
    }
    this.route = route;
    this.scope?.cancel();
    return true;
  }

  #isCancellation(error: unknown): boolean {
    const { scope } = this;
    if (!scope || error === this.#failure) return false;
    return scope.job.isCancelled ? isEcho(error) : scope.enter(() => isCancellation(error));
  }

  protected delivered(): void {
    this.#isDelivered = true;
    this.#update();
  }

  protected hangUp(): void {
    if (this.#isDelivered || this.isAbandoned) return;
    this.isAbandoned = true;
    this.scope?.cancel("The client hung up");
  }

  /** For a muted handler that tries to finish. It may wait for that, so the job can no longer wait for it. */
  protected letGo(): void {
    this.#isLetGo = true;
    this.#update();
  }

  get #isOver(): boolean {
    if (this.#thrown || this.#isLetGo) return true;
    return this.#running === 0 && (this.#isDelivered || !this.scope?.isActive);
  }

  #onSettled(take: ((result: unknown) => void) | undefined, result: unknown): void {
    this.#running--;
    try {
      take?.(result);
    } catch (error) {
      this.fail(error);
    }
    this.#update();
  }

  #update(): void {
    if (this.#isOver) this.#wake?.();
  }

  #body(scope: Scope, first: () => void): Promise<void> | void {
    this.scope = scope;
    const { timeout } = this.#host;
    if (timeout < Infinity) scope.cancelAfter(timeout, () => this.#cutOff());
    first();
    this.watch();
    if (!scope.isActive) {
      this.#onCancelled(scope);
      return this.#unwind(scope);
    }
    // Fast path: a response that is already out needs no wait.
    if (this.#isOver) return this.#rethrow();
    // The teardown is how the job hears of its cancellation at once, and without a signal.
    const response = (resolve: () => void): (() => void) => {
      this.#wake = resolve;
      return () => scope.isActive || this.#onCancelled(scope);
    };
    return suspendCancellable(response, { scope }).then(
      () => this.#rethrow(),
      () => this.#unwind(scope),
    );
  }

  #rethrow(): void {
    this.#hasBodyEnded = true;
    if (this.#thrown) throw this.#thrown.error;
  }

  /** It comes before the handler's own `finally`, which may end the response as if all were well. */
  #onCancelled(scope: Scope): void {
    const error = cancellationOf(scope) as Error;
    // Koa logs every error that does not say this of itself.
    Object.defineProperty(error, "expose", { value: true, configurable: true });
    if (this.isAbandoned || this.#isDelivered) return;
    if (error === cancellationOf(this.#host.scope)) this.#cutOff();
    else if (this.hasBegun) this.#severUnlessWritten();
    // A job that is stopped by a failure has it as the cause. One that cancels itself may still answer.
    else if (typeof error.cause === "object") this.#unmute = this.mute();
  }

  async #unwind(scope: Scope): Promise<void> {
    if (!this.#isOver) await new Promise<void>((resolve) => (this.#wake = resolve));
    if (!this.#hasSeenPromise)
      await nonCancellable((own) => awaitUnseen(scope.job, own), { scope });
    this.#rethrow();
  }

  #cutOff(): void {
    if (this.isAbandoned || this.#isDelivered) return;
    this.isAbandoned = true;
    this.#unmute?.();
    if (this.hasBegun) this.sever();
    else this.answer(503);
  }

  #severUnlessWritten(): void {
    if (!this.isWritten) this.#cutOff();
  }

  #end(outcome: Outcome): void {
    this.#unmute?.();
    if (outcome.status === "completed") return;
    const isAnswerable = !this.isAbandoned && !this.hasBegun;
    if (outcome.status === "cancelled" || !isAnswerable) this.#severUnlessWritten();
    if (outcome.status === "cancelled") return;
    this.#failure = outcome.error;
    if (isAnswerable && this.route) return this.route(outcome.error);
    if (isAnswerable) this.answer(500);
    report(this.#host, this.#name, outcome.error);
  }
}

function isWithin(job: Job): boolean {
  let at = currentScope()?.job;
  while (at && at !== job) at = at.parent;
  return at !== undefined;
}

/**
 * An Express app gives no promise, so its route may be unwinding unseen. The job stays until a turn
 * has passed in which it has no other child, so that the route's cleanups still become part of it.
 */
async function awaitUnseen(job: Job, scope: Scope): Promise<void> {
  for (;;) {
    await yieldNow({ scope });
    const others = job.children.filter((child) => child !== scope.job);
    if (others.length === 0) return;
    await joinAll(others, { scope });
  }
}
