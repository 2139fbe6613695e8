/**
 * A scope for every request, in `node:http`, Express, Koa, Fastify, Hono and `fetch` servers.
 *
 * @module @coscope/http
 */
export { createRequests } from "./create-requests.js";
export type {
  RequestLine,
  RequestsOptions,
  RequestStats,
  RequestTimeout,
} from "./request/options.js";
export type { Listener, Requests } from "./requests.js";
