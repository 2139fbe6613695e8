/** What a name stands for, by the language's rules of scope. */
import type { TSESLint } from "@typescript-eslint/utils";
import {
  elementsOf,
  isFunction,
  keyOf,
  methodCall,
  unwrap,
  type Fn,
  type Node,
  type Source,
} from "./nodes.js";

export type Variable = TSESLint.Scope.Variable;

export function variableAt(source: Source, node: Node, name: string): Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(node);
  for (; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    // One without a definition is a global that the configuration names.
    if (variable?.defs.length) return variable;
  }
  return undefined;
}

export function variableOf(source: Source, node: Node): Variable | undefined {
  return node.type === "Identifier" ? variableAt(source, node, node.name) : undefined;
}

export function readsOf(variable: Variable | undefined): Node[] {
  return (variable?.references ?? [])
    .filter((each) => each.isRead())
    .map((each) => each.identifier);
}

/** The function or the initial value that a name stands for throughout, or else the node itself. */
export function definitionOf(source: Source, given: Node): Node {
  const node = unwrap(given);
  const variable = variableOf(source, node);
  if (!variable || variable.references.some((each) => each.isWrite() && !each.init)) return node;
  // The last, since a function's overloads come before it.
  const { type, node: declaration, name } = variable.defs[variable.defs.length - 1];
  if (type === "FunctionName") return declaration;
  if (type !== "Variable" || declaration.id !== name || !declaration.init) return node;
  return unwrap(declaration.init);
}

/** The variable that a function or another value is declared as. */
export function variableFor(source: Source, node: Node): Variable | undefined {
  const holder = node.type === "FunctionDeclaration" ? node : node.parent;
  const isNamed = holder?.type === "FunctionDeclaration" || holder?.type === "VariableDeclarator";
  return isNamed && holder.id?.type === "Identifier"
    ? source.getDeclaredVariables(holder)[0]
    : undefined;
}

export function isGlobal(source: Source, given: Node, name: string): boolean {
  const node = unwrap(given);
  if (node.type === "Identifier") return node.name === name && !variableOf(source, node);
  if (node.type !== "MemberExpression" || keyOf(node) !== name) return false;
  return ["globalThis", "window", "self"].some((each) => isGlobal(source, node.object, each));
}

/** The argument of `Promise.all(…)` or the like, if `node` is a call of one of `names`. */
export function promisesIn(source: Source, node: Node, ...names: string[]): Node | undefined {
  const method = methodCall(node);
  if (!method || !names.includes(method.name)) return undefined;
  return isGlobal(source, method.object, "Promise") ? method.call.arguments[0] : undefined;
}

/** The function that a name or an expression is, if this file has its text. */
export function functionOf(source: Source, node: Node): Fn | undefined {
  const definition = definitionOf(source, node);
  return isFunction(definition) ? definition : undefined;
}

/** The expressions for an array's elements: those that it is defined with, and those that are pushed to it. */
export function contentsOf(source: Source, array: Node): Node[] {
  const pushed = readsOf(variableOf(source, unwrap(array))).flatMap((use) => {
    const method = use.parent?.parent && methodCall(use.parent.parent);
    return method?.name === "push" && method.object === use ? method.call.arguments : [];
  });
  return [...elementsOf(definitionOf(source, array)), ...pushed];
}

/** The members of an object type that is written in place, or declared in this file. */
export function membersOf(source: Source, type: Node | undefined): Node[] {
  if (type?.type === "TSTypeLiteral") return type.members;
  const variable = type?.type === "TSTypeReference" ? variableOf(source, type.typeName) : undefined;
  return (variable?.defs ?? []).flatMap(({ node }): Node[] => {
    if (node.type === "TSInterfaceDeclaration") return node.body.body;
    const aliased = node.type === "TSTypeAliasDeclaration" ? node.typeAnnotation : undefined;
    return aliased?.type === "TSTypeLiteral" ? aliased.members : [];
  });
}
