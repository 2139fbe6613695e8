import {
  awaitCancellation,
  coroutineScope,
  createScope,
  delay,
  withTimeoutOrNull,
} from "@coscope/core";
import { record } from "@coscope/inspect";
import { expect, test } from "vitest";

const eventsOf = ({ traceEvents }, cat) => traceEvents.filter((event) => event.cat === cat);

test("a trace has each job, its waits and its cancellation, in slices that nest", async () => {
  const name = '"}]<b>\\';
  const { stop } = record();
  await coroutineScope(async function request(scope) {
    scope.launch(() => Promise.all([delay(2), delay(5)]), { name });
    await withTimeoutOrNull(10, () => awaitCancellation(), { name: "slow" });
  });
  const trace = JSON.parse(JSON.stringify(stop()));
  const jobs = eventsOf(trace, "job");
  expect(jobs.map(({ name, args }) => [name, args.status, args.parent])).toEqual([
    ["request", "completed", undefined],
    [name, "completed", "request"],
    ["slow", "cancelled", "request"],
  ]);
  expect(new Set(jobs.map(({ tid }) => tid)).size).toBe(3);
  const jobAround = ({ tid, ts, dur = 0 }) =>
    jobs.find((job) => job.tid === tid && job.ts <= ts && ts + dur <= job.ts + job.dur).name;
  expect(
    [...eventsOf(trace, "wait"), ...eventsOf(trace, "cancel")].map((each) => [
      each.name,
      jobAround(each),
    ]),
  ).toEqual([
    ["cancellation", "slow"],
    ["delay", name],
    ["cancelled", "slow"],
  ]);
  expect([jobs[2].dur > 5000, trace.otherData, stop()]).toEqual([
    true,
    { droppedEvents: 0 },
    trace,
  ]);
});

test("a job that is still running is in it, and nothing after the stop is", async () => {
  const { stop } = record();
  await using scope = createScope({ name: "app" });
  const trace = stop();
  await scope.launch(() => {}).join();
  expect(eventsOf(trace, "job").map(({ name, args }) => [name, args.status])).toEqual([
    ["app", "running"],
  ]);
});

test("it keeps the newest events, and says how many it has dropped", async () => {
  const { stop } = record({ maxEvents: 10 });
  for (let count = 0; count < 100; count++)
    await coroutineScope(() => {}, { name: `job ${count}` });
  const trace = stop();
  expect(
    eventsOf(trace, "job")
      .map(({ name }) => name)
      .sort(),
  ).toEqual(Array.from({ length: 10 }, (_, index) => `job 9${index}`));
  expect([trace.otherData.droppedEvents, eventsOf(trace, "recording")[1].name]).toEqual([
    90,
    "90 events were dropped: raise maxEvents",
  ]);
});

test("it follows no more live jobs than that", async () => {
  const { stop } = record({ maxEvents: 10 });
  await coroutineScope((scope) => Array.from({ length: 29 }, () => scope.launch(() => {})));
  expect(stop().otherData.droppedEvents).toBe(20);
  expect(() => record({ maxEvents: 0 })).toThrow("maxEvents must be");
});
