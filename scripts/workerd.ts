import { build } from "esbuild";
import { Miniflare } from "miniflare";
import { join } from "node:path";
import { ROOT } from "./workspace.js";

/** Asks the Worker for a path, and gives its response. */
export type Ask = (path: string, body?: string) => ReturnType<Miniflare["dispatchFetch"]>;

/** Bundles a Worker against the built packages as Wrangler would, and runs it on loopback during `use`. */
export async function inWorkerd<T>(
  entry: string,
  compatibilityDate: string,
  use: (ask: Ask, base: string) => Promise<T>,
): Promise<T> {
  const { outputFiles } = await build({
    entryPoints: [join(ROOT, entry)],
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    external: ["node:*"],
    target: "es2022",
    tsconfigRaw: {},
    write: false,
  });
  const miniflare = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.mjs", contents: outputFiles[0].text }],
    compatibilityDate,
    compatibilityFlags: ["nodejs_compat"],
    host: "127.0.0.1",
    // Past Miniflare's own proxy, which ends a response properly however its body ends.
    unsafeDirectSockets: [{ host: "127.0.0.1", port: 0 }],
    cf: false, // Otherwise it would fetch sample data from Cloudflare.
  });
  try {
    const ask: Ask = (path, body) =>
      miniflare.dispatchFetch(`http://localhost/${path}`, { method: body ? "POST" : "GET", body });
    return await use(ask, (await miniflare.unsafeGetDirectURL()).href);
  } finally {
    await miniflare.dispose();
  }
}
