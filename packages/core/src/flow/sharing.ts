import { jobOf } from "../job/caller.js";
import { checkChoice, checkDuration, checkOptions, type OptionTypes } from "../job/check.js";
import { scopeOf, type ScopeNode } from "../scope/scope-node.js";
import type { Scope } from "../scope/scope.js";
import { delay } from "../time/delay.js";
import { BUFFERED } from "./channelled.js";
import type { Sink } from "./collector.js";
import { collectOf } from "./flow-node.js";
import type { Flow } from "./flow.js";
import {
  SHARED_OPTIONS,
  SharedFlowNode,
  type SharedFlow,
  type SharedFlowOptions,
} from "./shared-flow.js";
import { StateFlowNode, type StateFlow, type Subscriptions } from "./state-flow.js";

/** When {@link shareIn} and {@link stateIn} collect their upstream. */
export interface SharingOptions {
  /**
   * `"eager"`, the default, starts now. `"lazy"` starts with the first subscriber and keeps going.
   * `"whileSubscribed"` also stops after the last has left, and starts anew with the next.
   */
  readonly started?: "eager" | "lazy" | "whileSubscribed" | undefined;
  /** With `"whileSubscribed"`: how many milliseconds to wait for a new subscriber before stopping. */
  readonly stopTimeout?: number | undefined;
}

/** Options of {@link stateIn}. */
export interface StateInOptions<T> extends SharingOptions {
  /** The value until the upstream emits. */
  readonly initial: T;
}

const SHARING_OPTIONS: OptionTypes = { started: "", stopTimeout: "" };

function share<T>(
  upstream: Flow<T>,
  host: Scope,
  subscriptions: Subscriptions,
  sink: Sink<T>,
  { started = "eager", stopTimeout = 0 }: SharingOptions,
): void {
  const collect = collectOf("upstream", upstream);
  checkChoice("started", started, ["eager", "lazy", "whileSubscribed"]);
  checkDuration("stopTimeout", stopTimeout);
  const run = (scope: Scope): Promise<void> => collect(sink, scope as ScopeNode);

  async function sharing(scope: Scope): Promise<void> {
    const isWanted = subscriptions.flow.map((count) => count > 0).distinctUntilChanged();
    if (started !== "whileSubscribed") {
      if (started === "lazy") await isWanted.filter(Boolean).first({ scope });
      return run(scope);
    }
    return isWanted
      .mapLatest(async (wanted, own) => {
        if (!wanted && stopTimeout > 0) await delay(stopTimeout, { scope: own });
        return wanted;
      })
      .distinctUntilChanged()
      .collectLatest((wanted, own) => (wanted ? run(own) : undefined), { scope });
  }
  scopeOf(jobOf(host)).launch(sharing, { daemon: true });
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
  share(upstream, scope, shared.subscriptions, sink, options);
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
  options: StateInOptions<Initial>,
): StateFlow<T | Initial> {
  checkOptions(options, { ...SHARING_OPTIONS, initial: "" });
  if (!("initial" in Object(options)))
    throw new TypeError("stateIn needs a first value: pass { initial }");
  const state = new StateFlowNode<T | Initial>(options.initial);
  share(upstream, scope, state.subscriptions, (element) => void state.set(element), options);
  return state;
}
