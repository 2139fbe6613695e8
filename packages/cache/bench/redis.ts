/** Reads from a real server on loopback, beside a plain `GET` with `JSON.parse` on the same client. */
import { createCache } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { wallTime, timed, type Row } from "../../../scripts/bench/row.js";
import { HOST, Topology, type Server } from "../test/redis/topologies.js";

interface User {
  readonly id: number;
  readonly name: string;
  readonly roles: string[];
}

interface Work {
  readonly inFlight: number;
  readonly isMiss?: boolean;
  readonly hasTags?: boolean;
  readonly measures?: "server";
}

const userOf = (id: number): User => ({
  id,
  name: `User number ${id}`.padEnd(100),
  roles: ["reader", "writer"],
});

async function cpuOf(server: Server): Promise<number> {
  const info = await server.cli("INFO", "cpu");
  return [...info.matchAll(/used_cpu_(?:sys|user):([\d.]+)/g)].reduce(
    (sum, [, seconds]) => sum + Number(seconds) * 1e9,
    0,
  );
}

async function measure(
  isOurs: boolean,
  size: number,
  { inFlight, isMiss, hasTags, measures }: Work,
): Promise<number> {
  const { createClient } = await import("redis");
  const topology = await new Topology("alone").start();
  const [server] = topology.masters;
  const client = await createClient({ socket: { host: HOST, port: server.port } }).connect();
  const open = (): ReturnType<typeof createCache<number, User>> =>
    createCache<number, User>({
      maximumSize: 1000,
      expireAfterWrite: 600_000,
      load: userOf,
      tagsOf: hasTags ? (id) => [`team:${id % 100}`] : undefined,
      shared: redisTier({ client, prefix: "bench", timeout: 30_000 }),
    });
  let cache = open();
  async function plain(id: number): Promise<User> {
    const text = await client.get(`plain:${id}`);
    if (text !== null) return JSON.parse(text) as User;
    const user = userOf(id);
    await client.set(`plain:${id}`, JSON.stringify(user), { PX: 600_000 });
    return user;
  }
  async function getEach(
    get: (id: number) => Promise<User | undefined>,
    lanes: number,
    count = size,
  ): Promise<number> {
    let [next, found] = [0, 0];
    async function lane(): Promise<void> {
      for (let id; (id = next++) < count;) if ((await get(id))?.id === id) found++;
    }
    await Promise.all(Array.from({ length: lanes }, lane));
    return found;
  }
  try {
    await server.cli("CONFIG", "SET", "appendonly", "no");
    const ids = Array.from({ length: isMiss ? 0 : size }, (_, id) => id);
    if (isOurs) cache.putAll(ids.map((id) => [id, userOf(id)]));
    else await getEach(plain, 64, ids.length);
    await cache.flush();
    await cache.close();
    cache = open();
    await cache.get(-1);
    globalThis.gc?.();
    const before = await cpuOf(server);
    const elapsed = await timed(
      size,
      () => getEach(isOurs ? (id) => cache.get(id) : plain, inFlight),
      wallTime,
    );
    return measures === "server" ? (await cpuOf(server)) - before : elapsed;
  } finally {
    await cache.close();
    client.destroy();
    await topology.stop();
  }
}

function rowOf(id: string, title: string, size: number, work: Work, target?: number): Row {
  return {
    id,
    title,
    unit: "ns",
    size,
    targets: target ? { "plain GET": target } : {},
    contenders: {
      coscope: (count) => measure(true, count, work),
      "plain GET": (count) => measure(false, count, work),
    },
  };
}

export const redisRows: readonly Row[] = [
  rowOf("redis-hit", "A hit in Redis, 64 in flight, elapsed", 20_000, { inFlight: 64 }, 1.5),
  rowOf("redis-cpu", "The same, the server's CPU", 20_000, { inFlight: 64, measures: "server" }, 2),
  rowOf(
    "redis-tags",
    "A hit in Redis with a tag, 64 in flight, elapsed",
    20_000,
    { inFlight: 64, hasTags: true },
    2.5,
  ),
  rowOf("redis-single", "A hit in Redis, one at a time, elapsed", 2000, { inFlight: 1 }),
  rowOf(
    "redis-miss",
    "A miss that is loaded and stored, 64 in flight, elapsed",
    3000,
    {
      inFlight: 64,
      isMiss: true,
    },
    4,
  ),
];
