/** The names of keys in Redis. They are part of the stored format: see docs/redis.md. */
import { misuse } from "../store/check.js";
import type { Id } from "../store/table.js";

/** By UTF-16 unit, so that two strings that are not valid Unicode stay distinct in UTF-8. */
function escape(text: string): string {
  return text.replace(
    /[^\w.@/-]/g,
    (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A letter for the key's type, then its text. It never has a colon, a space or a pattern character. */
export function encodeId(id: Id): string {
  if (typeof id === "string") return `s${escape(id)}`;
  if (typeof id === "number") return `n${escape(String(id))}`;
  if (typeof id === "bigint") return `i${id}`;
  if (typeof id === "boolean" || id === null || id === undefined) return `c${id}`;
  return misuse(
    "A key of a shared cache",
    "a string, number, bigint or boolean (keyOf can make one)",
    id,
  );
}

const CONSTANTS = new Map<string, Id>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

export function decodeId(name: string): Id {
  const text = name
    .slice(1)
    .replace(/%(\w{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  if (name[0] === "s") return text;
  if (name[0] === "n") return Number(text);
  return name[0] === "i" ? BigInt(text) : CONSTANTS.get(text);
}

/**
 * Each name is the prefix and then exactly three parts without colons. Read from the right, it can
 * be split in only one way, so no prefix and key can spell a name of another prefix.
 */
export class Names {
  readonly generation: string;
  readonly channel: string;
  readonly entries: string;
  readonly #leases: string;

  constructor(prefix: string) {
    this.generation = `${prefix}:coscope:meta:generation`;
    this.channel = `${prefix}:coscope:meta:events`;
    this.entries = `${prefix}:coscope:entry:`;
    this.#leases = `${prefix}:coscope:lease:`;
  }

  entry(name: string): string {
    return this.entries + name;
  }

  lease(name: string): string {
    return this.#leases + name;
  }

  /** For `SCAN`. It also matches entries of some longer prefixes, which `isEntry` tells apart. */
  get entryPattern(): string {
    return `${this.entries.replace(/[\\*?[\]]/g, "\\$&")}*`;
  }

  isEntry(key: string): boolean {
    return key.startsWith(this.entries) && !key.includes(":", this.entries.length);
  }
}
