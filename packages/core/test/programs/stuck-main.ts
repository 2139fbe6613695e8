import { once } from "node:events";
import { createServer } from "node:net";
import { awaitCancellation, createScope, delay } from "@coscope/core";
import { main } from "@coscope/core/main";

const never = () => new Promise(() => {});
const crashLater = (ms, message) => setTimeout(() => Promise.reject(new Error(message)), ms);
const busy = () => new Promise((resolve) => setTimeout(resolve, 60_000));

const PROGRAMS = {
  async portTaken() {
    const taken = createServer().listen(0, "127.0.0.1").unref();
    await once(taken, "listening");
    await new Promise((resolve) =>
      createServer().listen(taken.address().port, "127.0.0.1", resolve),
    );
  },
  deaf: never,
  cancelsItself: (scope) => (scope.cancel(), never()),
  crashesWhileBusy: () => (crashLater(0, "first"), crashLater(20, "second"), busy()),
  childFailsWhileBusy: (scope) => (scope.launch(() => Promise.reject(new Error("first"))), busy()),
  busy,
  slow: (scope) => (
    scope.defer(() => delay(6000).then(() => console.log("cleaned up"))),
    awaitCancellation()
  ),
  async drains() {
    // It has no parent, and so its grace begins only when the body unwinds.
    await using owned = createScope({ grace: 20_000 });
    owned.launch(() => delay(6500));
    await awaitCancellation();
  },
  async chatters(scope) {
    scope.defer(() => (console.log("bye"), delay(50)));
    for (let n = 0; n < 2000; n++) await delay(5).then(() => console.log(n));
  },
  reports(scope) {
    scope.defer(() => delay(20).then(() => console.log(`reported ${scope.signal.reason.cause}`)));
    throw new Error("first");
  },
  failsTwice(scope) {
    scope.launch((child) => {
      child.defer(() => delay(20).then(() => Promise.reject(new Error("second"))));
      throw new Error("first");
    });
  },
};

const [name, limit] = process.argv.slice(2);
const body = (scope) => (console.log("ready"), PROGRAMS[name](scope));
await main(body, { cleanupTimeout: limit && Number(limit) });
