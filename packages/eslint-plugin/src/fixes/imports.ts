import type { TSESTree } from "@typescript-eslint/utils";
import type { Values } from "../api/values.js";
import { contains, type Node } from "../syntax/nodes.js";
import { variableAt, variableOf } from "../syntax/variables.js";
import { addItem, freeName, type Fixer, type Reference } from "./names.js";

const CORE = "@coscope/core";

/** A top-level statement's bindings from the core: an import's specifiers, or the target of a `require`. */
interface Link {
  readonly statement: Node;
  readonly items: Node[];
  /** The names that it gives to values. */
  readonly locals: Node[];
  /** Whether another name can join `items`. */
  readonly isOpen: boolean;
}

function linkOf(statement: Node): Link | undefined {
  if (statement.type === "ImportDeclaration") {
    if (statement.source.value !== CORE || statement.importKind === "type") return undefined;
    const items = statement.specifiers;
    const values = items.filter((each) => !("importKind" in each) || each.importKind !== "type");
    const locals = values.map(({ local }) => local);
    return { statement, items, locals, isOpen: items.at(-1)?.type === "ImportSpecifier" };
  }
  if (statement.type !== "VariableDeclaration") return undefined;
  const [{ id, init }] = statement.declarations;
  const call = init?.type === "CallExpression" ? init : undefined;
  if ((call?.arguments[0] as TSESTree.Literal | undefined)?.value !== CORE) return undefined;
  if (id.type !== "ObjectPattern") return { statement, items: [], locals: [id], isOpen: false };
  const locals = id.properties.flatMap((each) => (each.type === "Property" ? each.value : []));
  return { statement, items: id.properties, locals, isOpen: id.properties.length > 0 };
}

/** Refers to the core's export `name` at `place`: by an import that is in sight there, or else by a new one. */
export function coreExport(values: Values, fixer: Fixer, place: Node, name: string): Reference {
  const { source } = values;
  // Svelte's parser has a script's statements one level down.
  const body = source.ast.body.flatMap((each): Node[] =>
    (each.type as string) === "SvelteScriptElement"
      ? (each as unknown as TSESTree.Program).body
      : [each],
  );
  const links = body.flatMap((each) => linkOf(each) ?? []);
  for (const local of links.flatMap(({ locals }) => locals)) {
    if (
      local.type !== "Identifier" ||
      variableAt(source, place, local.name) !== variableOf(source, local)
    )
      continue;
    if (values.typeOf(local) === `coscope.${name}`) return { text: local.name, edits: [] };
    if (values.typeOf(local) === "coscope") return { text: `${local.name}.${name}`, edits: [] };
  }

  const text = freeName(source, source.ast, name);
  const item = (isImport: boolean): string =>
    text === name ? name : `${name}${isImport ? " as" : ":"} ${text}`;
  const open = links.find(({ isOpen }) => isOpen);
  if (open) {
    const added = item(open.statement.type === "ImportDeclaration");
    return { text, edits: [addItem(fixer, open.statement, open.items, added)] };
  }
  const isModule =
    body.some(({ type }) => /^(Import|Export)/.test(type)) ||
    (source.ast.sourceType === "module" && !/\brequire\(|\bexports\b/.test(source.text));
  const statement = isModule
    ? `import { ${item(true)} } from "${CORE}";`
    : `const { ${item(false)} } = require("${CORE}");`;
  // Beside the first mention of Coscope, which is after any directive, and after `require` has been made.
  const first = body.find(
    (each) => source.getText(each).includes("@coscope/") || contains(each, place),
  );
  return { text, edits: [fixer.insertTextBefore(first ?? body[0], `${statement}\n`)] };
}
