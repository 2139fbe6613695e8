import { trace } from "@opentelemetry/api";
import {
  NodeTracerProvider,
  SimpleSpanProcessor,
  type SpanExporter,
} from "@opentelemetry/sdk-trace-node";

/** Prints a line for each span, in place of a collector. */
const exporter: SpanExporter = {
  export(spans, done) {
    for (const span of spans)
      console.log(
        `span ${span.name} ${span.spanContext().spanId} in ${span.parentSpanContext?.spanId ?? "none"}`,
      );
    done({ code: 0 });
  },
  shutdown: () => Promise.resolve(),
};

new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();

/** Runs `fn` in a span. The jobs that it starts carry that span along, with no help from here. */
export function traced<T>(name: string, fn: () => Promise<T>): Promise<T> {
  return trace.getTracer("service").startActiveSpan(name, (span) => {
    console.log(`begin ${name}`);
    return fn().finally(() => span.end());
  });
}
