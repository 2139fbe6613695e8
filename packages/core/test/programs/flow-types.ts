// This is only type-checked.
import { combine, concat, emptyFlow, flow, flowOf, type Flow } from "@coscope/core/flow";

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function of<Expected>(): <T>(
  flow: Flow<T>,
  ...mismatch: Same<T, Expected> extends true ? [] : [never]
) => void;

const [numbers, texts, flags] = [flowOf<number>(1), flowOf<string>("a"), flowOf<boolean>(true)];

of<[number, string, boolean]>()(combine([numbers, texts, flags]));
of<string>()(combine([numbers, texts], async ([count, text]) => text.repeat(count)));
of<number[]>()(combine(Array.from([numbers])));
of<number>()(flowOf<number | null | undefined>(1).filterNotNull());
of<string>()(texts.mapNotNull((text) => text.at(0)));
of<[number, string]>()(numbers.withLatestFrom(texts));
of<[number, string, boolean]>()(numbers.withLatestFrom(texts, flags));
of<string>()(numbers.withLatestFrom(texts, (count, text) => text.repeat(count)));
of<number | string>()(concat(numbers, texts, emptyFlow()));
of<number>()(flow<number>((emit) => numbers.collect(emit)));
// @ts-expect-error The check can fail.
of<string>()(numbers);
