import { mayBeCancelled } from "../api/bodies.js";
import type { Values } from "../api/values.js";
import {
  awaitedIn,
  checksCancellation,
  isOfWorkAround,
  signalsIn,
  waitsInAnotherJob,
  waitsWhenAwaited,
} from "../api/waits.js";
import { canMove } from "../fixes/closures.js";
import { coreExport } from "../fixes/imports.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import { finallyAround, optionOf, outermost, type Node } from "../syntax/nodes.js";

export const noWaitInFinally: Rule = defineRule({
  name: "no-wait-in-finally",
  description: "Disallow a wait in finally, where a cancelled job skips it",
  messages: {
    skipped:
      "In a cancelled job this wait throws at once, so the cleanup is not done. " +
      "Wrap it in `nonCancellable`, or use `scope.defer`.",
  },
  suggestion: "Wrap it in nonCancellable",
  create: (values, report) => ({
    TryStatement({ finalizer }) {
      if (!finalizer || !mayBeCancelled(values, finalizer)) return;
      for (const node of awaitedIn(values, finalizer, true)) {
        const waits = waitsWhenAwaited(values, node) && !waitsInAnotherJob(values, node);
        if (!waits && !hasOwnSignal(values, node)) continue;
        if (finallyAround(node) !== finalizer || isGuarded(values, node, finalizer)) continue;
        report({ node, message: "skipped", cure: shield(values, node) });
      }
    },
  }),
});

/** The signal has aborted by then. */
function hasOwnSignal(values: Values, node: Node): boolean {
  const signals = node.type === "CallExpression" ? signalsIn(values, node) : [];
  return signals.some(([, signal]) => isOfWorkAround(values, signal, node));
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
    const isTied = values.calleeOf(node) === "Send" || values.typeOf(node) === "Deferred";
    if (isTied || optionOf(node, "scope") || !canMove(values, node)) return undefined;
    const { text, edits } = coreExport(values, fixer, node, "nonCancellable");
    return [
      ...edits,
      fixer.insertTextBefore(node, `${text}(() => `),
      fixer.insertTextAfter(node, ")"),
    ];
  };
}
