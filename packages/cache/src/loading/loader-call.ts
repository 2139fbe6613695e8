import type { Scope } from "@coscope/core";
import { takeLoaded, type Entries, type Loaded } from "../front/key-states.js";
import type { Mark } from "../front/write-log.js";
import { isThenable } from "../store/check.js";
import type { Load } from "./call.js";
import type { Tier } from "./shared-tier.js";

/**
 * One call of a user's loader. Its values are kept aside until the loader's whole scope has ended,
 * since a child of that scope may still fail.
 */
export class LoaderCall<K, V> {
  /** One for each of `loads`, once the loader has returned. */
  values: (V | undefined)[] | undefined;
  #extras: Loaded<K, V> | undefined;
  readonly #entries: Entries<K, V, Load<K, V>, Tier<V>>;
  readonly #startedAt: number;
  readonly #mark: Mark | undefined;

  constructor(
    entries: Entries<K, V, Load<K, V>, Tier<V>>,
    readonly loads: Load<K, V>[],
  ) {
    this.#entries = entries;
    this.#startedAt = entries.store.counters ? entries.clock.now() : 0;
    this.#mark = loads[0].task.loadAll && entries.log.mark();
  }

  /** The body of the loader's scope. */
  run(scope: Scope): PromiseLike<void> | void {
    const [{ task, key }] = this.loads;
    const { load, loadAll } = task;
    const result = loadAll
      ? loadAll(
          this.loads.map((each) => each.key),
          scope,
        )
      : load?.(key, scope);
    return isThenable(result) ? result.then((value) => this.#take(value)) : this.#take(result);
  }

  /** Counts the call, and deals with the values that no load will. */
  end(hasSucceeded: boolean): void {
    const entries = this.#entries;
    const { values, loads } = this;
    const mark = this.#mark;
    const isCounted = hasSucceeded && (mark !== undefined || values?.[0] !== undefined);
    entries.store.counters?.recordLoad(isCounted, entries.clock.now() - this.#startedAt);
    // A loader that ignored its cancellation may still have made something that needs closing.
    if (!hasSucceeded) values?.forEach((value, index) => entries.discard(loads[index], value));
    if (!mark) return;
    if (this.#extras) entries.storeExtras(this.#extras, hasSucceeded ? mark : undefined);
    entries.log.release(mark);
  }

  #take(result: unknown): void {
    const extras = (this.#extras = this.#mark && this.#entries.indexLoaded(result));
    this.values = extras ? this.loads.map(({ id }) => takeLoaded(extras, id)) : [result as V];
  }
}
