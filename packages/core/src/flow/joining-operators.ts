/** Operators that make one flow of what several give side by side. */
import { ChannelNode } from "../channel/channel-node.js";
import { BodyNode } from "../job/body-node.js";
import { Cancellation, isCancellationError } from "../job/errors.js";
import { CONTAINED, SHIELDED } from "../job/flags.js";
import { runIn } from "../job/frame.js";
import { cancelTree, failUpward } from "../job/tree.js";
import { handOver, isCancellationIn } from "../job/verdict.js";
import { completionOf } from "../scope/await-all.js";
import type { ScopeNode } from "../scope/scope-node.js";
import { drain, feeding, produceIn, scopedFlow } from "./channelled.js";
import { after, callback, type Collect, type Sink } from "./collector.js";
import { launchInto } from "./flattening-operators.js";
import type { Pair } from "./flow.js";

function asTuple<A, B, R>(first: A, second: B): R {
  return [first, second] as R;
}

export function combine<A, B, R>(
  left: Collect<A>,
  right: Collect<B>,
  pair: Pair<A, B, R> = asTuple,
): Collect<R> {
  const fn = callback("pair", pair);
  return scopedFlow("combine", (sink, scope) => {
    const updates = new ChannelNode<[side: number, element: unknown]>({ capacity: 2 });
    let open = 2;
    [left, right].forEach((flow: Collect<unknown>, side) => {
      // Awaiting each send lets two synchronous flows take turns.
      const update: Sink<unknown> = async (element, own) => {
        await updates.send([side, element], { scope: own });
        own.job.throwIfCancelled();
      };
      const job = launchInto(flow, update, scope);
      job.listen(() => {
        if (job.cancellation) cancelTree(scope.job, job.cancellation);
        if (--open === 0) updates.close();
      });
    });
    const latest = new Map<number, unknown>();
    return drain(
      updates,
      ([side, element]) =>
        latest.set(side, element).size < 2
          ? undefined
          : after(fn(latest.get(0) as A, latest.get(1) as B, scope), (value) => sink(value, scope)),
      scope,
    );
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
    const job = scope.spawn(BodyNode, SHIELDED | CONTAINED, collectLeft, {
      name: "upstream",
      start: "undispatched",
    });
    rights.producer.listen(() => cancelTree(job, ended));
    await completionOf(job);
    if (job.failures) failUpward(scope.job, job.error);
    rights.cancel();
    if (!failure) return;
    const { error } = failure;
    const isEchoOfEnd = !isCancellationError(error) && isCancellationIn(job, error);
    if (error === ended.error || isEchoOfEnd) return;
    if (isCancellationIn(job, error)) handOver(error, scope.job);
    throw error;
  });
}
