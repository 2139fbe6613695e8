// A cache in front of an origin that goes down, comes back slow, and recovers. Every count is measured.
import { createCache } from "@coscope/cache";
import { coroutineScope, delay, isCancellation } from "@coscope/core";
import { serveHttp } from "./support/loopback.js";

await coroutineScope(async (scope) => {
  let [state, requests, version] = ["up", 0, 0];
  const origin = await serveHttp(scope, (_, response) => {
    requests++;
    if (state === "down") response.writeHead(503).end();
    else if (state === "up") response.end(`version ${++version}`);
  });

  const prices = createCache({
    parent: scope,
    expireAfterWrite: 100,
    staleIfError: 60_000, // An expired value may answer a failed load,
    staleIfSlow: 30, // or a slow one.
    loadTimeout: 300,
    failureBackoff: { initial: 100, max: 400 },
    onError: () => undefined, // A real service would log the failures that stale values hide.
    async load(key: string, { signal }) {
      const response = await fetch(`${origin}/${key}`, { signal });
      const text = await response.text();
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return text;
    },
  });

  for (state of ["up", "down", "stuck", "up"]) {
    const [requestsBefore, versionBefore] = [requests, version];
    let [gets, failed] = [0, 0];
    for (const end = performance.now() + 1000; performance.now() < end; await delay(5)) {
      gets++;
      await prices.get("gold").catch((error: unknown) => {
        if (isCancellation(error)) throw error;
        failed++;
      });
    }
    console.log(
      `origin ${state}: ${gets} gets, ${failed} failed; ${requests - requestsBefore} requests, ${version - versionBefore} new values`,
    );
  }
});
