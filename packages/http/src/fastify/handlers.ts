/** The wrappers of a route's handler and error handler, and the `onSend` hook. */
import { detached, type Scope } from "@coscope/core";
import { Exchange } from "../request/exchange.js";
import type { Host } from "../request/host.js";
import type { Ending } from "../request/reply.js";
import { withStores } from "../request/stores.js";
import { isThenable, noop } from "../request/values.js";
import {
  discard,
  FastifyReply,
  type FrameworkReply,
  type FrameworkRequest,
} from "./fastify-reply.js";

export type Handler = (this: unknown, request: FrameworkRequest, reply: FrameworkReply) => unknown;
export type ErrorHandler = (
  this: unknown,
  error: unknown,
  request: FrameworkRequest,
  reply: FrameworkReply,
) => unknown;
type FastifyExchange = Exchange<FastifyReply>;

function isFastify(exchange: Exchange | undefined): exchange is FastifyExchange {
  return exchange?.reply instanceof FastifyReply;
}

/** Fastify would take anything else for a payload. */
export function asInstance(error: unknown): Error {
  return error instanceof Error ? error : new Error("The request failed", { cause: error });
}

/**
 * What Fastify is given in place of a handler that has thrown `error`, or been cancelled. It settles when
 * the job has ended, so that no plugin releases what a child or a cleanup is still using.
 */
function afterJob(
  exchange: FastifyExchange,
  error: unknown,
  isCancellation: boolean,
): Promise<unknown> {
  const { reply } = exchange;
  // Our `onSend` goes on with that answer, and Fastify must not be given a second.
  if (reply.stage === "parked") return new Promise(noop);
  return new Promise((resolve, reject) => {
    exchange.route = (ending): boolean => {
      const { isThrown, isAnswerable } = ending;
      const isTaken = isThrown
        ? reply.isUnanswered || isAnswerable
        : reply.isUnanswered && isAnswerable;
      if (isTaken || isThrown) error = ending.error;
      return isTaken;
    };
    (exchange.scope as Scope).job.onCompletion(() => {
      // Fastify throws at a second error while it is busy with one. A failure has gone to `onError` then.
      if (reply.isUnanswered || (!isCancellation && reply.stage !== "error")) reject(error);
      // While an answer is on its way, Fastify would take even `undefined` for another.
      else if (exchange.isAbandoned || reply.hasBegun) resolve(undefined);
    });
  });
}

/** A value stays a value, unless the client has had another answer or is about to. */
function onValue(exchange: FastifyExchange, value: unknown): unknown {
  const { state, reply } = exchange;
  const isOvertaken =
    reply.stage === "parked" || ((state === "failing" || state === "cutOff") && reply.isUnanswered);
  if (!isOvertaken) return value;
  discard(value);
  exchange.absorb(exchange.cancellation);
  return afterJob(exchange, exchange.cancellation, true);
}

function onError(exchange: FastifyExchange, error: unknown): Promise<unknown> {
  return afterJob(exchange, error, exchange.fail(error));
}

function runRoute(
  exchange: FastifyExchange,
  handler: () => unknown,
  framework: FrameworkReply,
): unknown {
  const { reply, cancellation } = exchange;
  reply.beforeHandler();
  if (cancellation) return onError(exchange, cancellation);
  let result: unknown;
  try {
    result = exchange.enter(handler);
  } catch (error) {
    const isCancellation = exchange.fail(error);
    if (isCancellation || exchange.state === "failing")
      return afterJob(exchange, error, isCancellation);
    // It has started nothing that could be under way, so Fastify can have the error at once.
    exchange.route = (): boolean => true;
    throw error;
  }
  // The reply is a thenable, but says only that the answer comes from a callback.
  if (result === undefined || result === framework) return result;
  if (!isThenable(result)) return onValue(exchange, result);
  exchange.pending();
  return Promise.resolve(result).then(
    (value) => {
      const given = onValue(exchange, value);
      // Fastify sends nothing for `undefined` once the client has gone.
      exchange.settled(value === undefined && reply.isUnanswered);
      return given;
    },
    (error: unknown) => {
      const given = onError(exchange, error);
      exchange.settled(true);
      return given;
    },
  );
}

