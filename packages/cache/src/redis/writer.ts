import type { TierHost } from "../loading/shared-tier.js";
import { isWrite, wireTime, type Change } from "./change.js";
import { EVENT } from "./format/message.js";
import { encodeTag, type Shard } from "./format/names.js";
import type { Connection } from "./link/connection.js";
import { Gathering } from "./link/gathering.js";
import { realNow } from "./link/real-time.js";
import { ServerClock } from "./link/server-clock.js";
import { CHANGE, CHANGED, CLOCK } from "./scripts/changes.js";
import { MARK_TAG, UNTAG } from "./scripts/tags.js";

/** A key, and the tags as Redis names them whose records may still list it. */
interface LeftOver {
  readonly name: string;
  readonly tags: string[];
}

/** Makes changes in Redis, those of one tick together. */
export class Writer {
  readonly #connection: Connection;
  readonly #host: TierHost;
  readonly #changes: Gathering<Change>;
  readonly #releases: Gathering<Change>;
  readonly #leftOvers: Gathering<LeftOver>;
  readonly #clocks = new Map<Shard, ServerClock>();

  constructor(connection: Connection, host: TierHost) {
    const { names } = connection;
    this.#connection = connection;
    this.#host = host;
    this.#changes = new Gathering(names, (shard, parts) => this.#change(shard, parts, false));
    // Giving up a lease is queued even behind a stall: the claim that took it may be in that queue.
    this.#releases = new Gathering(names, (shard, parts) => this.#change(shard, parts, true));
    this.#leftOvers = new Gathering(names, (shard, parts) => this.#untag(shard, parts));
  }

  /** Gives each of `changes` its `reply`. */
  send(changes: readonly Change[]): Promise<unknown> {
    return this.#changes.add(changes);
  }

  release(names: readonly string[], holder: string): Promise<unknown> {
    const event = EVENT.released;
    return this.#releases.add(names.map((name) => ({ name, event, action: "none", holder })));
  }

  /** Resolves when the client has the releases, and so may be closed. */
  async released(): Promise<void> {
    await this.#releases.tick;
  }

  /** It also tells of each entry, for processes that know no tags. */
  async invalidateTag(shard: Shard, tag: string): Promise<void> {
    const encoded = encodeTag(tag);
    const deletion = { event: EVENT.invalidated, action: "deleteIfListed", tags: [tag] } as const;
    let cursor = "0";
    do {
      const page = this.#connection.run(
        MARK_TAG,
        shard,
        [shard.lastTag, shard.records + encoded],
        [encoded, cursor],
      );
      const [next, ...names] = (await page) as string[];
      await this.send(names.map((name) => ({ name, ...deletion })));
      cursor = next;
    } while (cursor !== "0");
  }

  /**
   * Takes keys out of the records of tags that they no longer have, given in pairs by a script that could
   * not have known to ask for those records. A failure costs only memory, or a miss, so it is reported.
   */
  async untag(pairs: readonly string[]): Promise<void> {
    const leftOvers = [];
    for (let at = 0; at < pairs.length; at += 2)
      leftOvers.push({ name: pairs[at], tags: pairs[at + 1].split(" ") });
    await this.#leftOvers.add(leftOvers).catch((error: unknown) => this.#host.report(error));
  }

  async #change(shard: Shard, changes: Change[], evenIfStalled: boolean): Promise<void> {
    const connection = this.#connection;
    const hasPuts = changes.some((change) => isWrite(change) && !change.holder);
    const deadline = hasPuts ? await this.#deadlineOn(shard) : undefined;
    const [keys, args, now] = [[] as string[], [] as string[], realNow()];
    for (const change of changes) {
      const { name, event, action, holder = "", payload = "", expiresAt = Infinity } = change;
      const tags = change.tags?.map(encodeTag) ?? [];
      const stay = Math.min(expiresAt - now, this.#host.longestStay);
      keys.push(shard.entries + name, shard.leases + name);
      if (connection.hasTags) keys.push(shard.lists + name);
      for (const tag of tags) keys.push(shard.records + tag);
      args.push(name, event, action, holder, payload);
      args.push(
        wireTime(change.since === undefined ? expiresAt - now : now - change.since),
        wireTime(stay),
        tags.join(" "),
      );
    }
    const reply = await connection.run(CHANGE, shard, keys, args, { evenIfStalled, deadline });
    const [replies, leftOver] = reply as [unknown[], string[]];
    changes.forEach((change, index) => (change.reply = Number(replies[index])));
    // The server's clock may have jumped, or the server may be another.
    if (hasPuts && changes.some(({ reply }) => reply === CHANGED.late)) this.#clocks.delete(shard);
    if (leftOver.length > 0) await this.untag(leftOver);
  }

  /** A put that is still on its way when it has been given up must not undo what others have done since. */
  async #deadlineOn(shard: Shard): Promise<string> {
    const connection = this.#connection;
    const clock = this.#clocks.get(shard) ?? new ServerClock();
    this.#clocks.set(shard, clock);
    const skew = await clock.skew(() => connection.run(CLOCK, shard, [], []));
    return wireTime(realNow() + skew + connection.timeout);
  }

  #untag(shard: Shard, leftOvers: LeftOver[]): Promise<unknown> {
    const keys = leftOvers.flatMap(({ name, tags }) => [
      shard.lists + name,
      ...tags.map((tag) => shard.records + tag),
    ]);
    const args = leftOvers.flatMap(({ name, tags }) => [name, tags.join(" ")]);
    return this.#connection.run(UNTAG, shard, keys, args);
  }
}
