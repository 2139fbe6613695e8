import { awaitCancellation, CompletableDeferred, delay } from "@coscope/core";
import { main } from "@coscope/core/main";

const untilSignal = (cleanup) => async (scope) => {
  scope.defer(cleanup);
  console.log("ready");
  await awaitCancellation();
};
const flood = () => void process.stdout.write(`${"x".repeat(3_000_000)}\nend\n`);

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
  hangsInCleanup: untilSignal(function stuck() {
    console.log("cleaning");
    return delay(Infinity);
  }),
};

await main(PROGRAMS[process.argv[2]]);
console.log("returned");
