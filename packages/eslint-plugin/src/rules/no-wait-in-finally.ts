import { mayBeCancelled, workAround } from "../api/bodies.js";
import type { Values } from "../api/values.js";
import { awaitedIn, checksCancellation, signalsIn, waitsWhenAwaited } from "../api/waits.js";
import { coreExport } from "../fixes/imports.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import { optionOf, outermost, type Node } from "../syntax/nodes.js";
import { pauses } from "../syntax/walk.js";

export const noWaitInFinally: Rule = defineRule({
  name: "no-wait-in-finally",
  description: "Disallow a wait in finally, where a cancelled job skips it",
  messages: {
    skipped:
      "In a cancelled job this wait throws at once, and the rest of the cleanup is skipped. " +
      "Wrap it in `nonCancellable`, or use `scope.defer`.",
  },
  suggestion: "Wrap it in nonCancellable",
  create: (values, report) => ({
    TryStatement({ finalizer }) {
      if (!finalizer || !mayBeCancelled(values, finalizer)) return;
      for (const node of awaitedIn(values, finalizer)) {
        if (!waitsWhenAwaited(values, node) || waitsInAnotherJob(values, node)) continue;
        if (nearestFinally(node) !== finalizer || isGuarded(values, node, finalizer)) continue;
        report({ node, message: "skipped", cure: shield(values, node) });
      }
    },
  }),
});

function waitsInAnotherJob(values: Values, node: Node): boolean {
  const scope = node.type === "CallExpression" && optionOf(node, "scope");
  if (!scope) return false;
  const owner = values.of(scope)?.owner;
  const work = workAround(values, node);
  return !owner || (owner !== work && owner.parent !== work);
}

/** One `finally` may be within another, and each wait is reported once. */
function nearestFinally(node: Node): Node | undefined {
  const { parent } = node;
  return !parent || (parent.type === "TryStatement" && parent.finalizer === node)
    ? node
    : nearestFinally(parent);
}

function isGuarded(values: Values, node: Node, finalizer: Node): boolean {
  for (let each = node.parent; each && each !== finalizer; each = each.parent) {
    const test = each.type === "LogicalExpression" ? each.left : "test" in each && each.test;
    if (test && checksCancellation(values, test)) return true;
  }
  return false;
}

/** It helps only a call that is made there, and that finds its job by itself. */
function shield(values: Values, node: Node): Fix {
  return (fixer) => {
    if (node.type !== "CallExpression" || outermost(node).parent?.type === "ForOfStatement")
      return undefined;
    const isTied =
      optionOf(node, "scope") ||
      signalsIn(values, node).length > 0 ||
      values.calleeOf(node) === "Send";
    if (isTied || values.typeOf(node) === "Deferred" || pauses(values.source, node))
      return undefined;
    const { text, edits } = coreExport(values, fixer, node, "nonCancellable");
    return [
      ...edits,
      fixer.insertTextBefore(node, `${text}(() => `),
      fixer.insertTextAfter(node, ")"),
    ];
  };
}
