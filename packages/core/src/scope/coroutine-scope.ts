import { checkBody } from "../check/check.js";
import { SUPERVISOR } from "../job/flags.js";
import { openScope } from "./open-scope.js";
import type { Body, Scope, ScopeOptions } from "./scope.js";

/**
 * Runs `body` at once in a new scope, a child of the current job or else a root. It settles only
 * when the body, its children and its cleanups have all ended.
 *
 * The first failure among them cancels the rest and is thrown to the caller; it does not itself
 * fail the parent job. A cancelled scope throws even if its body returned.
 *
 * @example
 * ```ts
 * const page = await coroutineScope(async (scope) => {
 *   const user = scope.async(({ signal }) => fetchUser(signal));
 *   const orders = scope.async(({ signal }) => fetchOrders(signal));
 *   return { user: await user, orders: await orders };
 * });
 * ```
 */
export function coroutineScope<T>(body: Body<T>, options?: ScopeOptions<T>): Promise<T> {
  return openScope(0, body, options);
}

/**
 * Like {@link coroutineScope}, but a child's failure touches neither its siblings nor the scope: a
 * `launch` child's goes to `onError`, and an `async` child's to whoever awaits it. A failure of
 * the body itself still cancels the children.
 */
export function supervisorScope<T>(body: Body<T>, options?: ScopeOptions<T>): Promise<T> {
  return openScope(SUPERVISOR, body, options);
}

/**
 * Turns `(scope, ...args) => T` into `(...args) => Promise<T>`. Each call runs in its own
 * {@link coroutineScope}, named after the function, and keeps its `this`.
 */
export function coroutine<Args extends unknown[], T, This = unknown>(
  fn: (this: This, scope: Scope, ...args: Args) => T | PromiseLike<T>,
): (this: This, ...args: Args) => Promise<T> {
  checkBody(fn, "fn");
  const options = fn.name ? { name: fn.name } : undefined;
  return function (...args) {
    return openScope(0, (scope) => fn.call(this, scope, ...args), options);
  };
}
