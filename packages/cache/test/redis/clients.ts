/** Each library's client for each topology, made as its manual says. */
import { Cluster, Redis } from "ioredis";
import * as redis6 from "redis";
import * as redis5 from "redis5";
import { HOST } from "./topologies.js";

export const LIBRARIES = ["redis 6", "redis 5", "ioredis"];

const ignore = () => {};

function connectIoredis({ kind, ports }, options) {
  const nodes = ports.map((port) => ({ host: HOST, port }));
  const client =
    kind === "cluster"
      ? new Cluster(nodes, options)
      : new Redis({
          ...(kind === "alone" ? nodes[0] : { name: "main", sentinels: nodes }),
          ...options,
        });
  return { client: client.on("error", ignore), close: () => client.disconnect() };
}

export async function connect(
  library,
  address,
  { socket = {}, isAwaited = true, ...options } = {},
) {
  if (library === "ioredis") return connectIoredis(address, options);
  const redis = library === "redis 5" ? redis5 : redis6;
  const nodes = address.ports.map((port) => ({ host: HOST, port }));
  const client = {
    alone: () => redis.createClient({ socket: { ...nodes[0], ...socket }, ...options }),
    sentinel: () => redis.createSentinel({ name: "main", sentinelRootNodes: nodes, ...options }),
    cluster: () =>
      redis.createCluster({ rootNodes: nodes.map((socket) => ({ socket })), ...options }),
  }[address.kind]();
  const connecting = client.on("error", ignore).connect();
  if (isAwaited) await connecting;
  return { client, close: () => client.isOpen && client.destroy() };
}
