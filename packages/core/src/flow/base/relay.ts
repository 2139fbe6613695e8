import { ChannelNode, type Party } from "../../channel/channel-node.js";
import type { ChannelOptions } from "../../channel/channel.js";
import { awaitCancellation } from "../../foreign/bridges.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { Condition } from "../../sync/condition.js";
import type { Teardown } from "../../tree/suspend.js";
import { giveLeeway, roleOf, takeLeeway } from "./arrival.js";
import { finishing, type Pending, type Sink } from "./collector.js";
import { isCutOff, leewayOfDropping, untilCut } from "./cut.js";
import { drain } from "./drain.js";
import { Parcel } from "./parcel.js";

const always = (): boolean => true;

/** `isPrompt` for a source that is collected in `scope`. */
export function promptFor(scope: ScopeNode): (() => boolean) | undefined {
  return roleOf(scope) && always;
}

/** Collects a channel of the user's. */
export function drainChannel<T>(
  channel: ChannelNode<T>,
  sink: Sink<T>,
  scope: ScopeNode,
): Promise<void> {
  const step = (element: T): Pending => {
    // It was taken just before the cancellation, and a value that has been handed over arrives.
    if (scope.job.cancellation) return finishing(scope.job, () => hand(element));
    return hand(element);
  };
  const hand = (element: T): Pending => {
    giveLeeway(scope, channel.patience, true);
    return channel.reportsLosses
      ? Parcel.ticketed(element, () => channel.undeliver(element)).handTo(sink, scope)
      : sink(element, scope);
  };
  // What it has not given yet stays in it.
  return untilCut(
    channel,
    () => undefined,
    scope,
    (feed) => drain(feed, step, scope, promptFor(scope)),
  );
}

/** The channel between an operator's jobs and its collector. */
export class Relay<T> extends ChannelNode<T | Parcel<T>> {
  /** How many elements wait beyond the capacity, with no sender that waits for them. */
  extra = 0;
  readonly isInner = true;
  /** The leeway of the last element, which goes on to the next operator. */
  #leeway = 0;
  /** Whether elements come from outside, by the channel's own methods. */
  isEntry = false;
  #isUnlimited = false;
  readonly #isUsers: boolean;
  readonly #isDropping: boolean;
  readonly #moved = new Condition();

  /** An `onUndelivered` is the user's, for what is sent with the channel's own methods. */
  constructor({ capacity, overflow, onUndelivered }: ChannelOptions<T> = {}) {
    super({
      capacity,
      overflow,
      onUndelivered: (item) => (item instanceof Parcel ? item.drop() : onUndelivered?.(item)),
    });
    this.#isUsers = onUndelivered !== undefined;
    this.#isDropping = capacity === "conflated" || (overflow ?? "suspend") !== "suspend";
  }

  /** Takes an element, and holds its source up while it is full. */
  readonly bounded: Sink<T> = (element, own) => {
    this.leewayIn(own);
    return this.#take(element, own, 0);
  };

  /** Likewise, but a source that has a buffer is emptied, so that its elements keep their order of arrival. */
  readonly inOrder: Sink<T> = (element, own) => this.#take(element, own, this.leewayIn(own));

  /** Whether the last element came with any. */
  get hasLeeway(): boolean {
    return this.#leeway > 0;
  }

  leewayIn(own: ScopeNode, isLossy = false): number {
    return (this.#leeway = takeLeeway(own, isLossy));
  }

  /** Adds a result, whether or not there is room. */
  push(parcel: Parcel<T>): void {
    const item = parcel.packed;
    if (this.trySend(item)) return;
    if (this.isClosedForSend) return parcel.drop();
    this.extra++;
    const resume = (): void => {
      this.extra--;
      this.#moved.notifyAll();
    };
    this.queueSender(item, { resume, fail: () => parcel.drop() });
  }

  /** Waits while more than `leeway` results do. */
  whenTaken(leeway: number, own: ScopeNode): Pending {
    return this.#until(() => this.extra <= leeway || this.#isUnlimited, own);
  }

  /** Likewise, but without any leeway it waits until the collector is done with the last result too. */
  whenFree(leeway: number, own: ScopeNode): Pending {
    if (leeway > 0) return this.whenTaken(leeway, own);
    return this.#until(() => this.isReady("send") || this.#isUnlimited, own);
  }

  /** Waits until the collector is done with all results. */
  whenDone(scope: ScopeNode): Pending {
    return this.#until(() => this.isReady("send"), scope);
  }

  override queueReceiver(party: Party<T | Parcel<T>>): Teardown {
    this.#moved.notifyAll();
    return super.queueReceiver(party);
  }

  /** How many more elements it gives after a cut. An operator's relay gives all, as its sources fall silent. */
  owed(): number | undefined {
    return this.isEntry ? this.buffered : Infinity;
  }

  /** From now on no source waits for the collector. */
  liftLimit(): void {
    this.#isUnlimited = true;
    this.#moved.notifyAll();
  }

  /** Lets the operator downstream take what waits here. To be called before each result. */
  passLeeway(scope: ScopeNode): void {
    giveLeeway(
      scope,
      this.#isDropping ? leewayOfDropping(scope) : Math.max(this.patience, this.#leeway),
    );
  }

  drainInto(sink: Sink<T>, scope: ScopeNode, isPrompt = promptFor(scope)): Promise<void> {
    const isMarked = roleOf(scope) !== undefined;
    const step = (item: T | Parcel<T>): Pending => {
      if (isMarked) this.passLeeway(scope);
      if (item instanceof Parcel) return item.handTo(sink, scope);
      return this.#isUsers
        ? Parcel.ticketed(item, () => this.undeliver(item)).handTo(sink, scope)
        : sink(item, scope);
    };
    return untilCut(
      this,
      () => this.owed(),
      scope,
      (feed) => drain(feed, step, scope, isPrompt),
    );
  }

  #take(element: T, own: ScopeNode, leeway: number): Pending {
    // A plain promise may have kept the sender from noticing that it was stopped.
    own.job.throwIfCancelled();
    if (!this.hasLeeway && isCutOff(own)) return awaitCancellation({ scope: own });
    const parcel = Parcel.keep(element, own);
    if (this.extra < leeway) return void this.push(parcel);
    const item = parcel.packed;
    return this.trySend(item) ? undefined : this.send(item, { scope: own });
  }

  #until(isMet: () => boolean, own: ScopeNode): Pending {
    const wait = async (): Promise<void> => {
      while (!isMet()) await this.#moved.wait({ scope: own });
    };
    return isMet() ? undefined : wait();
  }
}
