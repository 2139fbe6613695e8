import type { ListenOptions, Server } from "node:net";
import { detached } from "@coscope/core";
import { shadow } from "../node/shadow.js";
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import { noop } from "../request/values.js";
import { Connections } from "./connections.js";

/** While closing, connections are looked over this often. */
const SWEEP_PERIOD = 10;
/** Within the grace, a connection is closed as idle only when it has been so for this long. */
const QUIET = 200;
/** However little is left of the grace, the last answers get this long to go out. */
const LAST_WORDS = 100;

/** The parts of a Fastify instance that are used here. */
export interface Application {
  readonly server: Server;
  listen(options: never): PromiseLike<unknown>;
  close(): PromiseLike<unknown>;
}

function applicationOf(server: Server): Application {
  return {
    server,
    listen: (options: ListenOptions) =>
      new Promise<void>((resolve, reject) => {
        server.once("error", reject).listen(options, () => {
          server.off("error", reject);
          resolve();
        });
      }),
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}

/** Stops accepting, and calls back when the last connection has closed. */
function stop(
  server: Server,
  close: Server["close"],
  sweep: () => void,
  callback: (error?: Error) => void,
): void {
  const timer = setInterval(sweep, SWEEP_PERIOD);
  // Node's own sweep takes a response for idle once it is written, though a slow reader has yet to get it.
  const restore = shadow(server, { closeIdleConnections: noop });
  close((error) => {
    clearInterval(timer);
    callback(error);
  });
  restore();
  sweep();
}

export async function serve(
  host: Host,
  given: Server | Application,
  options: ListenOptions,
): Promise<unknown> {
  const { scope, grace } = host;
  if (!scope.isActive) throw new Error("serve was called after the requests had been closed");
  const app = "server" in given ? given : applicationOf(given);
  const { server } = app;
  const connections = new Connections(server);
  // Fastify turns requests away by itself once it is closing, before any hook.
  if (app === given)
    server.on("request", (request: object, response: { statusCode: number }) => {
      if (!scope.isActive && response.statusCode === 503 && !Exchange.last(host, request))
        host.count("refused");
    });
  const listening = Promise.resolve(app.listen(options as never));

  let onJobsEnded = noop;
  const jobsEnded = new Promise<void>((resolve) => (onJobsEnded = resolve));
  const close = server.close.bind(server);
  // Fastify runs its `onClose` hooks from this callback, so it waits for the requests' jobs too.
  const closeAfterJobs = (callback?: (error?: Error) => void): Server => {
    // Its owner may close one server while the requests stay open for others.
    if (scope.isActive && app !== given) return close(callback);
    const ended = scope.isActive ? detached(() => scope.drain()) : jobsEnded;
    connections.beginClosing();
    const sweep = (): void => connections.closeIdle(Math.min(grace, QUIET));
    stop(server, close, sweep, (error) => void ended.then(() => callback?.(error)));
    return server;
  };
  server.close = closeAfterJobs;

  let closed: PromiseLike<unknown> | undefined;
  let deadline = 0;
  scope.onCancel(() => {
    deadline = performance.now() + grace;
    connections.beginClosing();
    // In no job: this one ends at once, since the grace lasts only as long as the scope has children.
    closed = detached(() =>
      server.listening ? app.close() : listening.then(() => app.close(), noop),
    );
    closed.then(undefined, noop);
  });
  scope.defer(async () => {
    onJobsEnded();
    const left = Math.min(2 ** 31 - 1, Math.max(LAST_WORDS, deadline - performance.now()));
    await connections.closeUpgraded();
    const timer = setTimeout(() => connections.destroy(), left);
    try {
      await closed;
    } finally {
      clearTimeout(timer);
    }
  });
  await listening;
  return server.address();
}
