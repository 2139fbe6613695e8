import { createServer } from "node:http";
import { createCache, createSyncCache } from "@coscope/cache";
import {
  awaitCancellation,
  coroutineScope,
  createScope,
  debugJobs,
  delay,
  snapshotJobs,
  withTimeoutOrNull,
  yieldNow,
} from "@coscope/core";
import { runTest } from "@coscope/core/test";
import { createRequests } from "@coscope/http";
import { instrumentCache, instrumentJobs, instrumentRequests, withSpan } from "@coscope/otel";
import { metrics, SpanKind, SpanStatusCode } from "@opentelemetry/api";
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from "@opentelemetry/sdk-metrics";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import { beforeEach, describe, expect, onTestFinished, test } from "vitest";

describe("withSpan", () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  beforeEach(() => exporter.reset());

  const summaryOf = ({ status, attributes, events }) => [
    status.code,
    attributes["coscope.outcome"],
    ...events.map((each) => each.attributes["exception.message"]),
  ];
  const fail = (message) => () => Promise.reject(new Error(message));

  test("in debug mode its job's place is that of the call", async () => {
    debugJobs(true);
    onTestFinished(() => debugJobs(false));
    const [{ site }] = await withSpan("query", (scope) => snapshotJobs(scope));
    expect(site).toMatch(/otel\.test\.ts:\d+$/);
  });

  test("one that nobody awaits is cancelled without an unhandled rejection", async () => {
    const unhandled = [];
    const listener = (reason) => unhandled.push(reason);
    process.on("unhandledRejection", listener);
    await withTimeoutOrNull(5, () => {
      void withSpan("stray", () => awaitCancellation());
      return awaitCancellation();
    });
    await delay(5);
    process.off("unhandledRejection", listener);
    expect(unhandled).toEqual([]);
    expect(exporter.getFinishedSpans()[0].attributes["coscope.outcome"]).toBe("cancelled");
  });

  test("ends when the children and cleanups have, and is their spans' parent", async () => {
    const body = (scope, span) => {
      span.setAttribute("job", scope.job.name);
      scope.defer(() => withSpan("cleanup", () => delay(1)));
      scope.launch(() => withSpan("child", () => delay(5)));
      return 7;
    };
    expect(await withSpan("outer", body, { kind: SpanKind.SERVER, attributes: { items: 3 } })).toBe(
      7,
    );
    const [child, cleanup, outer] = exporter.getFinishedSpans();
    expect([child, cleanup].map((each) => [each.name, each.parentSpanContext.spanId])).toEqual(
      ["child", "cleanup"].map((name) => [name, outer.spanContext().spanId]),
    );
    expect([outer.kind, outer.status.code, outer.attributes]).toEqual([
      SpanKind.SERVER,
      SpanStatusCode.UNSET,
      { items: 3, job: "outer", "coscope.outcome": "completed" },
    ]);
  });

  test("a failure sets the status, and is recorded with the suppressed errors", async () => {
    await expect(
      withSpan("pay", (scope) => (scope.defer(fail("rollback")), scope.launch(fail("query")))),
    ).rejects.toThrow("query");
    const [span] = exporter.getFinishedSpans();
    expect([summaryOf(span), span.status.message, span.attributes["error.type"]]).toEqual([
      [SpanStatusCode.ERROR, "failed", "query", "rollback"],
      "query",
      "Error",
    ]);
  });

  const [CANCELLED, TIMED_OUT] = [
    [SpanStatusCode.UNSET, "cancelled"],
    [SpanStatusCode.ERROR, "failed", expect.stringContaining("timed out")],
  ];
  const wait = () => awaitCancellation();
  test.for([
    ["a timeout above it", () => withTimeoutOrNull(1, () => withSpan("a", wait)), CANCELLED],
    ["its own cancel", () => withSpan("a", (scope) => scope.cancel()), CANCELLED],
    ["a signal", () => withSpan("a", wait, { signal: AbortSignal.timeout(1) }), CANCELLED],
    [
      "a signal that had aborted",
      () => withSpan("a", wait, { signal: AbortSignal.abort("stop") }),
      CANCELLED,
    ],
    ["its own timeout", () => withSpan("a", wait, { timeout: 1 }), TIMED_OUT],
    ["a timeout that has passed", () => withSpan("a", wait, { timeout: 0 }), TIMED_OUT],
    [
      "a thrown undefined",
      () => withSpan("a", () => Promise.reject()),
      [SpanStatusCode.ERROR, "failed", "undefined"],
    ],
  ])("tells a cancellation from a failure, for %s", async ([, run, expected]) => {
    await run().catch((error) => error);
    expect(exporter.getFinishedSpans().map(summaryOf)).toEqual([expected]);
  });

  test("wrong arguments are refused by name", async () => {
    await expect(withSpan(wait)).rejects.toThrow("name must be a string");
    await expect(withSpan("a", Promise.resolve())).rejects.toThrow("body must be a function");
    await expect(withSpan("a", function* () {})).rejects.toThrow("fromOperation");
    await expect(withSpan("a", wait, { atributes: {} })).rejects.toThrow('"atributes"');
    await expect(withSpan("a", wait, AbortSignal.abort())).rejects.toThrow("pass { signal }");
  });
});

