import { bodyAround, type Body } from "../api/bodies.js";
import type { Value, Values } from "../api/values.js";
import { signalsIn } from "../api/waits.js";
import { ownSignal } from "../fixes/own-scope.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import { contains, keyOf, methodCall, outermost, type Call, type Node } from "../syntax/nodes.js";

export const innermostSignal: Rule = defineRule({
  name: "innermost-signal",
  description: "Require the signal of the nearest body, not that of a scope around it",
  messages: {
    outer:
      "This is an outer scope's signal, so a timeout or a cancellation of this body does not stop the call. Pass the body's own `signal`.",
    aborted:
      "This is an outer scope's signal, which has aborted if that scope was cancelled, so the cleanup fails at once. Pass the body's own `signal`.",
  },
  suggestion: "Pass the body's own signal",
  create: (values, report) => ({
    CallExpression(call) {
      const signals = signalsIn(values, call);
      // Coscope's own calls heed the current job as well.
      if (signals.length === 0 || values.calleeOf(call) || methodCall(call)?.name === "any") return;
      const body = bodyAround(values, call);
      if (!body || body.job === "shared" || !signals.every(([, value]) => isOuter(value, body)))
        return;
      for (const [node] of signals) {
        if (!isForStopping(node, call)) continue;
        const message = body.job === "shielded" ? "aborted" : "outer";
        report({ node, message, cure: replace(values, body, node) });
      }
    },
  }),
});

function isOuter({ owner }: Value, { fn }: Body): boolean {
  return !!owner && !contains(fn, owner);
}

/** It is an option of that name, or an argument of a call whose result is waited for: not one that is logged or kept. */
function isForStopping(node: Node, call: Call): boolean {
  const { parent } = outermost(node);
  if (parent?.type === "Property") return /signal$/i.test(keyOf(parent) ?? "");
  const user = outermost(call).parent;
  const isAwaited =
    /^(AwaitExpression|ReturnStatement|ArrowFunctionExpression|ForOfStatement)$/.test(
      user?.type ?? "",
    );
  return parent === call && isAwaited && !/^(push|add|set|log)$/.test(methodCall(call)?.name ?? "");
}

function replace(values: Values, body: Body, node: Node): Fix {
  return (fixer) => {
    const { text, edits } = ownSignal(values, fixer, body, node, node);
    const { parent } = node;
    if (parent?.type !== "Property" || !parent.shorthand)
      return [...edits, fixer.replaceText(node, text)];
    const key = keyOf(parent);
    return [...edits, fixer.replaceText(parent, key === text ? text : `${key}: ${text}`)];
  };
}
