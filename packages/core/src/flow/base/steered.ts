/** What `takeUntil` and `withLatestFrom` share: one main source, and others that steer it. */
import { isNoFailure } from "../../errors/verdict.js";
import { awaitCancellation } from "../../foreign/bridges.js";
import { cancellable } from "../../foreign/cancellable.js";
import { noop } from "../../host/promises.js";
import type { JobNode } from "../../job/job-node.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { yieldNow } from "../../time/delay.js";
import { dismiss, feed, launchSource } from "./channelled.js";
import type { Collect, Pending, Sink } from "./collector.js";
import { Cut } from "./cut.js";
import { Parcel } from "./parcel.js";
import type { Relay } from "./relay.js";

/** No failure overtakes the results that were taken ahead of the collector. */
export class Steered<R> {
  readonly #relay: Relay<R>;
  readonly #draining: Promise<void>;
  readonly #scope: ScopeNode;
  readonly #cut = new Cut();
  readonly #sides = new Set<JobNode>();
  #main: JobNode | undefined;
  #hasMainFailed = false;

  /** `draining` is the collector's work on `relay`. */
  constructor(relay: Relay<R>, draining: Promise<void>, scope: ScopeNode) {
    this.#relay = relay;
    this.#draining = draining;
    this.#scope = scope;
  }

  /** Runs a source that steers, until the main one has ended. */
  launchSide(collect: (own: ScopeNode) => Promise<unknown>): void {
    const body = async (own: ScopeNode): Promise<void> => {
      this.#sides.add(own.job);
      try {
        await collect(own);
      } catch (error) {
        if (!this.#relay.hasLeeway || isNoFailure(error, own.job)) throw error;
        this.#sides.delete(own.job);
        await this.#windDown().catch(noop);
        throw error;
      }
    };
    launchSource(this.#scope, body, { role: "side" });
  }

  /** Runs the main source, unless it has been stopped already. */
  launchMain<T>(upstream: Collect<T>, sink: Sink<T>): JobNode {
    const [relay, scope] = [this.#relay, this.#scope];
    const body = async (_: unknown, own: ScopeNode): Promise<void> => {
      this.#main = own.job;
      try {
        if (!this.#cut.isMade) await upstream(sink, own);
      } catch (error) {
        // A cancellation ends the wait, and must not take the failure's place.
        if (isNoFailure(error, own.job)) throw error;
        this.#hasMainFailed = true;
        await relay.whenDone(scope)?.then(undefined, noop);
        throw error;
      }
    };
    return feed(relay, body, scope, { role: "main", cut: this.#cut });
  }

  /** Queues what is made of the element that `own` is handling. A source that can wait has nothing taken ahead. */
  pass(result: R, own: ScopeNode): Pending {
    const relay = this.#relay;
    own.job.throwIfCancelled();
    const leeway = relay.leewayIn(own);
    if (leeway === 0 && this.#cut.isMade) return awaitCancellation({ scope: own });
    relay.push(Parcel.keep(result, own));
    return relay.whenFree(leeway, own);
  }

  /** Ends the main source. What has arrived in a buffer of its own gets this turn to come through. */
  stop(): void {
    const end = (): void => this.#main && dismiss(this.#main);
    if (!this.#cut.make()) return end();
    this.#relay.liftLimit();
    yieldNow({ scope: this.#scope }).then(end, noop);
  }

  /** With no result waiting, a failure interrupts the collector, unless it is the main source's too. */
  async #windDown(): Promise<void> {
    const options = { scope: this.#scope };
    this.stop();
    await yieldNow(options);
    if (this.#relay.extra > 0 || this.#hasMainFailed) await cancellable(this.#draining, options);
  }

  dismissSides(): void {
    this.#sides.forEach(dismiss);
  }
}
