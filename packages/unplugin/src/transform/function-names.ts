import type { Node } from "oxc-parser";
import type { Edits } from "./edits.js";
import { childrenOf } from "./syntax.js";

/** Adds to `names` whatever `node` may declare for its whole function. Too many does no harm. */
function gatherVars(node: Node, names: Set<string>, isInVar: boolean): void {
  // In sloppy code, a function that is declared in a block is a `var` too.
  if (node.type === "FunctionDeclaration" && node.id) names.add(node.id.name);
  if (/Function|Class/.test(node.type)) return;
  if (node.type === "Identifier" && isInVar) names.add(node.name);
  if (node.type !== "VariableDeclaration")
    for (const child of childrenOf(node)) gatherVars(child, names, isInVar);
  else if (node.kind === "var") for (const { id } of node.declarations) gatherVars(id, names, true);
}

/**
 * A function's body may declare a name twice, as a function and as a parameter, a `var` or another
 * function. The `try` block that it is put in may not, or would keep the two apart. This renames such
 * functions, and gives the statements that put them back under their names.
 */
export function freeFunctionNames(statements: Node[], parameters: Node[], edits: Edits): string {
  const ids = statements.flatMap((each) => (each.type === "FunctionDeclaration" && each.id) || []);
  if (ids.length === 0) return "";
  const clashing = new Set<string>();
  for (const parameter of parameters) gatherVars(parameter, clashing, true);
  for (const each of statements)
    if (each.type !== "FunctionDeclaration") gatherVars(each, clashing, false);
  const seen = new Set<string>();
  for (const { name } of ids) (seen.has(name) ? clashing : seen).add(name);
  let text = "";
  for (const { name, end } of ids.filter((id) => clashing.has(id.name))) {
    edits.insert(end, `$${end}`);
    // By way of a literal, because the program may have an `Object` of its own.
    text += `var ${name}={}.constructor.defineProperty(${name}$${end},"name",{value:"${name}"});`;
  }
  return text;
}