describe("metrics", () => {
  let [exporter, reader] = [];
  beforeEach(() => {
    exporter = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
    reader = new PeriodicExportingMetricReader({ exporter, exportIntervalMillis: 1e9 });
    metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
    return () => reader.shutdown().then(() => metrics.disable());
  });

  /** Each point that is not 0, by its metric and the values of its attributes. */
  async function collect() {
    exporter.reset();
    await reader.forceFlush();
    const all = exporter
      .getMetrics()
      .flatMap(({ scopeMetrics }) => scopeMetrics.flatMap((each) => each.metrics));
    const points = all.flatMap(({ descriptor, dataPoints }) =>
      dataPoints.map(({ attributes, value }) => [
        [descriptor.name, descriptor.unit, ...Object.values(attributes)].join(" "),
        value,
      ]),
    );
    return Object.fromEntries(points.filter(([, value]) => value !== 0));
  }

  test("instrumentJobs counts jobs and waits, those from before it too, and never labels by a name", async () => {
    await using scope = createScope({ name: "/users/1" });
    const cache = createCache({ parent: scope, load: () => awaitCancellation() });
    const early = scope.launch(() => cache.get("secret key"));
    await yieldNow();
    const stop = instrumentJobs();
    await coroutineScope(() => JSON.parse("{")).catch((error) => error);
    await coroutineScope(() => {}, { name: "/users/2" });
    let resolve;
    const promise = new Promise((go) => (resolve = go));
    const deaf = scope.launch(() => promise, { start: "undispatched" });
    deaf.cancel();
    const during = await collect().finally(resolve);
    expect(during).toEqual({
      "coscope.job.started {job}": 3,
      "coscope.job.ended {job} completed": 1,
      "coscope.job.ended {job} failed": 1,
      "coscope.job.count {job} active": 4,
      "coscope.job.count {job} cancelling": 1,
      "coscope.wait.count {wait} callback": 2,
      "coscope.wait.count {wait} close": 2,
      "coscope.wait.count {wait} cancellation": 1,
    });
    await early.cancelAndJoin();
    await scope.close();
    const ended = await collect();
    expect(Object.keys(ended).filter((key) => key.includes(".count"))).toEqual([]);
    stop();
    await coroutineScope(() => {});
    expect(
      (await collect())["coscope.job.started {job}"] ?? ended["coscope.job.started {job}"],
    ).toBe(ended["coscope.job.started {job}"]);
  });

  test("instrumentCache publishes each cache's counters under its name", async () => {
    const cache = await runTest(async () => {
      const cache = createCache({
        recordStats: true,
        maximumSize: 1,
        load: (key) => delay(500).then(() => key),
      });
      for (const key of ["a", "a", "b"]) await cache.get(key);
      return cache;
    });
    const other = createSyncCache({ recordStats: true });
    instrumentCache(cache, "users");
    const stop = instrumentCache(other, "other");
    other.put("a", 1);
    expect(await collect()).toEqual({
      "coscope.cache.lookups {lookup} users hit": 1,
      "coscope.cache.lookups {lookup} users miss": 2,
      "coscope.cache.loads {load} users completed": 2,
      "coscope.cache.load.time s users": 1,
      "coscope.cache.evictions {entry} users size": 1,
      "coscope.cache.entry.count {entry} users": 1,
      "coscope.cache.entry.count {entry} other": 1,
    });
    stop();
    other.put("b", 2);
    expect((await collect())["coscope.cache.entry.count {entry} other"]).not.toBe(2);
  });

  test("caches of one name are added up, and one that is given twice counts once", async () => {
    const caches = [2, 5].map((misses) => {
      const cache = createSyncCache({ recordStats: true });
      for (let key = 0; key < misses; key++) cache.getIfPresent(key);
      return cache;
    });
    for (const cache of [...caches, caches[0]]) instrumentCache(cache, "users");
    for (let scrape = 0; scrape < 3; scrape++)
      expect(await collect()).toEqual({ "coscope.cache.lookups {lookup} users miss": 7 });
  });

  test("instrumentRequests publishes how requests end", async () => {
    const requests = createRequests({ timeout: 50, onTimeout() {} });
    const listener = requests.node(({ url }, response) =>
      url === "/" ? response.end() : awaitCancellation(),
    );
    const { port } = await requests.serve(createServer(listener), { port: 0, host: "127.0.0.1" });
    instrumentRequests(requests);
    for (const path of ["", "", "slow"])
      await (await fetch(`http://127.0.0.1:${port}/${path}`)).text();
    await requests.close();
    expect(await collect()).toEqual({
      "coscope.request.ended {request} completed": 2,
      "coscope.request.ended {request} timed_out": 1,
    });
  });

  test("wrong arguments are refused by name", () => {
    expect(() => instrumentCache(new Map(), "a")).toThrow("cache must be");
    expect(() => instrumentCache(createSyncCache())).toThrow("name must be");
    expect(() => instrumentRequests(createSyncCache())).toThrow("requests must be");
  });
});
