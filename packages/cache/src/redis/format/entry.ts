/** An entry of format 1, as it is read. The scripts write it. */
export interface Stored {
  readonly generation: string;
  /** The time of its write as it stands there, after up to three zeros that add up its `MARK`s. */
  readonly stamp: string;
  readonly writtenAt: number;
  readonly expiresAt: number;
  /** Told by a leading zero in the expiry, which earlier releases read past. */
  readonly isOwn: boolean;
  readonly payload: string;
}

/** `put` is for a value that was not loaded, and `listed` for one from a cache with tags. */
export const MARK = { put: 1, listed: 2 } as const;

export function isMarkedListed({ stamp }: Stored): boolean {
  return stamp.startsWith("0".repeat(MARK.listed));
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
    stamp: written,
    writtenAt: Number(written),
    expiresAt,
    isOwn: expires[0] === "0",
    payload: text.slice(head.length),
  };
}

export function unreadable(name: string, cause?: unknown): Error {
  return new Error(
    `The entry ${name} in Redis cannot be read, so it counts as a miss`,
    cause === undefined ? undefined : { cause },
  );
}
