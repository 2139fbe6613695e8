/** The `redis` package, versions 5 and 6: `createClient`, `createSentinel` and `createCluster`. */
import type { createClient } from "redis";
import { anyOf, type Adapter, type Line, type LineEvents } from "./adapter.js";

type Client = ReturnType<typeof createClient>;

/** The three kinds differ in how a command is routed, and in how one node's own client is reached. */
interface AnyClient {
  readonly isOpen: boolean;
  readonly isReady?: boolean;
  readonly options?: { readonly keyPrefix?: string | Buffer };
  readonly _keyPrefix?: string | Buffer;
  readonly masters?: readonly object[];
  sendCommand(...args: unknown[]): Promise<unknown>;
  nodeClient(node: object): Promise<Client>;
  /** Not public, but a Sentinel of version 5 has no other way to a connection of one's own. */
  _execute<T>(isReadonly: boolean, use: (master: Client) => Promise<T>): Promise<T>;
}

/** The user's own mapping would turn replies into buffers. */
const PLAIN = { typeMapping: {} };

function listenOn(node: Client, channel: string, events: LineEvents): Line {
  // An idle listener is healthy, whatever timeout suits the user's commands.
  const socket = {
    ...node.options?.socket,
    reconnectStrategy: false as const,
    socketTimeout: undefined,
  };
  const client = node.duplicate({ socket, clientSideCache: undefined });
  let [hasSocket, isClosed] = [false, false];
  const destroy = (): unknown => client.isOpen && client.destroy();
  client.on("error", (error) => events.onLost(error));
  // Version 5 leaks a socket that is destroyed while it is still connecting.
  client.on("connect", () => {
    hasSocket = true;
    if (isClosed) queueMicrotask(destroy);
  });
  client.unref();
  return {
    subscribed: client
      .connect()
      .then(() => client.subscribe(channel, (text) => events.onMessage(text))),
    ping: () => client.ping(),
    close() {
      isClosed = true;
      if (hasSocket) destroy();
    },
  };
}

export function adaptNodeRedis(given: object): Adapter {
  const client = given as AnyClient;
  const [isCluster, isSentinel] = ["masters" in given, "getSentinelNode" in given];
  const nodeOf = (master?: object): Promise<Client> =>
    isCluster
      ? client.nodeClient(master ?? anyOf(client.masters ?? []))
      : isSentinel
        ? client._execute(false, async (node) => node)
        : Promise.resolve(given as Client);
  return {
    isCluster,
    keyPrefix: String(client.options?.keyPrefix ?? client._keyPrefix ?? ""),
    database: isSentinel ? undefined : ((given as Client).options?.database ?? 0),
    get isReady() {
      return client.isReady ?? client.isOpen;
    },
    send(head, keys, tail, abortSignal, deadline) {
      const command = head.concat(keys, tail, deadline ?? []);
      const options = abortSignal ? { ...PLAIN, abortSignal } : PLAIN;
      if (isCluster) return client.sendCommand(keys[0], false, command, options);
      if (!isSentinel) return client.sendCommand(command, options);
      // This is what its `sendCommand` does. It calls back again for each new connection.
      let tries = 0;
      return client._execute(false, (node) =>
        node.sendCommand(deadline && tries++ > 0 ? command.with(-1, "0") : command, options),
      );
    },
    async masters() {
      const nodes = await Promise.all((client.masters ?? [undefined]).map(nodeOf));
      return nodes.map((node) => (command) => node.sendCommand(command, PLAIN));
    },
    listen: async (channel, events) => listenOn(await nodeOf(), channel, events),
  };
}
