import { cancellable, isCancellation, suspendCancellable, type Scope } from "@coscope/core";
import type { Timed } from "../front/change-sink.js";
import type { Claim, Found, Produce, TierHost } from "../loading/shared-tier.js";
import { noop } from "../store/check.js";
import { noRoom, writeOf, type Change } from "./change.js";
import type { Codec } from "./codec.js";
import { parseEntry, unreadable, type Stored } from "./format/entry.js";
import { EVENT } from "./format/message.js";
import { encodeId } from "./format/names.js";
import type { Inspector, Tagged } from "./inspector.js";
import type { Bid, Holder, Lease, Leases } from "./leases.js";
import type { Connection } from "./link/connection.js";
import { realNow, startTimer } from "./link/real-time.js";
import { CHANGED } from "./scripts/changes.js";
import { CLAIMED } from "./scripts/leases.js";
import { LISTING } from "./scripts/tags.js";
import type { Writer } from "./writer.js";

/** A message may get lost, so a waiter looks again this often at least. */
const LONGEST_WAIT = 500;

/** What a load needs of its tier. */
export interface LoadContext<V> {
  readonly connection: Connection;
  readonly host: TierHost;
  readonly codec: Codec<V>;
  readonly inspector: Inspector<V>;
  readonly leases: Leases;
  readonly writer: Writer;
  /** Gives a promise if reading `names` is not safe yet. */
  ready(names: string[], scope: Scope): Promise<void> | undefined;
  /** Calls back on every message about `name`, and returns a function to stop. */
  watch(name: string, onNews: () => void): () => void;
}

interface Wish<V> {
  readonly claim: Claim<V>;
  readonly name: string;
  /** An entry will do if it was younger than this when first asked for, or has been written since. */
  maxAge: number;
  askedAt: number | undefined;
  /** A message about the key has come since it was last asked for, so that reply may be outdated. */
  hasNews: boolean;
}

/** Has the key asked for again at once, past the entry that is there now. */
function wantNewer<V>(wish: Wish<V>): void {
  wish.maxAge = 0;
  wish.askedAt = undefined;
  wish.hasNews = true;
}

interface TaggedWish<V> extends Tagged {
  readonly wish: Wish<V>;
  readonly found: Found<V>;
}

/** Gets each claimed key from Redis, or loads it under a lease, or waits for whoever has the lease. */
export class SharedLoad<V> implements Holder {
  readonly #context: LoadContext<V>;
  readonly #produce: Produce<V>;
  readonly #scope: Scope;
  #token = "";
  /** The keys that are not settled yet. */
  readonly #wishes = new Set<Wish<V>>();
  /** Those whose lease this may hold. */
  #leased: Wish<V>[] = [];
  #wake: (() => void) | undefined;

  constructor(context: LoadContext<V>, claims: Claim<V>[], produce: Produce<V>, scope: Scope) {
    for (const claim of claims) {
      const { id, maxAge } = claim;
      this.#wishes.add({ claim, name: encodeId(id), maxAge, askedAt: undefined, hasNews: false });
    }
    this.#context = context;
    this.#produce = produce;
    this.#scope = scope;
  }

