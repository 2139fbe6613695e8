import { createCache } from "@coscope/cache";
import { awaitCancellation, coroutineScope, createScope, delay, dumpJobs } from "@coscope/core";
import { expect, test } from "vitest";
import { collectGarbage, heapGrowth, nextTurn } from "./support.js";

test("without an argument, every live tree is shown, oldest first", async () => {
  await using owned = createScope({ name: "owned" });
  owned.launch(() => delay(60_000), { name: "loop" });
  await nextTurn();
  const dump = await coroutineScope(() => dumpJobs(), { name: "young" });
  expect(dump.split("\n").map((line) => line.replace(/ \[.*/, ""))).toEqual([
    "owned",
    "  loop",
    "young",
  ]);
  await owned.close();
  expect(dumpJobs()).toBe("");
});

test("no dropped scope or cache is kept alive", async () => {
  const refs = [
    new WeakRef(createScope().job),
    new WeakRef(createCache({ expireAfterWrite: 60_000 })),
  ];
  void coroutineScope(({ job }) => (refs.push(new WeakRef(job)), new Promise(() => {})));
  await collectGarbage();
  expect([refs.map((ref) => ref.deref()), dumpJobs()]).toEqual([
    [undefined, undefined, undefined],
    "",
  ]);
});

test("roots that have ended leave nothing behind", async () => {
  const work = async (count) => {
    for (let n = 0; n < count; n++) await coroutineScope(nextTurn);
  };
  expect(await heapGrowth(50_000, work)).toBeLessThan(500_000);
});

test("a cache's waits and loads show their keys", async () => {
  const forever = () => awaitCancellation();
  await using cache = createCache({ name: "users", load: forever, loadAll: forever });
  await using scope = createScope();
  scope.launch(() => cache.get("ada"));
  scope.launch(() => cache.get({ id: 7 }));
  scope.launch(() => cache.getAll([1, 2, 3, 4]));
  await nextTurn();
  for (const text of [
    "waits for callback(get ada)",
    'waits for callback(get {"id":7})',
    "waits for callback(getAll 4 keys: 1, 2, 3, …)",
    "  load(ada) [active]",
    '  load({"id":7}) [active]',
    "  loadAll(4 keys: 1, 2, 3, …) [active]",
  ]) {
    expect(dumpJobs()).toContain(text);
  }
});

test("a name stays one bounded line", async () => {
  const dump = await coroutineScope(dumpJobs, { name: `a\nb\x1b\u2028${"c".repeat(9000)}` });
  expect(dump).toMatch(/^a%0Ab%1B%E2%80%A8c{100,200}… \[active\][^\n]*$/);
});
