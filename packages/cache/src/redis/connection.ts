import { TimeoutError } from "@coscope/core";
import type { Names } from "./names.js";
import { within } from "./real-time.js";

/** A connected client from `createClient` of the `redis` package, version 5 or 6. Not a cluster. */
export interface RedisClient {
  /** Whether it is connected now. */
  readonly isReady: boolean;
  /** Carries all of the tier's commands. */
  sendCommand(args: string[]): Promise<unknown>;
  /** Makes the one extra connection on which the tier hears from other processes. */
  duplicate(): unknown;
}

/** The method as the tier calls it. The public type is looser, so that every client's type fits it. */
type Send = (
  args: string[],
  options: { abortSignal: AbortSignal; typeMapping: object },
) => Promise<unknown>;

/** Sends commands on the user's client, in order, and never waits longer than the timeout. */
export class Connection {
  /** Marks this cache's messages, so that it can pass over them. */
  readonly sender = crypto.randomUUID();
  /** How many commands have timed out and are still unanswered. */
  #overdue = 0;

  constructor(
    readonly client: RedisClient,
    readonly names: Names,
    readonly timeout: number,
  ) {}

  /** Runs one of the scripts for the cache keys with the given encoded names. */
  run(
    script: string,
    token: string,
    names: readonly string[],
    args: readonly string[],
    { evenIfStalled = false } = {},
  ): Promise<unknown> {
    const keys = names.flatMap((name) => [this.names.entry(name), this.names.lease(name)]);
    // EVAL, not EVALSHA: a retry after NOSCRIPT would overtake the commands that were sent later.
    const head = ["EVAL", script, String(1 + keys.length), this.names.generation];
    return this.send(
      [...head, ...keys, this.names.channel, this.sender, token, ...args],
      evenIfStalled,
    );
  }

  /** Failing at once spares each caller the timeout, and keeps the client's queue from growing. */
  checkUsable(evenIfStalled = false): void {
    if (!this.client.isReady) throw new Error("Redis is not connected");
    if (this.#overdue > 0 && !evenIfStalled) {
      throw new TimeoutError(`Redis is stalled: it has not answered for over ${this.timeout} ms`);
    }
  }

  async send(command: string[], evenIfStalled = false): Promise<unknown> {
    this.checkUsable(evenIfStalled);
    const unsent = new AbortController();
    const reply = (this.client.sendCommand as Send).call(this.client, command, {
      abortSignal: unsent.signal,
      typeMapping: {},
    });
    return within(this.timeout, reply, () => {
      const answered = (): void => void this.#overdue--;
      this.#overdue++;
      reply.then(answered, answered);
      unsent.abort();
    });
  }
}
