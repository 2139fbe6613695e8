import { describeHoldUp } from "../../describe/describe.js";
import { factsOf, stateOf } from "../../describe/facts.js";
import { labelOf, nameOf } from "../../describe/report.js";
import { isThenable, noop, RESOLVED } from "../../host/promises.js";
import { runIn } from "../../job/frame.js";
import type { JobNode, PendingWait } from "../../job/job-node.js";
import type { ErrorHandler } from "../../job/job.js";
import type { Happening } from "../../job/seam.js";
import { isWithin } from "../../tree/lineage.js";
import type { Director, Event, Origin } from "../events.js";
import { runOn, type RunTestOptions } from "../run-test.js";
import type { TestContext } from "../test-context.js";
import { VirtualClock } from "../virtual-clock.js";
import { randomOf, type Chooser, type Option, type Step } from "./choices.js";
import { markPlace, placeOf } from "./places.js";
import { RealIo } from "./real-io.js";

/** What every run of one exploration has. */
export interface Subject {
  readonly body: (test: TestContext) => unknown;
  readonly options: RunTestOptions;
  readonly seed: number;
  /** For a test that is known to be endless, which need not be run as far again. */
  readonly mostSteps?: number;
}

export type Fault =
  | { readonly kind: "failure"; readonly error: unknown }
  /** Only `onError` heard of it. */
  | { readonly kind: "unheard"; readonly error: unknown; readonly job: string }
  | { readonly kind: "deadlock" | "endless" | "real"; readonly dump: string };

/** A test that has not ended after so many steps is taken for an endless one. */
export const MOST_STEPS = 100_000;
/** Each place costs a stack trace, which an endless test would take too many of. */
const TRACED_STEPS = 5000;
/** What a test that has been given up gets for its cleanups. */
const CLEANUP_STEPS = 1000;
/** Code may wait for a turn of the event loop, as the core does in places. */
const IDLE_TURNS = 3;
/** How long a traced run waits for real I/O that it could not see being started. */
const REAL_MS = 100;

// Taken at load, so that it is real under fake timers.
const { setTimeout, clearTimeout } = globalThis;

/**
 * ```text
 * running ── the test ends ──▶ over
 *    ├── no event, or too many ──▶ given up ── its cleanups end, or stall ──▶ over
 *    └── no event, if traced ──▶ stalled ── real time passes, or the test moves ──▶ given up
 * ```
 */
type State = "running" | "stalled" | "given up" | "over";

/** One run of a test, in the order that a chooser gives. A traced one also records places, which is slow. */
export class Run implements Director {
  readonly steps: Step[] = [];
  readonly random: () => number;
  /** What each job is called. One without a name has its number. */
  readonly labels = new Map<JobNode | undefined, string>();
  readonly ended: Promise<Run>;
  fault: Fault | undefined;
  /** The real I/O that a traced run started, in words: what may explain its fault, or else a timer. */
  realIo: string | undefined;
  readonly #clock: VirtualClock = new VirtualClock(this);
  readonly #choose: Chooser;
  readonly #mostSteps: number;
  readonly #tracer: RealIo | undefined;
  /** How many jobs have had each label. */
  readonly #namesakes = new Map<string, number>();
  /** The jobs of `cancelAnywhere` that can still be cancelled. */
  #offered: Origin[] = [];
  #state: State = "running";
  #root: JobNode | undefined;
  #idleTurns = 0;
  #cleanupSteps = 0;
  #stall: ReturnType<typeof setTimeout> | undefined;
  #unwatch = noop;
  #end: (run: Run) => void = noop;

