import {
  cancellable,
  coroutineScope,
  isCancellation,
  suspendCancellable,
  type Scope,
} from "@coscope/core";
import type { Timed } from "../front/change-sink.js";
import type { Claim, Produce, TierHost } from "../loading/shared-tier.js";
import { sendChanges, wireTime, writeOf, type Change } from "./change.js";
import type { Codec } from "./codec.js";
import type { Connection } from "./connection.js";
import { encodeId } from "./names.js";
import { pause } from "./real-time.js";
import { CLAIM, EVENT, RENEW } from "./scripts.js";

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

type Reply = ["hit", string, number, string] | ["busy", number] | ["mine"] | ["miss"];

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
  readonly #produce: Produce<V> | undefined;
  readonly #scope: Scope;
  readonly #token = crypto.randomUUID();
  /** The keys that are not settled yet. */
  readonly #wishes: Set<Wish<V>>;
  /** Those whose lease this may hold. */
  #leased: Wish<V>[] = [];
  #wake: (() => void) | undefined;

  constructor(
    context: LoadContext<V>,
    claims: Claim<V>[],
    produce: Produce<V> | undefined,
    scope: Scope,
  ) {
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
    try {
      while (this.#wishes.size > 0) {
        const wait = await this.#claim().catch((error: unknown) => this.#onRedisError(error));
        if (wait === undefined) return await this.#loadAlone();
        // Its own keys come first: waiting while holding a lease could deadlock two processes.
        if (this.#leased.length > 0) await this.#loadLeased();
        else if (this.#wishes.size > 0) await this.#waitForNews(wait);
      }
    } finally {
      for (const unwatch of unwatchers) unwatch();
      this.#release();
    }
  }

  /** One round trip for all the keys. Gives how long to wait before asking again about the rest. */
  async #claim(): Promise<number> {
    const { connection, lease } = this.#context;
    const wishes = [...this.#wishes];
    const names = wishes.map(({ name }) => name);
    await this.#context.ready(names, this.#scope);
    connection.checkUsable();
    for (const wish of wishes) wish.hasNews = false;
    const sentAt = performance.now();
    const maxAges = wishes.map((wish) =>
      wireTime(wish.maxAge + sentAt - (wish.askedAt ??= sentAt)),
    );
    // Until the reply says otherwise, any of them may have been leased.
    if (this.#produce) this.#leased = wishes;
    const leaseTime = this.#produce ? String(lease) : "";
    const sent = connection.run(CLAIM, this.#token, names, [leaseTime, ...maxAges]);
    const replies = (await cancellable(sent, { scope: this.#scope })) as Reply[];
    this.#leased = wishes.filter((_, index) => replies[index][0] === "mine");
    let wait = LONGEST_WAIT;
    replies.forEach((reply, index) => {
      if (reply[0] === "busy") wait = Math.min(wait, reply[1] + 1);
      if (reply[0] === "miss" && !wishes[index].hasNews) this.#finish(wishes[index], true);
      if (reply[0] === "hit") this.#adopt(wishes[index], reply, performance.now() - sentAt);
    });
    return wait;
  }

  /** The whole round trip is taken off the entry's life, so that it never outlives the original. */
  #adopt(wish: Wish<V>, [, payload, age, left]: Reply & { 0: "hit" }, roundTrip: number): void {
    if (wish.hasNews) return;
    let value: V;
    try {
      value = this.#context.codec.decode(payload);
      if (value === undefined) throw new TypeError("The codec gave undefined");
    } catch (cause) {
      this.#context.host.report(
        new Error(`The entry ${wish.name} in Redis cannot be read, so it counts as a miss`, {
          cause,
        }),
      );
      wish.maxAge = 0;
      wish.askedAt = undefined;
      wish.hasNews = true;
      return;
    }
    this.#wishes.delete(wish);
    wish.claim.adopt(
      {
        value,
        lifespan: left === "" ? Infinity : Number(left) - roundTrip,
        isOwn: false,
        tags: undefined,
      },
      age + roundTrip,
    );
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
    const entries = await coroutineScope(
      (scope) => {
        scope.launch((own) => this.#renew(own), { daemon: true, name: "lease renewal" });
        return this.#produce?.(
          wishes.map(({ claim }) => claim),
          scope,
        );
      },
      { scope: this.#scope },
    );
    const changes = wishes.map((wish, index) => this.#changeFor(wish, entries?.[index]));
    for (const wish of wishes) wish.hasNews = false;
    const made = await sendChanges(connection, changes, host.longestStay, this.#token).catch(
      (error: unknown) => this.#onRedisError(error),
    );
    if (made) this.#leased = [];
    // A lease that was lost means that the key was invalidated, or that another process took over.
    // News that overtook the reply is of a change after this one.
    wishes.forEach((wish, index) => this.#finish(wish, (made?.[index] ?? true) && !wish.hasNews));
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
    const wishes = this.#leased;
    for (;;) {
      await pause(lease / 3, scope);
      const names = wishes.filter(({ claim }) => claim.holdsKey()).map(({ name }) => name);
      const renewal = connection.run(RENEW, this.#token, names, [String(lease)]);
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
    await this.#produce?.(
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
    if (changes.length > 0) sendChanges(connection, changes, 0, this.#token).catch(() => undefined);
  }

  #onRedisError(error: unknown): undefined {
    if (isCancellation(error)) throw error;
    this.#context.host.report(error);
    return undefined;
  }
}
