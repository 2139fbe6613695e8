import type { Values } from "../api/values.js";
import { isWait } from "../api/waits.js";
import { defineRule, type Rule } from "../rule.js";
import { elementsOf, startOfChain, type Node } from "../syntax/nodes.js";
import { definitionOf, promisesIn, readsOf, variableOf } from "../syntax/variables.js";

export const noPromiseRace: Rule = defineRule({
  name: "no-promise-race",
  description: "Disallow Promise.race over Coscope's waits",
  messages: {
    loser:
      "The losers of this race go on waiting, and may take an element, a lock or a permit that nobody then gets. " +
      "Use `select`, `race` or `{ timeout }`.",
  },
  needs: /\bPromise\b/,
  create: (values, report) => ({
    CallExpression(node) {
      const promises = promisesIn(values.source, node, "race", "any");
      const elements = elementsOf(promises && definitionOf(values.source, promises));
      if (elements.some((each) => isDroppedIfItLoses(values, startOfChain(each))))
        report({ node, message: "loser" });
    },
  }),
});

/** It takes nothing, and its job is in a scope already. */
function isJoin(values: Values, node: Node): boolean {
  return !!values.calleeOf(node)?.endsWith(".join");
}

/** A wait in a variable that is used again, as for the next round, is not lost. */
function isDroppedIfItLoses(values: Values, node: Node): boolean {
  const variable = variableOf(values.source, node);
  if (!variable)
    return node.type === "CallExpression" && isWait(values, node) && !isJoin(values, node);
  const definition = definitionOf(values.source, node);
  const isBeside = values.source.getScope(node) === variable.scope;
  return (
    isBeside &&
    readsOf(variable).length === 1 &&
    definition !== node &&
    isWait(values, startOfChain(definition))
  );
}
