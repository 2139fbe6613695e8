import { isThenable, noop, show } from "../store/check.js";
import type { AtHome } from "../store/home.js";
import type { StoreOptions } from "../store/store-options.js";

/** Takes an error that has no `onError` to go to, and returns whether it could. */
export type TellParent = (error: unknown, about: string) => boolean;

/** Tells the program of a cache's work that has no caller: that it is running, and that it has failed. */
export class Reporter<K, V> {
  readonly #options: StoreOptions<K, V>;
  readonly #label: string;
  readonly #atHome: AtHome;
  readonly #tellParent: TellParent | undefined;

  constructor(
    options: StoreOptions<K, V>,
    label: string,
    atHome: AtHome,
    tellParent: TellParent | undefined,
  ) {
    this.#options = options;
    this.#label = label;
    this.#atHome = atHome;
    this.#tellParent = tellParent;
  }

  /** Hands over an error that has no caller. Never throws. */
  report(error: unknown, key?: K): void {
    const { onError } = this.#options;
    const about = key === undefined ? "background work" : `background work for ${show(key)}`;
    const log = (...also: unknown[]): void =>
      console.error(`Coscope ${this.#label}, ${about}:`, error, ...also);
    if (onError)
      new Promise((resolve) => resolve(this.#atHome(() => onError(error, key)))).catch(log);
    else if (!this.#tellParent?.(error, about)) log();
  }

  /** Tells `waitUntil` of background work. `ended` must not reject. */
  keepAlive(ended: Promise<void>): void {
    try {
      this.#options.waitUntil?.(ended);
    } catch (error) {
      this.report(error);
    }
  }

  /** A callback is not awaited, but if it is an `async` function its failure must not be lost. */
  watch(result: unknown, key: K): void {
    if (!isThenable(result)) return;
    this.keepAlive(Promise.resolve(result).then(noop, (error: unknown) => this.report(error, key)));
  }
}
