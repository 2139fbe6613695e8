// `await using` must type-check for a consumer whose `lib` lacks it.
/// <reference lib="esnext.disposable" preserve="true" />
import type { IncomingMessage, ServerResponse } from "node:http";
import type { AddressInfo, ListenOptions, Server } from "node:net";
import type { Duplex } from "node:stream";
import type { OwnedScope } from "@coscope/core";
import type { RequestStats } from "./request/options.js";

/** A function that takes Node's request and response, and whatever else its framework passes. */
export type Listener<In, Out, Rest extends unknown[], R> = (
  request: In,
  response: Out,
  ...rest: Rest
) => R;

/**
 * Runs each request in a job of its own, which handlers find with `currentScope()`. The job lasts until
 * the handler has ended, the response has been sent in full, and its children have ended.
 *
 * - A hang-up cancels it, and is neither logged nor answered.
 * - `timeout` and the end of `grace` cancel it, and answer 503. So is a request answered while closing.
 * - A failure goes to the framework's error handling. Without one, or after the response, it goes to
 *   `onError`, and the answer is a bare 500.
 * - A cancelled request's job lingers for code that gives no promise, until that has ended the response.
 * - A response that has begun and cannot be finished has its connection destroyed.
 */
export interface Requests extends AsyncDisposable {
  /** The supervisor that the requests run under. What has it as `parent` lasts until they have ended. */
  readonly scope: OwnedScope;
  /** Wraps an Express app. */
  node(app: { listen: unknown; use: unknown }): Listener<IncomingMessage, ServerResponse, [], void>;
  /** Wraps a `node:http` or `node:http2` listener, an Express route, or Koa's callback. */
  node<
    In extends object = IncomingMessage,
    Out extends object = ServerResponse,
    Rest extends unknown[] = [],
  >(
    handler: Listener<In, Out, Rest, unknown>,
  ): Listener<In, Out, Rest, void>;
  /** Wraps the handler of Bun, Deno or a Worker, or Hono's `app.fetch`. */
  fetch<In extends Request, Rest extends unknown[], Out extends Response | undefined>(
    handler: (request: In, ...rest: Rest) => Out | PromiseLike<Out>,
  ): (request: In, ...rest: Rest) => Out | Response | Promise<Out | Response>;
  /**
   * Wraps a listener of a server's `"upgrade"` event. Its job lasts until the socket has closed, has no
   * `timeout`, and is cancelled when the client ends the socket or closing begins. The socket is destroyed
   * only after the job's cleanups, so that one of them can say goodbye.
   */
  upgrade<In extends object = IncomingMessage, Socket extends object = Duplex, Head = Buffer>(
    handler: (request: In, socket: Socket, head: Head) => unknown,
  ): (request: In, socket: Socket, head: Head) => void;
  /** A plugin for Fastify's `register`, which covers every route. */
  fastify(): (app: object, options: object, done: () => void) => void;
  /** A middleware for Hono's `use`, which covers every route after it. */
  hono(): (context: object, next: () => Promise<void>) => Promise<void>;
  /** For Express's last `use`. It keeps cancellations out of the log, and passes on the rest. */
  expressErrors(): (
    error: unknown,
    request: object,
    response: object,
    next: (error: unknown) => void,
  ) => void;
  /** For Hono's `onError`. It keeps cancellations from `handler`, which by default does as Hono does. */
  honoErrors<Context extends object>(
    handler?: (error: Error, context: Context) => Response | Promise<Response>,
  ): (error: Error, context: Context) => Response | Promise<Response>;
  /**
   * Listens, and resolves to the address. On closing the server stops accepting, and closes idle
   * connections at once and the others as their requests end. A Fastify instance listens and closes
   * through Fastify, and its `onClose` hooks run after the requests' jobs have ended.
   */
  serve<Options extends ListenOptions>(
    server:
      | Server
      | { readonly server: Server; listen(options: never): unknown; close(): PromiseLike<unknown> },
    options: Options,
  ): Promise<Options extends { path: string } ? string : AddressInfo>;
  /** How many requests are under way, and what became of the others. */
  stats(): RequestStats;
  /** Begins closing, and waits until the requests have ended and the servers have closed. */
  close(): Promise<void>;
}
