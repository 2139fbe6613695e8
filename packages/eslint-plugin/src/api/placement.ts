import {
  isFunction,
  keyOf,
  methodCall,
  outermost,
  soleExpression,
  type Node,
} from "../syntax/nodes.js";

export interface Placement {
  readonly callee: Node;
  /** As in a signature's `callbacks`. */
  readonly slot: string;
}

/** The call that `given` is passed to, by itself or within an array or an object. */
export function placementOf(given: Node, path = ""): Placement | undefined {
  const node = outermost(given);
  const { parent } = node;
  switch (parent?.type) {
    case "CallExpression":
    case "NewExpression": {
      const index = (parent.arguments as Node[]).indexOf(node);
      return index < 0 ? undefined : { callee: parent.callee, slot: `${index}${path}` };
    }
    case "ArrayExpression":
      return placementOf(parent, `[]${path}`);
    case "Property":
      return parent.value === node
        ? placementOf(parent.parent, `.${keyOf(parent)}${path}`)
        : undefined;
  }
  // As in `all(ids.map((id) => () => load(id)))`.
  if (!isFunction(parent) || soleExpression(parent) !== node) return undefined;
  return methodCall(parent.parent)?.name === "map"
    ? placementOf(parent.parent, `[]${path}`)
    : undefined;
}
