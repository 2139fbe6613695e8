import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { detached, observeJobs } from "@coscope/core";
import { checkOnlyOption } from "../check.js";
import { Sampler } from "../view/sampler.js";
import * as page from "./page.js";
import { respond } from "./respond.js";

/** Options of {@link inspect}. */
export interface InspectOptions {
  /** On 127.0.0.1. The default is 0, for any that is free. */
  readonly port?: number | undefined;
}

/** A running inspector. */
export interface Inspector {
  /** The page's. Whoever has it can read the names of all jobs. */
  readonly url: string;
  /** Stops serving the page, and observing jobs. */
  close(this: void): Promise<void>;
}

/**
 * Serves a page that shows this process's jobs as they run. It listens on loopback only, can change nothing,
 * and keeps no process alive. Jobs have ages from this call on.
 *
 * @example
 * ```ts
 * console.log((await inspect()).url);
 * ```
 */
export async function inspect(options: InspectOptions = {}): Promise<Inspector> {
  checkOnlyOption("inspect", options, "port", [0, 65_535]);
  const { port = 0 } = options;
  const [token, sampler] = [randomBytes(18).toString("base64url"), new Sampler()];
  const server = createServer((request, response) => {
    respond(request, response, token, sampler, page).catch((error: unknown) => {
      console.error("Coscope's inspector failed to answer:", error);
      response.destroy();
    });
  }).on("connection", (socket) => socket.unref());
  // Otherwise the workers of a cluster would share one port, and answer for each other.
  const address = { port, host: "127.0.0.1", exclusive: true };
  const stopObserving = observeJobs({});
  try {
    await once(
      detached(() => server.listen(address)),
      "listening",
    );
  } catch (cause) {
    stopObserving();
    const why =
      (cause as NodeJS.ErrnoException).code === "EADDRINUSE"
        ? "it is taken"
        : (cause as Error).message;
    throw new Error(
      `inspect cannot listen on port ${port}: ${why}. Leave the port out for a free one.`,
      { cause },
    );
  }
  server.unref();
  let closed: Promise<void> | undefined;
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    close: () =>
      (closed ??= new Promise((resolve) => {
        stopObserving();
        server.close(() => resolve()).closeAllConnections();
      })),
  };
}
