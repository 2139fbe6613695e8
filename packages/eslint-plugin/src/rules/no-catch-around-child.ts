import { onHandlers } from "../api/handlers.js";
import type { Values } from "../api/values.js";
import { isCancelledByHand } from "../api/waits.js";
import { defineRule, type Rule } from "../rule.js";
import {
  contains,
  isFunction,
  methodCall,
  optionOf,
  soleExpression,
  unwrap,
  type Call,
  type Node,
} from "../syntax/nodes.js";
import { contentsOf, definitionOf, functionOf, promisesIn } from "../syntax/variables.js";

export const noCatchAroundChild: Rule = defineRule({
  name: "no-catch-around-child",
  description: "Disallow catching a child's failure where its scope fails all the same",
  messages: {
    fails:
      "If this child fails, so does its scope, whatever catches the error here. " +
      "Catch inside the child, or start it in a `supervisorScope`.",
  },
  needs: /\.\s*async\b|[{,]\s*async\s*[,:}]/,
  create(values, report) {
    function check(awaited: Node[]): void {
      const children = awaited.flatMap((each) => deferredsIn(values, each));
      const node = children.find(
        (each) =>
          failsItsScope(values, each) &&
          !isCancelledByHand(values, each) &&
          !catchesInside(values, each),
      );
      if (node) report({ node, message: "fails" });
    }
    return {
      ...onHandlers(values, (handler) => check(alwaysThrows(handler.body) ? [] : handler.awaited)),
      CallExpression(node) {
        const promises = promisesIn(values.source, node, "allSettled");
        if (promises) check(contentsOf(values.source, promises));
      },
    };
  },
});

function alwaysThrows(body: Node): boolean {
  return body.type === "BlockStatement" && body.body.at(-1)?.type === "ThrowStatement";
}

/** A wait with a `timeout` or a `signal` has an error of its own to catch. */
function deferredsIn(values: Values, node: Node): Node[] {
  const callee = values.calleeOf(node);
  if (callee !== "Deferred.await" && callee !== "coscope.awaitAll") return [node];
  const call = unwrap(node) as Call;
  if (optionOf(call, "timeout") || optionOf(call, "signal")) return [];
  if (callee === "Deferred.await") return [methodCall(call)?.object ?? call];
  return call.arguments[0] ? contentsOf(values.source, call.arguments[0]) : [];
}

function failsItsScope(values: Values, node: Node): boolean {
  const { type, owner } = values.of(node) ?? {};
  if (type !== "Deferred" || !owner) return false;
  if (isFunction(owner)) return values.callbackOf(owner)?.job === "own" && contains(owner, node);
  const supervisor =
    values.calleeOf(owner) === "coscope.createScope" && optionOf(owner as Call, "supervisor");
  return !!supervisor && supervisor.type === "Literal" && supervisor.value === false;
}

/** Whether its body ends in a `catch` of its own, so that the one around the `await` is for something else. */
function catchesInside(values: Values, node: Node): boolean {
  const start = definitionOf(values.source, node);
  const given = start.type === "CallExpression" ? start.arguments[0] : undefined;
  const fn = given && functionOf(values.source, given);
  if (!fn) return false;
  const last = fn.body.type === "BlockStatement" ? fn.body.body.at(-1) : undefined;
  if (last?.type === "TryStatement") return !!last.handler && !alwaysThrows(last.handler.body);
  const result = soleExpression(fn);
  const method = result && methodCall(result.type === "AwaitExpression" ? result.argument : result);
  const handler = method?.name === "catch" ? method.call.arguments[0] : undefined;
  return !!handler && !(isFunction(handler) && alwaysThrows(handler.body));
}
