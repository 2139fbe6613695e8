// Two workers, each of which prints its inspector's port. They end once both have.
import cluster from "node:cluster";
import { inspect } from "@coscope/inspect";

if (cluster.isPrimary) {
  let left = 2;
  for (const worker of [cluster.fork(), cluster.fork()])
    worker.on("message", () => --left || cluster.disconnect());
} else {
  console.log(new URL((await inspect()).url).port);
  process.send("listening");
}
