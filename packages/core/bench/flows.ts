import { timed, type Row } from "../../../scripts/bench/row.js";

const triple = (n: number): number => n * 3;
const isEven = (n: number): boolean => n % 2 === 0;
const add = (a: number, b: number): number => a + b;

/** The sum of the even triples of 0 to `count` - 1, for an even `count`. */
const expected = (count: number): number => 3 * (count / 2) * (count / 2 - 1);

function* numbers(count: number): Generator<number> {
  for (let n = 0; n < count; n++) yield n;
}

export const flowRows: Row[] = [
  {
    id: "flow",
    title: "Map, filter and reduce over a million elements, per element",
    unit: "ns",
    size: 1_000_000,
    targets: { "async generators": 0.5 },
    contenders: {
      async coscope(count) {
        const { flow } = await import("@coscope/core/flow");
        const source = flow<number>(async (emit) => {
          for (let n = 0; n < count; n++) await emit(n);
        });
        return timed(expected(count), () => source.map(triple).filter(isEven).reduce(add));
      },
      // RxJS and Effect pull from a synchronous iterable below. This is the like of that.
      async "coscope flowFrom"(count) {
        const { flowFrom } = await import("@coscope/core/flow");
        return timed(expected(count), () =>
          flowFrom(numbers(count)).map(triple).filter(isEven).reduce(add),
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
        return timed(expected(count), async () => {
          let total = 0;
          for await (const n of evens(tripled(source()))) total = add(total, n);
          return total;
        });
      },
      async rxjs(count) {
        const { filter, from, lastValueFrom, map, reduce } = await import("rxjs");
        return timed(expected(count), () =>
          lastValueFrom(from(numbers(count)).pipe(map(triple), filter(isEven), reduce(add))),
        );
      },
      async effect(count) {
        const { Effect, Stream } = await import("effect");
        const program = Stream.fromIterable(numbers(count)).pipe(
          Stream.map(triple),
          Stream.filter(isEven),
          Stream.runFold(() => 0, add),
        );
        return timed(expected(count), () => Effect.runPromise(program));
      },
    },
  },
];
