/** The messages on the channel. The scripts write them, and docs/redis.md has their format. */

/** What a message says has happened. */
export const EVENT = {
  put: "p",
  invalidated: "i",
  refreshed: "r",
  released: "w",
  /** A lease has ended with a value stored. It travels within a message of `released`. */
  loaded: "+",
  cleared: "c",
  tagInvalidated: "t",
} as const;

export type Event = (typeof EVENT)[keyof typeof EVENT];

/** Who is listening. */
interface Hearer {
  readonly sender: string;
  readonly database: string | undefined;
}

/** Calls `tell` with each event of the message, unless that is the hearer's own or another database's. */
export function readMessage(
  text: string,
  { sender, database }: Hearer,
  tell: (event: string, name: string) => void,
): void {
  if (text.startsWith(sender)) return;
  // Where either side names no database, the message counts for all.
  const [, event, name = "", about = database, ...ended] = text.split(" ");
  if (about !== (database ?? about)) return;
  if (ended.length === 0) tell(event, name);
  for (const each of ended)
    if (each.startsWith(EVENT.loaded)) tell(EVENT.loaded, each.slice(1));
    else tell(EVENT.released, each);
}
