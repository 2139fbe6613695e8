import { realNow } from "./real-time.js";

/** A reading of the server's clock serves for this long. */
const LIFE = 5000;
export const SLOW_ANSWER = 20;

/** What is known of a server's time. */
export class ServerClock {
  #skew: Promise<number> | undefined;
  #askedAt = 0;

  /** What to add to this process's clock to have the server's, at the latest. `ask` gives the reply of `TIME`. */
  skew(ask: () => Promise<unknown>): Promise<number> {
    const askedAt = realNow();
    if (this.#skew && askedAt - this.#askedAt < LIFE) return this.#skew;
    this.#askedAt = askedAt;
    this.#skew = (ask() as Promise<[string, string]>).then(([seconds, micros]) => {
      // A slow answer makes every entry look that much older, so it is used only once.
      if (realNow() - askedAt > SLOW_ANSWER) this.#askedAt -= LIFE;
      return Number(seconds) * 1000 + Number(micros) / 1000 - askedAt;
    });
    this.#skew.catch(() => this.forget());
    return this.#skew;
  }

  forget(): void {
    this.#skew = undefined;
  }
}
