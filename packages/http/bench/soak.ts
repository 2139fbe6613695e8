// pnpm soak:http [REQUESTS]: a tenth of the requests fail, and a tenth hang up and linger. The heap must stay flat.
import { createServer, type ServerResponse } from "node:http";
import { connect } from "node:net";
import { awaitCancellation, currentScope, yieldNow } from "@coscope/core";
import { createRequests } from "@coscope/http";
import { liveBytes } from "../../../scripts/bench/row.js";

const total = Number(process.argv[2] ?? 1_000_000);
const CLIENTS = 50;
const MOST_GROWTH = 3_000_000;
const seen = { completed: 0, cancelled: 0, failed: 0, reported: 0, lingered: 0 };

const requests = createRequests({ timeout: 60_000, linger: 100, onError: () => seen.reported++ });

async function handle(url: string | undefined, response: ServerResponse): Promise<void> {
  const scope = currentScope();
  scope?.job.onCompletion(({ status }) => seen[status]++);
  await scope?.async(() => url);
  if (url === "/fails") throw new Error("failed");
  if (url === "/hangs") await awaitCancellation();
  response.end("done");
}

/** Gives no promise. Every other one ends its response a little later, and the rest linger to the limit. */
function linger(handled: Promise<void>, response: ServerResponse): void {
  handled.catch(() => seen.lingered++ % 2 === 0 && setTimeout(() => response.end(), 5));
}

const server = createServer(
  requests.node(({ url }, response) => {
    const handled = handle(url, response);
    return url === "/hangs" ? linger(handled, response) : handled;
  }),
);
const { port } = await requests.serve(server, { port: 0, host: "127.0.0.1" });

/** Ten requests on one connection: eight that succeed, one that fails, and one that is hung up on. */
function round(): Promise<unknown> {
  const paths = [...Array<string>(8).fill("/works"), "/fails", "/hangs"];
  const socket = connect(port, "127.0.0.1");
  const next = (): unknown => {
    const text = `GET ${paths.shift()} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
    return paths.length > 0 ? socket.write(text) : socket.end(text);
  };
  next();
  return new Promise((resolve, reject) =>
    socket.on("data", next).on("close", resolve).on("error", reject),
  );
}

async function run(count: number): Promise<number> {
  let left = count / 10;
  const client = async (): Promise<void> => {
    while (left-- > 0) await round();
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  await requests.scope.drain({ timeout: 10_000 });
  await yieldNow();
  return liveBytes();
}

const before = await run(total / 10);
const growth = (await run(total - total / 10)) - before;
const left = requests.scope.job.children.length;
await requests.close();
console.log(`${JSON.stringify(seen)}; ${left} jobs left; the heap grew by ${growth} bytes`);
const isCounted = [
  seen.completed / 8,
  seen.cancelled,
  seen.failed,
  seen.reported,
  seen.lingered,
].every((n) => n === total / 10);
process.exitCode = isCounted && left === 0 && growth < MOST_GROWTH ? 0 : 1;
