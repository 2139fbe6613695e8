import { misuse } from "../../store/check.js";
import type { Adapter } from "./adapter.js";
import { adaptIoredis } from "./ioredis.js";
import { adaptNodeRedis } from "./node-redis.js";

/** A connected client from `createClient` of the `redis` package, version 5 or 6. */
export interface RedisClient {
  /** Whether it is connected now. */
  readonly isReady: boolean;
  /** Carries all of the tier's commands. */
  sendCommand(args: string[]): Promise<unknown>;
  /** Makes the one extra connection on which the tier hears from other processes. */
  duplicate(): unknown;
}

/** A client of `redis` 5 or 6 or of `ioredis`: alone, behind Sentinel or as a Cluster. */
export interface AnyRedisClient {
  /** Each kind has this, with arguments of its own. */
  sendCommand(...args: never[]): unknown;
}

function refuse(client: unknown): never {
  misuse(
    "redisTier: client",
    "from createClient, createSentinel or createCluster of redis 5 or 6, or a Redis or Cluster of ioredis",
    client,
  );
}

/** Throws unless `client` has the shape of one that there is an adapter for. */
export function checkClient(client: unknown): void {
  const has = (name: string): boolean => name in Object(client);
  const isVersion4 = has("isOpen") && !has("destroy");
  if (!has("sendCommand") || !(has("duplicate") || has("getSentinelNode")) || isVersion4)
    refuse(client);
}

export function adapt(client: object): Adapter {
  if ("isOpen" in client) return adaptNodeRedis(client);
  return "status" in client && "call" in client ? adaptIoredis(client) : refuse(client);
}
