import type { Timed } from "../front/change-sink.js";
import { misuse } from "../store/check.js";
import type { Codec } from "./codec.js";
import type { Event } from "./format/message.js";
import { realNow } from "./link/real-time.js";

/** One key's change, ready to be sent. */
export interface Change {
  readonly name: string;
  readonly event: Event;
  /**
   * "own" writes with the entry's own lifetime. "deleteIfListed" looks in the record of the one tag.
   * "deleteUnlessPut" spares a value that was put after `since`, on this process's clock.
   */
  readonly action: "write" | "own" | "delete" | "deleteIfListed" | "deleteUnlessPut" | "none";
  readonly since?: number;
  /** If it is set, the change is made only while this still holds the key's lease. */
  readonly holder?: string | undefined;
  readonly payload?: string;
  readonly tags?: readonly string[] | undefined;
  /** On this process's clock, so that time spent in a queue does not lengthen the entry's life. */
  readonly expiresAt?: number;
  /** One of `CHANGED`, once Redis has answered. */
  reply?: number;
}

export function isWrite({ payload }: Change): boolean {
  return payload !== undefined;
}

export function writeOf<V>(
  name: string,
  event: Event,
  { value, lifespan, isOwn, tags }: Timed<V>,
  codec: Codec<V>,
  holder?: string,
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
    holder,
    payload,
    tags,
    expiresAt: realNow() + lifespan,
  };
}

/** Milliseconds as Redis takes them. Beyond some 30,000 years it is for ever, which is "". */
export function wireTime(ms: number): string {
  return ms < 1e15 ? String(Math.max(0, Math.floor(ms))) : "";
}

export function tooLate(): Error {
  return new Error(
    "A put reached Redis after its timeout or after a lost connection, so it was not stored there",
  );
}

export function noRoom(): Error {
  return new Error("Redis is out of memory (OOM), so a value was not stored there");
}
