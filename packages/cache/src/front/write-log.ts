import type { Id } from "../store/table.js";

/** A moment that later writes can be compared with. */
export interface Mark {
  readonly time: number;
  /** The tag log's time then. */
  readonly tagTime: number;
}

/**
 * Which keys have changed while a `loadAll` was running. It may come back with keys that nobody
 * asked for, and those have no pending load that a `put` or `invalidate` could have beaten.
 */
export class WriteLog {
  readonly #marks = new Set<Mark>();
  readonly #writes = new Map<Id, number>();
  #time = 0;
  #clearedAt = 0;
  #pruneAt = 0;

  mark(tagTime: number): Mark {
    const mark = { time: this.#time, tagTime };
    this.#marks.add(mark);
    return mark;
  }

  release(mark: Mark): void {
    this.#marks.delete(mark);
    if (this.#marks.size > 0 && this.#writes.size < this.#pruneAt) return;
    const [oldest] = this.#marks as Set<Mark | undefined>;
    for (const [id, time] of this.#writes)
      if (time <= (oldest?.time ?? Infinity)) this.#writes.delete(id);
    this.#pruneAt = 2 * this.#writes.size + 64;
  }

  record(id: Id): void {
    if (this.#marks.size > 0) this.#writes.set(id, ++this.#time);
  }

  recordClear(): void {
    this.#clearedAt = ++this.#time;
  }

  hasChanged(id: Id, since: Mark): boolean {
    return Math.max(this.#clearedAt, this.#writes.get(id) ?? 0) > since.time;
  }
}
