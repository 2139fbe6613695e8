import type { TSESLint } from "@typescript-eslint/utils";
import { Values } from "./api/values.js";
import type { Edit, Fixer } from "./fixes/names.js";
import type { Node } from "./syntax/nodes.js";

/** Gives no edits where it has nothing safe to offer. */
export type Fix = (fixer: Fixer) => Edit[] | undefined;

export interface Finding<Message extends string> {
  readonly node: Node;
  readonly message: Message;
  readonly data?: Record<string, string>;
  readonly cure?: Fix;
}

export interface Definition<Message extends string> {
  readonly name: string;
  readonly description: string;
  /** Each gives the consequence, and then the cure. */
  readonly messages: Record<Message, string>;
  /** What a finding's `cure` is called in an editor. */
  readonly suggestion?: string;
  /** The `cure` is applied by `--fix` instead. */
  readonly isFixable?: boolean;
  /** What a file must have for the rule to find anything in it. */
  readonly needs?: RegExp;
  create(values: Values, report: (finding: Finding<Message>) => void): TSESLint.RuleListener;
}

export type Rule = TSESLint.RuleModule<string> & { readonly name: string };

/** The build puts the manual's page there, so that the link works without a network. */
const MANUAL = new URL("../docs/lint.md", import.meta.url).href;

/** By program, so that the rules share what they work out. oxlint has one `sourceCode` for all files. */
const known = new WeakMap<Node, Values>();

export function defineRule<Message extends string>(definition: Definition<Message>): Rule {
  const { name, description, messages, suggestion, isFixable, needs } = definition;
  return {
    name,
    meta: {
      type: "problem",
      docs: { description, url: `${MANUAL}#${name}` },
      schema: [],
      messages: suggestion ? { ...messages, suggestion } : messages,
      hasSuggestions: !!suggestion,
      ...(isFixable && { fixable: "code" }),
    },
    create(context) {
      const { sourceCode } = context;
      // Fast path: a search of the text costs far less than a visit to each node.
      if (!sourceCode.text.includes("@coscope/") || needs?.test(sourceCode.text) === false)
        return {};
      const values = known.get(sourceCode.ast) ?? new Values(sourceCode);
      known.set(sourceCode.ast, values);
      return definition.create(values, ({ node, message, data, cure }) => {
        const fix = (fixer: Fixer): Edit[] | null => cure?.(fixer) ?? null;
        const offer = isFixable
          ? { fix }
          : { suggest: cure ? [{ messageId: "suggestion", fix }] : [] };
        context.report({ node, messageId: message, data, ...offer });
      });
    },
  };
}
