import type { Asked, Found } from "../loading/shared-tier.js";
import { parseEntry, unreadable } from "./format/entry.js";
import type { Shard } from "./format/names.js";
import type { Inspector, Tagged } from "./inspector.js";
import type { Connection } from "./link/connection.js";
import { afterTick, realNow } from "./link/real-time.js";
import { ServerClock } from "./link/server-clock.js";
import { RoundSizer } from "./round-sizer.js";
import { LISTING } from "./scripts/tags.js";

/** One call of `read`. */
interface Request<V> {
  /** Nothing else will look at its entries, so an unreadable one is reported here. */
  readonly isLast: boolean;
  readonly found: (Found<V> | undefined)[];
  /** How many are still to come. It is below 0 after a failure. */
  left: number;
  readonly resolve: (found: (Found<V> | undefined)[] | undefined) => void;
}

interface Read<V> {
  readonly key: unknown;
  readonly name: string;
  readonly request: Request<V>;
  readonly index: number;
}

interface TaggedRead<V> extends Tagged {
  readonly read: Read<V>;
  readonly found: Found<V>;
}

/** The read path. Without tags it runs no script, and the reads of one tick travel together, in one `MGET` for each shard. */
export class Reader<V> {
  readonly #connection: Connection;
  readonly #inspector: Inspector<V>;
  readonly #report: (error: unknown) => void;
  #queue: Read<V>[] = [];
  /** How many of the queue have been taken. */
  #taken = 0;
  #isScheduled = false;
  /** For each round that is on its way, the names that there has been news of since it left. */
  readonly #rounds = new Set<Set<string>>();
  readonly #sizer: RoundSizer;
  readonly #clock = new ServerClock();

  constructor(connection: Connection, inspector: Inspector<V>, report: (error: unknown) => void) {
    this.#connection = connection;
    this.#inspector = inspector;
    this.#report = report;
    this.#sizer = new RoundSizer(connection.names.shards.length);
  }

  /** Gives `undefined` after a failure, which it reports. */
  read(
    keys: readonly Asked[],
    names: readonly string[],
    isLast: boolean,
  ): Promise<(Found<V> | undefined)[] | undefined> {
    return new Promise((resolve) => {
      const request: Request<V> = {
        isLast,
        found: new Array<undefined>(names.length),
        left: names.length,
        resolve,
      };
      for (let index = 0; index < names.length; index++)
        this.#enqueue({ key: keys[index].key, name: names[index], request, index });
    });
  }

  #enqueue(read: Read<V>): void {
    this.#queue.push(read);
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    afterTick(() => this.#sendRounds());
  }

  /** A reply that is on its way may be from before this change, so the key is read again. */
  onNews(name: string): void {
    for (const news of this.#rounds) news.add(name);
  }

  /** The server may be another now. */
  forgetClock(): void {
    this.#clock.forget();
  }

  #sendRounds(): void {
    this.#isScheduled = false;
    while (this.#taken < this.#queue.length && this.#rounds.size < this.#sizer.atOnce)
      void this.#sendRound(this.#queue.slice(this.#taken, (this.#taken += this.#sizer.size)));
    if (this.#taken < this.#queue.length) return;
    this.#queue = [];
    this.#taken = 0;
  }

  async #sendRound(reads: Read<V>[]): Promise<void> {
    const news = new Set<string>();
    this.#rounds.add(news);
    const groups = this.#connection.names.group(reads);
    const sizes = await Promise.all(
      Array.from(groups, ([shard, own]) => this.#readShard(shard, own, news)),
    );
    this.#sizer.onRound(Math.max(...sizes));
    this.#rounds.delete(news);
    if (!this.#isScheduled) this.#sendRounds();
  }

  /** Gives the length of the longest entry that came. It never rejects. */
  async #readShard(shard: Shard, reads: readonly Read<V>[], news: Set<string>): Promise<number> {
    const keys = [shard.generation];
    for (const { name } of reads) keys.push(shard.entries + name);
    let largest = 0;
    try {
      const reading = this.#connection.read(shard, "MGET", keys) as Promise<(string | null)[]>;
      const asking = this.#clock.skew(() => this.#connection.read(shard, "TIME", []));
      const [texts, skew] = await Promise.all([reading, asking]);
      for (let at = 1; at < texts.length; at++) largest = Math.max(largest, texts[at]?.length ?? 0);
      const tagged = this.#takeUntagged(reads, texts, realNow() + skew, news);
      if (tagged.length > 0) await this.#inspector.checkListed(tagged);
      for (const { read, found, listing } of tagged)
        if (listing === LISTING.replaced) this.#enqueue(read);
        else this.#take(read, listing === LISTING.listed ? found : undefined, news);
    } catch (error) {
      for (const { request } of reads) {
        if (request.left > 0) this.#report(error);
        request.left = -1;
        request.resolve(undefined);
      }
    }
    return largest;
  }

  /** Answers the reads that need no more than `texts`, which start with the generation, and gives the rest. */
  #takeUntagged(
    reads: readonly Read<V>[],
    texts: (string | null)[],
    now: number,
    news: Set<string>,
  ): TaggedRead<V>[] {
    const tagged: TaggedRead<V>[] = [];
    reads.forEach((read, index) => {
      const { name, key, request } = read;
      const text = texts[index + 1];
      const stored = text ? parseEntry(text) : undefined;
      let found: Found<V> | undefined;
      try {
        if (stored?.generation === texts[0] && this.#inspector.lifespanOf(stored, now) > 0)
          found = this.#inspector.open(key, stored, now);
        else if (text && !stored && request.isLast && !/^[2-9]\|/.test(text))
          this.#report(unreadable(name));
      } catch (cause) {
        if (request.isLast) this.#report(unreadable(name, cause));
      }
      if (stored && found?.tags?.length)
        tagged.push({ name, stored, tags: found.tags, read, found });
      else this.#take(read, found, news);
    });
    return tagged;
  }

  #take(read: Read<V>, found: Found<V> | undefined, news: Set<string>): void {
    if (news.size > 0 && news.has(read.name)) return this.#enqueue(read);
    const { request } = read;
    request.found[read.index] = found;
    if (--request.left === 0) request.resolve(request.found);
  }
}
