/** Questions about a node that need no knowledge of Coscope. */
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Node = TSESTree.Node;
export type Source = Readonly<TSESLint.SourceCode>;
export type Call = TSESTree.CallExpression;
export type Fn =
  TSESTree.FunctionDeclaration | TSESTree.FunctionExpression | TSESTree.ArrowFunctionExpression;

const FUNCTION = new Set(["FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"]);
const WRAPPER = new Set([
  "ChainExpression",
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
]);

export function isFunction(node: Node | null | undefined): node is Fn {
  return !!node && FUNCTION.has(node.type);
}

/** Without the casts and the like around it, which change nothing at run time. */
export function unwrap(node: Node): Node {
  return WRAPPER.has(node.type) ? unwrap((node as TSESTree.ChainExpression).expression) : node;
}

/** With them. */
export function outermost(node: Node): Node {
  return node.parent && WRAPPER.has(node.parent.type) ? outermost(node.parent) : node;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

export function functionAround(node: Node): Fn | undefined {
  let each = node.parent;
  while (each && !isFunction(each)) each = each.parent;
  return each ?? undefined;
}

/** The name of a property or member, if the source says it. A private one has its `#`. */
export function keyOf(node: Node): string | undefined {
  if (!("computed" in node)) return undefined;
  const key = node.type === "MemberExpression" ? node.property : "key" in node && node.key;
  if (!key) return undefined;
  if (key.type === "Literal") return String(key.value);
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !node.computed ? key.name : undefined;
}

/** The parts of `object.name(…)`. */
export function methodCall(node: Node): { call: Call; object: Node; name: string } | undefined {
  const call = unwrap(node);
  if (call.type !== "CallExpression") return undefined;
  const callee = unwrap(call.callee);
  if (callee.type !== "MemberExpression") return undefined;
  return { call, object: callee.object, name: keyOf(callee) ?? "" };
}

export function propertyOf(node: Node | undefined, name: string): TSESTree.Property | undefined {
  const object = node && unwrap(node);
  if (object?.type !== "ObjectExpression" && object?.type !== "ObjectPattern") return undefined;
  const properties: Node[] = object.properties;
  return properties.find((each) => keyOf(each) === name) as TSESTree.Property | undefined;
}

/** The value of an option in one of a call's arguments. */
export function optionOf(call: Call, name: string): Node | undefined {
  return call.arguments.map((each) => propertyOf(each, name)).find(Boolean)?.value;
}

/** The one expression that a function evaluates, if that is all that it does. */
export function soleExpression({ body }: Fn): Node | undefined {
  if (body.type !== "BlockStatement") return body;
  const [only, more] = body.body;
  if (!only || more) return undefined;
  if (only.type === "ReturnStatement") return only.argument ?? undefined;
  return only.type === "ExpressionStatement" ? only.expression : undefined;
}

/** The expressions for an array's elements: those of a literal, or what a `map`'s callback gives. */
export function elementsOf(node: Node | undefined): Node[] {
  const array = node && unwrap(node);
  if (array?.type === "ArrayExpression")
    return array.elements.flatMap((each) =>
      each?.type === "SpreadElement" ? elementsOf(each.argument) : (each ?? []),
    );
  const method = array && methodCall(array);
  const callback = method?.name === "map" ? method.call.arguments[0] : undefined;
  const element = isFunction(callback) && soleExpression(callback);
  return element ? [element] : [];
}

/** The promise at the start of a chain of `then`, `catch` and `finally`. */
export function startOfChain(node: Node): Node {
  const method = methodCall(node);
  const goesOn = method && /^(then|catch|finally)$/.test(method.name);
  return goesOn ? startOfChain(method.object) : unwrap(node);
}

/** The nearest `finally` block that `node` is in. */
export function finallyAround(node: Node): Node | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  return parent.type === "TryStatement" && parent.finalizer === node ? node : finallyAround(parent);
}
