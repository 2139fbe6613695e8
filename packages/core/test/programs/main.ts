import { awaitCancellation, CompletableDeferred, delay } from "@coscope/core";
import { main } from "@coscope/core/main";

const untilSignal = (cleanup) => async (scope) => {
  scope.defer(cleanup);
  console.log("ready");
  await awaitCancellation();
};
const flood = () => void process.stdout.write(`${"x".repeat(3_000_000)}\nend\n`);
const cleanUp = () => delay(100).then(() => console.log("cleaned up"));
const crashing = (crash) => (scope) => (scope.defer(cleanUp), crash(), awaitCancellation());
const thrower = (error) => () => {
  throw error;
};

const PROGRAMS = {
  succeeds: (scope) => void scope.launch(() => delay(5).then(flood)),
  cancelsItself: (scope) => (scope.cancel(), delay(5)),
  fails() {
    flood();
    setInterval(() => {}, 1000);
    throw new Error("boom");
  },
  leaksCancellation() {
    const deferred = new CompletableDeferred();
    deferred.cancel("dropped");
    return deferred;
  },
  cleansUp: untilSignal(() => delay(20).then(flood)),
  failsInCleanup: untilSignal(() => Promise.reject(new Error("cleanup failed"))),
  blocksInCleanup: untilSignal(() => {
    console.log("cleaning");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
    return cleanUp();
  }),
  cleansUpSlowly: untilSignal(cleanUp),
  throwsUncaught: crashing(() => setTimeout(thrower(new Error("uncaught")))),
  rejectsUnhandled: crashing(() => void Promise.reject(new Error("unhandled"))),
  abortsUnhandled: crashing(() => void Promise.reject(AbortSignal.abort().reason)),
  failsInChild: (scope) => void scope.launch(thrower(new Error("boom"))),
  endsStdout() {
    flood();
    process.stdout.end();
    throw new Error("boom");
  },
  corksStdout() {
    process.stdout.cork();
    flood();
    throw new Error("boom");
  },
  async leavesOneUnhandled(scope) {
    const renamed = (signal) =>
      new Promise((_, reject) => (signal.onabort = () => reject({ code: "ERR_CANCELED" })));
    const job = scope.launch(async ({ signal }) => {
      const wait = async () => void (await delay(60_000));
      const [a, b, c] = [wait(), wait(), renamed(signal)];
      await a;
      await b;
      await c;
    });
    await delay(5);
    await job.cancelAndJoin();
    await delay(20);
  },
  hangsInCleanup: untilSignal(function stuck() {
    console.log("cleaning");
    return delay(Infinity);
  }),
};

await main(PROGRAMS[process.argv[2]]);
console.log("returned");
