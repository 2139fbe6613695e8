import { coroutineScope, delay, ignoreUnhandledCancellations } from "@coscope/core";
import process from "node:process";

const steps = process.argv.slice(2);
const stops = [ignoreUnhandledCancellations(), ignoreUnhandledCancellations()];
if (steps.includes("listens"))
  process.on("unhandledRejection", (reason) => console.log(`${reason}`));
if (steps.includes("stopsOne")) [stops[0], stops[0]].forEach((stop) => stop());
if (steps.includes("stopsBoth")) stops.forEach((stop) => stop());

let floating;
await coroutineScope(async (scope) => {
  const wait = async () => void (await delay(60_000));
  const job = scope.launch(() => ((floating = wait()), wait()));
  await delay(5);
  await job.cancelAndJoin();
  await delay(5);
  floating.catch(() => {});
  // eslint-disable-next-line @coscope/no-floating-work -- the test drops it on purpose
  if (steps.includes("fails")) void Promise.reject(new Error("real"));
  await delay(5);
});
console.log("ended");