  async run(): Promise<void> {
    const unwatchers = [...this.#wishes].map((wish) =>
      this.#context.watch(wish.name, () => {
        wish.hasNews = true;
        this.#wake?.();
      }),
    );
    // From the first claim to the last write: with many keys, those take time too.
    this.#token = this.#context.leases.join(this);
    try {
      while (this.#wishes.size > 0) {
        const wait = await this.#claim();
        if (wait === undefined) return await this.#loadAlone();
        // Its own keys come first: waiting while holding a lease could deadlock two processes.
        if (this.#leased.length > 0) await this.#loadLeased();
        else if (this.#wishes.size > 0) await this.#waitForNews(wait);
      }
    } finally {
      this.#context.leases.leave(this);
      for (const unwatch of unwatchers) unwatch();
      this.#release();
    }
  }

  /** A refresh's lease ends with its entry, so that one which never ends holds nobody up. */
  leases(): Lease[] {
    const holder = this.#token;
    return this.#leased.map(({ name, claim }) => ({ name, holder, longest: claim.holdsKeyFor() }));
  }

  /** Asks for all the keys. Gives how long to wait before asking again about the rest, or `undefined` without Redis. */
  async #claim(): Promise<number | undefined> {
    const { connection, leases, inspector, host } = this.#context;
    const [wishes, scope] = [[...this.#wishes], this.#scope];
    const mine = new Set<Wish<V>>();
    const tagged: TaggedWish<V>[] = [];
    let wait = LONGEST_WAIT;
    const isWithdrawn = (): boolean => this.#leased !== wishes;
    const bidOf = (wish: Wish<V>): Bid => ({
      name: wish.name,
      holder: this.#token,
      longest: wish.claim.holdsKeyFor(),
      since: (wish.askedAt ??= realNow()) - wish.maxAge,
      isWithdrawn,
      onReply: (reply, now) => {
        if (typeof reply === "string") this.#open(wish, reply, now, tagged);
        else if (reply >= 0) wait = Math.min(wait, reply + 1);
        else mine.add(wish);
        if (reply === CLAIMED.leasedOverForeign) host.report(unreadable(wish.name));
      },
    });
    try {
      const names = wishes.map(({ name }) => name);
      const readying = this.#context.ready(names, scope);
      if (readying) await readying;
      connection.checkUsable();
      for (const wish of wishes) wish.hasNews = false;
      // Until a reply says otherwise, any of them may have been leased.
      this.#leased = wishes;
      await cancellable(leases.claim(wishes.map(bidOf)), { scope });
      if (tagged.length > 0) await cancellable(inspector.checkListed(tagged), { scope });
    } catch (error) {
      return this.#onRedisError(error);
    }
    for (const { wish, found, listing } of tagged)
      if (listing === LISTING.listed) this.#adopt(wish, found);
      else if (listing === LISTING.missing) wantNewer(wish);
      else wish.hasNews = true;
    this.#leased = wishes.filter((wish) => mine.has(wish));
    return wait;
  }

  /** An entry with tags goes into `tagged`, to be checked. */
  #open(wish: Wish<V>, text: string, now: number, tagged: TaggedWish<V>[]): void {
    const [{ name, claim }, stored] = [wish, parseEntry(text) as Stored];
    let found: Found<V>;
    try {
      found = this.#context.inspector.open(claim.key, stored, now);
    } catch (cause) {
      this.#context.host.report(unreadable(name, cause));
      return wantNewer(wish);
    }
    if (found.tags?.length) tagged.push({ name, stored, tags: found.tags, wish, found });
    else this.#adopt(wish, found);
  }

  #adopt(wish: Wish<V>, found: Found<V>): void {
    if (wish.hasNews) return;
    this.#wishes.delete(wish);
    wish.claim.adopt(found);
  }

  #waitForNews(ms: number): Promise<void> {
    const anotherProcess = (resolve: () => void): (() => void) => {
      if ([...this.#wishes].some((wish) => wish.hasNews)) resolve();
      this.#wake = resolve;
      return startTimer(ms, resolve, true);
    };
    return suspendCancellable<void>(anotherProcess, { scope: this.#scope });
  }

  async #loadLeased(): Promise<void> {
    const { writer, host } = this.#context;
    const wishes = this.#leased;
    // A loader that has timed out may ignore that and never end, and must not hold its keys meanwhile.
    const withdraw = this.#scope.onCancel(() => this.#release());
    const entries = await this.#produce(
      wishes.map(({ claim }) => claim),
      this.#scope,
    );
    withdraw();
    const changes = wishes.map((wish, index) => this.#changeFor(wish, entries[index]));
    for (const wish of wishes) wish.hasNews = false;
    try {
      await writer.send(changes);
      this.#leased = [];
    } catch (error) {
      this.#onRedisError(error);
    }
    if (changes.some(({ reply }) => reply === CHANGED.noRoom)) host.report(noRoom());
    // A lease that was lost means that the key was invalidated, or that another process took over.
    // News that overtook the reply is of a change after this one.
    wishes.forEach((wish, index) =>
      this.#finish(wish, changes[index].reply !== CHANGED.outdated && !wish.hasNews),
    );
  }

  #changeFor({ claim, name }: Wish<V>, entry: Timed<V> | undefined): Change {
    const { codec, host } = this.#context;
    const holder = this.#token;
    const release: Change = { name, event: EVENT.released, action: "none", holder };
    if (!claim.isCurrent()) return release;
    const event = claim.isRefresh ? EVENT.refreshed : EVENT.released;
    try {
      if (entry) return writeOf(name, event, entry, codec, holder);
    } catch (error) {
      host.report(error);
    }
    // A refresh that has nothing to share has still outdated what the others have.
    return claim.isRefresh ? { name, event: EVENT.invalidated, action: "delete", holder } : release;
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
    const names = this.#leased.map(({ name }) => name);
    this.#leased = [];
    if (names.length > 0) this.#context.writer.release(names, this.#token).catch(noop);
  }

  #onRedisError(error: unknown): undefined {
    if (isCancellation(error)) throw error;
    this.#context.host.report(error);
    return undefined;
  }
}
