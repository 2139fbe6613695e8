import { coroutineScope, delay } from "@coscope/core";
import Bluebird from "bluebird";
import Dexie from "dexie";
import { probeImports } from "../lazy.js";
import { isPreact } from "../pragma.jsx";
import { probe } from "../probe.js";
import text from "./script.js?raw";

const db = new Dexie("shop");
db.version(1).stores({ orders: "++id" });

async function helper() {
  await null;
}

/** Dexie follows a transaction across a bounded number of microtasks. */
async function ordersAfterRollback() {
  const transaction = db.transaction("rw", db.orders, async () => {
    await db.orders.add({});
    for (let count = 0; count < 40; count++) await helper();
    await db.orders.add({});
    throw new Error("declined");
  });
  return [await transaction.catch((error) => error.message), await db.orders.count()];
}

async function isCancelPassedOn() {
  Bluebird.config({ cancellation: true });
  let isCancelled = false;
  const inner = new Bluebird((resolve, reject, onCancel) => onCancel(() => (isCancelled = true)));
  const outer = Bluebird.resolve().then(() => inner);
  await delay(20);
  outer.cancel();
  await delay(20);
  return isCancelled;
}

function load(url) {
  const element = document.head.appendChild(document.createElement("script"));
  element.src = url;
  return new Promise((resolve) => (element.onload = () => resolve(globalThis.script)));
}

async function foreignWindow() {
  const frame = document.createElement("iframe");
  frame.sandbox = "";
  await new Promise(
    (resolve) => ((document.body.appendChild(frame).onload = resolve), (frame.srcdoc = "a")),
  );
  return frame.contentWindow;
}

globalThis.result = (async () => {
  const worker = new Worker(new URL("./worker.js", import.meta.url));
  const answer = new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  return {
    job: await probe(async (ms) => {
      await db.transaction("r", db.orders, async () => await db.orders.count());
      await delay(ms);
    }),
    dexie: await coroutineScope(ordersAfterRollback),
    bluebird: await coroutineScope(isCancelPassedOn),
    window: (await foreignWindow()) === globalThis[0],
    imports: await probeImports(),
    pragma: await isPreact(),
    isRaw: !text.includes("coscope"),
    worker: await answer,
    script: await load(new URL("./script.js", import.meta.url)),
  };
})();
