// An HTTP server with a scope per request. Try /work?ms=3000, and hang up or send SIGTERM meanwhile.
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { awaitCancellation, createScope, delay, withTimeoutOrNull } from "@coscope/core";
import { main } from "@coscope/core/main";
import { listen } from "./support/loopback.js";

const GRACE = 10_000;

async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
  console.log(`started ${request.url}`);
  await delay(Number(new URL(request.url ?? "", "http://localhost").searchParams.get("ms")));
  response.end("done\n");
}

await main(async (scope) => {
  // No parent: a signal cancels `scope`, and the requests have to outlive that to be drained.
  const requests = createScope({ name: "requests" });
  const server = createServer((request, response) => {
    if (!scope.isActive) return void response.writeHead(503, { connection: "close" }).end();
    const job = requests.launch(() => handle(request, response), { name: request.url });
    response.on("close", () => response.writableEnded || job.cancel("The client hung up"));
    job.onCompletion(({ status }) => {
      console.log(`${status} ${request.url}`);
      if (!response.writableEnded) response.writeHead(500).end();
    });
  });
  const port = await listen(scope, server);

  // Cleanups run last first, so this comes before the one that closes the sockets.
  scope.defer(async () => {
    console.log(`draining ${requests.job.children.length} requests`);
    await withTimeoutOrNull(GRACE, () => requests.drain());
    await requests.close();
  });
  console.log(`listening on http://127.0.0.1:${port}`);
  await awaitCancellation();
});
