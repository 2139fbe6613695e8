import { cancellable, Condition, type Scope, type WaitOptions } from "@coscope/core";
import type { TierHost } from "../loading/shared-tier.js";
import { noop } from "../store/check.js";
import { isWrite, noRoom, tooLate, type Change } from "./change.js";
import { EVENT, type Event } from "./format/message.js";
import { encodeTag, type Shard } from "./format/names.js";
import type { Connection } from "./link/connection.js";
import { allOf } from "./link/gathering.js";
import { pause, realNow, within } from "./link/real-time.js";
import { ANNOUNCE, CHANGED, CLEAR } from "./scripts/changes.js";
import { sweep } from "./sweep.js";
import type { Writer } from "./writer.js";

/** While Redis is away, more changed keys than this become one `invalidateAll`. */
const MOST_OWED = 100_000;
/** How many scripts for tags may be on their way at once. Each tag takes one for each shard. */
const TAG_SCRIPTS = 256;
const RETRY_PAUSE = 100;

export function invalidationOf(name: string): Change {
  return { name, event: EVENT.invalidated, action: "delete" };
}

/** What Redis has is outdated by a put that was sent at `since` and has failed, unless it has been put later. */
function inPlaceOfPut(name: string, since: number): Change {
  return { name, event: EVENT.invalidated, action: "deleteUnlessPut", since };
}

interface Failure {
  readonly error: unknown;
}

/** What one round sends, and who waits for it. */
class Batch {
  isClear = false;
  readonly tags = new Set<string>();
  readonly changes = new Map<string, Change>();
  /** The names that have been put with each tag. */
  readonly byTag = new Map<string, Set<string>>();
  /** Takes the error that kept Redis from being told, or `undefined`. */
  complete: (failure: Failure | undefined) => void = noop;
  readonly sent = new Promise<Failure | undefined>((resolve) => (this.complete = resolve));

  /** Set if Redis had no room for one of its puts. */
  refusal: Failure | undefined;

  get hasPuts(): boolean {
    return [...this.changes.values()].some(isWrite);
  }

  get isEmpty(): boolean {
    return !this.isClear && this.changes.size === 0 && this.tags.size === 0;
  }
}

/**
 * Carries puts and invalidations to Redis, in the background. What could not be sent is sent later
 * as an invalidation: a late put might overwrite a newer value, and no message at all would let an
 * old one come back.
 */
export class Outbox {
  readonly #connection: Connection;
  readonly #writer: Writer;
  readonly #host: TierHost;
  readonly #posted = new Condition();
  #next = new Batch();
  #sending: Batch | undefined;
  /** Sweeps go beside the sending, one after another, so that a long one holds up no read. */
  #swept = Promise.resolve();
  #isFailing = false;
  /** A put that never reached Redis, which the next `flush` has to own up to. */
  #refusal: Failure | undefined;

  constructor(connection: Connection, writer: Writer, host: TierHost) {
    this.#writer = writer;
    this.#connection = connection;
    this.#host = host;
  }

  post(change: Change): void {
    const { changes, byTag } = this.#open();
    changes.set(change.name, change);
    for (const tag of change.tags ?? [])
      byTag.set(tag, (byTag.get(tag) ?? new Set()).add(change.name));
  }

  postTag(tag: string): void {
    const { tags, changes, byTag } = this.#open();
    tags.add(tag);
    // Tags are sent first, so an earlier put must not come after its tag's invalidation.
    for (const name of byTag.get(tag) ?? [])
      if (changes.get(name)?.tags?.includes(tag)) this.post(invalidationOf(name));
    byTag.delete(tag);
  }

  /** For a put whose value cannot be encoded. The value that Redis has is outdated all the same. */
  refuse(name: string, error: unknown): void {
    this.#refusal ??= { error };
    this.post(invalidationOf(name));
    this.#host.report(error);
  }

  postClear(): void {
    const batch = this.#open();
    batch.changes.clear();
    batch.tags.clear();
    batch.isClear = true;
  }

