import { bodyAround, type Body } from "../api/bodies.js";
import type { Value, Values } from "../api/values.js";
import { signalsIn } from "../api/waits.js";
import { ownSignal } from "../fixes/own-scope.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import {
  contains,
  functionAround,
  isFunction,
  keyOf,
  methodCall,
  outermost,
  type Call,
  type Fn,
  type Node,
} from "../syntax/nodes.js";
import { isGlobal } from "../syntax/variables.js";

export const innermostSignal: Rule = defineRule({
  name: "innermost-signal",
  description: "Require the signal of the nearest body, not that of a scope around it",
  messages: {
    outer:
      "This is another scope's signal, so a timeout or a cancellation of this body does not stop the call. Pass the body's own `signal`.",
    aborted:
      "This is another scope's signal, which has aborted if that scope was cancelled, so the cleanup fails at once. Pass the body's own `signal`.",
  },
  suggestion: "Pass the body's own signal",
  needs: /signal|interruptible/i,
  create: (values, report) => ({
    CallExpression(call) {
      const signals = signalsIn(values, call);
      // Coscope's own calls heed the current job as well.
      if (signals.length === 0 || values.calleeOf(call) || methodCall(call)?.name === "any") return;
      const body = bodyAround(values, call);
      if (!body || body.job === "shared" || !signals.every(([, value]) => isOuter(value, body)))
        return;
      for (const [node, signal] of signals) {
        if (!isForStopping(node, call)) continue;
        const message = body.job === "shielded" ? "aborted" : "outer";
        report({ node, message, cure: replace(values, body, call, node, signal) });
      }
    },
  }),
});

function isOuter({ owner }: Value, { fn }: Body): boolean {
  return !!owner && !contains(fn, owner);
}

/** It is an option of that name, or an argument of a call whose result is waited for: not one that is logged or kept. */
function isForStopping(node: Node, call: Call): boolean {
  // A listener may be meant to outlive the body, whose signal does not abort after a success.
  if (methodCall(call)?.name === "addEventListener") return false;
  const { parent } = outermost(node);
  if (parent?.type === "Property") return /signal$/i.test(keyOf(parent) ?? "");
  const user = outermost(call).parent;
  const isAwaited =
    /^(AwaitExpression|ReturnStatement|ArrowFunctionExpression|ForOfStatement)$/.test(
      user?.type ?? "",
    );
  return parent === call && isAwaited && !/^(push|add|set|log)$/.test(methodCall(call)?.name ?? "");
}

/** Whether its cancellation reaches the body anyway: it is that of a function around it, or the body is its child. */
function isAbove(values: Values, { owner }: Value, { fn }: Body): boolean {
  if (owner && (isFunction(owner) || isFunction(owner.parent))) return true;
  for (let each: Fn | undefined = fn; each; each = functionAround(each))
    if (values.calleeOf(each.parent)?.startsWith("Scope."))
      return values.of((each.parent as Call).callee)?.owner === owner;
  return false;
}

function userOf(node: Node): Node | undefined {
  const { parent } = outermost(node);
  return parent?.type === "AwaitExpression" ? userOf(parent) : parent;
}

/** Whether the body gives a response that its caller goes on to read. By then the body's own signal stops nothing. */
function isReadLater(values: Values, call: Call, { fn }: Body): boolean {
  const user = userOf(call);
  const isGiven = user === fn || (user?.type === "ReturnStatement" && functionAround(user) === fn);
  return (
    isGiven &&
    isGlobal(values.source, call.callee, "fetch") &&
    /^(VariableDeclarator|AssignmentExpression|MemberExpression)$/.test(
      userOf(fn.parent)?.type ?? "",
    )
  );
}

function replace(values: Values, body: Body, call: Call, node: Node, signal: Value): Fix {
  return (fixer) => {
    const keepsBoth =
      body.job !== "shielded" &&
      (!isAbove(values, signal, body) || isReadLater(values, call, body));
    const own = ownSignal(values, fixer, body, node, keepsBoth ? undefined : node);
    // `currentSignal()` may be `undefined`, which `any` does not take.
    if (keepsBoth && own.text.endsWith("()")) return undefined;
    const { edits } = own;
    const text = keepsBoth
      ? `AbortSignal.any([${own.text}, ${values.source.getText(node)}])`
      : own.text;
    const { parent } = node;
    if (parent?.type !== "Property" || (!parent.shorthand && keyOf(parent) !== text))
      return [...edits, fixer.replaceText(node, text)];
    const key = keyOf(parent);
    return [...edits, fixer.replaceText(parent, key === text ? text : `${key}: ${text}`)];
  };
}
