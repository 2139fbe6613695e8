/** Which tags have been invalidated while loads were pending. A load's tags are known only when it ends. */
export class TagLog {
  /** Counts the invalidations. A load notes it when it begins. */
  time = 0;
  /** Oldest first. */
  readonly #times = new Map<string, number>();
  #forgottenUpTo = 0;

  /** `oldest` is when the oldest pending load began. What came before that is forgotten. */
  record(tag: string, oldest: number): void {
    this.#times.delete(tag);
    this.#times.set(tag, ++this.time);
    for (const [each, time] of this.#times) {
      if (time > oldest) break;
      this.#times.delete(each);
      this.#forgottenUpTo = time;
    }
  }

  /** Whether a value with `tags`, whose load began at `since`, may be outdated. */
  isOutdated(tags: readonly string[], since: number): boolean {
    return (
      since < this.time && tags.some((tag) => (this.#times.get(tag) ?? this.#forgottenUpTo) > since)
    );
  }
}
