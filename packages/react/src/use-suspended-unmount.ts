import { useEffect, useImperativeHandle, useState, version } from "react";

/** Before 19.2, React skips an insertion effect's cleanup when it unmounts a suspended component. */
const SKIPS_CLEANUP = /^(18|19\.[01])\./.test(version);

/**
 * Suspense hides a component by ending its layout effects. StrictMode does that too, but starts them
 * again before any microtask, so it never gets past "hiding".
 */
type Visibility = "shown" | "hiding" | "hidden";

/** Notices such an unmount by the effects that do end: a passive one, while the layout ones are off. */
export function useSuspendedUnmount(boundary: { isMounted: boolean }): void {
  const [{ onLayout, onPassive }] = useState(() => {
    let visibility: Visibility = "shown";
    let hasEffects = false;
    const judge = (): void => {
      if (visibility === "hidden" && !hasEffects) boundary.isMounted = false;
    };
    const finishHiding = (): void => {
      if (visibility === "hiding") visibility = "hidden";
      judge();
    };
    return {
      onLayout: (handle: object | null): void => {
        visibility = handle ? "shown" : "hiding";
        if (handle) boundary.isMounted = true;
        else queueMicrotask(finishHiding);
      },
      onPassive: () => {
        hasEffects = true;
        return (): void => {
          hasEffects = false;
          judge();
        };
      },
    };
  });
  // It has a layout effect's timing, without React 18's warning about those on a server.
  useImperativeHandle(SKIPS_CLEANUP ? onLayout : undefined, () => boundary, [boundary]);
  useEffect(onPassive, [onPassive]);
}
