import type { Scope, WaitOptions } from "@coscope/core";
import { OPEN_TIER, type Timed } from "../front/change-sink.js";
import type {
  Asked,
  Claim,
  Found,
  Produce,
  SharedTier,
  Tier,
  TierHost,
  TierSource,
} from "../loading/shared-tier.js";
import { hasMethods, misuse, numberWhere, objectOf } from "../store/check.js";
import type { Id } from "../store/table.js";
import { writeOf } from "./change.js";
import { adapt, checkClient, type AnyRedisClient, type RedisClient } from "./clients/adapt.js";
import { jsonCodec, type Codec } from "./codec.js";
import { EVENT } from "./format/message.js";
import { decodeId, decodeTag, encodeId, Names } from "./format/names.js";
import { Inspector } from "./inspector.js";
import { Leases } from "./leases.js";
import { Connection } from "./link/connection.js";
import { Subscription } from "./link/subscription.js";
import { invalidationOf, Outbox } from "./outbox.js";
import { Reader } from "./reader.js";
import { SharedLoad, type LoadContext } from "./shared-load.js";
import { Writer } from "./writer.js";

/** Options of {@link redisTier}. */
export interface RedisTierOptions<V> {
  /** Your client, of `redis` or `ioredis`. It stays yours: close it after the cache. */
  readonly client: RedisClient | AnyRedisClient;
  /** Caches with the same prefix share their entries, and no others can reach them. */
  readonly prefix: string;
  /** By default JSON, which refuses a value that would not come back the same. */
  readonly codec?: Codec<V> | undefined;
  /** Milliseconds to wait for Redis before going on without it. The default is 1000. */
  readonly timeout?: number | undefined;
  /** Milliseconds after which others take over from a loader that has died. The default is 3000. */
  readonly lease?: number | undefined;
}

class RedisTier<V> implements Tier<V>, LoadContext<V> {
  readonly connection: Connection;
  readonly codec: Codec<V>;
  readonly inspector: Inspector<V>;
  readonly leases: Leases;
  readonly writer: Writer;
  readonly host: TierHost;
  readonly #outbox: Outbox;
  readonly #reader: Reader<V>;
  readonly #subscription: Subscription;
  readonly #watchers = new Map<string, Set<() => void>>();

