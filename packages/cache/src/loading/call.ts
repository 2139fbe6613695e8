import type { Job } from "@coscope/core";
import type { Pending } from "../front/key-states.js";
import type { Id } from "../store/table.js";
import type { BulkLoader, Loader } from "./cache.js";
import type { LoaderCall } from "./loader-call.js";
import type { AnyTask, Place } from "./wait-graph.js";

export interface Waiter<V> {
  /** An explicit `refresh` wants to know of a failure, even if an old value could answer. */
  readonly refusesStale?: boolean;
  resolve(value: V | undefined): void;
  reject(error: unknown): void;
}

/** One key's load or refresh. */
export class Load<K, V> implements Pending<K, V> {
  beatenBy: Pending<K, V>["beatenBy"];
  isSettled = false;
  /** Most loads have one waiter, who is spared the cost of a set. */
  #firstWaiter: Waiter<V> | undefined;
  #laterWaiters: Set<Waiter<V>> | undefined;
  /** Set for a refresh: an entry of the shared tier that is younger than this will do for it. */
  maxAge: number | undefined;

  constructor(
    readonly id: Id,
    readonly key: K,
    readonly old: V | undefined,
    readonly task: Task<K, V>,
  ) {}

  get isRefresh(): boolean {
    return this.maxAge !== undefined;
  }

  get isAwaited(): boolean {
    return this.#firstWaiter !== undefined || !!this.#laterWaiters?.size;
  }

  addWaiter(waiter: Waiter<V>): void {
    if (this.isAwaited) (this.#laterWaiters ??= new Set()).add(waiter);
    else this.#firstWaiter = waiter;
    this.task.interest++;
  }

  removeWaiter(waiter: Waiter<V>): void {
    if (this.#firstWaiter === waiter) this.#firstWaiter = undefined;
    else this.#laterWaiters?.delete(waiter);
    this.task.interest--;
  }

  /** Calls `tell` with each waiter, in order of arrival. */
  answer(tell: (waiter: Waiter<V>) => void): void {
    if (this.#firstWaiter) tell(this.#firstWaiter);
    this.#laterWaiters?.forEach(tell);
  }

  /** A refresh is never abandoned, and its failure always goes to `onError`. */
  becomeRefresh(maxAge: number): void {
    if (this.isRefresh) return;
    this.maxAge = maxAge;
    this.task.interest++;
  }
}

/** One call of a loader, for one load or for many. */
export class Task<K = unknown, V = unknown> implements AnyTask {
  readonly loads: Load<K, V>[] = [];
  /** How many of the loads have not settled. */
  unsettled = 0;
  /** How many waiters and refreshes want it to go on. */
  interest = 0;
  job: Job | undefined;
  cancelTimer: (() => void) | undefined;
  /** Called when nothing of it runs any more. */
  onEnded: (() => void) | undefined;
  /** Set if the loader is the body of `job` itself. */
  directCall: LoaderCall<K, V> | undefined;
  place: Place | undefined;
  waitsFor: Map<AnyTask, number> | undefined;
  awaitedBy: Set<AnyTask> | undefined;

  /** It has one of the two loaders, or none if it only reads the shared tier. */
  constructor(
    readonly load: Loader<K, V | undefined> | undefined,
    readonly loadAll?: BulkLoader<K, V | undefined>,
  ) {}

  /** The loads that have not settled. */
  wantedLoads(): Load<K, V>[] {
    return this.unsettled === this.loads.length
      ? this.loads
      : this.loads.filter((load) => !load.isSettled);
  }

  get isReadOnly(): boolean {
    return !this.load && !this.loadAll;
  }
}
