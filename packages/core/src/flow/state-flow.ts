import { printAs } from "../host/print.js";
import { checkFunction } from "../job/check.js";
import type { ScopeNode } from "../scope/scope-node.js";
import { Condition } from "../sync/condition.js";
import type { Sink } from "./collector.js";
import { FlowNode } from "./flow-node.js";
import type { Flow } from "./flow.js";

/**
 * A hot flow that always has a value. A collector gets the present value and then each change; a
 * slow one skips to the newest. It never ends.
 *
 * @example
 * ```ts
 * const count = useSyncExternalStore(state.subscribe, state.getSnapshot);
 * ```
 */
export interface StateFlow<T> extends Flow<T> {
  /** The present value. */
  readonly value: T;
  /** Calls `listener` on each change, at once, and returns its remover. It needs no `this`. */
  readonly subscribe: (listener: () => void) => () => void;
  /** Gives the present value. It needs no `this`. */
  readonly getSnapshot: () => T;
}

/** A {@link StateFlow} that can be set. */
export interface MutableStateFlow<T> extends StateFlow<T> {
  /** Setting a value that is the same, by `Object.is`, does nothing. */
  value: T;
  /** How many collectors and listeners there are. */
  readonly subscriptionCount: StateFlow<number>;
  /** Sets the value to what `change` makes of it. */
  update(change: (value: T) => T): void;
}

/** Counts a hot flow's subscribers. The flow of the count is made on demand, as it has one too. */
export class Subscriptions {
  count = 0;
  #flow: StateFlowNode<number> | undefined;

  get flow(): StateFlow<number> {
    return (this.#flow ??= new StateFlowNode(this.count));
  }

  add(change: number): void {
    this.count += change;
    this.#flow?.set(this.count);
  }
}

export class StateFlowNode<T> extends FlowNode<T> implements StateFlow<T> {
  readonly subscriptions = new Subscriptions();
  readonly #changed = new Condition();
  readonly #listeners = new Set<() => void>();
  #value: T;

  constructor(initial: T) {
    super((sink, scope) => this.#collect(sink, scope));
    this.#value = initial;
  }

  get value(): T {
    return this.#value;
  }

  readonly getSnapshot = (): T => this.#value;

  readonly subscribe = (listener: () => void): (() => void) => {
    checkFunction("listener", listener);
    const entry = (): void => listener();
    this.#listeners.add(entry);
    this.subscriptions.add(1);
    return () => {
      if (this.#listeners.delete(entry)) this.subscriptions.add(-1);
    };
  };

  /** All listeners are called even if some throw; then their errors are thrown. */
  set(value: T): void {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.#changed.notifyAll();
    const errors: unknown[] = [];
    for (const listener of [...this.#listeners]) {
      try {
        if (this.#listeners.has(listener)) listener();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0];
  }

  async #collect(sink: Sink<T>, scope: ScopeNode): Promise<never> {
    const options = { scope };
    try {
      this.subscriptions.add(1);
      for (;;) {
        scope.job.throwIfCancelled();
        const seen = this.#value;
        await sink(seen, scope);
        while (Object.is(seen, this.#value)) await this.#changed.wait(options);
      }
    } finally {
      this.subscriptions.add(-1);
    }
  }
}

printAs(StateFlowNode, ({ subscriptions }) => `StateFlow [${subscriptions.count} subscribers]`);

class MutableStateFlowNode<T> extends StateFlowNode<T> implements MutableStateFlow<T> {
  override get value(): T {
    return this.getSnapshot();
  }

  override set value(value: T) {
    this.set(value);
  }

  get subscriptionCount(): StateFlow<number> {
    return this.subscriptions.flow;
  }

  update(change: (value: T) => T): void {
    checkFunction("change", change);
    this.set(change(this.value));
  }
}

/** Makes a {@link MutableStateFlow:interface | MutableStateFlow} with its first value. */
export const MutableStateFlow: new <T>(initial: T) => MutableStateFlow<T> = MutableStateFlowNode;
