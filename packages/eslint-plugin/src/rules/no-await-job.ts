import type { Values } from "../api/values.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import { elementsOf, outermost, type Node } from "../syntax/nodes.js";
import { definitionOf, promisesIn } from "../syntax/variables.js";

export const noAwaitJob: Rule = defineRule({
  name: "no-await-job",
  description: "Disallow awaiting a Job, which does not wait for it",
  messages: {
    one: "A Job is no promise, so this goes on before it has ended. Call `.join()`, or leave out the `await`.",
    many: "Jobs are no promises, so this goes on before they have ended. Use `joinAll`.",
  },
  isFixable: true,
  create: (values, report) => ({
    AwaitExpression(node) {
      if (isJob(values, node.argument))
        report({ node, message: "one", cure: addJoin(node, node.argument) });
    },
    CallExpression(node) {
      const promises = promisesIn(values.source, node, "all", "allSettled", "race", "any");
      const elements = elementsOf(promises && definitionOf(values.source, promises));
      if (elements.some((each) => isJob(values, each))) report({ node, message: "many" });
    },
  }),
});

/** One that is only declared as a `Job` may be a `Deferred`. */
function isJob(values: Values, node: Node): boolean {
  const value = values.of(node);
  return value?.type === "Job" && !value.isDeclared;
}

/** Not where the result is used, since `join` does not give the job. */
function addJoin(node: Node, job: Node): Fix {
  return (fixer) => {
    if (outermost(node).parent?.type !== "ExpressionStatement") return undefined;
    // After brackets around the job, unless they end an optional chain.
    return [fixer.insertTextAfter(job.type === "ChainExpression" ? job : node, ".join()")];
  };
}
