/** Which job a place in the source runs in. */
import { functionAround, methodCall, outermost, type Fn, type Node } from "../syntax/nodes.js";
import { isGlobal } from "../syntax/variables.js";
import type { Callback } from "./calls.js";
import { parametersOf, type Values } from "./values.js";

/** A function that Coscope runs in a job, or one whose first parameter is declared as a scope. */
export interface Body extends Callback {
  readonly fn: Fn;
}

/** Methods of arrays and promises, whose callbacks are a part of the work around them. */
const IN_PLACE = /^(map|flatMap|forEach|from|then|catch|finally)$/;

function runsInPlace(values: Values, fn: Fn): boolean {
  const callback = values.callbackOf(fn);
  const node = outermost(fn);
  const { parent } = node;
  if (parent?.type === "NewExpression") return isGlobal(values.source, parent.callee, "Promise");
  if (parent?.type !== "CallExpression") return false;
  if (callback) return callback.job === "caller's";
  // Our other methods, such as a flow's `catch`, only share their names with a promise's.
  if (!/^(Wait\.|Opened\.|Deferred\.|$)/.test(values.calleeOf(parent) ?? "")) return false;
  return parent.callee === node || IN_PLACE.test(methodCall(parent)?.name ?? "");
}

/** The function whose work `node` is a part of. */
export function workAround(values: Values, node: Node): Fn | undefined {
  let fn = functionAround(node);
  while (fn && runsInPlace(values, fn)) fn = functionAround(fn);
  return fn;
}

export function bodyAround(values: Values, node: Node): Body | undefined {
  const fn = workAround(values, node);
  if (!fn) return undefined;
  const callback = values.callbackOf(fn);
  if (callback) return /^(none|caller's)$/.test(callback.job) ? undefined : { ...callback, fn };
  const [first] = parametersOf(fn);
  const takesScope = first && values.ofPattern(first)?.type === "Scope";
  return takesScope ? { job: "shared", parameters: ["Scope"], fn } : undefined;
}

/** Any function may be called in a job, but for those that Coscope is known to shield, or to give none. */
export function mayBeCancelled(values: Values, node: Node): boolean {
  const fn = workAround(values, node);
  return !!fn && !/^(none|shielded)$/.test(values.callbackOf(fn)?.job ?? "");
}
