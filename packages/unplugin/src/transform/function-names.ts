import { visitorKeys, type Node } from "oxc-parser";
import type { Edits } from "./edits.js";

/** Adds to `names` whatever a `var` under `node` may declare. Too many does no harm. */
function gatherVars(node: Node | null | undefined, names: Set<string>, isInVar: boolean): void {
  if (!node || /Function|Class/.test(node.type)) return;
  if (node.type === "Identifier" && isInVar) names.add(node.name);
  if (node.type === "VariableDeclaration") {
    if (node.kind === "var") for (const { id } of node.declarations) gatherVars(id, names, true);
    return;
  }
  for (const key of visitorKeys[node.type]) {
    const child = (node as unknown as Record<string, Node | Node[] | null>)[key];
    for (const each of [child].flat()) gatherVars(each, names, isInVar);
  }
}

/**
 * A function's body may declare a name twice, as a function and as a `var` or another function. The
 * `try` block that it is put in may not. This renames such functions, and gives the statements that
 * put them back under their names.
 */
export function freeFunctionNames(statements: Node[], edits: Edits): string {
  const ids = statements.flatMap((each) => (each.type === "FunctionDeclaration" && each.id) || []);
  if (ids.length === 0) return "";
  const clashing = new Set<string>();
  for (const statement of statements) gatherVars(statement, clashing, false);
  const seen = new Set<string>();
  for (const { name } of ids) (seen.has(name) ? clashing : seen).add(name);
  let text = "";
  for (const { name, end } of ids.filter((id) => clashing.has(id.name))) {
    edits.insert(end, `$${end}`);
    text += `var ${name}=${name}$${end};`;
  }
  return text;
}
