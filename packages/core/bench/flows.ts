import type { Flow } from "@coscope/core/flow";
import { timed, type Row } from "../../../scripts/bench/row.js";

const triple = (n: number): number => n * 3;
const isEven = (n: number): boolean => n % 2 === 0;
const add = (a: number, b: number): number => a + b;

/** The sum of the even triples of 0 to `count` - 1, for an even `count`. */
const expected = (count: number): number => 3 * (count / 2) * (count / 2 - 1);

function* numbers(count: number): Generator<number> {
  for (let n = 0; n < count; n++) yield n;
}

const [SUBSCRIBERS, LANES] = [100, 16];
const one = (): Promise<number> => Promise.resolve(1);

/** Counts deliveries, and sets the next value once everybody has had the last. */
class Audience {
  #seen = 0;

  readonly see: (value?: unknown) => void = () => void this.#seen++;

  watch(count: number, set: (value: number) => unknown): Promise<number> {
    return timed(count, async () => {
      for (let value = 1; this.#seen < count; value++) {
        set(value);
        do await one();
        while (this.#seen < value * SUBSCRIBERS);
      }
      return this.#seen;
    });
  }
}

export const flowRows: Row[] = [
  {
    id: "flow",
    title: "Map, filter and take over a million elements, per element",
    unit: "ns",
    size: 1_000_000,
    targets: { "async generators": 0.25 },
    contenders: {
      async coscope(count) {
        const { flow } = await import("@coscope/core/flow");
        const source = flow<number>(async (emit) => {
          for (let n = 0; n < count; n++) await emit(n);
        });
        return timed(expected(count), () =>
          source
            .map(triple)
            .filter(isEven)
            .take(count / 2)
            .reduce(add),
        );
      },
      // RxJS and Effect pull from a synchronous iterable below. This is the like of that.
      async "coscope flowFrom"(count) {
        const { flowFrom } = await import("@coscope/core/flow");
        return timed(expected(count), () =>
          flowFrom(numbers(count))
            .map(triple)
            .filter(isEven)
            .take(count / 2)
            .reduce(add),
        );
      },
      "async generators"(count) {
        async function* source(): AsyncGenerator<number> {
          for (let n = 0; n < count; n++) yield n;
        }
        async function* tripled(input: AsyncIterable<number>): AsyncGenerator<number> {
          for await (const n of input) yield triple(n);
        }
        async function* evens(input: AsyncIterable<number>): AsyncGenerator<number> {
          for await (const n of input) if (isEven(n)) yield n;
        }
        async function* taken(input: AsyncIterable<number>, left: number): AsyncGenerator<number> {
          for await (const n of input) {
            yield n;
            if (--left === 0) return;
          }
        }
        return timed(expected(count), async () => {
          let total = 0;
          for await (const n of taken(evens(tripled(source())), count / 2)) total = add(total, n);
          return total;
        });
      },
      async rxjs(count) {
        const { filter, from, lastValueFrom, map, reduce, take } = await import("rxjs");
        return timed(expected(count), () =>
          lastValueFrom(
            from(numbers(count)).pipe(map(triple), filter(isEven), take(count / 2), reduce(add)),
          ),
        );
      },
      async effect(count) {
        const { Effect, Stream } = await import("effect");
        const program = Stream.fromIterable(numbers(count)).pipe(
          Stream.map(triple),
          Stream.filter(isEven),
          Stream.take(count / 2),
          Stream.runFold(() => 0, add),
        );
        return timed(expected(count), () => Effect.runPromise(program));
      },
    },
  },
  {
    id: "flat-map-merge",
    title: "flatMapMerge of flows that await one value, 16 at a time, per flow",
    unit: "ns",
    size: 100_000,
    targets: {},
    contenders: {
      async coscope(count) {
        const { flow, flowFrom } = await import("@coscope/core/flow");
        const inner = (): Flow<number> => flow(async (emit) => emit(await one()));
        return timed(count, () =>
          flowFrom(numbers(count)).flatMapMerge(inner, { concurrency: LANES }).reduce(add),
        );
      },
      async rxjs(count) {
        const { from, lastValueFrom, mergeMap, reduce } = await import("rxjs");
        return timed(count, () =>
          lastValueFrom(from(numbers(count)).pipe(mergeMap(one, LANES), reduce(add))),
        );
      },
      "async generators"(count) {
        async function* inner(): AsyncGenerator<number> {
          yield await one();
        }
        let [started, total] = [0, 0];
        async function lane(): Promise<void> {
          while (started++ < count) for await (const n of inner()) total += n;
        }
        return timed(count, () =>
          Promise.all(Array.from({ length: LANES }, lane)).then(() => total),
        );
      },
    },
  },
  {
    id: "state-flow",
    title: "A state flow with 100 subscribers that each see every value, per delivery",
    unit: "ns",
    size: 500_000,
    targets: {},
    contenders: {
      async coscope(count) {
        const { coroutineScope, yieldNow } = await import("@coscope/core");
        const { MutableStateFlow } = await import("@coscope/core/flow");
        const state = new MutableStateFlow(0);
        return coroutineScope(async (scope) => {
          const audience = new Audience();
          for (let n = 0; n < SUBSCRIBERS; n++)
            state.drop(1).onEach(audience.see).launchIn(scope, { daemon: true });
          await yieldNow();
          return audience.watch(count, (value) => (state.value = value));
        });
      },
      async "coscope subscribe"(count) {
        const { MutableStateFlow } = await import("@coscope/core/flow");
        const [state, audience] = [new MutableStateFlow(0), new Audience()];
        for (let n = 0; n < SUBSCRIBERS; n++) state.subscribe(audience.see);
        return audience.watch(count, (value) => (state.value = value));
      },
      async rxjs(count) {
        const { BehaviorSubject, skip } = await import("rxjs");
        const [subject, audience] = [new BehaviorSubject(0), new Audience()];
        for (let n = 0; n < SUBSCRIBERS; n++) subject.pipe(skip(1)).subscribe(audience.see);
        return audience.watch(count, (value) => subject.next(value));
      },
      async "async generators"(count) {
        const { EventEmitter } = await import("node:events");
        const [emitter, audience] = [new EventEmitter().setMaxListeners(0), new Audience()];
        async function follow(): Promise<void> {
          for await (const event of EventEmitter.on(emitter, "value")) audience.see(event);
        }
        for (let n = 0; n < SUBSCRIBERS; n++) void follow();
        return audience.watch(count, (value) => emitter.emit("value", value));
      },
    },
  },
];
