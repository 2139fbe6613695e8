import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { Duplex, Readable } from "node:stream";
import { isOfTheAnswer, STATUS_TEXTS, type Status } from "../request/answers.js";
import type { Host } from "../request/host.js";
import type { Reply, ReplyEvents, Use } from "../request/reply.js";
import { noop } from "../request/values.js";
import { lateListeners } from "./late-listeners.js";
import { sayLast, streamOf, watchQueued, type NodeRequest, type NodeResponse } from "./messages.js";
import { keepBody, repeatClose } from "./request-body.js";
import { shadow } from "./shadow.js";
import { tapsOf, type Method, type Tapped, type Taps } from "./taps.js";

/**
 * What becomes of the application's writes.
 *
 * - `"passed"`: they go to Node, as without Coscope. So they do after a hang-up.
 * - `"held"`: they are dropped before any middleware sees them, so that this is fresh for an error's answer.
 * - `"sealed"`: they pass through the middleware, which may have things to release, and are then dropped.
 * - `"ours"`: for the moment in which our own answer is written.
 */
type Writes = "passed" | "held" | "sealed" | "ours";

/** The reply of `node:http` and `node:http2`. */
export class NodeReply implements Reply, Tapped {
  readonly isUpgrade: boolean = false;
  protected readonly request: NodeRequest;
  protected readonly response: NodeResponse;
  protected events: ReplyEvents | undefined;
  end: Method;
  readonly #taps: Taps;
  // The members that the taps stand in for.
  readonly #end: Method;
  readonly #write: Method;
  readonly #destroy: Method;
  readonly #emitOnResponse: Method;
  readonly #emitOnRequest: Method;
  #writes: Writes = "passed";
  /** The last thing that the application did to be rid of the response. */
  #disposal: "ended" | "destroyed" | undefined;
  #source: Readable | undefined;
  #unshadow: (() => void) | undefined;
  #repeatEnd: (() => void) | undefined;

  constructor(host: Host, request: NodeRequest, response: NodeResponse) {
    this.request = request;
    this.response = response;
    this.#taps = tapsOf(host);
    this.end = this.#taps.arrivalEnd;
    const members = response as unknown as Record<string, Method>;
    this.#end = members.end;
    this.#write = members.write;
    this.#destroy = members.destroy;
    this.#emitOnResponse = members.emit;
    this.#emitOnRequest = (request as unknown as Record<string, Method>).emit;
  }

  /** The reply that `response` has from an earlier job, or else a new one. */
  static for(host: Host, request: NodeRequest, response: NodeResponse): NodeReply {
    const known = (response as unknown as Partial<Record<symbol, NodeReply>>)[tapsOf(host).key];
    return known ?? new NodeReply(host, request, response);
  }

  get hasBegun(): boolean {
    return this.#writes !== "sealed" && (this.response.headersSent || this.isWritten);
  }

  get isWritten(): boolean {
    return this.#writes === "passed" && (this.#disposal === "ended" || this.response.writableEnded);
  }

  get isBroken(): boolean {
    const stream = streamOf(this.response);
    return stream ? stream.aborted : !!this.request.socket?.destroyed;
  }

  get isAwaited(): boolean {
    return this.#writes === "held" && !!this.#disposal;
  }

  get isOnItsWay(): boolean {
    return false;
  }

