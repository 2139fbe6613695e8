import { cancellable, isCancellation, suspendCancellable, type Scope } from "@coscope/core";
import type { Timed } from "../front/change-sink.js";
import type { Claim, Found, Produce, TierHost } from "../loading/shared-tier.js";
import { noop } from "../store/check.js";
import { noRoom, sendChanges, wireTime, writeOf, type Change } from "./change.js";
import type { Codec } from "./codec.js";
import { foundOf, parseEntry, unreadable, type Stored } from "./format/entry.js";
import { encodeId } from "./format/names.js";
import type { Connection } from "./link/connection.js";
import { pause } from "./link/real-time.js";
import { CHANGED, CLAIM, EVENT, RENEW } from "./scripts/prelude.js";

/** A message may get lost, so a waiter looks again this often at least. */
const LONGEST_WAIT = 500;

/** What a load needs of its tier. */
export interface LoadContext<V> {
  readonly connection: Connection;
  readonly host: TierHost;
  readonly codec: Codec<V>;
  readonly lease: number;
  /** Waits until reading `names` is safe. */
  ready(names: string[], scope: Scope): Promise<void>;
  /** Calls back on every message about `name`, and returns a function to stop. */
  watch(name: string, onNews: () => void): () => void;
}

type Reply = ["hit", string] | ["busy", number] | ["mine", isForeign: 0 | 1];

interface Wish<V> {
  readonly claim: Claim<V>;
  readonly name: string;
  /** An entry will do if it was younger than this when first asked for, or has been written since. */
  maxAge: number;
  askedAt?: number | undefined;
  /** A message about the key has come since it was last asked for, so that reply may be outdated. */
  hasNews: boolean;
}

/** Gets each claimed key from Redis, or loads it under a lease, or waits for whoever has the lease. */
export class SharedLoad<V> {
  readonly #context: LoadContext<V>;
  readonly #produce: Produce<V>;
  readonly #scope: Scope;
  readonly #token = crypto.randomUUID();
  /** The keys that are not settled yet. */
  readonly #wishes: Set<Wish<V>>;
  /** Those whose lease this may hold. */
  #leased: Wish<V>[] = [];
  #wake: (() => void) | undefined;

