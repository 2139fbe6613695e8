/** Questions about one node of a program. */
import {
  visitorKeys,
  type MemberExpression,
  type Node,
  type VariableDeclaration,
} from "oxc-parser";

const PROMISE_METHODS = new Set(["then", "catch", "finally"]);
const TIMERS = new Set(["setTimeout", "setInterval", "queueMicrotask"]);
const GLOBALS = new Set(["globalThis", "window", "self"]);
const PLAIN = new Set([
  "Literal",
  "TemplateLiteral",
  "UnaryExpression",
  "BinaryExpression",
  "ArrayExpression",
]);
const ENDED_BY_SEMICOLON = new Set([
  "ExpressionStatement",
  "ReturnStatement",
  "ThrowStatement",
  "VariableDeclaration",
  "PropertyDefinition",
  "AccessorProperty",
  "ExportDefaultDeclaration",
  "TSExportAssignment",
]);

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of visitorKeys[node.type]) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (!Array.isArray(child)) {
      if (child) children.push(child);
    } else for (const each of child) if (each) children.push(each);
  }
  return children;
}

/** Whether it can be neither a callback nor a thenable. */
export function isPlain(node: Node): boolean {
  return PLAIN.has(node.type);
}

export function isUsing(node: Node | null): node is VariableDeclaration {
  return node?.type === "VariableDeclaration" && node.kind.endsWith("using");
}

/** Whether it is a statement, or the like, whose semicolon was left out. */
export function mayEndAtLineBreak(node: Node, code: string): boolean {
  return ENDED_BY_SEMICOLON.has(node.type) && code[node.end - 1] !== ";";
}

/** A function or a class takes its name from what it is assigned to, through brackets and casts. */
export function isNamedByItsPlace(node: Node): boolean {
  if (/^(Parenthesized|TS)/.test(node.type) && "expression" in node)
    return isNamedByItsPlace(node.expression as Node);
  return /Function|Class/.test(node.type);
}

/** Whether a `?.` within it may skip what follows it. */
export function isInOptionalChain(node: Node): boolean {
  if (node.type === "MemberExpression") return node.optional || isInOptionalChain(node.object);
  if (node.type === "CallExpression") return node.optional || isInOptionalChain(node.callee);
  return node.type === "TSNonNullExpression" && isInOptionalChain(node.expression);
}

export function keyOf({ computed, property }: MemberExpression): string {
  if (computed) return property.type === "Literal" ? String(property.value) : "";
  return property.type === "Identifier" ? property.name : "";
}

export function isPromiseMethod(callee: Node): callee is MemberExpression {
  return callee.type === "MemberExpression" && PROMISE_METHODS.has(keyOf(callee));
}

export function isTimer(callee: Node): boolean {
  if (callee.type === "Identifier") return TIMERS.has(callee.name);
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier") return false;
  return GLOBALS.has(callee.object.name) && TIMERS.has(keyOf(callee));
}
