/** What changes when a fix moves a call into an arrow function. */
import type { Values } from "../api/values.js";
import { functionAround, type Node, type Source } from "../syntax/nodes.js";
import { variableOf } from "../syntax/variables.js";
import { ownCode, pauses, walk } from "../syntax/walk.js";

function isReassigned(source: Source, node: Node): boolean {
  return !!variableOf(source, node)?.references.some((each) => each.isWrite() && !each.init);
}

/** An array that begins empty, or a `let` that is declared wider than it begins. */
function isTypedByUse(source: Source, node: Node): boolean {
  const declaration = variableOf(source, node)?.defs[0].node;
  if (declaration?.type !== "VariableDeclarator") return false;
  if (declaration.id.typeAnnotation) return isReassigned(source, node);
  return declaration.init?.type === "ArrayExpression" && declaration.init.elements.length === 0;
}

/** TypeScript forgets, inside a function, what a test or an assignment had shown of a property or a `let`. */
function losesNarrowing(source: Source, call: Node): boolean {
  const pathsIn = (root: Node): string[] =>
    walk(source, root)
      .filter((node) => node.type === "MemberExpression" || isReassigned(source, node))
      .map((node) => source.getText(node));
  const earlier = ownCode(source, functionAround(call)?.body ?? source.ast).filter(
    ({ range }) => range[0] < call.range[0],
  );
  const narrowed = earlier.flatMap((node) => {
    if (node.type === "LogicalExpression" || node.type === "AssignmentExpression")
      return pathsIn(node.left);
    if (node.type === "SwitchStatement") return pathsIn(node.discriminant);
    if (node.type === "CallExpression" && /assert|invariant/i.test(source.getText(node.callee)))
      return pathsIn(node);
    return /^(If|While|For)Statement|Conditional/.test(node.type) && "test" in node && node.test
      ? pathsIn(node.test)
      : [];
  });
  return (
    pathsIn(call).some((path) => narrowed.includes(path)) ||
    walk(source, call).some((node) => isTypedByUse(source, node))
  );
}

/** Whether `call` can run in another job. A scope or a signal that it names would still be the old one. */
export function canMove(values: Values, call: Node): boolean {
  const { source } = values;
  const isPassed = (node: Node): boolean =>
    node.parent?.type !== "MemberExpression" && /^(Scope|Signal)$/.test(values.typeOf(node) ?? "");
  return (
    !walk(source, call).some(isPassed) && !pauses(source, call) && !losesNarrowing(source, call)
  );
}
