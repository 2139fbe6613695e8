/** A connection on which the tier listens. It never reconnects, because each gap has to be known. */
export interface Line {
  /** Resolves once messages will arrive. */
  readonly subscribed: Promise<unknown>;
  ping(): Promise<unknown>;
  /** It may be called in any state. */
  close(): void;
}

export interface LineEvents {
  onMessage(text: string): void;
  onLost(error: unknown): void;
}

/** One master, for a command that has no key to be routed by. */
export type Master = (command: string[]) => Promise<unknown>;

/** All that the tier needs of a client. Only the files beside this one know which library it is from. */
export interface Adapter {
  readonly isCluster: boolean;
  /** What the client puts before each key. The tier's keys have it already. */
  readonly keyPrefix: string;
  /** The database that the client's options name, if it shows them. */
  readonly database: number | undefined;
  readonly isReady: boolean;
  /**
   * Sends `head`, `keys` and `tail` as one command to the master that has the keys. If `unsent` aborts
   * while the command is still queued, it should not be sent.
   *
   * A `deadline` goes last. If the client loses its connection and sends the command again, that must
   * read as 0: the command may have run already, and others have had time to change the keys.
   */
  send(
    head: string[],
    keys: string[],
    tail: string[],
    unsent?: AbortSignal,
    deadline?: string,
  ): Promise<unknown>;
  masters(): Promise<Master[]>;
  /** Opens a line to a master. It keeps no process alive. */
  listen(channel: string, events: LineEvents): Promise<Line>;
}

export function anyOf<T>(nodes: readonly T[]): T {
  if (nodes.length === 0) throw new Error("Redis is not connected");
  return nodes[Math.floor(Math.random() * nodes.length)];
}
