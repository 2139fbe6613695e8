/**
 * An element that was taken from a channel must reach a collector, or else that channel's `onUndelivered`.
 * So it gets a ticket, which goes with whatever is made of it. The ticket stays with the job while that
 * handles the element, and an operator that keeps the element for longer puts both in a parcel.
 */
import { CONTAINED } from "../../job/flags.js";
import type { JobNode } from "../../job/job-node.js";
import type { ScopeNode } from "../../scope/scope-node.js";
import type { Pending, Sink } from "./collector.js";

/** While there is none, as in most programs, nobody looks for one. */
let openTickets = 0;

class Ticket {
  holders = 1;
  isLost = false;
  #report: (() => void) | undefined;

  constructor(report: () => void) {
    this.#report = report;
    openTickets++;
  }

  close(): void {
    if (this.#report) openTickets--;
    this.#report = undefined;
  }

  /** One that nobody has lost or collected was filtered out, which is no loss. */
  release(isLost: boolean): void {
    this.isLost ||= isLost;
    if (--this.holders > 0) return;
    const report = this.#report;
    this.close();
    if (this.isLost) report?.();
  }
}

type Tickets = readonly Ticket[] | undefined;

const inHand = /* @__PURE__ */ new WeakMap<JobNode, Tickets>();

/** Those of the element that `scope` is handling, itself or for the job that waits for it. */
function ticketsIn(scope: ScopeNode): Tickets {
  for (let job: JobNode | undefined = scope.job; job; job = job.parent) {
    const tickets = inHand.get(job);
    if (tickets ?? !(job.flags & CONTAINED)) return tickets;
  }
  return undefined;
}

/** For a terminal operator, with each element. */
export function markCollected(scope: ScopeNode): void {
  if (openTickets > 0) ticketsIn(scope)?.forEach((ticket) => ticket.close());
}

/** Marks an `emit` or a `send`. As the action of a `collect` it is no collector, but passes the element on. */
export const FORWARDS: unique symbol = /* @__PURE__ */ Symbol("forwards");

/** Whoever has one must end it, by `handTo` or `drop`. Doing so again does nothing. */
export class Parcel<T> {
  #tickets: Tickets;

  constructor(
    readonly element: T,
    tickets?: Tickets,
  ) {
    this.#tickets = tickets;
  }

  /** For an element that has just left a channel. */
  static ticketed<T>(element: T, onLost: () => void): Parcel<T> {
    return new Parcel(element, [new Ticket(onLost)]);
  }

  /** Keeps `element`, which is made of the one that `scope` is handling, past the end of that. */
  static keep<T>(element: T, scope: ScopeNode): Parcel<T> {
    const tickets = openTickets > 0 ? ticketsIn(scope) : undefined;
    tickets?.forEach((ticket) => ticket.holders++);
    return new Parcel(element, tickets);
  }

  /** `element` takes the place of all of `parcels`. */
  static join<T>(element: T, parcels: readonly (Parcel<unknown> | undefined)[]): Parcel<T> {
    const tickets = openTickets > 0 ? parcels.flatMap((each) => (each && each.#take()) ?? []) : [];
    return new Parcel(element, tickets.length > 0 ? tickets : undefined);
  }

  static of<T>(item: T | Parcel<T>): Parcel<T> {
    return item instanceof Parcel ? item : new Parcel(item);
  }

  get hasTickets(): boolean {
    return this.#tickets !== undefined;
  }

  /** What goes into a relay: the element itself, unless there is a ticket to keep. */
  get packed(): T | this {
    return this.#tickets ? this : this.element;
  }

  handTo(sink: Sink<T>, scope: ScopeNode): Pending {
    const tickets = this.#tickets;
    if (!tickets) return sink(this.element, scope);
    const outer = inHand.get(scope.job);
    inHand.set(scope.job, outer ? outer.concat(tickets) : tickets);
    const end = (isLost = false): void => {
      inHand.set(scope.job, outer);
      this.#end(isLost);
    };
    const fail = (error: unknown): never => {
      end(true);
      throw error;
    };
    try {
      const pending = sink(this.element, scope);
      return pending ? pending.then(() => end(), fail) : void end();
    } catch (error) {
      return fail(error);
    }
  }

  drop(): void {
    this.#end(true);
  }

  #end(isLost: boolean): void {
    this.#take()?.forEach((ticket) => ticket.release(isLost));
  }

  #take(): Tickets {
    const tickets = this.#tickets;
    this.#tickets = undefined;
    return tickets;
  }
}

/** For an operator that passes over the element which `scope` is handling. */
export function markDropped(scope: ScopeNode): undefined {
  if (openTickets > 0) Parcel.keep(undefined, scope).drop();
  return undefined;
}
