import { resized, type Columns } from "./columns.js";

/** Slots in order of a time, earliest first: a binary heap from which any slot can be taken. */
export class DeadlineHeap implements Columns {
  #slots = new Int32Array(0);
  #times = new Float64Array(0);
  /** By slot: its place in the heap plus one, or 0 if it is not in it. */
  #places = new Int32Array(0);
  #size = 0;

  get firstTime(): number {
    return this.#size > 0 ? this.#times[0] : Infinity;
  }

  get firstSlot(): number {
    return this.#slots[0];
  }

  timeOf(slot: number): number {
    const place = this.#places[slot];
    return place > 0 ? this.#times[place - 1] : Infinity;
  }

  /** Adds `slot`, or gives it another time. A time of `Infinity` takes it out. */
  set(slot: number, time: number): void {
    const place = this.#places[slot] - 1;
    if (time < Infinity) return this.#settle(slot, time, place < 0 ? this.#size++ : place);
    if (place < 0) return;
    this.#places[slot] = 0;
    const last = --this.#size;
    if (place !== last) this.#settle(this.#slots[last], this.#times[last], place);
  }

  resize(capacity: number): void {
    this.#slots = resized(this.#slots, capacity);
    this.#times = resized(this.#times, capacity);
    this.#places = resized(this.#places, capacity);
  }

  move(from: number, to: number): void {
    const place = (this.#places[to] = this.#places[from]);
    this.#places[from] = 0;
    if (place > 0) this.#slots[place - 1] = to;
  }

  /** Moves the gap at `place` up or down to where `time` belongs, and puts `slot` there. */
  #settle(slot: number, time: number, place: number): void {
    const times = this.#times;
    for (let parent; place > 0 && time < times[(parent = (place - 1) >> 1)]; place = parent) {
      this.#put(place, this.#slots[parent], times[parent]);
    }
    for (let child; (child = 2 * place + 1) < this.#size; place = child) {
      if (child + 1 < this.#size && times[child + 1] < times[child]) child++;
      if (times[child] >= time) break;
      this.#put(place, this.#slots[child], times[child]);
    }
    this.#put(place, slot, time);
  }

  #put(place: number, slot: number, time: number): void {
    this.#slots[place] = slot;
    this.#times[place] = time;
    this.#places[slot] = place + 1;
  }
}
