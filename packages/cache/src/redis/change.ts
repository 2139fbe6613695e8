import type { Timed } from "../front/change-sink.js";
import { misuse, noop } from "../store/check.js";
import type { Codec } from "./codec.js";
import { encodeTag } from "./format/names.js";
import type { Connection } from "./link/connection.js";
import { CHANGE, type Event } from "./scripts/prelude.js";

/** One key's change, ready to be sent. */
export interface Change {
  readonly name: string;
  readonly event: Event;
  readonly action: "write" | "own" | "delete" | "none";
  readonly payload?: string;
  readonly tags?: readonly string[] | undefined;
  /** On this process's clock, so that time spent in a queue does not lengthen the entry's life. */
  readonly expiresAt?: number;
}

export function isWrite({ payload }: Change): boolean {
  return payload !== undefined;
}

export function writeOf<V>(
  name: string,
  event: Event,
  { value, lifespan, isOwn, tags }: Timed<V>,
  codec: Codec<V>,
): Change {
  const payload = codec.encode(value);
  if (typeof payload !== "string") misuse("The result of codec.encode", "a string", payload);
  // Half of a surrogate pair would not survive UTF-8. JSON escapes them, but another codec may not.
  if (/\p{Surrogate}/u.test(payload))
    misuse("The result of codec.encode", "valid Unicode", payload);
  return {
    name,
    event,
    action: isOwn ? "own" : "write",
    payload,
    tags,
    expiresAt: performance.now() + lifespan,
  };
}

/** Milliseconds as Redis takes them. Beyond some 30,000 years it is for ever, which is "". */
export function wireTime(ms: number): string {
  return ms < 1e15 ? String(Math.max(0, Math.floor(ms))) : "";
}

export function noRoom(): Error {
  return new Error("Redis is out of memory (OOM), so a value was not stored there");
}

/**
 * Makes the changes, and tells `onReply` what has become of each. With a `token`, only those whose lease
 * it still holds are made. Redis keeps an entry for `longestStay` at most.
 */
export function sendChanges(
  connection: Connection,
  changes: readonly Change[],
  { token, longestStay = Infinity }: { readonly token?: string; readonly longestStay?: number },
  onReply: (change: Change, reply: number) => void = noop,
): Promise<void> {
  // Giving up a lease is queued even behind a stall: the claim that took it may be in that queue.
  const evenIfStalled = changes.every(({ action }) => action === "none");
  const items = changes.map((change) => ({
    name: change.name,
    args: [change.payload ?? ""],
    change,
  }));
  return connection.inChunks(items, async (shard, chunk) => {
    const now = performance.now();
    const args = chunk.flatMap(
      ({ change: { name, event, action, payload = "", tags = [], expiresAt = Infinity } }) => {
        const times = [expiresAt - now, Math.min(expiresAt - now, longestStay)].map(wireTime);
        return [name, event, action, payload, ...times, tags.map(encodeTag).join(" ")];
      },
    );
    const replies = await connection.run(
      CHANGE,
      shard,
      [token ? "leased" : "forced", ...args],
      token,
      evenIfStalled,
    );
    (replies as number[]).forEach((reply, index) => onReply(chunk[index].change, reply));
  });
}
