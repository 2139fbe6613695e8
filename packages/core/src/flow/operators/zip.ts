import { Cancellation, isCancellationError } from "../../errors/errors.js";
import { handOver, isCancellationIn } from "../../errors/verdict.js";
import { CONTAINED, RELAYED, SHIELDED } from "../../job/flags.js";
import { runIn } from "../../job/frame.js";
import { completionOf } from "../../scope/await-all.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import { BodyNode } from "../../tree/body-node.js";
import { cancelTree, failUpward } from "../../tree/tree.js";
import { giveLeeway, takeLeeway, workingFor } from "../base/arrival.js";
import { dismiss, feed, feeding, scopedFlow } from "../base/channelled.js";
import {
  after,
  callback,
  finishing,
  type Collect,
  type Pending,
  type Sink,
} from "../base/collector.js";
import type { Pair } from "../base/flow.js";
import { Parcel } from "../base/parcel.js";
import { Relay } from "../base/relay.js";

function asTuple<A, B, R>(first: A, second: B): R {
  return [first, second] as R;
}

export function zip<A, B, R>(
  left: Collect<A>,
  right: Collect<B>,
  pair: Pair<A, B, R> = asTuple,
): Collect<R> {
  const fn = callback("pair", pair);
  return scopedFlow("zip", async (sink, scope) => {
    const rights = new Relay<B>();
    const elements = rights.values({ scope });
    const ended = new Cancellation("The other flow of zip has ended");
    // Runs in `scope`, so that a pair already made is handled to its end when `left` is stopped.
    const handle = async (first: Parcel<A>): Promise<void> => {
      try {
        const next = await elements.next();
        if (next.done) throw ended.error;
        const second = Parcel.of(next.value);
        const join = (): Pending =>
          after(fn(first.element, second.element, scope), (value) => sink(value, scope));
        await Parcel.join(undefined, [first, second]).handTo(join, scope);
      } finally {
        first.drop();
      }
    };
    const handleFor: Sink<A> = (element, emitter) => {
      giveLeeway(scope, takeLeeway(emitter));
      return runIn(scope.job.frame, handle, Parcel.keep(element, emitter)).catch(
        (error: unknown) => {
          // It unwinds the scopes of `left`, which need not have been cancelled yet.
          if (error === ended.error || isCancellationIn(scope.job, error))
            handOver(error, emitter.job);
          throw error;
        },
      );
    };
    // The error is taken from the body: a cancelled job would give its own cancellation instead.
    let failure = undefined as { readonly error: unknown } | undefined;
    const collectLeft = (own: unknown): Promise<void> =>
      finishing(
        (own as ScopeNode).job,
        () => left(handleFor, workingFor(scope, own)),
        scope.job,
      ).catch((error: unknown) => {
        failure = { error };
      });
    // Shielded, and what it has buffered runs on until `handle` refuses: as in Kotlin, cancellation reaches `left` through the end of `right`.
    const job = scope.spawn(BodyNode, SHIELDED | RELAYED | CONTAINED, collectLeft, {
      name: "upstream",
      start: "undispatched",
    });
    const producer = feed(rights, feeding(right), scope);
    producer.link(() => cancelTree(job, ended));
    await completionOf(job);
    if (job.failures) failUpward(scope.job, job.error);
    dismiss(producer);
    rights.cancel();
    if (!failure) return;
    const { error } = failure;
    const isEchoOfEnd = !isCancellationError(error) && isCancellationIn(job, error);
    if (error === ended.error || isEchoOfEnd) return;
    if (isCancellationIn(job, error)) handOver(error, scope.job);
    throw error;
  });
}
