import { createServer } from "node:http";
import { awaitCancellation, currentScope, delay } from "@coscope/core";
import { main } from "@coscope/core/main";
import { createRequests } from "@coscope/http";

const counts = { accepted: 0, started: 0, cleanedUp: 0 };

await main(async (scope) => {
  const requests = createRequests({ parent: scope, grace: 10_000 });
  const server = createServer(
    requests.node(async (_, response) => {
      currentScope().defer(() => delay(2).then(() => counts.cleanedUp++));
      await delay(counts.started++ % 40);
      response.end("x".repeat(50_000));
    }),
  ).on("request", () => counts.accepted++);
  const { port } = await requests.serve(server, { port: 0, host: "127.0.0.1" });
  console.log(`port ${port}`);
  scope.defer(() => console.log(JSON.stringify(counts)));
  await awaitCancellation();
});
