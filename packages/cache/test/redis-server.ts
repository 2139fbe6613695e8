import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createCache } from "@coscope/cache";
import { redisTier } from "@coscope/cache/redis";
import { createClient } from "redis";
import { onTestFinished, vi } from "vitest";

export const hasRedis = ["redis-server", "redis-cli"].every(
  (program) => spawnSync(program, ["--version"]).status === 0,
);

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

export function connect(path) {
  return createClient({ socket: { path, reconnectStrategy: 20 } })
    .on("error", () => {})
    .connect();
}

/** A real server on a Unix socket, with all that is made from it closed when the test ends. */
export async function startRedis() {
  const folder = mkdtempSync(join(tmpdir(), "coscope-"));
  const path = join(folder, "redis.sock");
  const [caches, clients] = [[], []];
  let server;
  async function start() {
    // The append-only file makes entries survive a kill, so that an old one could come back.
    server = spawn("redis-server", [
      "--port",
      "0",
      "--unixsocket",
      path,
      "--dir",
      folder,
      "--appendonly",
      "yes",
      "--appendfsync",
      "no",
      "--save",
      "",
    ]);
    for (let log = ""; !/ready to accept/i.test(log);) log += await once(server.stdout, "data");
    server.stdout.resume();
  }
  async function kill() {
    if (server.kill("SIGKILL")) await once(server, "exit");
  }
  onTestFinished(async () => {
    server.kill("SIGCONT");
    await Promise.all(caches.map((cache) => cache.close()));
    for (const client of clients) if (client.isOpen) client.destroy();
    await kill();
    rmSync(folder, { recursive: true });
  });
  await start();
  const newClient = async () => clients[clients.push(await connect(path)) - 1];
  return {
    path,
    start,
    kill,
    pause: () => server.kill("SIGSTOP"),
    resume: () => server.kill("SIGCONT"),
    admin: await newClient(),
    /** A cache on a connection of its own, as another process would have. */
    async node({ tier, ...options } = {}) {
      const [client, errors] = [await newClient(), []];
      const shared = redisTier({ client, prefix: "test", timeout: 10_000, ...tier });
      const cache = createCache({ onError: (error) => errors.push(error), ...options, shared });
      caches.push(cache);
      return Object.assign(cache, { errors, client });
    },
  };
}
