// A service with three faults, and the inspector's page to find them on: a leak, a deadlock, and a job that
// ignores its cancellation. It runs until you stop it.
import { createCache } from "@coscope/cache";
import {
  awaitCancellation,
  Channel,
  createScope,
  debugJobs,
  delay,
  Mutex,
  withTimeout,
  type Scope,
} from "@coscope/core";
import { inspect } from "@coscope/inspect";

console.log(`The inspector is at ${(await inspect()).url}`);
debugJobs(true);

const shop = createScope({ name: "shop" });
const products = createCache({
  parent: shop,
  name: "products",
  load: (id: number) => delay(1400).then(() => id),
});
const orders = new Channel<number>({ capacity: 100 });
const [stock, ledger] = [new Mutex(), new Mutex()];

async function showProduct(id: number): Promise<void> {
  // The leak: it should be a child of the request, and end with it.
  shop.launch(() => awaitCancellation(), { name: "watch price" });
  await withTimeout(5000, () => products.get(id), { name: "fetch product" });
  await orders.send(id);
}

async function accept(scope: Scope): Promise<never> {
  for (let id = 1; ; id++) {
    scope.launch(() => showProduct(id), { name: `GET /products/${id}` });
    await delay(200);
  }
}

async function packOrders(): Promise<void> {
  for await (const id of orders) await delay(id % 100);
}

// The deadlock: two locks, taken in opposite orders.
async function checkout(): Promise<void> {
  await stock.withLock(() => delay(10).then(() => ledger.withLock(() => {})));
}

async function refund(): Promise<void> {
  await ledger.withLock(() => delay(10).then(() => stock.withLock(() => {})));
}

// It awaits a plain promise that knows nothing of its signal.
async function exportReport(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 3_600_000));
}

for (const body of [accept, packOrders, checkout, refund]) shop.launch(body);
const report = shop.launch(exportReport);
await delay(100);
report.cancel();
