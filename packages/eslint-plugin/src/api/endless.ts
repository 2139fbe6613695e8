import { calledFunction } from "../syntax/classes.js";
import type { Fn, Node } from "../syntax/nodes.js";
import { functionOf } from "../syntax/variables.js";
import { walk } from "../syntax/walk.js";
import type { Values } from "./values.js";

function isEndless(values: Values, node: Node): boolean {
  if (node.type === "ForOfStatement") return node.await;
  // Only a loop that counts is taken to end. Another may wait for a flag that its starter sets later.
  if (node.type === "ForStatement")
    return !node.test || !node.update || node.test.type !== "BinaryExpression";
  if (node.type === "WhileStatement" || node.type === "DoWhileStatement") return true;
  return /^(coscope\.(awaitCancellation|supervise)|Flow\.(collect|collectLatest|launchIn))$/.test(
    values.calleeOf(node) ?? "",
  );
}

/** Whether `root`, or a function of this file that it names, may run until it is cancelled. Waiting for that would hang. */
export function mayNeverEnd(values: Values, root: Node, seen = new Set<Fn>()): boolean {
  const { source } = values;
  return walk(source, root).some((node) => {
    const fn = node.type === "Identifier" ? functionOf(source, node) : calledFunction(source, node);
    return (
      isEndless(values, node) ||
      (!!fn && !seen.has(fn) && mayNeverEnd(values, fn.body, seen.add(fn)))
    );
  });
}
