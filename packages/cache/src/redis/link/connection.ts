import { TimeoutError } from "@coscope/core";
import { noop } from "../../store/check.js";
import type { Adapter } from "../clients/adapter.js";
import type { Names, Shard } from "../format/names.js";
import { later, realNow, within } from "./real-time.js";

/** A client may drop a command without ever settling it. After this many timeouts it is taken to have. */
const LONGEST_STALL = 30;
/** How long to wait before asking again for keys that are on the move. */
const MOVING_PAUSE = 20;

/** A client gives up on redirections while the two servers of a slot point at each other. */
const MOVING = /\b(TRYAGAIN|MOVED|ASK)\b/;

interface RunOptions {
  readonly evenIfStalled?: boolean;
  /** A last argument: the server's time after which the script must store no put. */
  readonly deadline?: string | undefined;
}

/** Sends commands on the user's client, and never waits longer than the timeout. */
export class Connection {
  /** Marks this cache's messages, so that it can pass over them. */
  readonly sender = crypto.randomUUID();
  /** Messages name it, because all databases of a server share their channels. */
  database: string | undefined;
  /** While it is set, Redis is not used: without its channel the tier could not keep its promises. */
  refusal: Error | undefined;
  /** For each shard, how many commands have timed out and are still unanswered. */
  readonly #overdue = new Map<Shard, number>();
  /** The shards whose slot has been on the move for longer than the timeout. Nobody waits for those. */
  readonly #stuck = new Set<Shard>();

  constructor(
    readonly client: Adapter,
    readonly names: Names,
    readonly timeout: number,
    readonly hasTags: boolean,
  ) {
    this.database = client.database?.toString();
  }

  /** Failing at once spares each caller the timeout, and keeps the client's queue from growing. */
  checkUsable(shard?: Shard): void {
    if (this.refusal) throw this.refusal;
    if (!this.client.isReady) throw new Error("Redis is not connected");
    if (shard && this.#overdue.get(shard))
      throw new TimeoutError(`Redis is stalled: it has not answered for over ${this.timeout} ms`);
  }

  /** A command that does no harm if it is run late. */
  async read(shard: Shard, name: string, keys: string[]): Promise<unknown> {
    this.checkUsable(shard);
    return this.#send(shard, () => this.client.send([name], keys, []));
  }

  /** Runs one of the scripts on a shard. Numbers in its reply may be strings, as ioredis has an option for. */
  async run(
    script: string,
    shard: Shard,
    keys: readonly string[],
    args: readonly string[],
    { evenIfStalled, deadline }: RunOptions = {},
  ): Promise<unknown> {
    this.checkUsable(evenIfStalled ? undefined : shard);
    const { sender, database = "", names } = this;
    // A script without keys of its own needs the generation alone, and so runs even while its slot moves.
    const hasTags = this.hasTags && keys.length > 0;
    const shared = hasTags
      ? [shard.generation, shard.loading, shard.invalidated]
      : [shard.generation];
    const token = crypto.randomUUID().slice(0, 8);
    const tail = [names.channel, sender, database, token, hasTags ? "1" : ""].concat(args);
    // EVAL, not EVALSHA: a retry after NOSCRIPT would overtake the commands that were sent later.
    const head = ["EVAL", script, String(shared.length + keys.length)];
    const unsent = new AbortController();
    const send = (): Promise<unknown> =>
      this.client.send(head, shared.concat(keys), tail, unsent.signal, deadline);
    return this.#send(shard, send, unsent);
  }

  #send(shard: Shard, send: () => Promise<unknown>, unsent?: AbortController): Promise<unknown> {
    const reply = this.client.isCluster ? this.#sendPastMove(shard, send) : send();
    const count = (change: number): unknown =>
      this.#overdue.set(shard, (this.#overdue.get(shard) ?? 0) + change);
    return within(this.timeout, reply, () => {
      count(1);
      void Promise.race([reply.catch(noop), later(LONGEST_STALL * this.timeout)]).then(() =>
        count(-1),
      );
      unsent?.abort();
    });
  }

  /** While a slot moves, a Cluster refuses any command whose keys are not all on one server. */
  async #sendPastMove(shard: Shard, send: () => Promise<unknown>): Promise<unknown> {
    const lastTry = realNow() + this.timeout - 2 * MOVING_PAUSE;
    for (;;) {
      try {
        const reply = await send();
        this.#stuck.delete(shard);
        return reply;
      } catch (error) {
        if (!MOVING.test(String(error))) throw error;
        if (realNow() > lastTry) this.#stuck.add(shard);
        if (this.#stuck.has(shard)) throw error;
      }
      await later(MOVING_PAUSE);
    }
  }
}
