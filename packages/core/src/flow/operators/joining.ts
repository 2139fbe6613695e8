/** Operators that make one flow of what several give side by side. */
import { ChannelNode, NONE } from "../../channel/channel-node.js";
import { Cancellation, isCancellationError } from "../../errors/errors.js";
import { handOver, isCancellationIn } from "../../errors/verdict.js";
import { CONTAINED, RELAYED, SHIELDED } from "../../job/flags.js";
import { runIn } from "../../job/frame.js";
import { completionOf } from "../../scope/await-all.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { BodyNode } from "../../tree/body-node.js";
import { cancelTree, failUpward } from "../../tree/tree.js";
import {
  dismiss,
  drain,
  feeding,
  launchSource,
  produceIn,
  scopedFlow,
  sinkInto,
} from "../base/channelled.js";
import { after, callback, type Collect, type Sink } from "../base/collector.js";
import type { Pair } from "../base/flow.js";

function asTuple<A, B, R>(first: A, second: B): R {
  return [first, second] as R;
}

/** Makes one element of the newest ones of several flows. It may keep the array. */
export type Join<R> = (latest: unknown[], scope: ScopeNode) => R | PromiseLike<R>;

/** The `Join` for a user's callback that takes each element as an argument, or for none. */
export function spreading<R>(
  pair: ((...args: never[]) => R | PromiseLike<R>) | undefined,
): Join<R> {
  if (pair === undefined) return (latest) => latest as R;
  const fn = callback("pair", pair as (...args: unknown[]) => R | PromiseLike<R>);
  return (latest, scope) => fn(...latest, scope);
}

type Update = readonly [source: number, element: unknown];

export function combineAll<R>(flows: readonly Collect<unknown>[], join: Join<R>): Collect<R> {
  return scopedFlow("combine", async (sink, scope) => {
    const updates = new ChannelNode<Update>({ capacity: flows.length });
    let open = flows.length;
    if (open === 0) return;
    const send = sinkInto(updates);
    flows.forEach((flow, source) => {
      // Awaiting each send lets synchronous flows take turns.
      const update: Sink<unknown> = async (element, own) => {
        await send([source, element], own);
        own.job.throwIfCancelled();
      };
      launchSource(scope, (own) => flow(update, own), "default").link(() => {
        if (--open === 0) updates.close();
      });
    });
    const latest: unknown[] = flows.map(() => NONE);
    // What has come together, one element of each flow at most, makes one result.
    async function joinFrom(first: Update): Promise<void> {
      for (let next: Update | typeof NONE = first; next !== NONE;) {
        for (
          const seen = new Set<number>();
          next !== NONE && !seen.has(next[0]);
          next = updates.poll()
        ) {
          seen.add(next[0]);
          latest[next[0]] = next[1];
        }
        if (latest.includes(NONE)) continue;
        const pending = after(join([...latest], scope), (value) => sink(value, scope));
        if (pending !== undefined) await pending;
      }
    }
    await drain(updates, joinFrom, scope);
  });
}

export function withLatestFrom<R>(
  upstream: Collect<unknown>,
  others: readonly Collect<unknown>[],
  join: Join<R>,
): Collect<R> {
  return scopedFlow("withLatestFrom", async (sink, scope) => {
    const latest: unknown[] = others.map(() => NONE);
    // Undispatched, so that a state flow's value is there for the first element.
    const sources = others.map((other, index) =>
      launchSource(
        scope,
        (own) => other((element) => void (latest[index] = element), own),
        "undispatched",
      ),
    );
    await upstream((element, own) => {
      own.job.throwIfCancelled();
      return latest.includes(NONE)
        ? undefined
        : after(join([element, ...latest], own), (value) => sink(value, own));
    }, scope);
    sources.forEach(dismiss);
  });
}

export function zip<A, B, R>(
  left: Collect<A>,
  right: Collect<B>,
  pair: Pair<A, B, R> = asTuple,
): Collect<R> {
  const fn = callback("pair", pair);
  return scopedFlow("zip", async (sink, scope) => {
    const rights = produceIn(scope, feeding(right));
    const elements = rights.values({ scope });
    const ended = new Cancellation("The other flow of zip has ended");
    // Runs in `scope`, so that a pair already made is handled to its end when `left` is stopped.
    const handle = async (element: A): Promise<void> => {
      const next = await elements.next();
      if (next.done) throw ended.error;
      await after(fn(element, next.value, scope), (value) => sink(value, scope));
    };
    const handleFor: Sink<A> = (element, emitter) =>
      runIn(scope.job.frame, handle, element).catch((error: unknown) => {
        // It unwinds the scopes of `left`, which need not have been cancelled yet.
        if (error === ended.error || isCancellationIn(scope.job, error))
          handOver(error, emitter.job);
        throw error;
      });
    // The error is taken from the body: a cancelled job would give its own cancellation instead.
    let failure = undefined as { readonly error: unknown } | undefined;
    const collectLeft = (own: unknown): Promise<void> =>
      left(handleFor, own as ScopeNode).catch((error: unknown) => {
        failure = { error };
      });
    // Shielded: as in Kotlin, cancellation reaches `left` through the end of `right`.
    const job = scope.spawn(BodyNode, SHIELDED | RELAYED | CONTAINED, collectLeft, {
      name: "upstream",
      start: "undispatched",
    });
    rights.producer.listen(() => cancelTree(job, ended));
    await completionOf(job);
    if (job.failures) failUpward(scope.job, job.error);
    dismiss(rights.producer);
    rights.cancel();
    if (!failure) return;
    const { error } = failure;
    const isEchoOfEnd = !isCancellationError(error) && isCancellationIn(job, error);
    if (error === ended.error || isEchoOfEnd) return;
    if (isCancellationIn(job, error)) handOver(error, scope.job);
    throw error;
  });
}
