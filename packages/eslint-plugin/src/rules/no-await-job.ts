import { mayNeverEnd } from "../api/endless.js";
import type { Values } from "../api/values.js";
import { defineRule, type Fix, type Rule } from "../rule.js";
import { optionOf, outermost, type Node } from "../syntax/nodes.js";
import { contentsOf, definitionOf, promisesIn } from "../syntax/variables.js";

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
        report({ node, message: "one", cure: addJoin(values, node, node.argument) });
    },
    CallExpression(node) {
      const promises = promisesIn(values.source, node, "all", "allSettled", "race", "any");
      if (promises && contentsOf(values.source, promises).some((each) => isJob(values, each)))
        report({ node, message: "many" });
    },
  }),
});

/** One that is only declared as a `Job` may be a `Deferred`. */
function isJob(values: Values, node: Node): boolean {
  const value = values.of(node);
  return value?.type === "Job" && !value.isDeclared;
}

function mayHang(values: Values, job: Node): boolean {
  const launch = definitionOf(values.source, job);
  return (
    launch.type !== "CallExpression" || !!optionOf(launch, "daemon") || mayNeverEnd(values, launch)
  );
}

/** Not where the result is used, since `join` does not give the job. */
function addJoin(values: Values, node: Node, job: Node): Fix {
  return (fixer) => {
    const isUsed = outermost(node).parent?.type !== "ExpressionStatement";
    if (isUsed || job.type.startsWith("TS") || mayHang(values, job)) return undefined;
    return [fixer.insertTextAfter(job, ".join()")];
  };
}
