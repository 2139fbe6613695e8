import type { Columns } from "../policy/columns.js";
import { isIterable, misuse, show } from "./check.js";

/** Which entries have which tags. */
export class TagIndex implements Columns {
  readonly #slotsOf = new Map<string, Set<number>>();
  readonly #bySlot: (readonly string[] | undefined)[] = [];

  slotsOf(tag: string): number[] {
    return [...(this.#slotsOf.get(tag) ?? [])];
  }

  /** Gives the entry these tags in place of its present ones. */
  set(slot: number, tags: readonly string[] | undefined): void {
    for (const tag of this.#bySlot[slot] ?? []) {
      const slots = this.#slotsOf.get(tag);
      if (slots?.delete(slot) && slots.size === 0) this.#slotsOf.delete(tag);
    }
    this.#bySlot[slot] = tags;
    for (const tag of tags ?? [])
      if (!this.#slotsOf.get(tag)?.add(slot)) this.#slotsOf.set(tag, new Set([slot]));
  }

  resize(capacity: number): void {
    this.#bySlot.length = Math.min(this.#bySlot.length, capacity);
  }

  move(from: number, to: number): void {
    this.set(to, this.#bySlot[from]);
    this.set(from, undefined);
  }
}

export function checkTags(key: unknown, result: unknown): string[] {
  isIterable("The result of tagsOf", result);
  const tags = [...(result as Iterable<unknown>)];
  for (const tag of tags)
    if (typeof tag !== "string") misuse(`Each tag of ${show(key)}`, "a string", tag);
  return tags as string[];
}
