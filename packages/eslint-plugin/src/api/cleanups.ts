/** Code that has to run in a cancelled job too, where the job's signal or a new child would stop it at once. */
import { isFunction, methodCall, outermost, type Node } from "../syntax/nodes.js";
import type { Body } from "./bodies.js";
import type { Values } from "./values.js";
import { checksCancellation } from "./waits.js";

/** "catch" or "finally" for such a clause, or for the callback of such a method. */
function roleOf(node: Node): string | undefined {
  const { parent } = outermost(node);
  if (node.type === "CatchClause") return "catch";
  if (parent?.type === "TryStatement") return parent.finalizer === node ? "finally" : undefined;
  return parent && isFunction(node) ? methodCall(parent)?.name : undefined;
}

/** Whether it is in a `finally`, or in a part of a `catch` that throws again or is meant for a cancellation. */
export function isCleanup(values: Values, { job, fn }: Body, node: Node): boolean {
  let isRollback = false;
  for (let each = node; each !== fn && each.parent; each = each.parent) {
    isRollback ||=
      (each.type === "BlockStatement" && each.body.at(-1)?.type === "ThrowStatement") ||
      (each.type === "IfStatement" && checksCancellation(values, each.test));
    const role = roleOf(each);
    if (role === "finally" || (role === "catch" && isRollback)) return true;
  }
  return job === "shielded";
}
