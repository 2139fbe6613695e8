import {
  cancellable,
  CompletableDeferred,
  isCancellation,
  race,
  TimeoutError,
  type Scope,
} from "@coscope/core";
import type { createClient } from "redis";
import type { Connection } from "./connection.js";
import { pause, within } from "./real-time.js";

type Client = ReturnType<typeof createClient>;

/** A connection that has died silently looks like a quiet one, so it is pinged this often. */
const HEARTBEAT = 5000;
const FIRST_PAUSE = 25;
const LONGEST_PAUSE = 500;

export interface Listener {
  onMessage(event: string, name: string): void;
  /** The subscription is live again, and messages may have been missed. */
  onGap(): void;
  report(error: unknown): void;
}

/** Listens to the other processes on a connection of its own, and reconnects until it is cancelled. */
export class Subscription {
  /** Completes when the first attempt has ended, with its error if it failed. */
  readonly firstAttempt = new CompletableDeferred<unknown>();
  readonly #connection: Connection;
  readonly #listener: Listener;
  #failuresInARow = 0;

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
    for (;;) {
      try {
        await this.#listen(scope);
      } catch (error) {
        if (isCancellation(error)) throw error;
        // Once for each outage, not for each retry.
        if (this.#failuresInARow++ === 0) this.#listener.report(error);
        this.firstAttempt.complete(error);
      }
      await pause(Math.min(LONGEST_PAUSE, FIRST_PAUSE * 2 ** this.#failuresInARow), scope);
    }
  }

  /** One connection, from its start to its failure. */
  async #listen(scope: Scope): Promise<never> {
    const { names, timeout, sender } = this.#connection;
    const original = this.#connection.client as Client;
    // Reconnecting is done here, because each gap has to be known.
    const client = original.duplicate({
      socket: { ...original.options?.socket, reconnectStrategy: false },
    });
    const lost = new CompletableDeferred<never>();
    client.on("error", (error) => lost.completeExceptionally(error));
    // The user's client decides whether the process stays alive.
    client.unref();
    const onText = (text: string): void => {
      const [from, event, name = ""] = text.split(" ");
      if (from !== sender) this.#listener.onMessage(event, name);
    };
    const subscribed = client.connect().then(() => client.subscribe(names.channel, onText));
    try {
      await cancellable(within(timeout, subscribed), { scope });
      if (!this.firstAttempt.complete(undefined)) this.#listener.onGap();
      this.#failuresInARow = 0;
      async function heartbeat(own: Scope): Promise<never> {
        for (;;) {
          await pause(HEARTBEAT, own);
          await cancellable(within(timeout, client.ping()), { scope: own });
        }
      }
      return await race([(own) => lost.await({ scope: own }), heartbeat], { scope });
    } finally {
      if (client.isOpen) client.destroy();
    }
  }
}
