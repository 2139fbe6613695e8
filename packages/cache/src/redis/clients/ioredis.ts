/** The `ioredis` package: `Redis`, alone or with sentinels, and `Cluster`. */
import type { Cluster, Redis } from "ioredis";
import { anyOf, type Adapter, type Line, type LineEvents } from "./adapter.js";
import { withDeadline } from "./ioredis-resends.js";

function listenOn(node: Redis, channel: string, events: LineEvents): Line {
  const client = node.duplicate({
    lazyConnect: true,
    retryStrategy: () => null,
    sentinelRetryStrategy: () => null,
    // An idle listener is healthy, and the tier keeps its own time.
    socketTimeout: undefined,
    commandTimeout: undefined,
    // These would keep connections to the sentinels open.
    failoverDetector: false,
  });
  client.on("error", (error) => events.onLost(error));
  client.on("end", () => events.onLost(new Error("Redis has closed the connection")));
  client.on("connect", () => client.stream.unref());
  client.on("message", (_, text: string) => events.onMessage(text));
  return {
    subscribed: client.connect().then(() => client.subscribe(channel)),
    ping: () => client.ping(),
    close: () => client.disconnect(),
  };
}

type Argument = string | Buffer;

/**
 * A Cluster's automatic pipeline fails as a whole if its keys turn out to be on two masters: while a slot
 * moves, and before version 5.11 for any two scripts. A pipeline of one's own stays out of it.
 */
async function callAlone(client: Redis, name: string, args: Argument[]): Promise<unknown> {
  const [[error, reply]] = (await client.pipeline().call(name, args).exec()) ?? [];
  if (error) throw error;
  return reply;
}

export function adaptIoredis(given: object): Adapter {
  const client = given as Redis;
  const cluster = client.isCluster ? (given as Cluster) : undefined;
  // A replica may still have what has been invalidated.
  if ((cluster?.options.scaleReads ?? "master") !== "master" || client.options.role === "slave")
    throw new TypeError(
      "redisTier: client must read from masters, so without scaleReads or the role of a slave",
    );
  const keyPrefix = client.options.keyPrefix ?? "";
  const nodes = (): Redis[] => cluster?.nodes("master") ?? [client];
  const call = (name: string, args: Argument[]): Promise<unknown> =>
    cluster?.options.enableAutoPipelining ? callAlone(client, name, args) : client.call(name, args);
  let hasBeenReady = false;
  return {
    isCluster: !!cluster,
    keyPrefix,
    database: client.options.db ?? 0,
    get isReady() {
      // Unlike the other library, this one is used without waiting for it to connect.
      hasBeenReady ||= client.status === "ready";
      return (
        client.status === "ready" ||
        (!hasBeenReady && ["wait", "connecting", "connect"].includes(client.status))
      );
    },
    // The client puts its prefix before the keys itself.
    send([name, ...head], keys, tail, _, deadline) {
      const bare = keyPrefix ? keys.map((key) => key.slice(keyPrefix.length)) : keys;
      const [command, args] = [name.toLowerCase(), head.concat(bare, tail)];
      return deadline === undefined
        ? call(command, args)
        : withDeadline(client, deadline, (last) => call(command, [...args, last]));
    },
    masters: async () =>
      nodes().map(
        (node) =>
          ([name, ...args]) =>
            node.call(name.toLowerCase(), args),
      ),
    async listen(channel, events) {
      if (cluster && cluster.status !== "ready") await cluster.ping();
      return listenOn(anyOf(nodes()), channel, events);
    },
  };
}
