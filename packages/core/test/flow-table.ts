/** Every operator, as the laws of flows are tried on it. */
import { awaitCancellation } from "@coscope/core";
import {
  callbackFlow,
  channelFlow,
  combine,
  concat,
  emitAll,
  emptyFlow,
  flow,
  flowFrom,
  flowOf,
  interval,
  merge,
} from "@coscope/core/flow";

export const [PLAIN, DROPS] = [0, Infinity];

/** Each operator, and how many elements it may take beyond the one that a stuck collector has. Its callbacks call `onCall`. */
export function operatorsWith(onCall = () => {}) {
  const same = (each) => (onCall(), each);
  const yes = () => same(true);
  const pass = (element, emit) => emit(same(element));
  const steady = flow((emit) => emit("steady").then(() => awaitCancellation()));
  return {
    map: [(f) => f.map(same), PLAIN],
    mapNotNull: [(f) => f.mapNotNull(same), PLAIN],
    filter: [(f) => f.filter(yes), PLAIN],
    filterNotNull: [(f) => f.filterNotNull(), PLAIN],
    onEach: [(f) => f.onEach(same), PLAIN],
    transform: [(f) => f.transform(pass), PLAIN],
    transformWhile: [(f) => f.transformWhile((n, emit) => emit(n).then(yes)), PLAIN],
    take: [(f) => f.take(1000), PLAIN],
    takeWhile: [(f) => f.takeWhile(yes), PLAIN],
    drop: [(f) => f.drop(0), PLAIN],
    dropWhile: [(f) => f.dropWhile(() => !yes()), PLAIN],
    scan: [(f) => f.scan(0, same).drop(1), PLAIN],
    runningReduce: [(f) => f.runningReduce(same), PLAIN],
    distinctUntilChanged: [(f) => f.distinctUntilChanged(() => !yes()), PLAIN],
    distinctUntilChangedBy: [(f) => f.distinctUntilChangedBy(same), PLAIN],
    withIndex: [(f) => f.withIndex(), PLAIN],
    pairwise: [(f) => f.pairwise(), 1],
    chunked: [(f) => f.chunked(2), 1],
    flatMapConcat: [(f) => f.flatMapConcat((n) => flowOf(same(n))), PLAIN],
    "inside flatMapConcat": [(f) => flowOf(1).flatMapConcat(() => f), PLAIN],
    onStart: [(f) => f.onStart(yes), PLAIN],
    onCompletion: [(f) => f.onCompletion(() => {}), PLAIN],
    onEmpty: [(f) => f.onEmpty(yes), PLAIN],
    catch: [(f) => f.catch((error) => Promise.reject(error)), PLAIN],
    retry: [(f) => f.retry(0), PLAIN],
    retryWhen: [(f) => f.retryWhen(() => false), PLAIN],
    concat: [(f) => concat(emptyFlow(), f), PLAIN],
    emitAll: [(f) => flow((emit) => emitAll(emit, f)), PLAIN],
    "collect(emit)": [(f) => flow((emit) => f.collect(emit)), PLAIN],
    "a loop": [(f) => flowFrom({ [Symbol.asyncIterator]: () => f.values() }), PLAIN],
    takeUntil: [(f) => f.takeUntil(interval(1e6)), PLAIN],
    withLatestFrom: [(f) => f.withLatestFrom(steady, (n) => same(n)), PLAIN],
    buffer: [(f) => f.buffer(3), 4],
    conflate: [(f) => f.conflate(), DROPS],
    mapLatest: [(f) => f.mapLatest(same), DROPS],
    transformLatest: [(f) => f.transformLatest(pass), DROPS],
    flatMapLatest: [(f) => f.flatMapLatest((n) => flowOf(same(n))), DROPS],
    flatMapFirst: [(f) => f.flatMapFirst((n) => flowOf(same(n))), DROPS],
    flatMapMerge: [(f) => f.flatMapMerge((n) => flowOf(same(n)), { concurrency: 2 }), 67],
    mapConcurrent: [(f) => f.mapConcurrent(same, { concurrency: 3 }), 4],
    zip: [(f) => f.zip(interval(1), (n) => same(n)), PLAIN],
    "zip's other": [(f) => interval(1).zip(f), 1],
    "combine, the method": [(f) => f.combine(steady, (n) => same(n)), 3],
    combine: [(f) => combine([steady, f, steady]), 4],
    debounce: [(f) => f.debounce(5), 1],
    "debounce by a selector": [(f) => f.debounce(() => same(5)), 1],
    throttle: [(f) => f.throttle(5), 1],
    "a trailing throttle": [(f) => f.throttle(5, { leading: false, trailing: true }), 1],
    "chunked in time": [(f) => f.chunked(9, { maxDelay: 5 }), 1],
    sample: [(f) => f.sample(7), DROPS],
    timeout: [(f) => f.timeout(1e6), 1],
    channelFlow: [(f) => channelFlow((send) => f.collect(send)), 65],
    callbackFlow: [
      (f) =>
        callbackFlow(
          (channel, scope) => void scope.launch(() => f.collect((n) => channel.send(n))),
        ),
      65,
    ],
    merge: [(f) => merge(f, emptyFlow()), 65],
    "inside flatMapLatest": [(f) => flowOf(1).flatMapLatest(() => f), 65],
    "inside flatMapFirst": [(f) => flowOf(1).flatMapFirst(() => f), 65],
  };
}
