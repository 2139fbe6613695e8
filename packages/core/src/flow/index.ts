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
} from "./sources/builders.js";
export { callbackFlow, fromEvent, type Cleanup, type Emitter } from "./sources/from-callbacks.js";
export {
  NoSuchElementError,
  type Accumulate,
  type ElementsOf,
  type Emit,
  type Flow,
  type OnElement,
  type Pair,
  type ThrottleOptions,
} from "./base/flow.js";
export { MutableSharedFlow, type SharedFlow, type SharedFlowOptions } from "./hot/shared-flow.js";
export { shareIn, stateIn, type SharingOptions, type StateInOptions } from "./hot/sharing.js";
export { MutableStateFlow, type StateFlow, type StateFlowOptions } from "./hot/state-flow.js";
