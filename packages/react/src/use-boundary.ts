import { useInsertionEffect, useState } from "react";
import { useSuspendedUnmount } from "./use-suspended-unmount.js";

/** A component, as its jobs see it. It is the same object in every render. */
export interface Boundary {
  /** From the first commit until the real unmount. StrictMode's rehearsal of one does not count. */
  isMounted: boolean;
  /** Throws a failure to the nearest error boundary. After the unmount it is logged instead. */
  readonly onError: (error: unknown) => void;
}

export function useBoundary(): Boundary {
  const [, update] = useState();
  const [boundary] = useState((): Boundary => ({
    isMounted: false,
    onError(error) {
      if (!boundary.isMounted)
        return console.error("Coscope: a job of an unmounted component failed:", error);
      update(() => {
        throw error;
      });
    },
  }));
  // An insertion effect runs once, and before any other effect, a child's included.
  useInsertionEffect(() => {
    boundary.isMounted = true;
    return () => void (boundary.isMounted = false);
  }, [boundary]);
  useSuspendedUnmount(boundary);
  return boundary;
}
