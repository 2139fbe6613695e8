import type { TSESTree } from "@typescript-eslint/utils";
import { workAround } from "../api/bodies.js";
import type { Values } from "../api/values.js";
import { awaitedIn } from "../api/waits.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import {
  contains,
  functionAround,
  isFunction,
  methodCall,
  outermost,
  unwrap,
  type Call,
  type Node,
} from "../syntax/nodes.js";
import { readsOf, variableAt, variableFor, variableOf } from "../syntax/variables.js";
import { ownCode } from "../syntax/walk.js";

type Declaration = TSESTree.VariableDeclaration;

export const noDisposeBeforeChildren: Rule = defineRule({
  name: "no-dispose-before-children",
  description: "Disallow using for a resource that a launched child needs",
  messages: {
    early:
      "`{{name}}` is disposed of at the end of this block, while a child that uses it runs on. " +
      "Give it to `scope.use`, which waits for the children, or join the child.",
  },
  suggestion: "Give it to scope.use",
  create: (values, report) => ({
    VariableDeclaration(node) {
      if (!node.kind.endsWith("using")) return;
      for (const variable of values.source.getDeclaredVariables(node)) {
        // A scope that is disposed of waits for its children.
        if (values.typeOf(variable.identifiers[0]) === "Scope") continue;
        const launch = readsOf(variable)
          .flatMap((use) => launchesAround(values, use, node))
          .find((each) => outlivesBlock(values, each, node));
        if (!launch || waitsForChildren(values, node.parent) || mayHearFrom(values, launch, node))
          continue;
        report({
          node,
          message: "early",
          data: { name: variable.name },
          cure: toUse(values, node, launch),
        });
      }
    },
  }),
});

/** The calls that start a child whose body has `use`, and that are made by the code of the declaration's block. */
function launchesAround(values: Values, use: Node, declaration: Node): Call[] {
  const launches: Call[] = [];
  for (let fn = functionAround(use); fn && !contains(fn, declaration); fn = functionAround(fn)) {
    const call = outermost(fn).parent as Call;
    const isLaunch = /^Scope\.(launch|async)$/.test(values.calleeOf(call) ?? "");
    if (isLaunch && workAround(values, call) === workAround(values, declaration))
      launches.push(call);
  }
  return launches;
}

/** Nothing is done with its job, and its scope was not made after the resource, to be closed before it. */
function outlivesBlock(values: Values, launch: Call, declaration: Node): boolean {
  const owner = values.of(launch)?.owner;
  if (
    !owner ||
    (contains(declaration.parent as Node, owner) && owner.range[0] > declaration.range[0])
  )
    return false;
  const node = outermost(launch);
  if (/^(ExpressionStatement|UnaryExpression)$/.test(node.parent?.type ?? "")) return true;
  const variable = variableFor(values.source, node);
  if (variable) return readsOf(variable).length === 0;
  return isFunction(node.parent) && methodCall(node.parent.parent)?.name === "forEach";
}

function waitsForChildren(values: Values, block: Node): boolean {
  return ownCode(values.source, block).some((node) =>
    /^Scope\.(drain|close|job\.children)$/.test(values.typeOf(node) ?? ""),
  );
}

/** Whether the block goes on to await a promise in a variable, or a channel or the like that the child has too. */
function mayHearFrom(values: Values, launch: Call, declaration: Node): boolean {
  const { source } = values;
  const later = awaitedIn(values, declaration.parent as Node).filter(
    ({ range }) => range[0] > launch.range[1],
  );
  return later.some((node) => {
    const variable = variableOf(source, methodCall(node)?.object ?? node);
    if (!variable || variable.defs[0].parent === declaration) return false;
    return (
      node.type === "Identifier" ||
      readsOf(variable).some((use) => contains(launch.arguments[0], use))
    );
  });
}

/** Only at the top of the function that was given the scope. From a loop, it would hold every round's resource. */
function toUse(values: Values, declaration: Declaration, launch: Call): Fix {
  const { source } = values;
  return (fixer) => {
    const [{ id, init }, more] = declaration.declarations;
    const scope = unwrap(methodCall(launch)?.object ?? launch);
    const variable = variableOf(source, scope);
    if (
      !init ||
      init.type === "SequenceExpression" ||
      more ||
      variable?.defs[0].type !== "Parameter"
    )
      return undefined;
    // Another `using` would then be disposed of before it, though it may stand on that.
    const isUsing = (node: Node): boolean =>
      node.type === "VariableDeclaration" && node.kind.endsWith("using");
    if (ownCode(source, declaration.parent).find(isUsing) !== declaration) return undefined;
    if (declaration.parent.parent !== variable.defs[0].node) return undefined;
    if (variableAt(source, declaration, variable.name) !== variable) return undefined;
    return [
      fixer.replaceTextRange([declaration.range[0], id.range[0]], "const "),
      fixer.insertTextBefore(init, `${variable.name}.use(`),
      fixer.insertTextAfter(init, ")"),
    ];
  };
}