  constructor(
    { body, options, seed, mostSteps = MOST_STEPS }: Subject,
    choose: Chooser,
    isTraced: boolean,
  ) {
    this.random = randomOf(seed);
    [this.#choose, this.#mostSteps] = [choose, mostSteps];
    this.#tracer = isTraced ? new RealIo(this.#clock) : undefined;
    this.ended = new Promise((resolve) => (this.#end = resolve));
    const onError = options.onError ? this.#guarded(options.onError) : this.#onError;
    runOn(this.#clock, body, { ...options, onError }).then(
      () => this.#finish(),
      (error: unknown) => {
        if (this.#state === "running") this.fault ??= { kind: "failure", error };
        this.#finish();
      },
    );
  }

  begin(job: JobNode, unwatch: () => void): void {
    [this.#root, this.#unwatch] = [job, unwatch];
    this.labels.set(job, labelOf(job));
    this.#clock.wake();
  }

  noted(origin: object): void {
    if (this.#tracer && this.steps.length < TRACED_STEPS) markPlace(origin);
  }

  offer(job: JobNode): void {
    const origin = { job };
    this.noted(origin);
    this.#offered.push(origin);
    this.mayCancelAfter("its start", origin);
  }

  keepsEffect(name: string, origin: Origin): boolean {
    return (
      this.#pick([
        { kind: "drop", name, origin },
        { kind: "keep", name, origin },
      ]) > 0
    );
  }

  effectFailed(error: unknown): void {
    // An abort or a retry would swallow it, as they may the error of a server.
    if (isAssertion(error) && this.#state === "running") this.fault ??= { kind: "failure", error };
  }

  /** What the seam tells of a job on this run's clock. */
  hear(happening: Happening, job: JobNode, wait: PendingWait | undefined): void {
    if (happening === "start") this.#adopt(job);
    if (happening === "wait" || happening === "pass") this.noted(wait as object);
    const hasSucceeded = happening === "pass" || (happening === "resume" && !wait?.hasFailed);
    // A wait has the `job` of an origin, and its place is the step's.
    if (hasSucceeded && wait) this.mayCancelAfter(wait.what, wait as unknown as Origin);
  }

  step(events: Event[]): boolean {
    if (this.#state === "stalled") this.#giveUp("real");
    if (events.length === 0) return this.#idle();
    this.#idleTurns = 0;
    if (this.steps.length >= TRACED_STEPS) this.#tracer?.stop();
    if (this.steps.length >= this.#mostSteps && this.#state === "running")
      return this.#giveUp("endless");
    if (this.#state !== "running" && this.#cleanupSteps++ > CLEANUP_STEPS) return this.#finish();
    const cancels = this.#cancellable().map((origin): Option => ({
      kind: "cancel",
      name: "",
      origin,
    }));
    const index = this.#pick([...events, ...cancels]);
    const step = this.steps.at(-1);
    if (index >= events.length) this.#cancel(cancels[index - events.length].origin);
    else this.#make(events[index]);
    if (step && this.#state === "running") step.time = this.#clock.now();
    return true;
  }

  #make(event: Event): void {
    // Before the reply, so that the cancellation comes ahead of whoever awaits it.
    if (event.kind === "reply" || event.kind === "late")
      this.mayCancelAfter(event.name, event.origin);
    try {
      event.happen();
    } catch (error) {
      this.fault ??= { kind: "failure", error };
    }
  }

  #pick(options: readonly Option[]): number {
    if (this.#state !== "running") return 0;
    const index = this.#choose(options, this.steps.length);
    this.steps.push({ options, index, time: this.#clock.now() });
    return index;
  }

  #adopt(job: JobNode): void {
    const name = job.name ?? nameOf(job.body);
    const label = name ? labelOf(job) : `job ${this.labels.size}`;
    const count = (this.#namesakes.get(label) ?? 0) + 1;
    this.#namesakes.set(label, count);
    this.labels.set(job, count > 1 ? `${label} #${count}` : label);
    this.noted(job);
    // A root would only log its failures.
    if (!job.inherited.onError)
      job.inherited = { ...job.inherited, onError: this.#root?.inherited.onError };
  }

  readonly #onError = (error: unknown, job: unknown): void => {
    if (this.#state === "running")
      this.fault ??= { kind: "unheard", error, job: this.labels.get(job as JobNode) ?? "a job" };
  };

  /** What a handler throws would only be logged, and a test's handler is where it asserts. */
  #guarded(handler: ErrorHandler): ErrorHandler {
    const fail = (error: unknown): void => {
      if (this.#state === "running") this.fault ??= { kind: "failure", error };
    };
    return (...args) => {
      try {
        const result: unknown = handler(...args);
        if (isThenable(result)) result.then(undefined, fail);
      } catch (error) {
        fail(error);
      }
    };
  }

  #cancellable(): Origin[] {
    return (this.#offered = this.#offered.filter(({ job }) => job?.isActive));
  }

  /** From a microtask, as real code could: never within the settling of a wait. */
  mayCancelAfter(name: string, origin: Origin): void {
    for (const offered of this.#cancellable()) {
      if (!isWithin(origin.job, offered.job as JobNode)) continue;
      const index = this.#pick([
        { kind: "go on", name, origin },
        { kind: "cancel after", name, origin },
      ]);
      if (index === 0) continue;
      this.#offered = this.#offered.filter((each) => each !== offered);
      void RESOLVED.then(() => this.#cancel(offered));
    }
  }

  #cancel({ job }: Origin): void {
    job?.cancel("cancelAnywhere cancelled it");
  }

  #idle(): boolean {
    const isRunning = this.#state === "running";
    // Real I/O must not slip through by ending within those turns.
    if (++this.#idleTurns < IDLE_TURNS && !(isRunning && this.#tracer?.pending)) return true;
    if (!isRunning) return this.#finish();
    return this.#tracer ? this.#stallFor(this.#tracer) : this.#giveUp("deadlock");
  }

  /** If the test moves meanwhile, something real has moved it. */
  #stallFor(tracer: RealIo): false {
    const dump = this.#dump();
    this.#state = "stalled";
    this.fault ??= { kind: "real", dump };
    this.realIo = tracer.pending ?? tracer.last;
    const decide = (): void => {
      this.realIo = tracer.pending;
      if (this.fault?.kind === "real" && !this.realIo) this.fault = { kind: "deadlock", dump };
      this.#giveUp("deadlock");
    };
    // Outside the test, so that it is not taken for one of its timers.
    this.#stall = runIn(undefined, () => setTimeout(decide, REAL_MS), undefined);
    return false;
  }

  /** The jobs that hold the test up, by the names that its steps have for them. */
  #dump(): string {
    const stuck = [...this.labels].filter(
      ([job]) => job && !job.isCompleted && (job.waits || !job.firstChild),
    );
    return stuck
      .map(([job, label]) =>
        `  ${label} [${stateOf(job as JobNode)}] ${describeHoldUp(factsOf(job as JobNode, 0))} ${job?.waits ? "" : placeOf(job as JobNode)}`.trimEnd(),
      )
      .join("\n");
  }

  #giveUp(kind: "deadlock" | "endless" | "real"): true {
    clearTimeout(this.#stall);
    this.fault ??= { kind, dump: this.#dump() };
    [this.#state, this.#idleTurns] = ["given up", 0];
    this.#root?.cancel("The run was given up");
    this.#clock.wake();
    return true;
  }

  #finish(): false {
    this.#state = "over";
    const { fault } = this;
    if (!fault) this.realIo = this.#tracer?.timer;
    // What has ended can still have lost to a virtual timeout.
    else if (fault.kind === "failure" && isTimeout(fault.error)) this.realIo = this.#tracer?.last;
    else if (fault.kind === "failure" || fault.kind === "endless")
      this.realIo = this.#tracer?.pending;
    this.#tracer?.stop();
    clearTimeout(this.#stall);
    this.#unwatch();
    this.#clock.stop();
    this.#end(this);
    return false;
  }
}

function isTimeout(error: unknown): boolean {
  return (error as Error | undefined)?.name === "TimeoutError";
}

/** Those of Node, Chai and Sinon are known by their name, and Jest's by its result. */
function isAssertion(error: unknown): boolean {
  return (
    /^Assert(ion)?Error$/.test((error as Error | undefined)?.name ?? "") ||
    "matcherResult" in Object(error)
  );
}
