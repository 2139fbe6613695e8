/** The two ways to catch: a `try` with a `catch`, and a promise's `catch`. */
import type { TSESLint } from "@typescript-eslint/utils";
import { isFunction, methodCall, type Node } from "../syntax/nodes.js";
import { parametersOf, type Values } from "./values.js";
import { awaitedIn, sourcesOf } from "./waits.js";

export interface Handler {
  /** The `catch` clause, or the callback. */
  readonly node: Node;
  /** The `try` statement, or the call. */
  readonly whole: Node;
  readonly parameter: Node | undefined;
  readonly body: Node;
  /** The promises whose rejection it gets. */
  readonly awaited: Node[];
}

/** Calls `check` with each handler that code waits for. */
export function onHandlers(
  values: Values,
  check: (handler: Handler) => void,
): TSESLint.RuleListener {
  return {
    CatchClause(node) {
      const { param, body, parent } = node;
      check({
        node,
        whole: parent,
        parameter: param ?? undefined,
        body,
        awaited: awaitedIn(values, parent.block),
      });
    },
    AwaitExpression({ argument }) {
      const method = methodCall(argument);
      const node = method?.name === "catch" ? method.call.arguments[0] : undefined;
      // A flow's `catch` is an operator.
      if (!method || !isFunction(node) || values.typeOf(method.object) === "Flow") return;
      check({
        node,
        whole: method.call,
        parameter: parametersOf(node)[0],
        body: node.body,
        awaited: sourcesOf(values, method.object),
      });
    },
  };
}
