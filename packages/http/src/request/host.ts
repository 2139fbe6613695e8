import {
  awaitCancellation,
  createScope,
  currentClock,
  detached,
  once,
  type Clock,
  type OwnedScope,
} from "@coscope/core";
import { Guests } from "./guests.js";
import {
  checkTimeout,
  type RequestLine,
  type RequestsOptions,
  type RequestStats,
  type RequestTimeout,
} from "./options.js";
import { Warnings } from "./warnings.js";

export type Fate = Exclude<keyof RequestStats, "active">;

/** How long lingering may hold up closing once the grace is over. */
const OVERTIME = 1000;

/** What all the requests of one `createRequests` have in common. */
export class Host {
  readonly scope: OwnedScope;
  readonly clock: Clock;
  readonly grace: number;
  /** Where a request's object holds its exchange, so that nested wrappers share one job. */
  readonly key: symbol;
  readonly active = new Guests();
  readonly stuck = new Warnings("requests have not ended 5 s after their cancellation");
  /** How long a request may linger. It becomes 0 when closing has waited long enough. */
  linger: number;
  readonly #options: RequestsOptions;
  readonly #counts = { completed: 0, failed: 0, hungUp: 0, timedOut: 0, refused: 0 };
  readonly #timeouts = new Warnings("requests were cut off");

  constructor(options: RequestsOptions) {
    const { parent, name = "requests", grace = 0, linger = 30_000, onError } = options;
    const scope = (this.scope = createScope({ parent, name, grace, onError }));
    this.clock = currentClock({ scope });
    this.grace = grace;
    this.linger = linger;
    this.key = Symbol(name);
    this.#options = { ...options };
    scope.onCancel(() => this.#beginClosing());
    scope.job.onCompletion(() => [this.#timeouts, this.stuck].forEach((each) => each.sumUp()));
  }

  #beginClosing(): void {
    for (const guest of this.active.list()) guest.onClosing();
    const { scope } = this;
    const stopLingering = (): void => {
      this.linger = 0;
      for (const guest of this.active.list()) guest.stopLingering();
    };
    // The run of a `once` is cancelled when the grace ends, in whatever way, and does not prolong it.
    const graceOver = detached(once(() => awaitCancellation(), { parent: scope, name: "grace" }));
    graceOver.catch(() => scope.job.onCompletion(this.clock.schedule(OVERTIME, stopLingering)));
  }

  timeoutOf({ method, path }: RequestLine): number {
    const { timeout = Infinity } = this.#options;
    if (typeof timeout === "number") return timeout;
    return checkTimeout("the result of timeout", timeout({ method, path }));
  }

  cancelsOnHangUp({ method, path }: RequestLine, name: string): boolean {
    const { cancelOnHangUp = true } = this.#options;
    try {
      return typeof cancelOnHangUp === "boolean"
        ? cancelOnHangUp
        : !!cancelOnHangUp({ method, path });
    } catch (error) {
      this.report(name, error);
      return true;
    }
  }

  tellOfTimeout(timeout: RequestTimeout, name: string): void {
    const { onTimeout } = this.#options;
    if (!onTimeout) return this.#timeouts.warn(() => timeout.error.message);
    // In no job: the request's is cancelled, and would cancel what the listener starts.
    new Promise((resolve) => resolve(detached(() => onTimeout(timeout)))).catch((error: unknown) =>
      this.report(name, error),
    );
  }

  /** Failing a child is the public way to the `onError` that the scope has, its own or inherited. */
  report(name: string, error: unknown): void {
    const fail = (): never => {
      throw error;
    };
    if (this.scope.job.isCompleted) console.error(`Coscope request "${name}" failed:`, error);
    else this.scope.launch(fail, { name, start: "undispatched" });
  }

  count(fate: Fate): void {
    this.#counts[fate]++;
  }

  stats(): RequestStats {
    return { active: this.active.size, ...this.#counts };
  }
}
