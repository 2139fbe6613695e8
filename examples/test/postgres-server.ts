import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

const DEBIAN = "/usr/lib/postgresql";

/** Debian keeps the server's programs off the PATH. */
const programs = [
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : []),
  ...(process.env.PATH ?? "").split(delimiter),
].find((folder) => ["initdb", "postgres"].every((name) => existsSync(join(folder, name))));

export const hasPostgres = programs !== undefined;

/** PostgreSQL refuses to run as root. */
function owner(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(spawnSync("id", [flag, "nobody"]).stdout);
  return { uid: id("-u"), gid: id("-g") };
}

export interface Postgres {
  readonly config: { host: string; user: string };
  stop(): Promise<void>;
}

/** A real server with a new database, on a Unix socket of its own. */
export async function startPostgres(): Promise<Postgres> {
  const [folder, user] = [mkdtempSync(join(tmpdir(), "coscope-")), owner()];
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: "C" } };
  const program = (name: string): string => join(programs ?? "", name);
  execFileSync(program("initdb"), ["-D", "data", "-U", "postgres", "-A", "trust", "-N"], options);
  const server = spawn(program("postgres"), ["-D", "data", "-k", folder, "-h", "", "-F"], options);
  const exited = once(server, "exit");
  await new Promise<void>((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer): void => {
      if (!(log += String(chunk)).includes("ready to accept")) return;
      server.stderr.off("data", read).resume();
      resolve();
    };
    server.stderr.on("data", read);
    exited.then(() => reject(new Error(`PostgreSQL did not start: ${log}`)), reject);
  });
  return {
    config: { host: folder, user: "postgres" },
    async stop() {
      // The first lets connections that are closing do so. The second ends any that are not.
      server.kill("SIGTERM");
      const timer = setTimeout(() => server.kill("SIGINT"), 2000);
      await exited;
      clearTimeout(timer);
      rmSync(folder, { recursive: true });
    },
  };
}
