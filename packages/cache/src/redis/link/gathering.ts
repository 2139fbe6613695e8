import type { Names, Shard } from "../format/names.js";
import { afterTick } from "./real-time.js";

/** A script blocks Redis while it runs, and a command must be through within the timeout. */
export const MOST_KEYS = 500;
export const MOST_BYTES = 2_000_000;
/** About what a tag adds to a command, with its record. */
const TAG_BYTES = 100;

/** A cache key's part in a command. */
interface Part {
  readonly name: string;
  readonly payload?: string | undefined;
  readonly tags?: readonly string[] | undefined;
}

interface Command<T> {
  readonly parts: T[];
  bytes: number;
  readonly sent: Promise<unknown>;
}

/** Lets all of `work` end, so that one master's trouble keeps nothing from the others, and throws the first error. */
export async function allOf(work: Iterable<Promise<unknown>>): Promise<void> {
  for (const outcome of await Promise.allSettled(work))
    if (outcome.status === "rejected") throw outcome.reason;
}

/**
 * Joins what one tick adds into commands that are bounded in count and in size. Those of different shards
 * go side by side, and those of one shard one after another.
 */
export class Gathering<T extends Part> {
  /** Resolves when what has been added so far has begun to be sent. */
  tick = Promise.resolve();
  readonly #names: Names;
  readonly #send: (shard: Shard, parts: T[]) => Promise<unknown>;
  readonly #open = new Map<Shard, Command<T>>();

  constructor(names: Names, send: (shard: Shard, parts: T[]) => Promise<unknown>) {
    this.#names = names;
    this.#send = send;
  }

  /** Settles as the commands do that `parts` travel in. */
  add(parts: readonly T[]): Promise<unknown> {
    // Fast path: most calls are for one key.
    if (parts.length === 1) return this.#addOne(parts[0]);
    return allOf(new Set(parts.map((part) => this.#addOne(part))));
  }

  #addOne(part: T): Promise<unknown> {
    const { name, payload = "", tags } = part;
    const command = this.#commandFor(this.#names.shardOf(name));
    command.parts.push(part);
    // The name stands in up to three keys too.
    command.bytes += 4 * name.length + payload.length + TAG_BYTES * (tags?.length ?? 0);
    return command.sent;
  }

  #commandFor(shard: Shard): Command<T> {
    const open = this.#open;
    const last = open.get(shard);
    if (last && last.parts.length < MOST_KEYS && last.bytes < MOST_BYTES) return last;
    if (open.size === 0)
      this.tick = new Promise((resolve) => afterTick(() => resolve(open.clear())));
    const parts: T[] = [];
    const sent = (last?.sent ?? this.tick).then(() => this.#send(shard, parts));
    const command = { parts, bytes: 0, sent };
    open.set(shard, command);
    return command;
  }
}
