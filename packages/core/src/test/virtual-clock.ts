import { checkFunction, checkMilliseconds } from "../check/check.js";
import type { Clock } from "../clock/clock.js";
import { anyCurrentJob } from "../clock/real-clock.js";
import { noop } from "../host/promises.js";
import { nextTurn } from "../host/timers.js";
import { runIn } from "../job/frame.js";
import type { Frame } from "../job/job-node.js";
import type { Director, Event, Origin } from "./events.js";
import { IoCall } from "./io-call.js";
import { TimerHeap, type Timer } from "./timer-heap.js";

/** Added to the order of a timer that is to fire after all else that is due at its instant. */
const LAST = 2 ** 50;

/**
 * No real event waits for ever. A call goes next when this many younger events have overtaken it, and time
 * moves on after this many calls in a row. Otherwise a loop that polls would never see what it waits for.
 */
const PATIENCE = 100;

/**
 * The timers and the I/O of one test. One event happens per turn of the event loop. Between two turns the
 * microtask queue runs dry, which is how it knows that nothing else is ready.
 */
export class VirtualClock implements Clock {
  /** How many events have happened. */
  fired = 0;
  /** How many calls of `test.real` hold it still. */
  holds = 0;
  /** It is asking for a turn of the event loop, which is none of the test's doing. */
  isWaking = false;
  readonly director: Director | undefined;
  readonly #timers = new TimerHeap();
  /** Events belong to no job, but to this clock. */
  readonly #frame: Frame = { held: undefined, clock: this };
  #calls: IoCall[] = [];
  #now = 0;
  #order = 0;
  /** How many rounds of calls there have been, each made after a reply to the last, since a timer fired or time passed. */
  #rounds = 0;
  /** The order at which the present round began. */
  #roundStart = 0;
  #isTurnPending = false;
  #isStopped = false;

  constructor(director?: Director) {
    this.director = director;
  }

  now(): number {
    return this.#now;
  }

  random(): number {
    return this.director?.random() ?? Math.random();
  }

  schedule(ms: number, callback: () => void): () => void {
    checkMilliseconds("ms", ms);
    checkFunction("callback", callback);
    return this.#add(ms, callback, 0);
  }

  /** Calls back after everything else that is due by then has run. */
  scheduleLast(ms: number, callback: () => void): () => void {
    return this.#add(ms, callback, LAST);
  }

  call(
    name: string,
    effect: (() => unknown) | undefined,
    within: number,
    signal: AbortSignal | undefined,
  ): Promise<unknown> {
    const origin = this.origin();
    const call = new IoCall({
      name,
      effect,
      origin,
      deadline: this.#now + within,
      order: this.#order++,
    });
    if (signal) call.abortBy(signal, () => this.director?.keepsEffect(name, origin) ?? false);
    this.#calls.push(call);
    this.wake();
    return call.promise;
  }

  /** Stands still until the returned function is called. */
  hold(): () => void {
    this.holds++;
    return () => {
      this.holds--;
      this.wake();
    };
  }

  stop(): void {
    this.#isStopped = true;
  }

  /** Has it look for an event in the next turn. */
  wake(): void {
    if (this.#isTurnPending) return;
    this.#isTurnPending = this.isWaking = true;
    nextTurn(() => {
      this.#isTurnPending = false;
      if (!this.#isStopped && this.holds === 0 && this.#step()) this.wake();
    });
    this.isWaking = false;
  }

  /** That of a timer or call which is being made. */
  origin(): Origin {
    const origin = { job: anyCurrentJob() };
    this.director?.noted(origin);
    return origin;
  }

  #add(ms: number, callback: () => void, rank: number): () => void {
    if (ms === Infinity) return noop;
    const [due, order] = [this.#now + Math.max(0, ms), rank + this.#order++];
    const timer = { ms, due, order, callback, origin: this.origin(), index: -1 };
    this.#timers.add(timer);
    this.wake();
    return () => this.#timers.remove(timer);
  }

  #step(): boolean {
    const events = this.#events();
    if (this.director) return this.director.step(events);
    if (events.length === 0) return false;
    // First, so that a callback that throws does not stop the clock.
    this.wake();
    events[0].happen();
    return true;
  }

  /** What may happen next. The plain order comes first: what takes no time, oldest first. */
  #events(): Event[] {
    const calls = (this.#calls = this.#calls.filter(({ phase }) => phase !== "over"));
    const overdue = calls.find(({ overtaken }) => overtaken >= PATIENCE);
    if (overdue) return [this.#nextOf(overdue)];
    const deadline = calls.reduce((least, { terms }) => Math.min(least, terms.deadline), Infinity);
    const timer = this.#timers.first;
    const events = calls.map((call) => this.#nextOf(call));
    const passing: Event[] = [];
    if (timer && (timer.due < deadline || (timer.due === deadline && timer.order < LAST))) {
      const younger =
        timer.due > this.#now ? -1 : calls.findIndex(({ terms }) => terms.order > timer.order);
      passing.push(this.#firing(timer));
      events.splice(younger < 0 ? events.length : younger, 0, passing[0]);
    }
    if (deadline > this.#now && deadline < Infinity && deadline <= (timer?.due ?? Infinity)) {
      const last = calls.filter(
        ({ phase, terms }) => phase === "done" && terms.deadline === deadline,
      );
      const late = last.map((call) => this.#nextOf(call, true));
      events.push(...late);
      passing.push(...late);
    }
    return this.#rounds >= PATIENCE && timer && passing.length > 0 ? [passing[0]] : events;
  }

  #nextOf(call: IoCall, isLate = false): Event {
    const { name, origin, order, deadline } = call.terms;
    if (call.phase !== "done")
      return this.#event("effect", name, origin, order, () =>
        call.takeEffect((error) => this.director?.effectFailed(error)),
      );
    return this.#event(isLate ? "late" : "reply", name, origin, order, () => {
      if (isLate) [this.#now, this.#rounds] = [deadline, 0];
      if (order >= this.#roundStart)
        [this.#rounds, this.#roundStart] = [this.#rounds + 1, this.#order];
      call.reply();
    });
  }

  #firing(timer: Timer): Event {
    return this.#event(
      "timer",
      `${Math.round(timer.ms * 10) / 10} ms`,
      timer.origin,
      timer.order % LAST,
      () => {
        this.#timers.remove(timer);
        [this.#now, this.#rounds] = [timer.due, 0];
        timer.callback();
      },
    );
  }

  #event(
    kind: Event["kind"],
    name: string,
    origin: Origin,
    order: number,
    action: () => void,
  ): Event {
    const happen = (): void => {
      this.fired++;
      for (const call of this.#calls) if (call.terms.order < order) call.overtaken++;
      runIn(this.#frame, action, undefined);
    };
    return { kind, name, origin, happen };
  }
}
