import { metrics, ValueType, type Attributes, type Meter } from "@opentelemetry/api";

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

/** Something that is measured. */
interface Source<State> {
  readonly subject: object;
  readonly read: () => State;
  readonly common?: Attributes;
}

/** Sources with the same attributes are added up, and one that was given twice counts once. */
function pointsOf<State>(
  sources: (Source<State> & { state: State })[],
  { points }: Instrument<State>,
): Point[] {
  const sums = new Map<string, { value: number; attributes: Attributes; subjects: Set<object> }>();
  for (const { subject, state, common } of sources) {
    for (const [value, own] of points(state)) {
      const attributes = { ...common, ...own };
      const key = JSON.stringify(attributes);
      const sum = sums.get(key) ?? { value: 0, attributes, subjects: new Set() };
      if (!sum.subjects.has(subject)) sum.value += value;
      sum.subjects.add(subject);
      sums.set(key, sum);
    }
  }
  return Array.from(sums.values(), ({ value, attributes }) => [value, attributes]);
}

/** One callback serves all `sources`: the SDK would take a second one's counts for growth of the first's. */
function collectFrom<State>(
  meter: Meter,
  instruments: readonly Instrument<State>[],
  sources: Set<Source<State>>,
): void {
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
  meter.addBatchObservableCallback((result) => {
    const states = Array.from(sources, (source) => ({ ...source, state: source.read() }));
    for (const [index, instrument] of instruments.entries())
      for (const [value, attributes] of pointsOf(states, instrument))
        result.observe(observables[index], value, attributes);
  }, observables);
}

const published = new WeakMap<Meter, Map<object, Set<unknown>>>();

/** Has the global meter provider collect `instruments` from `source`, until the returned function is called. */
export function publish<State>(
  instruments: readonly Instrument<State>[],
  source: Source<State>,
): () => void {
  const meter = metrics.getMeter(SCOPE);
  const ofMeter = published.get(meter) ?? new Map<object, Set<unknown>>();
  published.set(meter, ofMeter);
  const sources = (ofMeter.get(instruments) ?? new Set()) as Set<Source<State>>;
  if (!ofMeter.has(instruments)) collectFrom(meter, instruments, sources);
  ofMeter.set(instruments, sources.add(source));
  return () => void sources.delete(source);
}
