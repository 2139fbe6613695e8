/**
 * Cold and hot streams that obey the scope.
 *
 * @module @coscope/core/flow
 */
export { channelFlow, flow, flowFrom, flowOf, merge } from "./builders.js";
export { fromEvent, type Emitter } from "./from-callbacks.js";
export {
  NoSuchElementError,
  type Accumulate,
  type Emit,
  type Flow,
  type OnElement,
  type Pair,
} from "./flow.js";
export { MutableSharedFlow, type SharedFlow, type SharedFlowOptions } from "./shared-flow.js";
export { shareIn, stateIn, type SharingOptions, type StateInOptions } from "./sharing.js";
export { MutableStateFlow, type StateFlow } from "./state-flow.js";
