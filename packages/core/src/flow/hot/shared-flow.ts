import { NONE } from "../../channel/channel-node.js";
import type { Overflow } from "../../channel/channel.js";
import { Ring } from "../../channel/ring.js";
import { checkChoice, checkCount, checkOptions, misuse } from "../../check/check.js";
import { Queue } from "../../host/list.js";
import { printAs } from "../../host/print.js";
import { RESOLVED } from "../../host/promises.js";
import type { WaitOptions } from "../../job/job.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import type { Scope } from "../../scope/scope.js";
import { Condition } from "../../sync/condition.js";
import { suspend, type Wait } from "../../tree/suspend.js";
import { giveLeeway } from "../base/arrival.js";
import type { Collect, Pending, Sink } from "../base/collector.js";
import { leewayOfDropping, untilCut } from "../base/cut.js";
import { drain, feedOf } from "../base/drain.js";
import { emitted } from "../base/emitter.js";
import type { Emit, Flow } from "../base/flow.js";
import { promptFor } from "../base/relay.js";
import { FlowNode } from "../flow-node.js";
import { Subscriptions, type StateFlow } from "./state-flow.js";

/** A hot flow that gives each element to all who are collecting. It never ends. */
export interface SharedFlow<T> extends Flow<T> {
  /** The elements that a new collector gets first. */
  readonly replayCache: T[];
  /** Runs `action` for each collector once it is subscribed, so that it misses nothing emitted from then on. */
  onSubscription<R = T>(action: (emit: Emit<R>, scope: Scope) => unknown): SharedFlow<T | R>;
}

/** A {@link SharedFlow} that can be emitted to, from anywhere. */
export interface MutableSharedFlow<T> extends SharedFlow<T> {
  /** How many collectors there are. Its collectors get every change. */
  readonly subscriptionCount: StateFlow<number>;
  /**
   * Emits, waiting while the slowest collector leaves no room in the buffer. Without a buffer it
   * waits until every collector has taken the element; without collectors it never waits.
   */
  emit(element: T, options?: WaitOptions): Promise<void>;
  /** Emits without waiting. Returns false if `emit` would have to wait. */
  tryEmit(element: T): boolean;
  /** Empties the replay cache. Those who are collecting still get what was emitted for them. */
  resetReplayCache(): void;
  /** The same flow, without the means to emit to it. */
  asSharedFlow(): SharedFlow<T>;
}

/** Options of a shared flow. */
export interface SharedFlowOptions {
  /** How many of the latest elements a new collector gets first. The default is 0. */
  readonly replay?: number | undefined;
  /** How far beyond `replay` a collector may fall behind. The default is 0. */
  readonly extraBufferCapacity?: number | undefined;
  /** What happens when one falls further behind. By default `emit` waits. */
  readonly overflow?: Overflow | undefined;
}

export const SHARED_OPTIONS = { replay: "", extraBufferCapacity: "", overflow: "" };

interface Entry<T> {
  readonly element: T;
  /** How many collectors have yet to take it. Counting spares a search for the slowest one. */
  unread: number;
}

interface Emitter<T> {
  readonly element: T;
  readonly wait: Wait<void>;
}

export class SharedFlowNode<T> extends FlowNode<T> implements SharedFlow<T> {
  readonly subscriptions = new Subscriptions();
  readonly #replay: number;
  readonly #capacity: number;
  readonly #overflow: Overflow;
  readonly #buffer = new Ring<Entry<T>>();
  /** The position of the buffer's first entry among all that were ever emitted. */
  #head = 0;
  /** Nothing before this position is replayed. */
  #resetAt = 0;
  readonly #emitters = new Queue<Emitter<T>>();
  readonly #added = new Condition();
  /** Of collectors that take an element within the call that emits it. */
  readonly #watchers = new Set<() => void>();
  #hasNews = false;

