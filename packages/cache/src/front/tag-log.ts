/** Which tags have been invalidated while loads were pending. A load's tags are known only when it ends. */
export class TagLog {
  /** Counts the invalidations. A load notes it when it begins. */
  time = 0;
  readonly #times = new Map<string, number>();
  #forgottenUpTo = 0;
  #pruneAt = 0;

  /** `pending` has the loads, oldest first. What came before that one began is forgotten, now and then. */
  record(tag: string, pending: ReadonlyMap<unknown, { readonly since: number }>): void {
    this.#times.set(tag, ++this.time);
    // While a load hangs nothing can be forgotten, and looking each time would take quadratic time.
    if (pending.size > 0 && this.#times.size < this.#pruneAt) return;
    const oldest = pending.values().next().value?.since ?? Infinity;
    for (const [each, time] of this.#times) {
      if (time > oldest) continue;
      this.#times.delete(each);
      this.#forgottenUpTo = Math.max(this.#forgottenUpTo, time);
    }
    this.#pruneAt = 2 * this.#times.size;
  }

  /** Whether a value with `tags`, whose load began at `since`, may be outdated. */
  isOutdated(tags: readonly string[], since: number): boolean {
    return (
      since < this.time && tags.some((tag) => (this.#times.get(tag) ?? this.#forgottenUpTo) > since)
    );
  }
}
