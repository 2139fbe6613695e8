import type { Values } from "../api/values.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import {
  isFunction,
  keyOf,
  methodCall,
  optionOf,
  soleExpression,
  unwrap,
  type Call,
  type Fn,
  type Node,
} from "../syntax/nodes.js";
import { readsOf } from "../syntax/variables.js";
import { pauses } from "../syntax/walk.js";

export const noLossyTimeout: Rule = defineRule({
  name: "no-lossy-timeout",
  description: "Disallow withTimeout around one call that takes an element, a lock or a permit",
  messages: {
    lossy:
      "The timeout, or a cancellation, can come just after `{{name}}` has succeeded, and what it took is then lost. Use `{{name}}({ timeout })`.",
  },
  suggestion: "Give the call its own timeout",
  needs: /\b(receive|receiveCatching|lock|acquire)\b/,
  create: (values, report) => ({
    CallExpression(node) {
      if (node.arguments.length < 2) return;
      if (!values.calleeOf(node)?.startsWith("coscope.withTimeout") || optionOf(node, "onDiscard"))
        return;
      const body = node.arguments[1] && unwrap(node.arguments[1]);
      const sole = isFunction(body) ? soleExpression(body) : undefined;
      const taking = sole && methodCall(sole.type === "AwaitExpression" ? sole.argument : sole);
      if (!taking || !takes(values, taking.call, taking.name)) return;
      report({
        node,
        message: "lossy",
        data: { name: taking.name },
        cure: toOption(values, node, body as Fn, taking.call),
      });
    },
  }),
});

/** A call that is given a scope is Coscope's, wherever its object came from. */
function takes(values: Values, call: Call, name: string): boolean {
  if (!/^(receive|receiveCatching|lock|acquire)$/.test(name)) return false;
  const scope = optionOf(call, "scope");
  return values.typeOf(call) === "Wait" || (!!scope && values.typeOf(scope) === "Scope");
}

/** Whether the call can stand in the timeout's place: nothing around it is lost, and it gives the same. */
function isAllThereIs({ source }: Values, node: Call, { body }: Fn, call: Call): boolean {
  const holder = call.parent.type === "AwaitExpression" ? call.parent.parent : call.parent;
  const isDropped =
    holder.type === "ExpressionStatement" && (methodCall(call)?.name ?? "").startsWith("receive");
  const isWrapped = holder !== body.parent && holder.parent !== body;
  if (isDropped || isWrapped || source.getText(call).startsWith("(")) return false;
  return (
    !/Sequence|Spread/.test(node.arguments[0].type) && source.getCommentsInside(node).length === 0
  );
}

/** `withTimeoutOrNull` has no such twin, and the body's scope is gone with the body. */
function toOption(values: Values, node: Call, body: Fn, call: Call): Fix {
  const { source } = values;
  return (fixer) => {
    const usesScope = source.getDeclaredVariables(body).some((each) => readsOf(each).length > 0);
    if (values.calleeOf(node) !== "coscope.withTimeout" || node.arguments.length > 2)
      return undefined;
    if (usesScope || pauses(source, call) || !isAllThereIs(values, node, body, call))
      return undefined;
    const given: Node[] = call.arguments.flatMap((each): Node[] =>
      each.type === "ObjectExpression" ? each.properties : [each],
    );
    if (given.some((each) => each.type !== "Property" || keyOf(each) === "timeout"))
      return undefined;
    const ms = source.getText(node.arguments[0]);
    const options = [
      ...given.map((each) => source.getText(each)),
      ms === "timeout" ? ms : `timeout: ${ms}`,
    ];
    return [fixer.replaceText(node, `${source.getText(call.callee)}({ ${options.join(", ")} })`)];
  };
}
