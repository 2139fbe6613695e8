import { bodyAround, type Body } from "../api/bodies.js";
import { isCleanup } from "../api/cleanups.js";
import { mayNeverEnd } from "../api/endless.js";
import type { Values } from "../api/values.js";
import { waitsInAnotherJob } from "../api/waits.js";
import { canMove } from "../fixes/closures.js";
import { ownScope } from "../fixes/own-scope.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import { calledFunction } from "../syntax/classes.js";
import { methodCall, soleExpression, startOfChain, type Fn, type Node } from "../syntax/nodes.js";
import { isGlobal } from "../syntax/variables.js";

export const noFloatingWork: Rule = defineRule({
  name: "no-floating-work",
  description: "Disallow work in a job's body that nobody awaits",
  messages: {
    floating:
      "The scope does not wait for this, and cuts off its waits when the body ends. Await it, or start it with `scope.launch`.",
  },
  suggestion: "Start it with scope.launch",
  create(values, report) {
    function check(node: Node, work: Node, isMarked: boolean): void {
      const body = isAsyncWork(values, startOfChain(work), isMarked) && bodyAround(values, node);
      if (body) report({ node, message: "floating", cure: launch(values, body, node, work) });
    }
    return {
      ExpressionStatement: ({ expression }) => check(expression, expression, false),
      UnaryExpression(node) {
        // Elsewhere, as in `() => void list.push(item)`, it only hides a result.
        if (node.operator === "void")
          check(node, node.argument, node.parent.type === "ExpressionStatement");
      },
    };
  },
});

/** `isMarked` is for a `void` statement, which is how a promise is dropped on purpose. */
function isAsyncWork(values: Values, call: Node, isMarked: boolean): boolean {
  if (call.type !== "CallExpression") return false;
  // A scope that is opened is a child, which is waited for.
  if (values.calleeOf(call))
    return values.typeOf(call) === "Wait" && !waitsInAnotherJob(values, call);
  const fn = calledFunction(values.source, call);
  if (fn) return fn.async && !fn.generator && !onlyOpensScope(values, fn);
  const object = methodCall(call)?.object;
  return isMarked && !(object && isGlobal(values.source, object, "console"));
}

function onlyOpensScope(values: Values, fn: Fn): boolean {
  const sole = soleExpression(fn);
  return (
    !!sole && values.typeOf(sole.type === "AwaitExpression" ? sole.argument : sole) === "Opened"
  );
}

function launch(values: Values, body: Body, node: Node, work: Node): Fix {
  const { source } = values;
  return (fixer) => {
    if (
      !canMove(values, work) ||
      mayNeverEnd(values, work) ||
      (body.job !== "shielded" && isCleanup(values, body, node)) ||
      node.parent?.type !== "ExpressionStatement"
    )
      return undefined;
    const scope = ownScope(values, fixer, body, node);
    if (!scope) return undefined;
    // So that it starts at once, as the call did: what follows may change its arguments, or close its channel.
    const options = ', { start: "undispatched" }';
    return [
      ...scope.edits,
      fixer.replaceText(node, `${scope.text}.launch(() => ${source.getText(work)}${options})`),
    ];
  };
}
