import { TimeoutError } from "@coscope/core";
import { noop } from "../../store/check.js";
import type { Adapter } from "../clients/adapter.js";
import type { Names, Shard } from "../format/names.js";
import { later, within } from "./real-time.js";

/** A script blocks Redis while it runs, and a command must be through within the timeout. */
export const MOST_KEYS = 500;
export const MOST_BYTES = 2_000_000;
/** A client may drop a command without ever settling it. After this many timeouts it is taken to have. */
const LONGEST_STALL = 30;

/** A cache key's part of a script's arguments. */
export interface KeyArguments {
  readonly name: string;
  readonly args: readonly string[];
}

/** `items` in runs that are bounded in count and in size. */
function* chunksOf<T extends KeyArguments>(items: readonly T[]): Generator<T[]> {
  for (let start = 0, end = 0; start < items.length; start = end) {
    for (let bytes = 0; end < items.length && end - start < MOST_KEYS && bytes < MOST_BYTES; end++)
      bytes += items[end].args.reduce((sum, each) => sum + each.length, items[end].name.length);
    yield items.slice(start, end);
  }
}

/** Lets all of `work` end, so that one master's trouble keeps nothing from the others, and throws the first error. */
export async function allOf(work: Iterable<Promise<unknown>>): Promise<void> {
  for (const outcome of await Promise.allSettled(work))
    if (outcome.status === "rejected") throw outcome.reason;
}

/** Sends commands on the user's client, in order, and never waits longer than the timeout. */
export class Connection {
  /** Marks this cache's messages, so that it can pass over them. */
  readonly sender = crypto.randomUUID();
  /** Messages name it, because all databases of a server share their channels. */
  database: string;
  /** While it is set, Redis is not used: without its channel the tier could not keep its promises. */
  refusal: Error | undefined;
  /** For each shard, how many commands have timed out and are still unanswered. */
  readonly #overdue = new Map<Shard, number>();

  constructor(
    readonly client: Adapter,
    readonly names: Names,
    readonly timeout: number,
    readonly hasTags: boolean,
  ) {
    this.database = String(client.database);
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
    return this.#watch(shard, this.client.send([name], keys, []));
  }

  /** Runs one of the scripts on a shard. */
  async run(
    script: string,
    shard: Shard,
    args: readonly string[],
    token: string = crypto.randomUUID(),
    evenIfStalled = false,
  ): Promise<unknown> {
    this.checkUsable(evenIfStalled ? undefined : shard);
    const common = [
      shard.base,
      this.names.channel,
      this.sender,
      this.database,
      token,
      this.hasTags ? "1" : "",
    ];
    const unsent = new AbortController();
    // EVAL, not EVALSHA: a retry after NOSCRIPT would overtake the commands that were sent later.
    const reply = this.client.send(
      ["EVAL", script, "1"],
      [shard.generation],
      common.concat(args),
      unsent.signal,
    );
    return this.#watch(shard, reply, unsent);
  }

  /** Calls `send` for bounded runs of `items` that share a shard: shards side by side, and in each one after another. */
  inChunks<T extends KeyArguments>(
    items: readonly T[],
    send: (shard: Shard, chunk: T[], args: string[]) => Promise<unknown>,
  ): Promise<void> {
    return allOf(
      Array.from(this.names.group(items), async ([shard, own]) => {
        for (const chunk of chunksOf(own))
          await send(
            shard,
            chunk,
            chunk.flatMap(({ name, args }) => [name, ...args]),
          );
      }),
    );
  }

  #watch(shard: Shard, reply: Promise<unknown>, unsent?: AbortController): Promise<unknown> {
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
}
