/**
 * Cold and hot streams that obey the scope.
 *
 * @module @coscope/core/flow
 */
export {
  channelFlow,
  flow,
  flowFrom,
  flowOf,
  combine,
  concat,
  emitAll,
  emptyFlow,
  interval,
  merge,
} from "./builders.js";
export { callbackFlow, fromEvent, type Cleanup, type Emitter } from "./from-callbacks.js";
export {
  NoSuchElementError,
  type Accumulate,
  type ElementsOf,
  type Emit,
  type Flow,
  type OnElement,
  type Pair,
  type ThrottleOptions,
} from "./flow.js";
export { MutableSharedFlow, type SharedFlow, type SharedFlowOptions } from "./shared-flow.js";
export { shareIn, stateIn, type SharingOptions, type StateInOptions } from "./sharing.js";
export { MutableStateFlow, type StateFlow, type StateFlowOptions } from "./state-flow.js";
