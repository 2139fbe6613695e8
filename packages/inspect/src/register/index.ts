/**
 * For `node --import @coscope/inspect/register`. It starts the inspector, on the port `COSCOPE_INSPECT_PORT`
 * or else a free one, and prints its URL.
 *
 * @module @coscope/inspect/register
 */
import cluster from "node:cluster";
import { isMainThread } from "node:worker_threads";
import { inspect } from "../server/inspect.js";

// A worker inherits the flag. A failure is only printed, since a tool must not stop the program that it is for.
if (isMainThread) {
  // A cluster's workers inherit the variable too, and only one process can have the port.
  inspect({ port: cluster.isWorker ? 0 : Number(process.env.COSCOPE_INSPECT_PORT ?? 0) }).then(
    ({ url }) => console.error(`Coscope's inspector of process ${process.pid} is at ${url}`),
    (error: Error) => console.error(`Coscope's inspector has not started: ${error.message}`),
  );
}
