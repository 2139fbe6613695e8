import type { Timed } from "../front/change-sink.js";
import { misuse } from "../store/check.js";
import type { Codec } from "./codec.js";
import type { Connection } from "./connection.js";
import { CHANGE, type EVENT } from "./scripts.js";

/** One key's change, ready to be sent. */
export interface Change {
  readonly name: string;
  readonly event: (typeof EVENT)[keyof typeof EVENT];
  readonly action: "write" | "delete" | "none";
  readonly payload?: string;
  /** On this process's clock, so that time spent in a queue does not lengthen the entry's life. */
  readonly expiresAt?: number;
}

export function writeOf<V>(
  name: string,
  event: Change["event"],
  { value, lifespan }: Timed<V>,
  codec: Codec<V>,
): Change {
  const payload = codec.encode(value);
  if (typeof payload !== "string") misuse("The result of codec.encode", "a string", payload);
  // Half of a surrogate pair would not survive UTF-8. JSON escapes them, but another codec may not.
  if (/\p{Surrogate}/u.test(payload))
    misuse("The result of codec.encode", "valid Unicode", payload);
  return { name, event, action: "write", payload, expiresAt: performance.now() + lifespan };
}

/** Milliseconds as Redis takes them. Beyond some 30,000 years it is for ever, which is "". */
export function wireTime(ms: number): string {
  return ms < 1e15 ? String(Math.max(0, Math.floor(ms))) : "";
}

/**
 * Makes the changes, and gives whether each was made. With a `token`, only those whose lease it
 * still holds are. Redis keeps an entry for `longestStay` at most.
 */
export async function sendChanges(
  connection: Connection,
  changes: readonly Change[],
  longestStay: number,
  token?: string,
): Promise<boolean[]> {
  const args = changes.flatMap(({ name, event, action, payload = "", expiresAt = Infinity }) => {
    const lifespan = expiresAt - performance.now();
    return [
      name,
      event,
      action,
      payload,
      wireTime(lifespan),
      wireTime(Math.min(lifespan, longestStay)),
    ];
  });
  const names = changes.map(({ name }) => name);
  const mode = token ? "leased" : "forced";
  // Giving up a lease is queued even behind a stall: the claim that took it may be in that queue.
  const evenIfStalled = changes.every(({ action }) => action === "none");
  const made = await connection.run(CHANGE, token ?? crypto.randomUUID(), names, [mode, ...args], {
    evenIfStalled,
  });
  return (made as number[]).map((each) => each === 1);
}
