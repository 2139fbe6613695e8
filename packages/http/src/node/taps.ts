/**
 * Wrappers on Node's own request and response, through which a reply hears what happens to them. They are
 * shared by all requests, and find their reply under a symbol, so that a request makes no closure for them.
 */
import type { Host } from "../request/host.js";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** What the wrappers call, each with the arguments that it was given. */
export interface Tapped {
  /** What `response.end` gives: the last function that was assigned to it, in a wrapper. */
  end: Method;
  onEnd(end: Method | undefined, args: unknown[]): unknown;
  onWrite(args: unknown[]): unknown;
  onDestroy(args: unknown[]): unknown;
  onResponseEvent(args: unknown[]): unknown;
  onRequestEvent(args: unknown[]): unknown;
}

type Carrier = Record<symbol, Tapped>;

export class Taps {
  readonly key = Symbol("reply");
  readonly write: Method;
  readonly destroy: Method;
  readonly emitOnResponse: Method;
  readonly emitOnRequest: Method;
  /** The wrapper of the `end` that a response arrives with. */
  readonly arrivalEnd: Method;
  /**
   * Middleware such as `compression` assigns an `end` of its own, which calls the one before it later or
   * never. Only the outermost call says that the application has ended its response, so each is wrapped.
   */
  readonly end: PropertyDescriptor;

  constructor() {
    const { key } = this;
    const replyOf = (self: unknown): Tapped => (self as Carrier)[key];
    this.write = function (...args) {
      return replyOf(this).onWrite(args);
    };
    this.destroy = function (...args) {
      return replyOf(this).onDestroy(args);
    };
    this.emitOnResponse = function (...args) {
      return replyOf(this).onResponseEvent(args);
    };
    this.emitOnRequest = function (...args) {
      return replyOf(this).onRequestEvent(args);
    };
    this.arrivalEnd = function (...args) {
      return replyOf(this).onEnd(undefined, args);
    };
    this.end = {
      configurable: true,
      enumerable: true,
      get() {
        return replyOf(this).end;
      },
      set(end: Method) {
        const reply = replyOf(this);
        // Named first, which keeps it out of V8's old space.
        const wrapped: Method = (...args) => reply.onEnd(end, args);
        reply.end = wrapped;
      },
    };
  }
}

const tapsByHost = /* @__PURE__ */ new WeakMap<Host, Taps>();

/** Each host has its own, so that those of two can stand on one response. */
export function tapsOf(host: Host): Taps {
  let taps = tapsByHost.get(host);
  if (!taps) tapsByHost.set(host, (taps = new Taps()));
  return taps;
}
