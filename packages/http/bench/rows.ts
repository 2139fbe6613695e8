import { execFile } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import type { AddressInfo, Server } from "node:net";
import { promisify } from "node:util";
import { cpuTime, type Row } from "../../../scripts/bench/row.js";
import { SERVERS } from "./servers.js";

/** The server's CPU time for `count` requests from autocannon, which runs in another process. */
async function load(server: Server, count: number): Promise<number> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const autocannon = createRequire(import.meta.url).resolve("autocannon/autocannon.js");
  const args = [autocannon, "--json", "--sampleInt", "50", "-c", "50", "-a", String(count), url];
  const start = cpuTime();
  const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 120_000 });
  const elapsed = cpuTime() - start;
  server.close();
  const answered = (JSON.parse(stdout) as { "2xx": number })["2xx"];
  if (answered !== count) throw new Error(`${answered} of ${count} requests were answered`);
  return elapsed;
}

export const httpRows: Row[] = Object.entries(SERVERS).map(([name, make]) => ({
  id: `http-${name}`,
  title: `A trivial request to ${name}, in the server's CPU time`,
  unit: "ns",
  size: 30_000,
  // At least 85% or 90% of the requests per CPU-second.
  targets: { bare: name === "node" ? 1.176 : 1.111 },
  contenders: {
    async coscope(count) {
      const { createRequests } = await import("@coscope/http");
      return load(await make(createRequests()), count);
    },
    bare: async (count) => load(await make(undefined), count),
  },
}));
