// Merges a socket with a polled HTTP endpoint. Taking what is needed stops both.
import { createServer } from "node:net";
import { CompletableDeferred, coroutineScope, delay } from "@coscope/core";
import { channelFlow, flow, merge } from "@coscope/core/flow";
import { listen, serveHttp } from "./support/loopback.js";
import { linesOf, openSocket } from "./support/sockets.js";

await coroutineScope(async (scope) => {
  let polls = 0;
  const hungUp = new CompletableDeferred();
  const api = await serveHttp(scope, (_, response) => response.end(`status ${++polls}`));
  const feed = createServer((socket) => {
    let trades = 0;
    const timer = setInterval(() => socket.write(`trade ${++trades}\n`), 30);
    socket.resume().on("close", () => {
      clearInterval(timer);
      hungUp.complete();
    });
  });
  const port = await listen(scope, feed);

  const trades = channelFlow<string>(async (send, own) => {
    await linesOf(await openSocket(own, port)).collect((line) => send(line));
  });
  const statuses = flow<string>(async (emit, { signal }) => {
    for (;;) {
      await emit(await (await fetch(api, { signal })).text());
      await delay(50);
    }
  });

  const missing = new Set(["trade 3", "status 3"]);
  for await (const event of merge(trades, statuses)) {
    console.log(event);
    missing.delete(event);
    if (missing.size === 0) break;
  }

  await hungUp;
  await delay(100); // For a request that was already on its way.
  const before = polls;
  await delay(200);
  console.log(`the socket is closed, and there were ${polls - before} more polls`);
});
