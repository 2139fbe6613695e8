/** A request that is under way, as closing sees it. */
export interface Guest {
  /** Its neighbours among the `Guests`, which alone set them. */
  older: Guest | undefined;
  newer: Guest | undefined;
  onClosing(): void;
  stopLingering(): void;
}

/** The requests whose job has not ended. A `Set` that fills and empties all the time is rehashed as often, which slows each request. */
export class Guests {
  size = 0;
  #newest: Guest | undefined;

  add(guest: Guest): void {
    if ((guest.older = this.#newest)) guest.older.newer = guest;
    this.#newest = guest;
    this.size++;
  }

  delete(guest: Guest): void {
    const { older, newer } = guest;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    guest.older = guest.newer = undefined;
    this.size--;
  }

  /** Oldest first. */
  list(): Guest[] {
    const guests = [];
    for (let guest = this.#newest; guest; guest = guest.older) guests.push(guest);
    return guests.reverse();
  }
}