  get use(): Use {
    // A stream that is written to, as Nest's of events is, may be ended by its writer and never read again.
    if (this.#source)
      return this.#source.closed || (this.#source as Duplex).writableEnded ? "done" : "piped";
    return this.#disposal ? "done" : "open";
  }

  watch(events: ReplyEvents): void {
    const [request, response, taps] = [this.request, this.response, this.#taps];
    const isTapped = !!this.events;
    this.events = events;
    if (!isTapped) {
      const [incoming, outgoing] = [request, response] as unknown as Record<
        string | symbol,
        unknown
      >[];
      incoming[taps.key] = outgoing[taps.key] = this;
      incoming.emit = taps.emitOnRequest;
      outgoing.emit = taps.emitOnResponse;
      outgoing.write = taps.write;
      outgoing.destroy = taps.destroy;
      Object.defineProperty(response, "end", taps.end);
    }
    const stream = streamOf(response);
    if (stream ? stream.destroyed : this.isBroken) events.hungUp();
    else if (stream) return;
    else if (response.writableEnded && response.writableFinished) events.delivered();
    else if (!response.socket && request.socket)
      watchQueued(request.socket, response, () => events.hungUp());
  }

  onEnd(end: Method | undefined, args: unknown[]): unknown {
    const writes = this.#writes;
    this.#dispose("ended");
    if (writes === "held" || (writes === "sealed" && !end)) {
      callBackSoon(args);
      return this.response;
    }
    return (end ?? this.#end).apply(this.response, args);
  }

  /** Middleware keeps the `write` that it found, and so gets past the sinks. */
  onWrite(args: unknown[]): unknown {
    if (this.#writes !== "sealed") return this.#write.apply(this.response, args);
    callBackSoon(args);
    return false;
  }

  onDestroy(args: unknown[]): unknown {
    this.#dispose("destroyed");
    // Our answer is whole, and the connection may be in use for the next request.
    if (this.#writes === "sealed") return this.response;
    // Without an error, a stream of HTTP/2 would be closed as if it had ended well.
    if (streamOf(this.response) && !args[0] && !this.isWritten) args = [cutOffError()];
    return this.#destroy.apply(this.response, args);
  }

  #dispose(how: "ended" | "destroyed"): void {
    if (this.#writes === "ours") return;
    this.#disposal ??= how;
    this.#repeatEnd?.();
    this.events?.update();
  }

  onResponseEvent(args: unknown[]): unknown {
    const [name, source] = args;
    if (name === "finish" || name === "close") this.#onOver(name);
    else if (name === "pipe") this.#onPiped(source as Readable);
    if (name === "close" && !this.#disposal) this.#onClosedEarly();
    return this.#emitInJob(this.#emitOnResponse, this.response, args);
  }

  onRequestEvent(args: unknown[]): unknown {
    return this.#emitInJob(this.#emitOnRequest, this.request, args);
  }

  /** Node calls listeners in the async context of the connection, whose job is the one that made the server. */
  #emitInJob(emit: Method, emitter: NodeRequest | NodeResponse, args: unknown[]): unknown {
    const scope = this.events?.scope;
    // Node's own listener of "finish" is always there, and needs no job.
    const isHeard = emitter.listenerCount(args[0] as string) > (args[0] === "finish" ? 1 : 0);
    return scope && isHeard
      ? scope.enter(() => emit.apply(emitter, args))
      : emit.apply(emitter, args);
  }

  /** A request's `close` would not do: it comes as soon as the request's body has been read. */
  #onOver(name: "finish" | "close"): void {
    const stream = streamOf(this.response);
    const isDelivered = stream
      ? this.response.writableEnded && !stream.aborted && !stream.rstCode
      : // Destroying the socket ends its pending writes too, and so finishes the response.
        name === "finish" && !this.isBroken;
    if (isDelivered) return this.events?.delivered();
    if (name === "close" && this.isBroken) repeatClose(this.request);
    this.events?.hungUp();
  }

  /** The response has closed before the application was done with it. */
  protected onLost(): void {}

  #onClosedEarly(): void {
    this.onLost();
    const job = this.events?.scope?.job;
    if (this.#writes !== "sealed" || !job) return;
    this.#repeatEnd = lateListeners(this.response, ["finish", "close"]);
    job.onCompletion(this.#repeatEnd);
  }

  #onPiped(source: Readable): void {
    // An old kind of stream does not say when it has closed.
    if (typeof source?.closed !== "boolean") return;
    this.#source = source;
    const update = (): void => this.events?.update();
    // One whose error nobody hears never gets as far as "close".
    source
      .once("close", update)
      .once("finish", update)
      .once((source.constructor as typeof Readable).errorMonitor, update);
    this.events?.update();
  }

  /** The headers that are set by now, wherever the framework keeps them. */
  protected headers(): OutgoingHttpHeaders {
    return this.response.getHeaders();
  }

  answer(status: Status): void {
    const response = this.response as ServerResponse;
    const text = STATUS_TEXTS[status];
    this.#unshadow?.();
    const headers = Object.entries(this.headers()).filter(([name]) => !isOfTheAnswer(name));
    for (const name of response.getHeaderNames()) response.removeHeader(name);
    for (const [name, value] of headers)
      if (value !== undefined) trySetHeader(response, name, value);
    if (response.shouldKeepAlive === false) response.setHeader("connection", "close");
    response.setHeader("content-type", "text/plain");
    response.setHeader("content-length", text.length);
    if (!streamOf(response)) response.statusMessage = text;
    // Beneath the middleware, which has yet to see the application's own answer.
    const own = Object.getPrototypeOf(response) as Record<string, Method>;
    this.keepBody();
    this.#writes = "ours";
    own.writeHead.call(response, status);
    own.end.call(response, text);
    this.seal();
  }

  /** For a response that is about to be given in the application's place. */
  keepBody(): void {
    const job = this.events?.scope?.job;
    if (job && !job.isCompleted && !streamOf(this.response))
      keepBody(this.request as IncomingMessage, job);
  }

  /** Makes whatever the application still writes harmless. */
  seal(): void {
    const { response } = this;
    const self = (): unknown => response;
    this.#writes = "sealed";
    response.on("error", noop);
    shadow(response, {
      ...this.#sinks(),
      setHeader: self,
      setHeaders: self,
      appendHeader: self,
      removeHeader: noop,
    });
    // By these a framework knows whether to run its hooks, and a proxy whether to abort its own request.
    const ended = { configurable: true, get: () => this.#disposal === "ended" };
    Object.defineProperties(response, { writableEnded: ended, writableFinished: ended });
  }

  #sinks(): Record<string, unknown> {
    const drain = (): unknown => this.events?.scope?.job.isCompleted || this.response.emit("drain");
    // A writer that heeds `false` goes on to its end a turn at a time, where with `true` it might never pause.
    const write = (...args: unknown[]): false => {
      callBackSoon(args);
      setImmediate(drain);
      return false;
    };
    // `compression` keeps listeners of "drain" for a stream of its own.
    const { on } = Object.getPrototypeOf(this.response) as { on: unknown };
    return { writeHead: () => this.response, flushHeaders: noop, write, on };
  }

  sever(): void {
    const stream = streamOf(this.response);
    if (stream) stream.destroy(cutOffError());
    else this.#destroy.call(this.response);
  }

  hold(): void {
    this.#writes = "held";
    this.#unshadow = shadow(this.response, this.#sinks());
  }

  release(): void {
    const { response } = this;
    this.#unshadow?.();
    this.#source?.unpipe(response);
    this.#writes = "passed";
    this.#disposal = this.#source = undefined;
    for (const name of response.getHeaderNames())
      if (isOfTheAnswer(name)) response.removeHeader(name);
    response.statusCode = 500;
  }

  sayLast(): void {
    if (this.request.socket) sayLast(this.request.socket, this.response);
  }

  refuse(): void {
    this.sayLast();
    // After a turn, by when the requests that are pipelined behind this one have arrived.
    setImmediate(() => this.response.headersSent || this.turnAway());
  }

  turnAway(): void {
    this.answer(503);
  }
}

function cutOffError(): Error {
  return new Error("The response was cut off");
}

/** Calls the callback of a write that is dropped, if it has one. */
function callBackSoon(args: unknown[]): void {
  const callback = args.at(-1);
  if (typeof callback === "function") setImmediate(callback as () => void);
}

/** A framework may hold a header that Node refuses. That must not keep the answer from going out. */
function trySetHeader(
  response: ServerResponse,
  name: string,
  value: string | number | string[],
): void {
  try {
    response.setHeader(name, value);
  } catch {
    // It is left out.
  }
}
