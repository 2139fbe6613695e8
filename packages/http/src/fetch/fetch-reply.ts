import type { Scope } from "@coscope/core";
import { STATUS_TEXTS, type Status } from "../request/answers.js";
import type { Exchange } from "../request/exchange.js";
import type { Reply, ReplyEvents } from "../request/reply.js";
import { noop } from "../request/values.js";
import { WatchedBody } from "./body.js";

export type Answer = Response | undefined | Promise<Response | undefined>;

export function bareResponse(status: Status, headers?: Headers): Response {
  return new Response(STATUS_TEXTS[status], { status, headers });
}

/** The reply of a server whose handler returns a `Response`. Such a handler always gives a promise, so nothing lingers. */
export abstract class FetchReply implements Reply {
  readonly isUpgrade = false;
  readonly isAwaited = false;
  readonly isOnItsWay = false;
  readonly use = "done";
  /** Gives the headers that are set by now, of a framework that keeps them before there is a response. */
  headers: (() => Headers) | undefined;
  #given: { readonly response: Answer } | undefined;
  #resolve: ((response: Answer) => void) | undefined;

  abstract readonly hasBegun: boolean;
  abstract readonly isWritten: boolean;
  abstract readonly isBroken: boolean;
  abstract watch(events: ReplyEvents): void;
  abstract sever(): void;
  abstract hold(): void;
  abstract release(): void;
  abstract sayLast(): void;
  /** Gives the server the handler's response. */
  protected abstract send(response: Response | undefined, exchange: Exchange): void;

  get isGiven(): boolean {
    return !!this.#given;
  }

  /** What the server is to be given. It is no promise if the handler has answered at once. */
  get response(): Answer {
    return this.#given ? this.#given.response : new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Settles what the server is given, unless that is settled. */
  give(response: Answer): void {
    if (this.#given) return;
    this.#given = { response };
    this.#resolve?.(response);
  }

  /** Takes the handler's response. */
  respond(response: Response | undefined, exchange: Exchange): void {
    const { state } = exchange;
    if (this.#given || state === "failing" || state === "cutOff")
      void response?.body?.cancel().catch(noop);
    else this.send(response, exchange);
  }

  answer(status: Status): void {
    this.give(bareResponse(status, this.headers?.()));
  }

  refuse(): void {
    this.answer(503);
  }
}

/** On Bun, Deno and Workers, where the request's signal and the reading of the body are all that tell of the client. */
export class WebReply extends FetchReply {
  isWritten = false;
  readonly hold = noop;
  readonly release = noop;
  readonly sayLast = noop;
  readonly #request: Request;
  #body: WatchedBody | undefined;
  #unlisten: (() => void) | undefined;

  constructor(request: Request) {
    super();
    this.#request = request;
  }

  get hasBegun(): boolean {
    return this.isGiven;
  }

  get isBroken(): boolean {
    return !this.isWritten && this.#request.signal.aborted;
  }

  watch(events: ReplyEvents): void {
    const { signal } = this.#request;
    const onAbort = (): void => events.hungUp();
    if (signal.aborted) return onAbort();
    signal.addEventListener("abort", onAbort);
    // Named first, which keeps it out of V8's old space.
    const unlisten = (): void => signal.removeEventListener("abort", onAbort);
    this.#unlisten = unlisten;
  }

  sever(): void {
    this.#body?.cutOff();
  }

  protected send(response: Response | undefined, exchange: Exchange): void {
    // Read first: Bun works out a default content type only while the body is untouched.
    void response?.headers;
    if (response?.body && this.#request.method !== "HEAD")
      return this.#stream(response, response.body, exchange);
    this.give(response);
    this.#onSent(exchange);
  }

  #onSent(exchange: Exchange): void {
    this.isWritten = true;
    // Deno aborts a request's signal after a response that went well, too.
    this.#unlisten?.();
    exchange.delivered();
  }

  #stream(response: Response, source: ReadableStream<Uint8Array>, exchange: Exchange): void {
    const scope = exchange.scope as Scope;
    const body = (this.#body = new WatchedBody(source, scope));
    scope.defer(() => body.close());
    const listener = {
      onEnd: () => this.#onSent(exchange),
      onCancel: () => exchange.hungUp(),
      onError: (error: unknown) => exchange.fail(error),
    };
    this.give(
      body.whole().then((bytes) => {
        if (!bytes) return new Response(body.stream(listener), response);
        this.#onSent(exchange);
        return new Response(bytes as Uint8Array<ArrayBuffer>, response);
      }),
    );
  }
}
