// Other code saves, wraps and restores `process.emit` around a cancellation that nobody awaits.
import { coroutineScope, delay, ignoreUnhandledCancellations } from "@coscope/core";
import process from "node:process";

async function leaveOneUnhandled() {
  const wait = async () => void (await delay(60_000));
  // eslint-disable-next-line @coscope/no-floating-work, @coscope/rethrow-cancellation -- the test drops it on purpose
  await coroutineScope(() => (void wait(), wait()), { timeout: 1 }).catch(() => {});
  await delay(5);
}

const PROGRAMS = {
  async execaFirst() {
    const { execa } = await import("execa");
    ignoreUnhandledCancellations();
    const running = execa("sleep", ["0.2"]);
    await leaveOneUnhandled();
    await running;
  },
  async execaLast() {
    ignoreUnhandledCancellations();
    await (await import("execa")).execa("true");
  },
  async wrapsOurs() {
    const stop = ignoreUnhandledCancellations();
    const { emit } = process;
    let heard = 0;
    process.emit = (...args) => ((heard += Number(args[0] === "ping")), emit.apply(process, args));
    process.emit("ping");
    await leaveOneUnhandled();
    stop();
    process.emit("ping");
    if (heard !== 2) throw new Error(`The library's wrapper heard ${heard} of 2 events`);
    ignoreUnhandledCancellations();
  },
  async leavesNoTrace() {
    const { emit } = process;
    ignoreUnhandledCancellations()();
    if (Object.getOwnPropertyDescriptor(process, "emit").value !== emit)
      throw new Error("Not put back");
    ignoreUnhandledCancellations();
  },
};

await PROGRAMS[process.argv[2]]();
await leaveOneUnhandled();
console.log("ended");