  constructor(context: LoadContext<V>, claims: Claim<V>[], produce: Produce<V>, scope: Scope) {
    this.#wishes = new Set(
      claims.map((claim) => ({
        claim,
        name: encodeId(claim.id),
        maxAge: claim.maxAge,
        hasNews: false,
      })),
    );
    this.#context = context;
    this.#produce = produce;
    this.#scope = scope;
  }

  async run(): Promise<void> {
    const unwatchers = Array.from(this.#wishes, (wish) =>
      this.#context.watch(wish.name, () => {
        wish.hasNews = true;
        this.#wake?.();
      }),
    );
    const scope = this.#scope;
    // From the first claim to the last write: with many keys, those take time too.
    const renewal = scope.launch((own) => this.#renew(own), {
      daemon: true,
      name: "lease renewal",
    });
    try {
      while (this.#wishes.size > 0) {
        const wait = await this.#claim().catch((error: unknown) => this.#onRedisError(error));
        if (wait === undefined) return await this.#loadAlone();
        // Its own keys come first: waiting while holding a lease could deadlock two processes.
        if (this.#leased.length > 0) await this.#loadLeased();
        else if (this.#wishes.size > 0) await this.#waitForNews(wait);
      }
    } finally {
      renewal.cancel();
      for (const unwatch of unwatchers) unwatch();
      this.#release();
    }
  }

  /** Asks for all the keys. Gives how long to wait before asking again about the rest. */
  async #claim(): Promise<number> {
    const { connection } = this.#context;
    const wishes = [...this.#wishes];
    await this.#context.ready(
      wishes.map(({ name }) => name),
      this.#scope,
    );
    connection.checkUsable();
    const sentAt = performance.now();
    const items = wishes.map((wish) => {
      wish.hasNews = false;
      const maxAge = wireTime(wish.maxAge + sentAt - (wish.askedAt ??= sentAt));
      return { wish, name: wish.name, args: [maxAge, this.#leaseTimeOf(wish)] };
    });
    // Until a reply says otherwise, any of them may have been leased.
    this.#leased = wishes;
    const mine = new Set<Wish<V>>();
    let wait = LONGEST_WAIT;
    const claiming = connection.inChunks(items, async (shard, chunk, args) => {
      // After a cancellation it would take leases that nobody gives back.
      if (this.#leased !== wishes) return;
      const askedAt = performance.now();
      const [time, ...replies] = (await connection.run(CLAIM, shard, args, this.#token)) as [
        string,
        ...Reply[],
      ];
      if (this.#leased !== wishes) return;
      replies.forEach((reply, index) => {
        const { wish } = chunk[index];
        if (reply[0] === "busy") wait = Math.min(wait, reply[1] + 1);
        else if (reply[0] === "hit")
          this.#adopt(wish, reply[1], Number(time) + performance.now() - askedAt);
        else if (mine.add(wish) && reply[1]) this.#context.host.report(unreadable(wish.name));
      });
    });
    await cancellable(claiming, { scope: this.#scope });
    this.#leased = wishes.filter((wish) => mine.has(wish));
    return wait;
  }

  /** A refresh's lease ends with its entry, so that one which never ends holds nobody up. */
  #leaseTimeOf({ claim }: Wish<V>): string {
    return wireTime(Math.max(1, Math.min(this.#context.lease, claim.holdsKeyFor())));
  }

  #adopt(wish: Wish<V>, text: string, now: number): void {
    if (wish.hasNews) return;
    let found: Found<V>;
    try {
      found = foundOf(parseEntry(text) as Stored, now, this.#context.codec);
    } catch (cause) {
      this.#context.host.report(unreadable(wish.name, cause));
      wish.maxAge = 0;
      wish.askedAt = undefined;
      wish.hasNews = true;
      return;
    }
    this.#wishes.delete(wish);
    wish.claim.adopt(found);
  }

  #waitForNews(ms: number): Promise<void> {
    const anotherProcess = (resolve: () => void): (() => void) => {
      if ([...this.#wishes].some((wish) => wish.hasNews)) resolve();
      this.#wake = resolve;
      const timer = setTimeout(resolve, ms);
      return () => clearTimeout(timer);
    };
    return suspendCancellable<void>(anotherProcess, { scope: this.#scope });
  }

  async #loadLeased(): Promise<void> {
    const { connection, host } = this.#context;
    const wishes = this.#leased;
    const entries = await this.#produce(
      wishes.map(({ claim }) => claim),
      this.#scope,
    );
    const changes = wishes.map((wish, index) => this.#changeFor(wish, entries[index]));
    for (const wish of wishes) wish.hasNews = false;
    const replies = new Map<Change, number>();
    try {
      const options = { token: this.#token, longestStay: host.longestStay };
      await sendChanges(connection, changes, options, (change, reply) =>
        replies.set(change, reply),
      );
      this.#leased = [];
    } catch (error) {
      this.#onRedisError(error);
    }
    if (new Set(replies.values()).has(CHANGED.noRoom)) host.report(noRoom());
    // A lease that was lost means that the key was invalidated, or that another process took over.
    // News that overtook the reply is of a change after this one.
    wishes.forEach((wish, index) =>
      this.#finish(wish, replies.get(changes[index]) !== CHANGED.outdated && !wish.hasNews),
    );
  }

  #changeFor({ claim, name }: Wish<V>, entry: Timed<V> | undefined): Change {
    const { codec, host } = this.#context;
    const release: Change = { name, event: EVENT.released, action: "none" };
    if (!claim.isCurrent()) return release;
    try {
      if (entry)
        return writeOf(name, claim.isRefresh ? EVENT.refreshed : EVENT.released, entry, codec);
    } catch (error) {
      host.report(error);
    }
    // A refresh that has nothing to share has still outdated what the others have.
    return claim.isRefresh ? { name, event: EVENT.invalidated, action: "delete" } : release;
  }

  async #renew(scope: Scope): Promise<never> {
    const { connection, lease, host } = this.#context;
    for (;;) {
      await pause(lease / 3, scope);
      const items = this.#leased.map((wish) => ({
        name: wish.name,
        args: [this.#leaseTimeOf(wish)],
      }));
      const renewal = connection.inChunks(items, (shard, _, args) =>
        connection.run(RENEW, shard, args, this.#token),
      );
      await cancellable(
        renewal.catch((error: unknown) => host.report(error)),
        { scope },
      );
    }
  }

  /** Without Redis, this is a cache like any other. */
  async #loadAlone(): Promise<void> {
    const wishes = [...this.#wishes];
    this.#release();
    await this.#produce(
      wishes.map(({ claim }) => claim),
      this.#scope,
    );
    for (const wish of wishes) this.#finish(wish, true);
  }

  #finish(wish: Wish<V>, isKept: boolean): void {
    this.#wishes.delete(wish);
    wish.claim.finish(isKept);
  }

  /** Lets others take over now. If it fails they will when the lease runs out, so it needs no report. */
  #release(): void {
    const { connection } = this.#context;
    const changes = this.#leased.map(({ name }): Change => ({
      name,
      event: EVENT.released,
      action: "none",
    }));
    this.#leased = [];
    sendChanges(connection, changes, { token: this.#token }).catch(noop);
  }

  #onRedisError(error: unknown): undefined {
    if (isCancellation(error)) throw error;
    this.#context.host.report(error);
    return undefined;
  }
}
