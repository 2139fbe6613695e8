/** Generator objects and streams can be read once. A second collection must not pass for an empty one. */
import { ChannelNode } from "../../channel/channel-node.js";
import { suppress } from "../../errors/suppressed.js";
import { isNoFailure } from "../../errors/verdict.js";
import { iterate, ITERATE_IN, type Source } from "../../foreign/iterate.js";
import { isNodeStream } from "../../host/node-streams.js";
import { inFrameOf } from "../../job/frame.js";
import { asOne } from "./arrival.js";
import type { Collect } from "./collector.js";
import { drainChannel } from "./relay.js";

export class SpentSourceError extends TypeError {}

/** For each iterator or stream that has been collected, the failure that its first collection ended with. */
const collected = /* @__PURE__ */ new WeakMap<object, { readonly cause?: unknown }>();

function spent(first: { readonly cause?: unknown }): SpentSourceError {
  const error = new SpentSourceError(
    "The source of flowFrom is spent: a generator object or a stream can be collected only once. Make " +
      "one for each collection: flow((emit) => emitAll(emit, flowFrom(makeSource())))",
    first,
  );
  if ("cause" in first) suppress(error, first.cause);
  return error;
}

/** What holds the position in `source`, and a source that reads from there. */
function open<T>(source: Source<T>): [position: object, Source<T>] {
  const object = Object(source) as Record<symbol, () => object>;
  if ("getReader" in object || isNodeStream(source)) return [object, source];
  const key = Symbol.asyncIterator in object ? Symbol.asyncIterator : Symbol.iterator;
  const iterator = object[key]();
  return [iterator, { [key]: () => iterator } as unknown as Source<T>];
}

export function pullFrom<T>(source: Source<T>): Collect<T> {
  if (source instanceof ChannelNode)
    return (sink, scope) => drainChannel(source as ChannelNode<T>, sink, scope);
  // These start afresh each time.
  if (Array.isArray(source))
    return (sink, scope) =>
      iterate<T>(
        source,
        scope,
        asOne((element: T) => sink(element, scope), scope),
      );
  if (ITERATE_IN in Object(source))
    return (sink, scope) => iterate(source, scope, (element) => sink(element, scope));
  return async (sink, scope) => {
    const [position, opened] = inFrameOf(scope.job, open<T>)(source);
    const earlier = collected.get(position);
    if (earlier && opened === source) throw spent(earlier);
    let [isEmpty, end] = [true as boolean, {}];
    try {
      await iterate(opened, scope, (element) => {
        isEmpty = false;
        return sink(element, scope);
      });
    } catch (cause) {
      if (!isNoFailure(cause, scope.job)) end = { cause };
      throw cause;
    } finally {
      if (!earlier) collected.set(position, end);
    }
    // An iterator that was not closed, or that rewinds itself, may have had more to give.
    if (earlier && isEmpty) throw spent(earlier);
  };
}
