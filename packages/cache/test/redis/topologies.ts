/** Real servers on free loopback ports: one alone, a master with a replica and sentinels, or a Cluster. */
import { execFile, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

export const HOST = "127.0.0.1";
export const TOPOLOGIES = ["alone", "sentinel", "cluster"] as const;

/** What a client needs to connect. The ports are the sentinels', if there are any. */
export interface Address {
  readonly kind: (typeof TOPOLOGIES)[number];
  readonly ports: number[];
}

const run = promisify(execFile);

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function until(what: string, check: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + 40_000;
  while (!(await check().catch(() => false))) {
    if (Date.now() > deadline) throw new Error(`Still waiting for ${what}`);
    await sleep(30);
  }
}

export class Server {
  readonly folder = mkdtempSync(join(tmpdir(), "coscope-"));
  port = 0;
  #args: string[] = [];
  #process: ChildProcess | undefined;

  /** Another program may take a port between our finding it free and the server's start. */
  async create(lines: () => Promise<string[]>, args: string[] = []): Promise<this> {
    this.#args = args;
    for (let attempt = 1; ; attempt++) {
      this.port = await freePort();
      const common = [`bind ${HOST}`, `port ${this.port}`, `dir ${this.folder}`];
      writeFileSync(join(this.folder, "conf"), [...common, ...(await lines()), ""].join("\n"));
      try {
        return await this.start();
      } catch (error) {
        if (attempt === 3) throw error;
      }
    }
  }

  async start(...extra: string[]): Promise<this> {
    const child = spawn("redis-server", [join(this.folder, "conf"), ...this.#args, ...extra]);
    this.#process = child;
    await new Promise((resolve, reject) => {
      let log = "";
      child.stdout.on("data", (text) => {
        log = log.slice(-2000) + String(text);
        if (/ready to accept|\+monitor/i.test(log)) resolve(undefined);
      });
      child.on("error", reject).on("close", () => reject(new Error(`Redis has ended: ${log}`)));
    });
    return this;
  }

  async cli(...args: string[]): Promise<string> {
    const options = { maxBuffer: 2 ** 26, timeout: 40_000 };
    return (
      await run("redis-cli", ["-h", HOST, "-p", `${this.port}`, ...args], options)
    ).stdout.trim();
  }

  async info(field: string): Promise<string> {
    return new RegExp(`^${field}:(.*)`, "m").exec(await this.cli("INFO", "everything"))?.[1] ?? "";
  }

  async slotCount(): Promise<number> {
    const own = /myself.* connected (.*)/.exec(await this.cli("CLUSTER", "NODES"))?.[1] ?? "";
    const ranges = own.split(" ").map((range) => range.split("-").map(Number));
    return ranges.reduce((count, [first, last = first]) => count + last - first + 1, 0);
  }

  signal(name: NodeJS.Signals): void {
    this.#process?.kill(name);
  }

  async kill(): Promise<void> {
    if (this.#process?.kill("SIGKILL")) await once(this.#process, "exit");
  }
}

/** The append-only file makes entries survive a kill, so that an old one could come back. */
const DATA = ['save ""', "appendonly yes", "appendfsync no", "repl-diskless-sync-delay 0"];

async function clusterLines(): Promise<string[]> {
  return [...DATA, "cluster-enabled yes", `cluster-port ${await freePort()}`];
}

export class Topology {
  masters: Server[] = [];
  replica: Server | undefined;
  sentinels: Server[] = [];
  readonly #all: Server[] = [];

  constructor(readonly kind: Address["kind"]) {}

  get address(): Address {
    const servers = this.kind === "sentinel" ? this.sentinels : this.masters;
    return { kind: this.kind, ports: servers.map(({ port }) => port) };
  }

  async start(): Promise<this> {
    if (this.kind === "cluster") return this.#startCluster();
    const master = await this.#add(async () => DATA);
    this.masters = [master];
    if (this.kind === "alone") return this;
    this.replica = await this.#add(async () => [...DATA, `replicaof ${HOST} ${master.port}`]);
    await until(
      "the replica",
      async () => (await this.replica?.info("master_link_status")) === "up",
    );
    const lines = [
      `sentinel monitor main ${HOST} ${master.port} 2`,
      "sentinel down-after-milliseconds main 2000",
      "sentinel failover-timeout main 3000",
    ];
    while (this.sentinels.length < 3)
      this.sentinels.push(await this.#add(async () => lines, ["--sentinel"]));
    return this.settled();
  }

  async settled(): Promise<this> {
    for (const server of this.kind === "cluster" ? this.masters : [])
      await until("the cluster", async () =>
        /cluster_state:ok/.test(await server.cli("CLUSTER", "INFO")),
      );
    for (const sentinel of this.sentinels)
      await until("the sentinels", async () => {
        const [master, replicas] = await Promise.all(
          ["MASTER", "REPLICAS"].map((what) => sentinel.cli("SENTINEL", what, "main")),
        );
        return (
          master.includes(`port\n${this.masters[0].port}\n`) &&
          master.includes("num-other-sentinels\n2") &&
          /flags\nslave\n[^]*master-link-status\nok/.test(replicas)
        );
      });
    return this;
  }

  /** Kills the master once the replica has all that it acknowledged, and brings it back as the replica. */
  async failOver(): Promise<void> {
    const [[master], replica] = [this.masters, this.replica as Server];
    await master.cli("CLIENT", "PAUSE", "60000", "WRITE");
    const offset = Number(await master.info("master_repl_offset"));
    await until(
      "replication",
      async () => Number(await replica.info("master_repl_offset")) >= offset,
    );
    await master.kill();
    await until("the promotion", async () => (await replica.info("role")) === "master");
    this.masters = [replica];
    this.replica = await master.start("--replicaof", HOST, `${replica.port}`);
    await this.settled();
  }

  async reshard(from: Server, to: Server, slots: number): Promise<void> {
    const [source, target] = await Promise.all(
      [from, to].map((each) => each.cli("CLUSTER", "MYID")),
    );
    const how = `--cluster-from ${source} --cluster-to ${target} --cluster-slots ${slots} --cluster-yes`;
    // It says why it has failed on its standard output, which the error leaves out.
    await from
      .cli("--cluster", "reshard", `${HOST}:${from.port}`, ...how.split(" "))
      .catch((error: { stdout: string }) => {
        throw new Error(`The reshard has aborted: ${error.stdout.slice(-1000)}`, { cause: error });
      });
  }

  /** A master without slots. It is not among `masters`. */
  async addMaster(): Promise<Server> {
    const [server, [first]] = [await this.#add(clusterLines), this.masters];
    const [, busPort] = (await first.cli("CONFIG", "GET", "cluster-port")).split("\n");
    await server.cli("CLUSTER", "MEET", HOST, `${first.port}`, busPort);
    await this.agreed();
    return server;
  }

  /** Waits until all of a Cluster's servers see it alike. */
  async agreed(): Promise<void> {
    await until("the servers to agree", async () => {
      const views = await Promise.all(this.#all.map((each) => each.cli("CLUSTER", "SLOTS")));
      const infos = await Promise.all(this.#all.map((each) => each.cli("CLUSTER", "INFO")));
      const ready = new RegExp(`state:ok[^]*known_nodes:${this.#all.length}\\b`);
      return new Set(views).size === 1 && infos.every((info) => ready.test(info));
    });
  }

  /** Takes a server without slots out of the Cluster. It goes on running. */
  async remove(server: Server): Promise<void> {
    const [first] = this.masters;
    await first.cli(
      "--cluster",
      "del-node",
      `${HOST}:${first.port}`,
      await server.cli("CLUSTER", "MYID"),
    );
  }

  /** Runs a command on each master. */
  everywhere(...args: string[]): Promise<string[]> {
    return Promise.all(this.masters.map((master) => master.cli(...args)));
  }

  async keys(pattern: string): Promise<string[]> {
    return (await this.everywhere("KEYS", pattern)).flatMap((text) =>
      text ? text.split("\n") : [],
    );
  }

  async stop(): Promise<void> {
    await Promise.all(this.#all.map((server) => server.kill()));
    for (const { folder } of this.#all) rmSync(folder, { recursive: true, maxRetries: 5 });
  }

  async #startCluster(): Promise<this> {
    while (this.masters.length < 3) this.masters.push(await this.#add(clusterLines));
    const nodes = this.masters.map(({ port }) => `${HOST}:${port}`);
    await this.masters[0].cli("--cluster", "create", ...nodes, "--cluster-yes");
    return this.settled();
  }

  #add(lines: () => Promise<string[]>, args?: string[]): Promise<Server> {
    const server = new Server();
    this.#all.push(server);
    return server.create(lines, args);
  }
}
