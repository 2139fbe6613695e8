import type { Scope } from "@coscope/core";
import { metrics } from "@opentelemetry/api";
import {
  MeterProvider,
  PeriodicExportingMetricReader,
  type PushMetricExporter,
} from "@opentelemetry/sdk-metrics";
import { NodeTracerProvider, type SpanProcessor } from "@opentelemetry/sdk-trace-node";

const done = (): Promise<void> => Promise.resolve();

/** Prints a line when a span begins and when it ends, in place of a collector. */
const spans: SpanProcessor = {
  onStart: ({ name }) => console.log(`begin ${name}`),
  onEnd: (span) =>
    console.log(
      `span ${span.name} ${span.spanContext().spanId} in ${span.parentSpanContext?.spanId ?? "none"}`,
    ),
  forceFlush: done,
  shutdown: done,
};

/** Prints a line for each point of a metric. */
const exporter: PushMetricExporter = {
  export({ scopeMetrics }, callback) {
    for (const { descriptor, dataPoints } of scopeMetrics.flatMap((each) => each.metrics))
      for (const { attributes, value } of dataPoints)
        console.log("metric", descriptor.name, ...Object.values(attributes), value);
    callback({ code: 0 });
  },
  forceFlush: done,
  shutdown: done,
};

/** The metrics are printed each minute, and once more when `scope` ends. */
export function startTelemetry(scope: Scope): void {
  new NodeTracerProvider({ spanProcessors: [spans] }).register();
  const provider = new MeterProvider({
    readers: [new PeriodicExportingMetricReader({ exporter })],
  });
  metrics.setGlobalMeterProvider(provider);
  scope.defer(() => provider.shutdown());
}
