import type { Found } from "../../loading/shared-tier.js";
import type { Codec } from "../codec.js";

/** An entry of format 1, as it is read. The scripts write it. */
export interface Stored {
  readonly generation: string;
  readonly writtenAt: number;
  readonly expiresAt: number;
  /** Told by a leading zero in the expiry, which earlier releases read past. */
  readonly isOwn: boolean;
  readonly payload: string;
}

const HEAD = /^1\|([^|]*)\|(\d+)\|(\d*)\|/;
/** An own lifetime without an end is written as this. */
const NEVER = 9e15;

/** Gives `undefined` for a text that is no entry of this format. */
export function parseEntry(text: string): Stored | undefined {
  const match = HEAD.exec(text);
  if (!match) return undefined;
  const [head, generation, written, expires] = match;
  const expiresAt = expires === "" || Number(expires) >= NEVER ? Infinity : Number(expires);
  return {
    generation,
    writtenAt: Number(written),
    expiresAt,
    isOwn: expires[0] === "0",
    payload: text.slice(head.length),
  };
}

/** `now` is the server's time, at the latest, so that a copy never outlives the original. Throws if it cannot be decoded. */
export function foundOf<V>(
  { payload, writtenAt, expiresAt, isOwn }: Stored,
  now: number,
  codec: Codec<V>,
): Found<V> {
  const value = codec.decode(payload);
  if (value === undefined) throw new TypeError("The codec gave undefined");
  return { value, lifespan: expiresAt - now, age: Math.max(0, now - writtenAt), isOwn };
}

export function unreadable(name: string, cause?: unknown): Error {
  return new Error(
    `The entry ${name} in Redis cannot be read, so it counts as a miss`,
    cause === undefined ? undefined : { cause },
  );
}
