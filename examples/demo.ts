// A tour of Coscope on real sockets: pnpm demo
import type { IncomingMessage, ServerResponse } from "node:http";
import { createServer } from "node:net";
import { createCache } from "@coscope/cache";
import {
  allSettled,
  CompletableDeferred,
  Condition,
  coroutineScope,
  delay,
  dumpJobs,
  isCancellation,
  joinAll,
  type Scope,
  yieldNow,
} from "@coscope/core";
import axios from "axios";
import PQueue from "p-queue";
import { listen, serveHttp } from "./support/loopback.js";
import { linesOf, openSocket } from "./support/sockets.js";

const say = (text: string): void => console.log(`   ${text.replaceAll("\n", "\n   ")}`);

// What the servers and the client have seen. Every number that is printed comes from here.
const requests = new Map<string, number>();
const requestArrived = new Condition();
const slowRequestClosed = new CompletableDeferred<boolean>();
let pongs = 0;

function answer({ url = "" }: IncomingMessage, response: ServerResponse): void {
  requests.set(url, (requests.get(url) ?? 0) + 1);
  requestArrived.notifyAll();
  if (url === "/slow")
    response.on("close", () => slowRequestClosed.complete(response.writableEnded));
  else if (url === "/users/broken") response.writeHead(500).end();
  else if (url !== "/stalls")
    setTimeout(() => response.end(JSON.stringify({ name: url.slice("/users/".length) })), 100);
}

async function untilRequested(path: string): Promise<void> {
  while (!requests.has(path)) await requestArrived.wait();
}

/** Returns once connected. The receive loop and the keep-alive run on until `host` ends. */
async function connect(host: Scope, port: number): Promise<void> {
  await host.launchService(
    async (scope, ready) => {
      const socket = await openSocket(scope, port);
      scope.launch(async function keepAlive() {
        for (;;) {
          socket.write("ping\n");
          await delay(50);
        }
      });
      ready();
      await linesOf(socket).collect(() => pongs++);
    },
    { name: "connection", daemon: true },
  );
}

async function tour(scope: Scope): Promise<void> {
  const port = await listen(
    scope,
    createServer((socket) => socket.pipe(socket)),
  );
  const api = await serveHttp(scope, answer);

  console.log("1. connect() returns once connected, and its loops run on");
  await connect(scope, port);
  say(`connect() returned after ${pongs} pongs`);
  while (pongs < 3) await delay(50);
  say(`a moment later there are ${pongs}, and the job tree is:`);
  say(dumpJobs(scope));

  console.log("\n2. One load serves every caller, even if the first is cancelled");
  const users = createCache({
    parent: scope,
    async load(id: string, { signal }) {
      const response = await fetch(`${api}/users/${id}`, { signal });
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return (await response.json()) as { name: string };
    },
  });
  const callers = Array.from({ length: 1000 }, () => scope.async(() => users.get("ada")));
  await untilRequested("/users/ada");
  callers[0].cancel();
  const outcomes = await Promise.allSettled(callers);
  const served = outcomes.filter(({ status }) => status === "fulfilled").length;
  say(`${callers.length} concurrent gets: ${callers.length - served} cancelled, ${served} served`);
  say(`HTTP requests for that key: ${requests.get("/users/ada")}`);

  console.log("\n3. A failing load harms nothing else");
  const pongsBefore = pongs;
  const [broken, bob] = await allSettled([() => users.get("broken"), () => users.get("bob")]);
  say(`get("broken") was ${broken.status}, and get("bob") was ${bob.status}`);
  while (pongs === pongsBefore) await delay(50);
  say(
    `the cache holds ${users.size} users, and the keep-alive has had ${pongs - pongsBefore} more pongs`,
  );

  console.log("\n4. A failure cancels its sibling's fetch");
  await coroutineScope((request) => {
    request.launch(async ({ signal }) => (await fetch(`${api}/slow`, { signal })).text());
    request.launch(async () => {
      await untilRequested("/slow");
      throw new Error("the sibling failed");
    });
  }).catch((error: unknown) => {
    if (isCancellation(error)) throw error;
    say(`the scope threw: ${String(error)}`);
  });
  say(
    `the server saw the slow request ${(await slowRequestClosed) ? "answered" : "hang up unanswered"}`,
  );

  console.log("\n5. Axios calls share a p-queue, and one caller is cancelled");
  const queue = new PQueue({ concurrency: 2 });
  const calls = ["/stalls", ...Array.from({ length: 9 }, (_, n) => `/users/${n}`)].map((path) =>
    scope.async((caller) => {
      const { signal } = caller;
      const task = (): Promise<unknown> => axios.get(api + path, { signal, proxy: false });
      // Without `enter`, the task would run in the job of whichever task ended before it.
      return queue.add(() => caller.enter(task));
    }),
  );
  await untilRequested("/stalls");
  calls[0].cancel();
  await joinAll(calls);
  const finished = calls.filter((call) => !call.isCancelled).length;
  const arrived = [...requests.keys()].filter((path) => /^\/(stalls|users\/\d)/.test(path)).length;
  say(`${calls.length} callers: ${calls.length - finished} cancelled, ${finished} finished`);
  say(
    `the server got ${arrived} requests, and their parent is ${scope.isActive ? "active" : "cancelled"}`,
  );
}

await coroutineScope(tour, { name: "demo" });

console.log("\n6. The scope has ended, and the process ends by itself");
// Node lists a socket until the turn after it was closed.
await delay(20);
await yieldNow();
const open = process.getActiveResourcesInfo().filter((kind) => /TCP|Timeout/.test(kind));
say(`sockets and timers left: ${open.length}`);
