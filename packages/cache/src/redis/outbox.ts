import {
  cancellable,
  CompletableDeferred,
  Condition,
  type Scope,
  type WaitOptions,
} from "@coscope/core";
import type { TierHost } from "../loading/shared-tier.js";
import { sendChanges, type Change } from "./change.js";
import type { Connection } from "./connection.js";
import { pause } from "./real-time.js";
import { CLEAR, EVENT } from "./scripts.js";
import { sweep } from "./sweep.js";

/** A script blocks Redis while it runs, so this many keys go in one at most. */
const CHUNK = 1000;
/** While Redis is away, more changed keys than this become one `invalidateAll`. */
const MOST_OWED = 100_000;
const RETRY_PAUSE = 100;

export function invalidationOf(name: string): Change {
  return { name, event: EVENT.invalidated, action: "delete" };
}

interface Failure {
  readonly error: unknown;
}

/** What one round sends, and who waits for it. */
class Batch {
  isClear = false;
  readonly changes = new Map<string, Change>();
  /** Completes with the error that kept Redis from being told, or with `undefined`. */
  readonly sent = new CompletableDeferred<Failure | undefined>();

  get hasPuts(): boolean {
    return [...this.changes.values()].some(({ action }) => action === "write");
  }

  get isEmpty(): boolean {
    return !this.isClear && this.changes.size === 0;
  }
}

/**
 * Carries puts and invalidations to Redis, in the background. What could not be sent is sent later
 * as an invalidation: a late put might overwrite a newer value, and no message at all would let an
 * old one come back.
 */
export class Outbox {
  readonly #connection: Connection;
  readonly #host: TierHost;
  readonly #posted = new Condition();
  #next = new Batch();
  #sending: Batch | undefined;
  /** Sweeps go beside the sending, one after another, so that a long one holds up no read. */
  #swept = Promise.resolve();
  #isFailing = false;
  /** A put that never reached Redis, which the next `flush` has to own up to. */
  #refusal: Failure | undefined;

  constructor(connection: Connection, host: TierHost) {
    this.#connection = connection;
    this.#host = host;
  }

  post(change: Change): void {
    this.#next.changes.set(change.name, change);
    this.#posted.notify();
  }

  /** For a put whose value cannot be encoded. The value that Redis has is outdated all the same. */
  refuse(name: string, error: unknown): void {
    this.#refusal ??= { error };
    this.post(invalidationOf(name));
    this.#host.report(error);
  }

  postClear(): void {
    this.#next.changes.clear();
    this.#next.isClear = true;
    this.#posted.notify();
  }

  /** Waits until Redis knows what this process has done to `names`, so that a read cannot undo it. */
  async caughtUpOn(names: readonly string[], options: WaitOptions): Promise<void> {
    const isOwed = (batch: Batch | undefined): boolean =>
      !!batch && (batch.isClear || names.some((name) => batch.changes.has(name)));
    const batch = [this.#next, this.#sending].find(isOwed);
    // While Redis is away this would wait out a pause only to fail.
    if (batch && this.#isFailing) this.#connection.checkUsable();
    const failure = await batch?.sent.await(options);
    if (failure) throw failure.error;
  }

  async flush(options: WaitOptions | undefined): Promise<void> {
    const [refusal, sending] = [this.#refusal, this.#sending];
    const last = this.#next.isEmpty ? sending : this.#next;
    const earlier = await sending?.sent.await(options);
    // An invalidation of the earlier batch is tried again in the last. A put is not.
    const failure =
      (await last?.sent.await(options)) ?? refusal ?? (sending?.hasPuts ? earlier : undefined);
    if (last?.isClear || sending?.isClear) await cancellable(this.#swept, options);
    if ([refusal, earlier, failure].includes(this.#refusal)) this.#refusal = undefined;
    if (failure) throw failure.error;
  }

  /** Sends until it is cancelled. */
  async run(scope: Scope): Promise<never> {
    for (;;) {
      while (this.#next.isEmpty) await this.#posted.wait({ scope });
      await this.#sendNext();
      if (this.#isFailing) await pause(RETRY_PAUSE, scope);
    }
  }

  /** The last try, when the cache closes. Whoever flushes after that learns how it went. */
  async close(): Promise<void> {
    const failure = await this.#sendNext();
    this.#next.sent.complete(
      failure ?? { error: new Error("The cache is closed, so Redis cannot be told") },
    );
    await this.#swept;
  }

  async #sendNext(): Promise<Failure | undefined> {
    if (this.#next.isEmpty) return undefined;
    const batch = (this.#sending = this.#next);
    this.#next = new Batch();
    const failure = await this.#send(batch).then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
    if (failure) this.#keepOwing(batch, failure);
    // Once for each outage, not for each retry.
    if (failure && !this.#isFailing) this.#host.report(failure.error);
    this.#isFailing = failure !== undefined;
    this.#sending = undefined;
    batch.sent.complete(failure);
    return failure;
  }

  async #send({ isClear, changes }: Batch): Promise<void> {
    if (isClear) {
      await this.#connection.run(CLEAR, crypto.randomUUID(), [], []);
      this.#swept = this.#swept
        .then(() => sweep(this.#connection))
        .catch((error: unknown) => this.#host.report(error));
    }
    const list = [...changes.values()];
    for (let start = 0; start < list.length; start += CHUNK) {
      await sendChanges(this.#connection, list.slice(start, start + CHUNK), this.#host.longestStay);
    }
  }

  #keepOwing(failed: Batch, failure: Failure): void {
    const next = this.#next;
    if (next.isClear) return;
    next.isClear = failed.isClear;
    for (const { name, action } of failed.changes.values()) {
      if (next.changes.has(name)) continue;
      next.changes.set(name, invalidationOf(name));
      if (action === "write") this.#refusal ??= failure;
    }
    if (next.changes.size > MOST_OWED) this.postClear();
  }
}
