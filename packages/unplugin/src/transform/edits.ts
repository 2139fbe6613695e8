import MagicString from "magic-string";

/** An insertion, or with `end` a replacement. Its text may be filled in after it has taken its place. */
export interface Edit {
  readonly at: number;
  end?: number;
  text: string;
}

/** Changes to a source text. Those at one position come out in the order in which they were made. */
export class Edits {
  readonly #list: Edit[] = [];

  /** Where the latest edit was made. */
  get lastPosition(): number | undefined {
    return this.#list.at(-1)?.at;
  }

  insert(at: number, text = ""): Edit {
    const edit = { at, text };
    this.#list.push(edit);
    return edit;
  }

  replace(at: number, end: number, text: string): void {
    this.#list.push({ at, end, text });
  }

  applyTo(code: string): MagicString {
    const result = new MagicString(code);
    // In order of position, which keeps MagicString's search for each one short.
    for (const { at, end, text } of this.#list.sort((a, b) => a.at - b.at)) {
      if (end !== undefined) result.update(at, end, text);
      else if (text) result.appendLeft(at, text);
    }
    return result;
  }
}
