import { bodyAround, type Body } from "../api/bodies.js";
import { isCleanup } from "../api/cleanups.js";
import type { Values } from "../api/values.js";
import { addItem } from "../fixes/names.js";
import { ownSignal } from "../fixes/own-scope.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import { keyOf, unwrap, type Call, type Node, type Source } from "../syntax/nodes.js";
import { definitionOf, isGlobal, variableOf } from "../syntax/variables.js";

export const passSignal: Rule = defineRule({
  name: "pass-signal",
  description: "Require a signal for fetch in a job's body",
  messages: {
    unstoppable:
      "A cancellation cannot stop this fetch, so the request goes on and the scope waits for it. Give it the body's `signal`.",
  },
  suggestion: "Pass the body's signal",
  needs: /\bfetch\b/,
  create: (values, report) => ({
    CallExpression(node) {
      if (!isGlobal(values.source, node.callee, "fetch") || mayHaveSignal(values.source, node))
        return;
      const body = bodyAround(values, node);
      if (body && !isCleanup(values, body, node))
        report({ node, message: "unstoppable", cure: addSignal(values, body, node) });
    },
  }),
});

/** A `Request` brings a signal of its own. */
function mayBeRequest(source: Source, node: Node): boolean {
  const definition = definitionOf(source, node);
  if (definition.type === "NewExpression") return !isGlobal(source, definition.callee, "URL");
  const declared = variableOf(source, node)?.identifiers[0];
  // The declaration's text has its type too.
  const text = declared ? source.getText(declared) : (keyOf(node) ?? source.getText(node));
  return (
    !/Literal$|^Binary/.test(definition.type) &&
    /\breq\b|request(?![a-z]*(url|uri|path))/i.test(text)
  );
}

/** `keepalive` asks for a request that outlives its caller. */
function mayHaveSignal(source: Source, { arguments: [input, init] }: Call): boolean {
  if (!input || input.type === "SpreadElement" || mayBeRequest(source, unwrap(input))) return true;
  if (!init) return false;
  const options = unwrap(init);
  if (options.type !== "ObjectExpression") return true;
  return options.properties.some((each) => /^(signal|keepalive|)$/.test(keyOf(each) ?? ""));
}

function addSignal(values: Values, body: Body, call: Call): Fix {
  return (fixer) => {
    const { text, edits } = ownSignal(values, fixer, body, call);
    const item = text === "signal" ? text : `signal: ${text}`;
    const options = call.arguments[1] && unwrap(call.arguments[1]);
    if (options?.type === "ObjectExpression")
      return [...edits, addItem(fixer, options, options.properties, item)];
    // Before the closing bracket or a trailing comma, since the argument may have brackets of its own.
    const [before, bracket] = values.source.getLastTokens(call, 2);
    const end = before.value === "," ? before : bracket;
    return [...edits, fixer.insertTextBefore(end, `, { ${item} }`)];
  };
}
