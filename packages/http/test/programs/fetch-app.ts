// One `fetch` handler for Bun, Deno and workerd.
import { awaitCancellation, currentScope, delay } from "@coscope/core";
import { flow } from "@coscope/core/flow";
import { createRequests } from "@coscope/http";

const events = [];
const requests = createRequests({
  timeout: 500,
  onError: (error) => events.push(`reported ${error.message}`),
});
const streamOf = (rest) =>
  new Response(
    flow((emit) => emit("first ").then(rest).then(emit))
      .map((text) => new TextEncoder().encode(text))
      .toReadableStream(),
  );

const ROUTES = {
  "/plain": () => new Response("plain", { status: 201, headers: { "x-kept": "yes" } }),
  "/child": (scope) => (scope.launch(() => delay(50)), new Response("sent")),
  "/stream": () => streamOf(() => delay(30).then(() => "second")),
  "/broken": () => streamOf(() => delay(30).then(() => Promise.reject(new Error("stream")))),
  "/endless": () => streamOf(awaitCancellation),
  "/fails": () => Promise.reject(new Error("secret")),
  "/slow": () => awaitCancellation(),
};

const handle = requests.fetch((request) => {
  const scope = currentScope();
  const { name } = scope.job;
  scope.job.onCompletion(({ status, error }) =>
    events.push(`${name} ${status} ${error?.cause?.name ?? ""}`.trim()),
  );
  return ROUTES[new URL(request.url).pathname](scope);
});

const fetch = (request, ...rest) =>
  request.url.endsWith("/events") ? Response.json(events.splice(0)) : handle(request, ...rest);

const options = { port: 0, hostname: "127.0.0.1" };
const server =
  globalThis.Bun?.serve({ ...options, fetch }) ??
  globalThis.Deno?.serve({ ...options, onListen() {} }, fetch);
if (server) console.log(server.port ?? server.addr.port);

export default server ? undefined : { fetch };
