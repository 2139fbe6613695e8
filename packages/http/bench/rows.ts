import { execFile } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import type { AddressInfo, Server } from "node:net";
import { promisify } from "node:util";
import { cpuTime, type Row } from "../../../scripts/bench/row.js";
import { SERVERS } from "./servers.js";

/** Has autocannon, in another process, make `count` requests. */
async function request(url: string, count: number): Promise<void> {
  const autocannon = createRequire(import.meta.url).resolve("autocannon/autocannon.js");
  const args = [autocannon, "--json", "--sampleInt", "50", "-c", "50", "-a", String(count), url];
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 120_000 });
  const answered = (JSON.parse(stdout) as { "2xx": number })["2xx"];
  if (answered !== count) throw new Error(`${answered} of ${count} requests were answered`);
}

/** The server's CPU time for `count` requests, after as many to warm it up. */
async function load(server: Server, count: number): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  await request(url, count);
  const start = cpuTime();
  await request(url, count);
  server.close();
  return cpuTime() - start;
}

export const httpRows: Row[] = Object.entries(SERVERS).map(([name, make]) => ({
  id: `http-${name}`,
  title: `A trivial request to ${name}, in the server's CPU time`,
  unit: "ns",
  size: 40_000,
  passes: 1,
  // At least 85% of the requests per CPU-second.
  targets: { bare: 1.176 },
  contenders: {
    async coscope(count) {
      const { createRequests } = await import("@coscope/http");
      return load(await make(createRequests()), count);
    },
    bare: async (count) => load(await make(undefined), count),
  },
}));
