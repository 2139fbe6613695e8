import { suppressedErrors } from "../errors/suppressed.js";

/** Prints each of a program's failures once, though it is told of them again as they gather others. */
export class FailureLog {
  readonly #printed = new Set<unknown>();

  /** Prints those of `failures`, and of the errors attached to them, that are new. */
  print(failures: Iterable<unknown>): void {
    const known = new Set(failures);
    for (const error of known) {
      if (!this.#printed.has(error)) {
        console.error(error);
        this.#notePrinted(error);
      }
      for (const later of suppressedErrors(error)) known.add(later);
    }
  }

  /** The console shows what is attached to an error along with it, but only one level deep. */
  #notePrinted(error: unknown): void {
    for (const each of [error, ...suppressedErrors(error)]) this.#printed.add(each);
  }
}
