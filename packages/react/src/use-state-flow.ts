import type { StateFlow } from "@coscope/core/flow";
import { useSyncExternalStore } from "react";

/** The present value of `flow`, without tearing. While it is mounted, the component counts as a subscriber. */
export function useStateFlow<T>(flow: StateFlow<T>): T {
  if (typeof (flow as Partial<StateFlow<T>> | undefined)?.getSnapshot !== "function")
    throw new TypeError("useStateFlow: flow must be a StateFlow. stateIn makes one of any flow.");
  return useSyncExternalStore(flow.subscribe, flow.getSnapshot, flow.getSnapshot);
}
