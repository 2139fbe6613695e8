import type { TSESLint } from "@typescript-eslint/utils";
import { contains, keyOf, type Node, type Source } from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";

export type Fixer = TSESLint.RuleFixer;
export type Edit = TSESLint.RuleFix;

/** How a fix refers to something, and the edits that make that name exist. */
export interface Reference {
  readonly text: string;
  readonly edits: Edit[];
}

function isPropertyName(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === "MemberExpression") return parent.property === node && !parent.computed;
  return parent?.type === "Property" && !parent.shorthand && parent.key === node && !!keyOf(parent);
}

/** `wanted`, or with a number after it, so that declaring it in `region` hides nothing and is not hidden. */
export function freeName(source: Source, region: Node, wanted: string, ignored?: Node): string {
  const taken = new Set(
    walk(source, region)
      .filter((node) => !ignored || !contains(ignored, node))
      .flatMap((node) =>
        (node.type === "Identifier" || node.type === "JSXIdentifier") && !isPropertyName(node)
          ? node.name
          : [],
      ),
  );
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  return name;
}

/** Adds `text` as the last item of something in braces, unless `items` ends in a rest. */
export function addItem(fixer: Fixer, braces: Node, items: Node[], text: string): Edit {
  const last = items.at(-1);
  if (last?.type === "RestElement") return fixer.insertTextBefore(last, `${text}, `);
  if (last) return fixer.insertTextAfter(last, `, ${text}`);
  return fixer.insertTextAfterRange([braces.range[0], braces.range[0] + 1], ` ${text} `);
}
