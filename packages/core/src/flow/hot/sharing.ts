import { ChannelNode } from "../../channel/channel-node.js";
import { checkChoice, checkDuration, checkOptions, type OptionTypes } from "../../check/check.js";
import { scopeOf, type ScopeNode } from "../../scope/scope-node.js";
import type { Scope } from "../../scope/scope.js";
import { delay } from "../../time/delay.js";
import { jobOf } from "../../tree/caller.js";
import { BUFFERED } from "../base/channelled.js";
import type { Sink } from "../base/collector.js";
import type { Flow } from "../base/flow.js";
import { markCollected } from "../base/parcel.js";
import { collectOf } from "../flow-node.js";
import { flowFrom } from "../sources/builders.js";
import {
  SHARED_OPTIONS,
  SharedFlowNode,
  type SharedFlow,
  type SharedFlowOptions,
} from "./shared-flow.js";
import {
  StateFlowNode,
  type StateFlow,
  type StateFlowOptions,
  type Subscriptions,
} from "./state-flow.js";

/** When {@link shareIn} and {@link stateIn} collect their upstream. */
export interface SharingOptions {
  /**
   * `"eager"`, the default, starts now. `"lazy"` starts with the first subscriber and keeps going.
   * `"whileSubscribed"` also stops after the last has left, and starts anew with the next.
   */
  readonly started?: "eager" | "lazy" | "whileSubscribed" | undefined;
  /** With `"whileSubscribed"`: how many milliseconds to wait for a new subscriber before stopping. */
  readonly stopTimeout?: number | undefined;
  /**
   * With `"whileSubscribed"`: how many milliseconds after stopping the replay cache is emptied, or a
   * state flow goes back to `initial`. By default that never happens.
   */
  readonly replayExpiration?: number | undefined;
}

/** Options of {@link stateIn}. */
export interface StateInOptions<T, Value = T> extends SharingOptions, StateFlowOptions<Value> {
  /** The value until the upstream emits. */
  readonly initial: T;
}

const SHARING_OPTIONS: OptionTypes = { started: "", stopTimeout: "", replayExpiration: "" };

/** The hot flow that an upstream is shared into. */
interface Target<T> {
  readonly subscriptions: Subscriptions;
  readonly sink: Sink<T>;
  reset(): void;
}

function share<T>(
  upstream: Flow<T>,
  host: Scope,
  target: Target<T>,
  { started = "eager", stopTimeout = 0, replayExpiration = Infinity }: SharingOptions,
): void {
  const collect = collectOf("upstream", upstream);
  checkChoice("started", started, ["eager", "lazy", "whileSubscribed"]);
  checkDuration("stopTimeout", stopTimeout);
  checkDuration("replayExpiration", replayExpiration);
  const sink: Sink<T> = (element, own) => {
    // An upstream that was stopped while it awaited a plain promise has nothing more to say.
    own.job.throwIfCancelled();
    markCollected(own);
    return target.sink(element, own);
  };
  const run = (scope: Scope): Promise<void> => collect(sink, scope as ScopeNode);
  // Each time the first subscriber comes or the last leaves. Only the latest two can matter.
  const demand = new ChannelNode<boolean>({ capacity: 2, overflow: "dropOldest" });

  async function rest(scope: Scope): Promise<void> {
    if (replayExpiration === Infinity) return;
    if (replayExpiration > 0) await delay(replayExpiration, { scope });
    target.reset();
  }

  async function sharing(scope: Scope): Promise<void> {
    if (started === "lazy") await demand.receive({ scope });
    if (started !== "whileSubscribed") return run(scope);
    return flowFrom(demand)
      .mapLatest(async (isWanted, own) => {
        if (!isWanted && stopTimeout > 0) await delay(stopTimeout, { scope: own });
        return isWanted;
      })
      .distinctUntilChanged()
      .collectLatest((isWanted, own) => (isWanted ? run(own) : rest(own)), { scope });
  }
  const job = scopeOf(jobOf(host)).launch(sharing, { daemon: true });
  if (started === "eager") return;
  // From now, because a subscriber may come and go before the job has started.
  const counts = target.subscriptions.flow;
  let wasWanted = false;
  const onCount = (): void => {
    if (counts.value > 0 !== wasWanted) demand.trySend((wasWanted = !wasWanted));
  };
  job.link(counts.watch(onCount));
}

/**
 * Collects `upstream` once, in a daemon of `scope`, for any number of collectors. The buffer holds
 * 64 elements unless the options say otherwise. A failure of the upstream is a failure in `scope`;
 * neither that nor its end reaches the collectors.
 */
export function shareIn<T>(
  upstream: Flow<T>,
  scope: Scope,
  options: SharingOptions & SharedFlowOptions = {},
): SharedFlow<T> {
  checkOptions(options, { ...SHARING_OPTIONS, ...SHARED_OPTIONS });
  const { replay = 0, extraBufferCapacity = Math.max(0, BUFFERED - replay), overflow } = options;
  const shared = new SharedFlowNode<T>({ replay, extraBufferCapacity, overflow });
  const sink: Sink<T> = (element, own) =>
    shared.offer(element) ? undefined : shared.send(element, { scope: own });
  const reset = (): void => shared.forgetReplay();
  share(upstream, scope, { subscriptions: shared.subscriptions, sink, reset }, options);
  return shared;
}

/**
 * Like {@link shareIn}, but gives a {@link StateFlow} of the upstream's newest element.
 *
 * @example
 * ```ts
 * const price = stateIn(prices, scope, { initial: 0, started: "whileSubscribed" });
 * ```
 */
export function stateIn<T, Initial = T>(
  upstream: Flow<T>,
  scope: Scope,
  options: StateInOptions<Initial, T | Initial>,
): StateFlow<T | Initial> {
  checkOptions(options, { ...SHARING_OPTIONS, initial: "", equals: "" });
  if (!("initial" in Object(options)))
    throw new TypeError("stateIn needs a first value: pass { initial }");
  const { initial, equals } = options;
  const state = new StateFlowNode<T | Initial>(initial, { equals });
  const sink: Sink<T> = (element) => void state.set(element);
  share(
    upstream,
    scope,
    { subscriptions: state.subscriptions, sink, reset: () => state.set(initial) },
    options,
  );
  return state;
}