  constructor(options: SharedFlowOptions = {}) {
    super((sink, scope) => this.collectAfter([], sink, scope));
    checkOptions(options, SHARED_OPTIONS);
    const { replay = 0, extraBufferCapacity = 0, overflow = "suspend" } = options;
    checkCount("replay", replay, 0);
    checkCount("extraBufferCapacity", extraBufferCapacity, 0);
    checkChoice("overflow", overflow, ["suspend", "dropOldest", "dropLatest"]);
    this.#replay = replay;
    this.#capacity = replay + extraBufferCapacity;
    this.#overflow = overflow;
    if (this.#capacity === 0 && overflow !== "suspend") {
      misuse(
        "overflow",
        '"suspend" unless there is a replay or an extraBufferCapacity',
        overflow,
        RangeError,
      );
    }
  }

  get replayCache(): T[] {
    const { size } = this.#buffer;
    const length = this.#replayed();
    return Array.from({ length }, (_, index) => this.#buffer.at(size - length + index).element);
  }

  onSubscription<R>(action: (emit: Emit<R>, scope: Scope) => unknown): SharedFlow<T | R> {
    return new SharedView(this, []).onSubscription(action);
  }

  forgetReplay(): void {
    this.#resetAt = this.#head + this.#buffer.size;
    this.#advance();
  }

  offer(element: T): boolean {
    if (this.#hasRoom()) this.#add(element);
    else if (this.#overflow === "suspend") return false;
    else if (this.#overflow === "dropOldest") {
      this.#dropFirst();
      this.#add(element);
    }
    this.#advance();
    return true;
  }

  send(element: T, options?: WaitOptions): Promise<void> {
    if (options === undefined && this.offer(element)) return RESOLVED;
    return suspend("emit", undefined, options, (wait) => {
      if (this.offer(element)) return wait.resume();
      if (wait.job?.cancellation) return undefined;
      const leave = this.#emitters.push({ element, wait });
      this.#advance();
      return () => {
        const isOnShow = this.#capacity === 0 && this.#emitters.first?.item.wait === wait;
        leave();
        if (!isOnShow) return;
        this.#dropFirst();
        this.#advance();
      };
    });
  }

  /** How many entries, at the buffer's end, a new collector gets. */
  #replayed(): number {
    const { size } = this.#buffer;
    return Math.max(0, Math.min(size, this.#replay, this.#head + size - this.#resetAt));
  }

  #hasRoom(): boolean {
    const buffer = this.#buffer;
    if (this.subscriptions.count === 0 || buffer.size < this.#capacity) return true;
    return this.#capacity > 0 && buffer.at(0).unread === 0;
  }

  #add(element: T): void {
    this.#buffer.push({ element, unread: this.subscriptions.count });
    this.#added.notifyAll();
    this.#hasNews = this.#watchers.size > 0;
  }

  #dropFirst(): void {
    this.#buffer.shift();
    this.#head++;
  }

  #advance(): void {
    this.#makeRoom();
    if (!this.#hasNews) return;
    this.#hasNews = false;
    for (const watcher of [...this.#watchers]) if (this.#watchers.has(watcher)) watcher();
  }

  /** Drops what nobody needs any more, and lets waiting emitters into the room that leaves. */
  #makeRoom(): void {
    const buffer = this.#buffer;
    for (;;) {
      const emitter = this.#emitters.first?.item;
      // Without a buffer, the first emitter's element is on show while the emitter itself waits.
      const isShowing = this.#capacity === 0 && emitter;
      if (isShowing && buffer.size === 0) this.#add(emitter.element);
      while (buffer.size > this.#replayed() && buffer.at(0).unread === 0) this.#dropFirst();
      if (!emitter || (isShowing ? buffer.size > 0 : !this.#hasRoom())) return;
      this.#emitters.shift();
      if (!isShowing) this.#add(emitter.element);
      emitter.wait.resume();
    }
  }

  /** Changes the count of readers of the entries from `position` on. */
  #markUnread(position: number, change: number): void {
    const buffer = this.#buffer;
    for (let index = Math.max(0, position - this.#head); index < buffer.size; index++) {
      buffer.at(index).unread += change;
    }
  }

  #followPromptly(
    poll: () => T | typeof NONE,
    unread: () => number,
    sink: Sink<T>,
    scope: ScopeNode,
  ): Promise<void> {
    const watch = (watcher: () => void): (() => unknown) => {
      this.#watchers.add(watcher);
      return () => this.#watchers.delete(watcher);
    };
    const step = (element: T): Pending => {
      giveLeeway(scope, this.#overflow === "suspend" ? this.#capacity : leewayOfDropping(scope));
      return sink(element, scope);
    };
    return untilCut(feedOf<T>(poll, watch), unread, scope, (feed) =>
      drain(feed, step, scope, promptFor(scope)),
    );
  }

  async collectAfter(
    preludes: readonly Collect<T>[],
    sink: Sink<T>,
    scope: ScopeNode,
  ): Promise<never> {
    const buffer = this.#buffer;
    const options = { scope };
    let position = this.#head + (this.#capacity === 0 ? 0 : buffer.size - this.#replayed());
    this.#markUnread(position, 1);
    const poll = (): T | typeof NONE => {
      position = Math.max(position, this.#head);
      if (position === this.#head + buffer.size) return NONE;
      const entry = buffer.at(position++ - this.#head);
      if (--entry.unread === 0) this.#advance();
      return entry.element;
    };
    const unread = (): number => this.#head + buffer.size - Math.max(position, this.#head);
    try {
      this.subscriptions.add(1);
      for (const prelude of preludes) await prelude(sink, scope);
      if (promptFor(scope)) await this.#followPromptly(poll, unread, sink, scope);
      for (;;) {
        scope.job.throwIfCancelled();
        const element = poll();
        const pending = element === NONE ? this.#added.wait(options) : sink(element, scope);
        if (pending !== undefined) await pending;
      }
    } finally {
      this.#markUnread(position, -1);
      this.subscriptions.add(-1);
      this.#advance();
    }
  }
}

printAs(SharedFlowNode, ({ subscriptions }) => `SharedFlow [${subscriptions.count} subscribers]`);

class SharedView<T> extends FlowNode<T> implements SharedFlow<T> {
  readonly #source: SharedFlowNode<T>;
  readonly #preludes: readonly Collect<T>[];

  constructor(source: SharedFlowNode<T>, preludes: readonly Collect<T>[]) {
    super((sink, scope) => source.collectAfter(preludes, sink, scope));
    this.#source = source;
    this.#preludes = preludes;
  }

  get replayCache(): T[] {
    return this.#source.replayCache;
  }

  onSubscription<R>(action: (emit: Emit<R>, scope: Scope) => unknown): SharedFlow<T | R> {
    return new SharedView<T | R>(this.#source as unknown as SharedFlowNode<T | R>, [
      ...this.#preludes,
      emitted("action", action),
    ]);
  }
}

class MutableSharedFlowNode<T> extends SharedFlowNode<T> implements MutableSharedFlow<T> {
  get subscriptionCount(): StateFlow<number> {
    return this.subscriptions.flow;
  }

  emit(element: T, options?: WaitOptions): Promise<void> {
    return this.send(element, options);
  }

  tryEmit(element: T): boolean {
    return this.offer(element);
  }

  resetReplayCache(): void {
    this.forgetReplay();
  }

  asSharedFlow(): SharedFlow<T> {
    return new SharedView(this, []);
  }
}

/** Makes a {@link MutableSharedFlow:interface | MutableSharedFlow}. By default it has no replay and no buffer. */
export const MutableSharedFlow: new <T>(options?: SharedFlowOptions) => MutableSharedFlow<T> =
  MutableSharedFlowNode;
