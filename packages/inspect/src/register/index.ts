/**
 * For `node --import @coscope/inspect/register`. It starts the inspector, on the port `COSCOPE_INSPECT_PORT`
 * or else a free one, and prints its URL.
 *
 * @module @coscope/inspect/register
 */
import { isMainThread } from "node:worker_threads";
import { inspect } from "../server/inspect.js";

// A worker inherits the flag. A failure is only printed, since a tool must not stop the program that it is for.
if (isMainThread) {
  inspect({ port: Number(process.env.COSCOPE_INSPECT_PORT ?? 0) }).then(
    ({ url }) => console.error(`Coscope's inspector is at ${url}`),
    (error: Error) => console.error(`Coscope's inspector has not started: ${error.message}`),
  );
}
