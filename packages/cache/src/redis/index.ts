/**
 * A cache tier that several processes share, on Redis.
 *
 * @module @coscope/cache/redis
 */
export type { Codec } from "./codec.js";
export type { AnyRedisClient, RedisClient } from "./clients/adapt.js";
export { redisTier, type RedisTierOptions } from "./redis-tier.js";
