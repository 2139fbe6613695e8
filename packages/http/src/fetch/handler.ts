/** Servers whose handler returns a `Response`. */
import type { ServerResponse } from "node:http";
import { CancellationError, type Scope } from "@coscope/core";
import { severResponse, watchResponse, type NodeResponse } from "../node/node-reply.js";
import { Exchange } from "../request/exchange.js";
import { nameOf, noop, STATUS_TEXTS, type Host } from "../request/host.js";
import { WatchedBody } from "./body.js";

/** What `@hono/node-server` passes after the request. With it, no body or signal has to be touched. */
export function outgoingOf(env: unknown): NodeResponse | undefined {
  const outgoing = (env as { outgoing?: Partial<NodeResponse> } | null | undefined)?.outgoing;
  return outgoing?.req && (outgoing as NodeResponse);
}

/** What a Worker passes, to let work go on after the response. */
export interface Lifetime {
  waitUntil(promise: Promise<unknown>): void;
}

type Answer = Response | undefined | Promise<Response | undefined>;

export class FetchExchange extends Exchange {
  readonly #request: Request;
  readonly #outgoing: NodeResponse | undefined;
  #result: { readonly response: Answer } | undefined;
  #resolve: ((response: Answer) => void) | undefined;
  #body: WatchedBody | undefined;
  #isMuted = false;
  #isWritten = false;
  #unlisten: (() => void) | undefined;

  constructor(host: Host, request: Request, outgoing: NodeResponse | undefined) {
    super(host, nameOf(request.method, request.url));
    this.#request = request;
    this.#outgoing = outgoing;
  }

  /** What the server is to be given. It is no promise if the handler has answered at once. */
  get response(): Answer {
    return this.#result
      ? this.#result.response
      : new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Keeps a Worker's request alive until the job has ended. */
  keepAlive(lifetime: Lifetime | undefined): void {
    const job = this.scope?.job;
    if (job && !job.isCompleted)
      lifetime?.waitUntil(new Promise((resolve) => job.onCompletion(resolve)));
  }

  /** Takes the handler's response. */
  respond(response: Response | undefined): void {
    const { scope } = this;
    if (!scope || this.#result || this.#isMuted) return void response?.body?.cancel().catch(noop);
    if (this.#outgoing) return this.give(response);
    // Read first: Bun works out a default content type only while the body is untouched.
    void response?.headers;
    if (response?.body && this.#request.method !== "HEAD")
      return this.#stream(response, response.body, scope);
    this.give(response);
    this.delivered();
  }

  /** Settles what the server is given. */
  give(response: Answer): void {
    if (this.#result) return;
    this.#result = { response };
    this.#resolve?.(response);
  }

  protected get hasBegun(): boolean {
    return !!this.#result || !!this.#outgoing?.headersSent;
  }

  protected get isWritten(): boolean {
    // On Node the server reads the body, and a failure of the job's streams reaches it by itself.
    return this.#outgoing ? this.hasBegun : this.#isWritten;
  }

  protected watch(): void {
    const outgoing = this.#outgoing;
    if (outgoing)
      return watchResponse(outgoing, (isDelivered) => this.#onSent(outgoing, isDelivered));
    if (this.#isWritten) return;
    const { signal } = this.#request;
    const onAbort = (): void => this.hangUp();
    if (signal.aborted) return onAbort();
    signal.addEventListener("abort", onAbort);
    this.#unlisten = (): void => signal.removeEventListener("abort", onAbort);
  }

  protected override delivered(): void {
    this.#isWritten = true;
    // Deno aborts a request's signal after a response that went well, too.
    this.#unlisten?.();
    super.delivered();
  }

  protected override hangUp(): void {
    super.hangUp();
    // Nobody gets this, but the server waits for something.
    if (this.isAbandoned) this.answer(503);
  }

  protected answer(status: 500 | 503): void {
    this.give(bareResponse(status));
  }

  protected sever(): void {
    if (this.#outgoing) severResponse(this.#outgoing);
    this.#body?.cutOff();
  }

  protected mute(): () => void {
    this.#isMuted = true;
    return noop;
  }

  #onSent(outgoing: NodeResponse, isDelivered: boolean): void {
    if (isDelivered) return this.delivered();
    // The server destroys a response with the error of its body.
    const { errored } = outgoing as ServerResponse;
    if (errored && !this.isAbandoned && !(errored instanceof CancellationError)) this.fail(errored);
    this.hangUp();
  }

  #stream(response: Response, source: ReadableStream<Uint8Array>, scope: Scope): void {
    const body = (this.#body = new WatchedBody(source, scope));
    scope.defer(() => body.close());
    const listener = {
      onEnd: () => this.delivered(),
      onCancel: () => this.hangUp(),
      onError: (error: unknown) => this.fail(error),
    };
    this.give(
      body.whole().then((bytes) => {
        if (!bytes) return new Response(body.stream(listener), response);
        this.delivered();
        return new Response(bytes as Uint8Array<ArrayBuffer>, response);
      }),
    );
  }
}

export function bareResponse(status: 500 | 503): Response {
  return new Response(STATUS_TEXTS[status], { status });
}

type FetchHandler = (request: Request, ...rest: unknown[]) => unknown;

export function wrapFetch(host: Host, handler: FetchHandler): FetchHandler {
  return function (this: unknown, request, ...rest) {
    if (Exchange.of(host, request)) return handler.call(this, request, ...rest);
    const exchange = new FetchExchange(host, request, outgoingOf(rest[0]));
    exchange.start(request, () =>
      exchange.run(
        () => handler.call(this, request, ...rest),
        (response) => exchange.respond(response as Response | undefined),
      ),
    );
    const lifetime = rest[1] as Partial<Lifetime> | undefined;
    if (lifetime?.waitUntil) exchange.keepAlive(lifetime as Lifetime);
    return exchange.response;
  };
}
