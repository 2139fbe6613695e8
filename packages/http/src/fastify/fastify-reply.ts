import type { OutgoingHttpHeaders } from "node:http";
import { streamOf, type NodeRequest, type NodeResponse } from "../node/messages.js";
import { NodeReply } from "../node/node-reply.js";
import { isOfTheAnswer, STATUS_TEXTS } from "../request/answers.js";
import type { Host } from "../request/host.js";
import type { Use } from "../request/reply.js";
import { noop } from "../request/values.js";

/** The parts of Fastify's request and reply that are used here. */
export interface FrameworkRequest {
  readonly raw: NodeRequest;
}

export interface FrameworkReply {
  readonly raw: NodeResponse;
  readonly sent: boolean;
  code(status: number): this;
  type(type: string): this;
  getHeaders(): OutgoingHttpHeaders;
  removeHeader(name: string): this;
  send(payload: unknown): unknown;
}

/**
 * How far Fastify has come with a request.
 *
 * - `"hooks"`: the handler has not been called.
 * - `"handler"`: it has, and nothing has been sent.
 * - `"error"`: an error handler is making the answer.
 * - `"parked"`: an answer waits in our `onSend`, to give way to the job's failure.
 * - `"sent"`: an answer has passed our `onSend`, so the plugins' own will release what they hold.
 */
export type Stage = "hooks" | "handler" | "error" | "parked" | "sent";

/** Our 503 is written beneath Fastify, which then goes through its own steps as it would for any error. */
export class FastifyReply extends NodeReply {
  stage: Stage = "hooks";
  readonly #reply: FrameworkReply;
  /** How many listeners of "end" the response had before the handler, or -1 once it is known to be awaited. */
  #waiters = Infinity;

  constructor(host: Host, request: FrameworkRequest, reply: FrameworkReply) {
    super(host, request.raw, reply.raw);
    this.#reply = reply;
  }

  /** Whether Fastify still waits to be given a value or an error. */
  get isUnanswered(): boolean {
    return (this.stage === "hooks" || this.stage === "handler") && !this.#reply.sent;
  }

  beforeHandler(): void {
    if (this.stage !== "hooks") return;
    this.stage = "handler";
    this.#waiters = this.response.listenerCount("end");
  }

  /**
   * `return reply` settles only if the response is sent in full. It shows by Node's `finished`, which is
   * what listens for an "end" that no response has.
   */
  override get isAwaited(): boolean {
    const isFinishAwaited = this.response.listenerCount("end") > this.#waiters;
    return isFinishAwaited || !this.isUnanswered || this.hasBegun || super.isAwaited;
  }

  override get isOnItsWay(): boolean {
    return this.stage === "hooks";
  }

  override get use(): Use {
    return this.stage === "parked" ? "done" : super.use;
  }

  protected override onLost(): void {
    // The handler may come to its `return reply` only now. On a closed response Node 24's `finished` adds no
    // listener, but on every version it first reads this, to see whether it was given a stream.
    const get = (): undefined => {
      this.#waiters = -1;
      queueMicrotask(() => this.events?.update());
    };
    Object.defineProperty(this.response, "_readableState", { configurable: true, get });
  }

  override seal(): void {
    super.seal();
    // `@fastify/middie` drops a request that it finds finished. Node reads this again only for a pipelined response.
    const { response } = this;
    const finished = { configurable: true, get: () => response.writableEnded, set: noop };
    if (response.socket && !streamOf(response))
      Object.defineProperty(response, "finished", finished);
  }

  protected override headers(): OutgoingHttpHeaders {
    return this.#reply.getHeaders();
  }

  override release(): void {
    super.release();
    this.#dropHeaders();
  }

  #dropHeaders(): void {
    for (const name of Object.keys(this.headers()))
      if (isOfTheAnswer(name)) this.#reply.removeHeader(name);
  }

  /** Answers 503 through Fastify, so that `onSend` runs whether or not anybody will read it. */
  override turnAway(): void {
    if (this.#reply.sent) return;
    if (this.hasBegun) this.seal();
    this.stage = "error";
    this.#dropHeaders();
    this.#reply.code(503).type("text/plain").send(STATUS_TEXTS[503]);
  }
}

/** Closes a payload that will not be sent, as Fastify would have. */
export function discard(payload: unknown): void {
  const stream = (payload instanceof Response ? payload.body : payload) as
    | Partial<{ pipe: unknown; destroy(): void; getReader: unknown; cancel(): Promise<void> }>
    | null
    | undefined;
  if (stream?.pipe) stream.destroy?.();
  else if (stream?.getReader) stream.cancel?.().catch(noop);
}
