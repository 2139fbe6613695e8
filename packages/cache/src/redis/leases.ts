import { Condition, type Scope } from "@coscope/core";
import { wireTime } from "./change.js";
import type { Shard } from "./format/names.js";
import type { Connection } from "./link/connection.js";
import { Gathering } from "./link/gathering.js";
import { pause, realNow } from "./link/real-time.js";
import { CLAIM, RENEW } from "./scripts/leases.js";

export interface Lease {
  readonly name: string;
  readonly holder: string;
  /** For how long others should wait for it at most. */
  readonly longest: number;
}

/** A request for a key's entry, or else its lease. */
export interface Bid extends Lease {
  /** An entry will do if it was written later than this, by this process's clock. */
  readonly since: number;
  /** Once it is, sending it would take a lease that nobody gives back. */
  isWithdrawn(): boolean;
  /** `reply` is an entry, or a number as `CLAIM` gives. `now` is the server's time, at the latest. */
  onReply(reply: string | number, now: number): void;
}

/** A load that may hold leases. */
export interface Holder {
  leases(): Lease[];
}

/** Takes and renews the leases of all of a cache's loads, those of one tick together. */
export class Leases {
  readonly #connection: Connection;
  readonly #length: number;
  readonly #longestAge: string;
  readonly #bids: Gathering<Bid>;
  readonly #renewals: Gathering<Lease>;
  readonly #holders = new Set<Holder>();
  readonly #joined = new Condition();
  #count = 0;

  constructor(connection: Connection, length: number, longestAge: number) {
    this.#longestAge = wireTime(longestAge);
    this.#connection = connection;
    this.#length = length;
    this.#bids = new Gathering(connection.names, (shard, bids) => this.#claim(shard, bids));
    this.#renewals = new Gathering(connection.names, (shard, parts) => this.#renew(shard, parts));
  }

  /** Renews the holder's leases until it leaves. Gives the token to take them with. */
  join(holder: Holder): string {
    if (this.#holders.add(holder).size === 1) this.#joined.notify();
    return `${this.#connection.sender.slice(-12)}-${++this.#count}`;
  }

  leave(holder: Holder): void {
    this.#holders.delete(holder);
  }

  claim(bids: readonly Bid[]): Promise<unknown> {
    return this.#bids.add(bids);
  }

  /** Renews until it is cancelled. */
  async run(scope: Scope, report: (error: unknown) => void): Promise<never> {
    for (;;) {
      while (this.#holders.size === 0) await this.#joined.wait({ scope });
      await pause(this.#length / 3, scope);
      // It is not waited for, or one master that is slow would cost the leases on the others.
      this.#renewals.add([...this.#holders].flatMap((holder) => holder.leases())).catch(report);
    }
  }

  #timeOf({ longest }: Lease): string {
    return wireTime(Math.max(1, Math.min(this.#length, longest)));
  }

  async #claim(shard: Shard, all: Bid[]): Promise<void> {
    const bids = all.filter((bid) => !bid.isWithdrawn());
    if (bids.length === 0) return;
    const [keys, args, askedAt] = [[] as string[], [this.#longestAge], realNow()];
    for (const bid of bids) {
      keys.push(shard.entries + bid.name, shard.leases + bid.name);
      args.push(bid.name, bid.holder, wireTime(askedAt - bid.since), this.#timeOf(bid));
    }
    const replies = (await this.#connection.run(CLAIM, shard, keys, args)) as (string | number)[];
    const now = Number(replies[0]) + realNow() - askedAt;
    bids.forEach((bid, index) => {
      const reply = replies[index + 1];
      const isEntry = typeof reply === "string" && reply.includes("|");
      if (!bid.isWithdrawn()) bid.onReply(isEntry ? reply : Number(reply), now);
    });
  }

  #renew(shard: Shard, leases: Lease[]): Promise<unknown> {
    const keys = leases.map(({ name }) => shard.leases + name);
    const args = leases.flatMap((lease) => [lease.holder, this.#timeOf(lease)]);
    return this.#connection.run(RENEW, shard, keys, args);
  }
}
