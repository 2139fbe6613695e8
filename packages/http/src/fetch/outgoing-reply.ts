import type { ServerResponse } from "node:http";
import type { Job } from "@coscope/core";
import type { NodeResponse } from "../node/messages.js";
import { NodeReply } from "../node/node-reply.js";
import type { Status } from "../request/answers.js";
import type { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import { FetchReply } from "./fetch-reply.js";

/** What `@hono/node-server` passes after the request. With it, no body or signal has to be touched. */
export function outgoingOf(env: unknown): NodeResponse | undefined {
  const outgoing = (env as { outgoing?: Partial<NodeResponse> } | null | undefined)?.outgoing;
  return outgoing?.req && (outgoing as NodeResponse);
}

/** On Node, where the server writes the `Response` to a response of Node's own, which tells the rest. */
export class OutgoingReply extends FetchReply {
  readonly #outgoing: NodeResponse;
  readonly #node: NodeReply;
  #job: Job | undefined;

  constructor(host: Host, outgoing: NodeResponse) {
    super();
    this.#outgoing = outgoing;
    this.#node = NodeReply.for(host, outgoing.req, outgoing);
  }

  get hasBegun(): boolean {
    return this.#node.hasBegun;
  }

  get isWritten(): boolean {
    return this.#node.isWritten;
  }

  get isBroken(): boolean {
    return this.#node.isBroken;
  }

  watch(exchange: Exchange): void {
    this.#job = exchange.scope?.job;
    this.#node.watch({
      scope: exchange.scope,
      delivered: () => exchange.delivered(),
      update: () => exchange.update(),
      hungUp: () => {
        // The server destroys a response with the error of its body.
        const { errored } = this.#outgoing as ServerResponse;
        if (errored && !exchange.isAbandoned) exchange.fail(errored);
        exchange.hungUp();
      },
    });
  }

  protected send(response: Response | undefined): void {
    this.give(response);
  }

  /**
   * Beneath the server, if that has been given a response already. Likewise while a handler runs under Hono's
   * middleware: Hono would drop its late response unseen, with a stream that nobody cancels.
   */
  override answer(status: Status): void {
    if (this.isGiven || (this.headers && this.#job?.isCompleted === false)) {
      if (!this.isGiven)
        this.headers?.().forEach((value, name) => this.#outgoing.setHeader(name, value));
      return this.#node.answer(status);
    }
    this.#node.keepBody();
    super.answer(status);
  }

  hold(): void {
    if (this.isGiven) this.#node.hold();
  }

  release(): void {
    if (this.isGiven) this.#node.release();
  }

  sever(): void {
    this.#node.sever();
  }

  sayLast(): void {
    this.#node.sayLast();
  }

  override refuse(): void {
    this.sayLast();
    // After a turn, by when the requests that are pipelined behind this one have arrived.
    setImmediate(() => super.refuse());
  }
}
