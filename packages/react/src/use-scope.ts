import { createScope, type OwnedScope, type Scope } from "@coscope/core";
import { useEffect, useInsertionEffect, useState } from "react";
import { useBoundary, type Boundary } from "./use-boundary.js";

/** What {@link useScope} gives. Its methods need no `this`. */
export type ComponentScope = Pick<Scope, "launch" | "async">;

/** The scope is made when it is first needed, because React may run a component's effects more than once. */
function createHolder(boundary: Boundary): { methods: ComponentScope; close: () => void } {
  let current: OwnedScope | undefined;
  function scope(): OwnedScope {
    if (current && boundary.isMounted) return current;
    const made = createScope({ name: "useScope", onError: boundary.onError });
    if (boundary.isMounted) current = made;
    else made.cancel("The component is not mounted");
    return made;
  }
  return {
    methods: {
      launch: (body, options) => scope().launch(body, options),
      async: (body, options) => scope().async(body, options),
    },
    close() {
      current?.cancel("The component was unmounted");
      current = undefined;
    },
  };
}

/**
 * A stable object with the `launch` and `async` of a supervisor that lives while the component is
 * mounted, for event handlers. A launched job's failure goes to the nearest error boundary. A job that
 * is started while the component is not mounted is born cancelled.
 *
 * @example
 * ```ts
 * const scope = useScope();
 * const onClick = () => scope.launch(({ signal }) => save(draft, signal));
 * ```
 */
export function useScope(): ComponentScope {
  const boundary = useBoundary();
  const [{ methods, close }] = useState(() => createHolder(boundary));
  useEffect(() => close, [close]);
  // For a component that is unmounted while hidden, and so has no effect to clean up. Later, because
  // nothing may set state during an insertion effect, and an abort listener might.
  useInsertionEffect(() => () => queueMicrotask(close), [close]);
  return methods;
}
