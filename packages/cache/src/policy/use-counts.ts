import { resized, type Columns } from "./columns.js";

/** How often each entry has been used, in a cache that has no eviction policy to count that. */
export class UseCounts implements Columns {
  #counts = new Int32Array(0);

  of(slot: number): number {
    return this.#counts[slot];
  }

  set(slot: number, count: number): void {
    this.#counts[slot] = count;
  }

  touch(slot: number): void {
    if (this.#counts[slot] < 2 ** 30) this.#counts[slot]++;
  }

  resize(capacity: number): void {
    this.#counts = resized(this.#counts, capacity);
  }

  move(from: number, to: number): void {
    this.#counts[to] = this.#counts[from];
  }
}