  /** The batch that Redis must have before `names` are read, or the read could undo a change of this process's. */
  owing(names: readonly string[]): Batch | undefined {
    if (!this.#sending && this.#next.isEmpty) return undefined;
    return [this.#next, this.#sending].find(
      (batch) =>
        batch &&
        (batch.isClear || batch.tags.size > 0 || names.some((name) => batch.changes.has(name))),
    );
  }

  async caughtUpOn(names: readonly string[], options: WaitOptions): Promise<void> {
    const batch = this.owing(names);
    // While Redis is away this would wait out a pause only to fail.
    if (batch && this.#isFailing)
      this.#connection.checkUsable(this.#connection.names.shardOf(names[0]));
    if (!batch) return;
    // A long queue of tags, say, would otherwise hold up every miss for as long as it lasts.
    const failure = await cancellable(within(this.#connection.timeout, batch.sent), options);
    if (failure) throw failure.error;
  }

  async flush(options: WaitOptions | undefined): Promise<void> {
    const [refusal, sending] = [this.#refusal, this.#sending];
    const last = this.#next.isEmpty ? sending : this.#next;
    const earlier = sending && (await cancellable(sending.sent, options));
    // An invalidation of the earlier batch is tried again in the last. A put is not.
    const failure =
      (last && (await cancellable(last.sent, options))) ??
      refusal ??
      last?.refusal ??
      sending?.refusal ??
      (sending?.hasPuts ? earlier : undefined);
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
    this.#next.complete(
      failure ?? { error: new Error("The cache is closed, so Redis cannot be told") },
    );
    await this.#swept;
  }

  async #sendNext(): Promise<Failure | undefined> {
    if (this.#next.isEmpty) return undefined;
    const batch = (this.#sending = this.#next);
    this.#next = new Batch();
    const sentAt = realNow();
    const failure = await this.#send(batch).then(
      () => undefined,
      (error: unknown) => ({ error }),
    );
    if (failure) this.#keepOwing(batch, failure, sentAt);
    // Once for each outage, not for each retry.
    if (failure && !this.#isFailing) this.#host.report(failure.error);
    this.#isFailing = failure !== undefined;
    this.#sending = undefined;
    batch.complete(failure);
    return failure;
  }

  /** The batch that takes changes now. */
  #open(): Batch {
    const batch = this.#next;
    if (batch.isEmpty) this.#host.keepAlive(() => batch.sent.then(noop));
    this.#posted.notify();
    return batch;
  }

  async #send(batch: Batch): Promise<void> {
    if (batch.isClear) await this.#clear();
    const atOnce = TAG_SCRIPTS / this.#connection.names.shards.length;
    // One that is done leaves the batch, or a long queue that keeps meeting a timeout would never end.
    const invalidate = (tag: string): Promise<unknown> =>
      this.#invalidateTag(tag).then(() => batch.tags.delete(tag));
    for (let tags = [...batch.tags]; tags.length > 0;)
      await allOf(tags.splice(0, atOnce).map(invalidate));
    const changes = [...batch.changes.values()];
    await this.#writer.send(changes);
    // A reply that came in time shows that the delay was this process's own, or that the clock has jumped.
    await this.#writer.send(changes.filter(({ reply }) => reply === CHANGED.late));
    if (changes.some(({ reply }) => reply === CHANGED.late || reply === CHANGED.resent))
      throw tooLate();
    if (!changes.some(({ reply }) => reply === CHANGED.noRoom)) return;
    batch.refusal = { error: noRoom() };
    this.#refusal ??= batch.refusal;
    this.#host.report(batch.refusal.error);
  }

  /** Runs `work` on every shard, and then tells the other processes, who may at once read any of them. */
  async #everywhere(
    event: Event,
    name: string,
    work: (shard: Shard) => Promise<unknown>,
  ): Promise<void> {
    const { shards } = this.#connection.names;
    await allOf(shards.map(work));
    await this.#connection.run(ANNOUNCE, shards[0], [], [event, name]);
  }

  async #clear(): Promise<void> {
    await this.#everywhere(EVENT.cleared, "", (shard) =>
      this.#connection.run(CLEAR, shard, [], []),
    );
    this.#swept = this.#swept
      .then(() => sweep(this.#connection, this.#writer))
      .catch((error: unknown) => this.#host.report(error));
  }

  #invalidateTag(tag: string): Promise<void> {
    return this.#everywhere(EVENT.tagInvalidated, encodeTag(tag), (shard) =>
      this.#writer.invalidateTag(shard, tag),
    );
  }

  #keepOwing(failed: Batch, failure: Failure, sentAt: number): void {
    const next = this.#next;
    if (next.isClear) return;
    next.isClear = failed.isClear;
    for (const tag of failed.tags) next.tags.add(tag);
    for (const change of failed.changes.values()) {
      if (next.changes.has(change.name)) continue;
      next.changes.set(change.name, isWrite(change) ? inPlaceOfPut(change.name, sentAt) : change);
      if (isWrite(change)) this.#refusal ??= failure;
    }
    if (next.changes.size + next.tags.size > MOST_OWED) this.postClear();
  }
}