  constructor(
    {
      client,
      prefix,
      codec = jsonCodec as Codec<V>,
      timeout = 1000,
      lease = 3000,
    }: RedisTierOptions<V>,
    cache: TierHost,
  ) {
    const adapter = adapt(client);
    const connection = (this.connection = new Connection(
      adapter,
      new Names(prefix, adapter),
      timeout,
      !!cache.tagsOf,
    ));
    // A refusal is reported when it is found, and not again for each call that meets it.
    const report = (error: unknown): void =>
      error === connection.refusal ? undefined : cache.report(error);
    const host = (this.host = { ...cache, report });
    // A read or a renewal may outlast the cache, and then fail because its client has been closed too.
    const reportWhileOpen = (error: unknown): void => void (host.scope.isActive && report(error));
    this.inspector = new Inspector(connection, codec, host);
    this.#reader = new Reader(connection, this.inspector, reportWhileOpen);
    this.codec = codec;
    const leases = (this.leases = new Leases(connection, Math.ceil(lease), host.longestAge));
    const writer = (this.writer = new Writer(connection, host));
    const outbox = (this.#outbox = new Outbox(connection, writer, host));
    const subscription = (this.#subscription = new Subscription(this.connection, {
      onMessage: (event, name) => this.#onMessage(event, name),
      onGap: () => {
        this.#reader.forgetClock();
        this.#onMessage(EVENT.cleared, "");
      },
      report,
    }));
    async function send(scope: Scope): Promise<void> {
      // A put that went out before this process was listening could be outdated unnoticed.
      await subscription.firstAttempt.await({ scope });
      await outbox.run(scope);
    }
    host.scope.launch((scope) => subscription.run(scope), { name: "redis subscription" });
    host.scope.launch(send, { name: "redis outbox" });
    host.scope.launch((scope) => leases.run(scope, reportWhileOpen), { name: "redis leases" });
    host.scope.defer(() => outbox.close());
    host.scope.defer(() => writer.released());
  }

  checkId(id: Id): void {
    encodeId(id);
  }

  read(keys: readonly Asked[], isLast: boolean): Promise<(Found<V> | undefined)[] | undefined> {
    const names = keys.map(({ id }) => encodeId(id));
    const { scope } = this.host;
    const readying = this.ready(names, scope);
    if (!readying) return this.#reader.read(keys, names, isLast);
    return readying.then(
      () => this.#reader.read(keys, names, isLast),
      (error: unknown) => void (scope.isActive && this.host.report(error)),
    );
  }

  load(claims: Claim<V>[], produce: Produce<V>, scope: Scope): Promise<void> {
    return new SharedLoad(this, claims, produce, scope).run();
  }

  put(id: Id, entry: Timed<V>): void {
    const name = encodeId(id);
    try {
      this.#outbox.post(writeOf(name, EVENT.put, entry, this.codec));
    } catch (error) {
      this.#outbox.refuse(name, error);
    }
  }

  invalidate(id: Id): void {
    this.#outbox.post(invalidationOf(encodeId(id)));
  }

  invalidateTag(tag: string): void {
    this.#outbox.postTag(tag);
  }

  invalidateAll(): void {
    this.#outbox.postClear();
  }

  flush(options: WaitOptions | undefined): Promise<void> {
    return this.#outbox.flush(options);
  }

  ready(names: string[], scope: Scope): Promise<void> | undefined {
    // Fast path: there is seldom anything to wait for.
    if (this.#subscription.firstAttempt.isCompleted && !this.#outbox.owing(names)) return undefined;
    return this.#subscription.ready(scope).then(() => this.#outbox.caughtUpOn(names, { scope }));
  }

  watch(name: string, onNews: () => void): () => void {
    const watchers = this.#watchers.get(name) ?? new Set();
    this.#watchers.set(name, watchers.add(onNews));
    return () => {
      watchers.delete(onNews);
      if (watchers.size === 0) this.#watchers.delete(name);
    };
  }

  #onMessage(event: string, name: string): void {
    const { host } = this;
    const concerned =
      event === EVENT.cleared ? [...this.#watchers.values()] : [this.#watchers.get(name) ?? []];
    for (const watchers of concerned) for (const onNews of watchers) onNews();
    this.#reader.onNews(name);
    try {
      if (event === EVENT.cleared) host.onCleared();
      else if (event === EVENT.tagInvalidated) host.onTagInvalidated(decodeTag(name));
      else if (event === EVENT.refreshed) host.onRefreshed(decodeId(name));
      else if (event === EVENT.loaded) host.onLoaded?.(decodeId(name));
      else if (event !== EVENT.released)
        host.onChanged(decodeId(name), event === EVENT.put ? "replaced" : "explicit");
    } catch (cause) {
      host.report(
        new Error(`A message on ${this.connection.names.channel} cannot be read`, { cause }),
      );
    }
  }
}

const isTimerLength = /* @__PURE__ */ numberWhere(
  "from 1 to 2,147,483,647 milliseconds",
  (ms) => ms >= 1 && ms < 2 ** 31,
);

const checkTierOptions = /* @__PURE__ */ objectOf(
  {
    client: (_, client) => checkClient(client),
    prefix(name, prefix) {
      if (typeof prefix !== "string" || prefix === "" || /\p{Surrogate}/u.test(prefix)) {
        misuse(name, "a string of valid Unicode that is not empty", prefix);
      }
    },
    codec: hasMethods("encode", "decode"),
    timeout: isTimerLength,
    lease: isTimerLength,
  },
  ["client", "prefix"],
);

/**
 * Makes the `shared` option of a cache. A local miss then reads Redis before it loads, one process
 * loads a key at a time, and puts and invalidations reach the others. Without Redis, the cache goes
 * on alone and reports to `onError`.
 *
 * @example
 * ```ts
 * const users = createCache({ load: fetchUser, shared: redisTier({ client, prefix: "users" }) });
 * ```
 */
export function redisTier<V = never>(options: RedisTierOptions<V>): SharedTier<V> {
  checkTierOptions("redisTier", options);
  const settings = { ...options };
  const source: TierSource<V> = { [OPEN_TIER]: (host) => new RedisTier(settings, host) };
  return source;
}
