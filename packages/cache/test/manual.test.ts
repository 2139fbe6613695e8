// Samples that need a file or a server, run as they stand in the manual.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { delay } from "@coscope/core";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../../scripts/workspace.js";
import { eventually, hasRedis } from "./redis-server.js";
import { LIBRARIES } from "./redis/clients.js";
import { expectNoErrors, processesOn, startTopology } from "./redis/processes.js";
import { TOPOLOGIES } from "./redis/topologies.js";

const sampleOf = (page, word) =>
  readFileSync(join(ROOT, "docs", page), "utf8")
    .match(/(?<=```\w+\n)[^]*?(?=```)/g)
    .find((block) => block.includes(word));

test("the warm start saves on SIGTERM, and works with no file, with its own, and with a damaged one", () => {
  mkdirSync(join(ROOT, ".build"), { recursive: true });
  const cwd = mkdtempSync(join(ROOT, ".build/warm-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const program = `console.log(users.size); users.put("ada", {}); process.kill(process.pid); await delay(30_000);`;
  const sample = sampleOf("cache-operations.md", "restore").replace(
    "// Your program goes here.",
    program,
  );
  const contents = `import { delay } from "@coscope/core"; ${sample}`;
  const tsconfig = join(ROOT, "tsconfig.base.json");
  const stdin = { contents, loader: "ts", resolveDir: cwd };
  buildSync({
    stdin,
    tsconfig,
    bundle: true,
    platform: "node",
    format: "esm",
    outfile: join(cwd, "app.mjs"),
  });
  const run = () => parseInt(spawnSync(process.execPath, ["app.mjs"], { cwd }).stdout);
  expect([run(), run()]).toEqual([0, 1]);
  for (const damaged of ['{"format":"cosc', "{}"]) {
    writeFileSync(join(cwd, "users.json"), damaged);
    expect([run(), run()]).toEqual([0, 1]);
  }
  expect(readdirSync(cwd)).toEqual(["app.mjs", "users.json"]);
});

describe.skipIf(!hasRedis).each(TOPOLOGIES)("the ACL line, %s", (kind) => {
  const user = { username: "cache", password: "secret" };

  function settingsFor(library) {
    if (kind === "cluster")
      return library === "ioredis" ? { redisOptions: user } : { defaults: user };
    return kind === "sentinel" && library !== "ioredis" ? { nodeClientOptions: user } : user;
  }

  test("is enough for all that a cache does, with every client", async () => {
    const topology = await startTopology(kind);
    for (const library of LIBRARIES) {
      // Each has a prefix of its own, or a Cluster's late message of one's `invalidateAll` would reach the next.
      const node = processesOn(library, topology.address);
      const line = sampleOf("redis.md", "ACL SETUSER").replaceAll("users", node.prefix);
      for (const server of [...topology.masters, topology.replica ?? []].flat())
        expect(await server.cli(...line.trim().split(" "))).toBe("OK");
      const open = () =>
        node({ client: settingsFor(library), tagsOf: (key) => [key], tier: { lease: 300 } });
      const [a, b] = [await open(), await open()];
      await a.get("loaded", () => delay(150).then(() => 1));
      a.put("put", 2, { expireAfterWrite: 60_000 });
      await a.flush();
      expect((await b.getAll(["loaded", "put"])).size).toBe(2);
      a.invalidateTag("put");
      await eventually(() => expect(b.size).toBe(1));
      a.invalidateAll();
      await a.flush();
      await Promise.all([a.close(), b.close()]);
      expectNoErrors(a, b);
    }
    expect(await topology.everywhere("ACL", "LOG")).toEqual(topology.masters.map(() => ""));
  });
});
