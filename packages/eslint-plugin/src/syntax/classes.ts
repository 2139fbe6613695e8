/** What `this.name` stands for in a class. */
import type { TSESTree } from "@typescript-eslint/utils";
import { isFunction, keyOf, unwrap, type Fn, type Node, type Source } from "./nodes.js";
import { walk } from "./walk.js";
import { functionOf } from "./variables.js";

type Member = TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

/** The member of a class whose `this` it is. */
function memberAround(node: Node): Member | undefined {
  for (let each = node; each.parent; each = each.parent) {
    if (each.parent.type === "MethodDefinition" || each.parent.type === "PropertyDefinition")
      return each.parent;
    if (isFunction(each) && each.type !== "ArrowFunctionExpression") return undefined;
  }
  return undefined;
}

/** A field or a method is known by its class, its name, and whether it is static. */
function addressOf(member: Member, name: string | undefined): string {
  return `${member.static ? "static " : ""}${name}`;
}

function declarationIn(node: Node): [name: string | undefined, declaration: Node] | undefined {
  if (/^(TSAbstract)?(PropertyDefinition|AccessorProperty)$|^MethodDefinition$/.test(node.type))
    return [keyOf(node), node];
  if (node.type === "TSParameterProperty") {
    const { parameter } = node;
    const id = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    return id.type === "Identifier" ? [id.name, id] : undefined;
  }
  const isWrite = node.type === "AssignmentExpression" && isOfThis(node.left);
  return isWrite ? [keyOf(node.left), node] : undefined;
}

export function isOfThis(node: Node): boolean {
  return node.type === "MemberExpression" && node.object.type === "ThisExpression";
}

/** Whether it is a property of the pattern in `const { name } = this`. */
export function isTakenFromThis({ type, parent }: Node): boolean {
  const declarator = type === "Property" ? parent.parent : undefined;
  return declarator?.type === "VariableDeclarator" && declarator.init?.type === "ThisExpression";
}

const indexes = new WeakMap<Node, Map<string, Node[]>>();

function indexOf(source: Source, body: Node): Map<string, Node[]> {
  const index = indexes.get(body) ?? new Map<string, Node[]>();
  if (indexes.has(body)) return index;
  for (const node of walk(source, body)) {
    const [name, declaration] = declarationIn(node) ?? [];
    const member = node.parent === body ? (node as Member) : declaration && memberAround(node);
    if (!declaration || member?.parent !== body) continue;
    const address = addressOf(member, name);
    index.set(address, [...(index.get(address) ?? []), declaration]);
  }
  indexes.set(body, index);
  return index;
}

/** For `this.name`: its declaration, as a member or a constructor's parameter, and each assignment to it. */
export function declarationsOf(source: Source, node: Node): Node[] {
  const member = isOfThis(node) || isTakenFromThis(node) ? memberAround(node) : undefined;
  if (!member) return [];
  return indexOf(source, member.parent).get(addressOf(member, keyOf(node))) ?? [];
}

/** The function that `node` calls, if this file has its text: by its name, or as a method of `this`. */
export function calledFunction(source: Source, node: Node): Fn | undefined {
  if (node.type !== "CallExpression") return undefined;
  const callee = unwrap(node.callee);
  const [only, more] = declarationsOf(source, callee);
  if (!only) return functionOf(source, callee);
  const value = !more && "value" in only ? (only.value as Node | null) : undefined;
  return isFunction(value) ? value : undefined;
}