/** Where another wrapper answers for the request, or the connection is upgraded, errors stay Fastify's to handle. */
function runBeside(exchange: Exchange, handler: () => unknown): unknown {
  const result = exchange.enter(handler);
  if (!(result instanceof Promise)) return result;
  exchange.pending();
  return result
    .catch((error: unknown) => {
      if (!exchange.absorb(error) || !exchange.reply.isUpgrade) throw error;
    })
    .finally(() => exchange.settled(false));
}

export function wrapHandler(host: Host, handler: Handler): Handler {
  return function (request, reply) {
    // `@fastify/websocket` calls it with `(socket, request)`.
    const exchange = Exchange.last(host, request.raw ?? reply.raw);
    const call = (): unknown => handler.call(this, request, reply);
    const job = exchange?.scope?.job;
    if (!exchange || !job || (job.isCompleted && !job.isCancelled)) return call();
    return isFastify(exchange) ? runRoute(exchange, call, reply) : runBeside(exchange, call);
  };
}

/** Does what Fastify does for a route that has no error handler of its own: it asks the next one. */
const passOn: ErrorHandler = (error, _request, reply) => {
  if (error instanceof Error) return void reply.send(error);
  return { then: (_: unknown, reject: (error: unknown) => void): void => reject(error) };
};

/** A route's error handler comes before the application's, and so can keep a cancellation from it. */
export function wrapErrorHandler(host: Host, handler = passOn): ErrorHandler {
  return function (error, request, framework) {
    const exchange = Exchange.last(host, request.raw);
    if (isFastify(exchange)) exchange.reply.stage = "error";
    if (!exchange?.absorb(error)) return handler.call(this, error, request, framework);
    if (!isFastify(exchange)) return void framework.code(503).send(undefined);
    if (exchange.state !== "failing") return exchange.reply.turnAway();
    // A hook has been cancelled by a child's failure, which is known when the job has ended.
    return new Promise((resolve, reject) => {
      const goOn = withStores(({ error: failure, hasFailed, isAnswerable }: Ending) => {
        try {
          if (!hasFailed || !isAnswerable) return exchange.reply.turnAway();
          const result = handler.call(this, failure, request, framework);
          if (result !== undefined) resolve(result);
        } catch (later) {
          reject(later);
        }
      });
      exchange.route = (ending): boolean => (goOn(ending), ending.isAnswerable);
    });
  };
}

/**
 * Goes on with the hooks that release things. In a cancelled job one that waits would throw each time that
 * Fastify tried, and those after it would never run.
 */
export function goOnReleasing(
  exchange: Exchange | undefined,
  done: (error?: unknown) => void,
  error?: unknown,
): void {
  if (exchange?.scope?.job.isCancelled) detached(() => done(error));
  else done(error);
}

/** Makes an error of an answer that comes too late, before a plugin can take it for a success and commit. */
export function onSend(
  host: Host,
  request: FrameworkRequest,
  payload: unknown,
  done: (error?: unknown) => void,
): void {
  const exchange = Exchange.last(host, request.raw);
  if (!isFastify(exchange)) return done();
  const { state, reply } = exchange;
  if (state === "failing") {
    discard(payload);
    reply.stage = "parked";
    const goOn = withStores(done);
    exchange.route = ({ error, isAnswerable }): boolean => {
      goOn(isAnswerable ? asInstance(error) : exchange.cancellation);
      return isAnswerable;
    };
    exchange.update();
  } else if (state === "cutOff" && reply.isUnanswered) {
    discard(payload);
    reply.stage = "error";
    goOnReleasing(exchange, done, exchange.cancellation);
  } else {
    reply.stage = "sent";
    goOnReleasing(exchange, done);
  }
}
