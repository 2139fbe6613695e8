import type { Found, TierHost } from "../loading/shared-tier.js";
import type { Codec } from "./codec.js";
import { isMarkedListed, type Stored } from "./format/entry.js";
import { encodeTag, type Shard } from "./format/names.js";
import type { Connection } from "./link/connection.js";
import { Gathering } from "./link/gathering.js";
import { CHECK_LISTED } from "./scripts/tags.js";

/** An entry with tags. If one of their records lacks it, an `invalidateTag` may have missed it. */
export interface Tagged {
  readonly name: string;
  readonly stored: Stored;
  readonly tags: readonly string[];
  /** One of `LISTING`, once Redis has answered. */
  listing?: string;
}

/** Finds out what an entry from Redis holds, and whether it can be trusted. */
export class Inspector<V> {
  readonly #connection: Connection;
  readonly #codec: Codec<V>;
  readonly #host: TierHost;
  readonly #checks: Gathering<Tagged>;

  constructor(connection: Connection, codec: Codec<V>, host: TierHost) {
    this.#connection = connection;
    this.#codec = codec;
    this.#host = host;
    this.#checks = new Gathering(connection.names, (shard, parts) => this.#check(shard, parts));
  }

  /** How long the entry has left here. `now` is the server's time, at the latest, so that a copy never outlives the original. */
  lifespanOf({ writtenAt, expiresAt, isOwn }: Stored, now: number): number {
    const limit = isOwn ? Infinity : Math.min(now, writtenAt) + this.#host.longestAge;
    return Math.min(expiresAt, limit) - now;
  }

  /** Throws if it cannot be decoded. */
  open(key: unknown, stored: Stored, now: number): Found<V> {
    const { payload, writtenAt, isOwn } = stored;
    const value = this.#codec.decode(payload);
    if (value === undefined) throw new TypeError("The codec gave undefined");
    const age = Math.max(0, now - writtenAt);
    return {
      value,
      lifespan: this.lifespanOf(stored, now),
      age,
      isOwn,
      tags: this.#host.tagsOf?.(key, value),
    };
  }

  /** Gives each of `entries` its `listing`. */
  checkListed(entries: readonly Tagged[]): Promise<unknown> {
    return this.#checks.add(entries);
  }

  async #check(shard: Shard, entries: Tagged[]): Promise<void> {
    const [keys, args] = [[shard.lastTag], [String(entries.length)]];
    for (const { name } of entries) keys.push(shard.entries + name);
    for (const { name, stored, tags } of entries) {
      if (!isMarkedListed(stored)) keys.push(shard.lists + name);
      for (const tag of tags) keys.push(shard.records + encodeTag(tag));
      args.push(name, stored.stamp, String(tags.length));
    }
    const listings = (await this.#connection.run(CHECK_LISTED, shard, keys, args)) as string;
    entries.forEach((entry, index) => (entry.listing = listings[index]));
  }
}
