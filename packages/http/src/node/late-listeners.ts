import type { NodeResponse } from "./messages.js";

/**
 * Gives a function that calls the listeners of `events` which are added from now on, each once. To the
 * application, a response that was answered in its place finishes when it has ended that itself.
 */
export function lateListeners(response: NodeResponse, events: readonly string[]): () => void {
  const told = new Map(events.map((name) => [name, new Set(response.rawListeners(name))]));
  const tell = (): void => {
    for (const [name, known] of told)
      for (const listener of response.rawListeners(name))
        if (!known.has(listener) && known.add(listener)) (listener as () => void).call(response);
  };
  return () => void setImmediate(tell);
}
