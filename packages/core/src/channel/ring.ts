const SMALLEST = 8;

/** A first-in, first-out buffer with O(1) access by position. It grows and shrinks with its content. */
export class Ring<T> {
  size = 0;
  #slots = new Array<T | undefined>(SMALLEST).fill(undefined);
  #head = 0;

  at(index: number): T {
    return this.#slots[(this.#head + index) & (this.#slots.length - 1)] as T;
  }

  push(item: T): void {
    if (this.size === this.#slots.length) this.#resize(this.size * 2);
    this.#slots[(this.#head + this.size++) & (this.#slots.length - 1)] = item;
  }

  /** The buffer must not be empty. */
  shift(): T {
    const { length } = this.#slots;
    const item = this.at(0);
    this.#slots[this.#head] = undefined;
    this.#head = (this.#head + 1) & (length - 1);
    if (--this.size * 4 < length && length > 1024) this.#resize(length / 2);
    return item;
  }

  #resize(length: number): void {
    const slots = new Array<T | undefined>(length).fill(undefined);
    for (let index = 0; index < this.size; index++) slots[index] = this.at(index);
    this.#slots = slots;
    this.#head = 0;
  }
}
