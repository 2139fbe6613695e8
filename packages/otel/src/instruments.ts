import { metrics, ValueType, type Attributes } from "@opentelemetry/api";

/** The instrumentation scope of every span and metric. */
export const SCOPE = "@coscope/otel";

export type Point = readonly [value: number, attributes?: Attributes];

/** One metric, whose points are read from a `State` at each collection. */
export interface Instrument<State> {
  readonly name: string;
  readonly description: string;
  readonly unit: string;
  /** It can fall as well as rise. */
  readonly isLevel?: true;
  readonly points: (state: State) => Point[];
}

/** A point for each property of `counts`, with its name as the attribute `key`. */
export function pointsBy(key: string, counts: Readonly<Record<string, number>>): Point[] {
  return Object.entries(counts).map(([name, count]) => [count, { [key]: name }]);
}

/** Has the global meter provider collect `instruments`, until the returned function is called. */
export function publish<State>(
  instruments: readonly Instrument<State>[],
  read: () => State,
  common: Attributes = {},
): () => void {
  const meter = metrics.getMeter(SCOPE);
  const observables = instruments.map(({ name, description, unit, isLevel }) => {
    const options = {
      description,
      unit,
      valueType: unit === "s" ? ValueType.DOUBLE : ValueType.INT,
    };
    return isLevel
      ? meter.createObservableUpDownCounter(name, options)
      : meter.createObservableCounter(name, options);
  });
  const collect: Parameters<typeof meter.addBatchObservableCallback>[0] = (result) => {
    const state = read();
    for (const [index, { points }] of instruments.entries())
      for (const [value, attributes] of points(state))
        result.observe(observables[index], value, { ...common, ...attributes });
  };
  meter.addBatchObservableCallback(collect, observables);
  return () => meter.removeBatchObservableCallback(collect, observables);
}
