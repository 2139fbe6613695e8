// A storefront service: fan-out under a deadline, a cache, server-sent events, a background loop,
// graceful shutdown, spans and metrics. Try /products/7 and /prices, and send SIGTERM meanwhile.
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createCache } from "@coscope/cache";
import { all, awaitCancellation, delay, TimeoutError } from "@coscope/core";
import { MutableStateFlow } from "@coscope/core/flow";
import { main } from "@coscope/core/main";
import { createRequests } from "@coscope/http";
import { instrumentCache, instrumentJobs, instrumentRequests, withSpan } from "@coscope/otel";
import { serveHttp } from "./support/loopback.js";
import { startTelemetry } from "./support/telemetry.js";

/** Stands in for two other services. The stock of the product "slow" never comes. */
function upstream({ url = "" }: IncomingMessage, response: ServerResponse): void {
  if (url !== "/stock/slow") setTimeout(() => response.end(JSON.stringify(url.slice(1))), 200);
}

await main(async (scope) => {
  startTelemetry(scope);
  // Its cleanup is deferred, so it is there until the requests have ended.
  const upstreams = await serveHttp(scope, upstream);
  const ask = (service: string, id: string): Promise<unknown> =>
    withSpan(service, async ({ signal }): Promise<unknown> =>
      (await fetch(`${upstreams}/${service}/${id}`, { signal })).json(),
    );

  const requests = createRequests({ parent: scope, grace: 5000 });
  // Under the requests' scope, so that it goes on serving them while they drain.
  const catalogue = createCache({
    parent: requests.scope,
    name: "catalogue",
    maximumSize: 10_000,
    expireAfterWrite: 60_000,
    recordStats: true,
    load: (id: string) => ask("catalogue", id),
  });
  instrumentJobs();
  instrumentRequests(requests);
  instrumentCache(catalogue, "catalogue");

  const price = new MutableStateFlow(100);
  scope.launch(async function ticker() {
    for (;;) await delay(50).then(() => price.update((value) => value + 1));
  });

  async function product(id: string, response: ServerResponse): Promise<void> {
    try {
      const [details, stock] = await all([() => catalogue.get(id), () => ask("stock", id)], {
        timeout: 1000,
      });
      response
        .setHeader("content-type", "application/json")
        .end(JSON.stringify({ details, stock }));
    } catch (error) {
      if (!(error instanceof TimeoutError)) throw error;
      response.writeHead(504).end();
    }
  }

  async function prices(response: ServerResponse): Promise<void> {
    response.writeHead(200, { "content-type": "text/event-stream" });
    // It ends when closing begins. An endless response would use up the whole grace, and be cut off.
    const { signal } = requests.scope;
    await price
      .collect((value) => response.write(`data: ${value}\n\n`), { signal })
      .catch((error: unknown) =>
        error === signal.reason ? response.end() : Promise.reject(error),
      );
  }

  const server = createServer(
    requests.node(({ url = "" }, response) => {
      const id = /^\/products\/(\w+)$/.exec(url)?.[1];
      if (id) return withSpan("product", () => product(id, response));
      return url === "/prices" ? prices(response) : response.writeHead(404).end();
    }),
  );
  const { port } = await requests.serve(server, {
    port: Number(process.env.PORT ?? 0),
    host: "127.0.0.1",
  });
  console.log(`listening on http://127.0.0.1:${port}`);
  await awaitCancellation();
});
