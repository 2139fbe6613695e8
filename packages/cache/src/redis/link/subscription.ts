import {
  cancellable,
  CompletableDeferred,
  isCancellation,
  race,
  TimeoutError,
  type Scope,
} from "@coscope/core";
import { noop } from "../../store/check.js";
import { anyOf } from "../clients/adapter.js";
import { EVENT, readMessage } from "../format/message.js";
import { ANNOUNCE } from "../scripts/changes.js";
import type { Connection } from "./connection.js";
import { later, pause, whenOverdue, within } from "./real-time.js";

/** A connection that has died silently looks like a quiet one, so it is pinged this often. */
const HEARTBEAT = 5000;
/** Connecting takes several round trips, so it may take this long, and at least this many timeouts. */
const [LONGEST_CONNECT, TIMEOUTS_PER_CONNECT] = [20_000, 10];
const FIRST_PAUSE = 25;
const LONGEST_PAUSE = 500;
/** Only an operator can mend a missing permission. */
const PAUSE_WHEN_REFUSED = 60_000;

export interface Listener {
  readonly onMessage: (event: string, name: string) => void;
  /** The subscription is live again, and messages may have been missed. */
  onGap(): void;
  report(error: unknown): void;
}

/** Listens to the other processes on a connection of its own, and reconnects until it is cancelled. */
export class Subscription {
  /** Completes when the first attempt has ended or has taken a whole timeout, with its error if it has one. */
  readonly firstAttempt = new CompletableDeferred<unknown>();
  readonly #connection: Connection;
  readonly #listener: Listener;
  #failuresInARow = 0;
  /** Whether any message has come since the last heartbeat. */
  #hasHeard = false;

  constructor(connection: Connection, listener: Listener) {
    this.#connection = connection;
    this.#listener = listener;
  }

  /** Waits for the first attempt. A caller whom that has cost a whole timeout is spared a second. */
  async ready(scope: Scope): Promise<void> {
    if (this.firstAttempt.isCompleted) return;
    const error = await this.firstAttempt.await({ scope });
    if (error instanceof TimeoutError) throw error;
  }

  async run(scope: Scope): Promise<never> {
    const connection = this.#connection;
    for (;;) {
      try {
        await this.#listen(scope);
      } catch (error) {
        if (isCancellation(error)) throw error;
        if (/NOPERM/.test(String(error))) this.#onRefused(error);
        else this.#onFailure(error);
      }
      const backoff = Math.min(LONGEST_PAUSE, FIRST_PAUSE * 2 ** this.#failuresInARow);
      await pause(connection.refusal ? PAUSE_WHEN_REFUSED : backoff, scope);
    }
  }

  /** Reports once for each outage, not for each retry. */
  #onFailure(error: unknown): void {
    if (this.#failuresInARow++ === 0) this.#listener.report(error);
    this.firstAttempt.complete(error);
  }

  #onRefused(cause: unknown): void {
    const connection = this.#connection;
    const { channel } = connection.names;
    if (connection.refusal) return;
    const refusal = new Error(
      `This Redis user has no permission for the channel ${channel} (NOPERM), so the cache goes on ` +
        `without Redis. Grant it: ACL SETUSER name &${channel} +subscribe +publish`,
      { cause },
    );
    this.#listener.report(refusal);
    this.firstAttempt.complete((connection.refusal = refusal));
  }

  /** One connection, from its start to its failure. */
  async #listen(scope: Scope): Promise<never> {
    const connection = this.#connection;
    const { client, names, timeout } = connection;
    const lost = new CompletableDeferred<never>();
    const opening = client.listen(names.channel, {
      onMessage: (text) => {
        this.#hasHeard = true;
        readMessage(text, connection, this.#listener.onMessage);
      },
      onLost: (error) => lost.completeExceptionally(error),
    });
    try {
      const listening = opening.then((line) => line.subscribed);
      // A client that is not connected would queue the question, once for each attempt of an outage.
      const subscribed: Promise<unknown> = client.isReady
        ? Promise.all([listening, this.#learnDatabase()])
        : listening.then(() => this.#learnDatabase());
      // Gets stop waiting after one timeout. The attempt goes on, or a far server would never be reached.
      const giveUp = (): void => {
        if (scope.isActive)
          this.#onFailure(new TimeoutError(`Redis did not answer within ${timeout} ms`));
      };
      const withdraw = whenOverdue(timeout, giveUp, false);
      subscribed.then(withdraw, withdraw);
      const patience = Math.max(LONGEST_CONNECT, TIMEOUTS_PER_CONNECT * timeout);
      const expired = later(patience).then(() =>
        Promise.reject(new TimeoutError(`Redis could not be subscribed to within ${patience} ms`)),
      );
      await cancellable(Promise.race([subscribed, expired]), { scope });
      const line = await opening;
      connection.refusal = undefined;
      if (!this.firstAttempt.complete(undefined)) this.#listener.onGap();
      this.#failuresInARow = 0;
      const heartbeat = async (own: Scope): Promise<never> => {
        for (;;) {
          this.#hasHeard = false;
          await pause(HEARTBEAT, own);
          await cancellable(within(timeout, line.ping()), { scope: own });
          if (client.isCluster) await this.#checkReach(own);
        }
      };
      return await race([(own) => lost.await({ scope: own }), heartbeat], { scope });
    } finally {
      opening.then((line) => line.close(), noop);
    }
  }

  /** A server that has been taken out of a Cluster answers pings, and hears nothing. So a quiet one is sent a message. */
  async #checkReach(scope: Scope): Promise<void> {
    const connection = this.#connection;
    const isQuiet = (): boolean => !this.#hasHeard;
    if (!isQuiet()) return;
    const sending = connection.run(
      ANNOUNCE,
      anyOf(connection.names.shards),
      [],
      [EVENT.released, ""],
    );
    // If it cannot be sent, that says nothing of the listener's server.
    if (
      !(await cancellable(
        sending.then(() => true, noop),
        { scope },
      ))
    )
      return;
    for (let left = connection.timeout; left > 0 && isQuiet(); left -= FIRST_PAUSE)
      await pause(FIRST_PAUSE, scope);
    if (isQuiet())
      throw new Error("The Cluster's messages do not reach the server that the cache listens on");
  }

  /** The options do not tell if the user has called `select`. If the server will not say, they have to do. */
  async #learnDatabase(): Promise<void> {
    const connection = this.#connection;
    if (connection.client.isCluster) return;
    const info = await within(
      connection.timeout,
      connection.client.send(["CLIENT", "INFO"], [], []),
    ).catch(noop);
    connection.database = /\bdb=(\d+)/.exec(String(info))?.[1] ?? connection.database;
  }
}
