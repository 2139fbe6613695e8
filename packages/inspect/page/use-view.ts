import { useEffect, useRef, useState } from "preact/hooks";
import type { View } from "../src/view/view.js";

const [EVERY_MS, TYPING_MS, PATIENCE_MS] = [1000, 150, 10_000];

/** Asks the process for its view, again and again. While paused, it asks only when the filter changes. */
export function useView(
  filter: string,
  isPaused: boolean,
): { view: View | undefined; isLost: boolean } {
  const [view, setView] = useState<View>();
  const [isLost, setLost] = useState(false);
  const shown = useRef<string | undefined>(undefined);
  useEffect(() => {
    if (isPaused && shown.current === filter) return undefined;
    const query = new URLSearchParams(location.search);
    query.set("filter", filter);
    let isCurrent = true;
    async function refresh(): Promise<void> {
      const answer = await fetch(`view?${query.toString()}`, {
        signal: AbortSignal.timeout(PATIENCE_MS),
      })
        .then((response) => response.json() as Promise<View>)
        .catch(() => undefined);
      if (!isCurrent) return;
      setLost(!answer);
      if (answer) setView(answer);
      shown.current = filter;
      if (!isPaused) timer = setTimeout(() => void refresh(), EVERY_MS);
    }
    let timer = setTimeout(() => void refresh(), filter ? TYPING_MS : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [filter, isPaused]);
  return { view, isLost };
}
