import { ChannelNode, NONE } from "../../channel/channel-node.js";
import { checkFunction, checkOptions } from "../../check/check.js";
import { printAs } from "../../host/print.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import type { Scope } from "../../scope/scope.js";
import { Condition } from "../../sync/condition.js";
import { roleOf } from "../base/arrival.js";
import type { Sink } from "../base/collector.js";
import { drain, feedOf } from "../base/drain.js";
import { emitted } from "../base/emitter.js";
import type { Emit, Flow } from "../base/flow.js";
import { promptFor } from "../base/relay.js";
import { FlowNode } from "../flow-node.js";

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
  /** Runs `action` for each collector once it counts as a subscriber, before it gets the value. */
  onSubscription<R = T>(action: (emit: Emit<R>, scope: Scope) => unknown): Flow<T | R>;
}

/** Options of a state flow. */
export interface StateFlowOptions<T> {
  /** Setting a value that this finds equal to the present one does nothing. The default is `Object.is`. */
  readonly equals?: ((previous: T, value: T) => boolean) | undefined;
}

/** A {@link StateFlow} that can be set. */
export interface MutableStateFlow<T> extends StateFlow<T> {
  /** Setting a value that equals the present one does nothing. */
  value: T;
  /** How many collectors and listeners there are. Its collectors get every change. */
  readonly subscriptionCount: StateFlow<number>;
  /** Sets the value to what `change` makes of it. */
  update(change: (value: T) => T): void;
  /** The same flow, without the means to set it. */
  asStateFlow(): StateFlow<T>;
}

/** Counts a hot flow's subscribers. The flow of the count is made on demand, as it has one too. */
export class Subscriptions {
  count = 0;
  #flow: CountNode | undefined;

  get flow(): StateFlowNode<number> {
    return (this.#flow ??= new CountNode(this.count));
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
  readonly #equals: (previous: T, value: T) => boolean;
  #value: T;

  constructor(initial: T, options?: StateFlowOptions<T>) {
    super((sink, scope) => this.#collect(sink, scope));
    checkOptions(options, { equals: "function" });
    this.#equals = options?.equals ?? Object.is;
    this.#value = initial;
  }

  get value(): T {
    return this.#value;
  }

  readonly getSnapshot = (): T => this.#value;

  readonly subscribe = (listener: () => void): (() => void) => {
    checkFunction("listener", listener);
    const unwatch = this.watch(listener);
    this.subscriptions.add(1);
    return () => {
      if (unwatch()) this.subscriptions.add(-1);
    };
  };

  /** `subscribe` for one who is no subscriber. The remover gives whether this was its first call. */
  watch(listener: () => void): () => boolean {
    const entry = (): void => listener();
    this.#listeners.add(entry);
    return () => this.#listeners.delete(entry);
  }

  /** All listeners are called even if some throw; then their errors are thrown. */
  set(value: T): void {
    if (this.#equals(this.#value, value)) return;
    this.#value = value;
    this.#changed.notifyAll();
    if (this.#listeners.size === 0) return;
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

  onSubscription<R>(action: (emit: Emit<R>, scope: Scope) => unknown): Flow<T | R> {
    const prelude = emitted("action", action);
    return new FlowNode<T | R>((sink, scope) =>
      this.#collect(sink, scope, () => prelude(sink, scope)),
    );
  }

  protected async follow(sink: Sink<T>, scope: ScopeNode): Promise<void> {
    if (roleOf(scope) === "side") return this.#followEachChange(sink, scope);
    const options = { scope };
    for (;;) {
      scope.job.throwIfCancelled();
      const seen = this.#value;
      const pending = sink(seen, scope);
      // A collector that sets the value must give the others their turn.
      if (pending !== undefined || !Object.is(seen, this.#value)) await pending;
      while (Object.is(seen, this.#value) || this.#equals(seen, this.#value))
        await this.#changed.wait(options);
    }
  }

  #followEachChange(sink: Sink<T>, scope: ScopeNode): Promise<void> {
    let seen = NONE as T | typeof NONE;
    const poll = (): T | typeof NONE => {
      const value = this.#value;
      const isSeen = seen !== NONE && (Object.is(seen, value) || this.#equals(seen, value));
      return isSeen ? NONE : (seen = value);
    };
    const changes = feedOf<T>(poll, (listener) => this.watch(listener));
    return drain(changes, (value) => sink(value, scope), scope, promptFor(scope));
  }

  async #collect(sink: Sink<T>, scope: ScopeNode, prelude?: () => Promise<void>): Promise<void> {
    try {
      this.subscriptions.add(1);
      if (prelude) await prelude();
      await this.follow(sink, scope);
    } finally {
      this.subscriptions.add(-1);
    }
  }
}

/** It skips no value, or a subscriber that comes and goes within a tick would not be seen. */
class CountNode extends StateFlowNode<number> {
  protected override async follow(sink: Sink<number>, scope: ScopeNode): Promise<void> {
    const counts = new ChannelNode<number>({ capacity: "unlimited" });
    counts.trySend(this.value);
    const unwatch = this.watch(() => counts.trySend(this.value));
    try {
      await drain(counts, (count) => sink(count, scope), scope);
    } finally {
      unwatch();
    }
  }
}

class StateView<T> extends FlowNode<T> implements StateFlow<T> {
  readonly subscribe: StateFlow<T>["subscribe"];
  readonly getSnapshot: () => T;
  readonly onSubscription: StateFlow<T>["onSubscription"];

  constructor(source: StateFlowNode<T>) {
    super(source.run);
    this.subscribe = source.subscribe;
    this.getSnapshot = source.getSnapshot;
    this.onSubscription = (action) => source.onSubscription(action);
  }

  get value(): T {
    return this.getSnapshot();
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

  asStateFlow(): StateFlow<T> {
    return new StateView(this);
  }
}

/** Makes a {@link MutableStateFlow:interface | MutableStateFlow} with its first value. */
export const MutableStateFlow: new <T>(
  initial: T,
  options?: StateFlowOptions<T>,
) => MutableStateFlow<T> = MutableStateFlowNode;
