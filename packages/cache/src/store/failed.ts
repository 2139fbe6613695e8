/** Registered, so that a copy of this package knows the failures of another. */
const FAILED = /* @__PURE__ */ Symbol.for("coscope.cache.failed");

/** What {@link failed} gives. */
export interface Failed {
  /** Tells it from a value. @hidden */
  readonly [FAILED]: true;
  /** What the key's callers get. */
  readonly error: unknown;
}

/**
 * Stands in `loadAll`'s `Map` for a key whose load has failed. It fails the gets of that key, and any
 * `getAll` of it, while the other keys are stored. A bare `Error` there is a value like any other.
 *
 * @example
 * ```ts
 * const loadAll = (ids: string[]) =>
 *   new Map(ids.map((id) => [id, id.length > 0 ? id.length : failed(new Error("No id"))]));
 * ```
 */
export function failed(error: unknown): Failed {
  return { [FAILED]: true, error };
}

export function isFailed(value: unknown): value is Failed {
  return typeof value === "object" && value !== null && FAILED in value;
}
