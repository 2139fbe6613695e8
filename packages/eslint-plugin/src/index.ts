/**
 * Lint rules for ESLint and oxlint.
 *
 * @module @coscope/eslint-plugin
 */
import type { ESLint, Linter, Rule } from "eslint";
import { innermostSignal } from "./rules/innermost-signal.js";
import { noAwaitJob } from "./rules/no-await-job.js";
import { noCatchAroundChild } from "./rules/no-catch-around-child.js";
import { noDisposeBeforeChildren } from "./rules/no-dispose-before-children.js";
import { noFloatingWork } from "./rules/no-floating-work.js";
import { noLossyTimeout } from "./rules/no-lossy-timeout.js";
import { noPromiseRace } from "./rules/no-promise-race.js";
import { noWaitInFinally } from "./rules/no-wait-in-finally.js";
import { passSignal } from "./rules/pass-signal.js";
import { rethrowCancellation } from "./rules/rethrow-cancellation.js";

/** The plugin's shape. */
export interface Plugin extends ESLint.Plugin {
  readonly rules: Record<string, Rule.RuleModule>;
  readonly configs: { readonly recommended: Linter.Config };
}

const ALL = [
  innermostSignal,
  noAwaitJob,
  noCatchAroundChild,
  noDisposeBeforeChildren,
  noFloatingWork,
  noLossyTimeout,
  noPromiseRace,
  noWaitInFinally,
  passSignal,
  rethrowCancellation,
];

const recommended: Linter.Config = {
  name: "@coscope/recommended",
  rules: Object.fromEntries(ALL.map(({ name }) => [`@coscope/${name}`, "error"])),
};

/** The rules, and `configs.recommended`, which makes each of them an error. */
const plugin: Plugin = {
  meta: { name: "@coscope/eslint-plugin", namespace: "@coscope" },
  // They are typed with TypeScript's nodes, of which ESLint's types know nothing.
  rules: Object.fromEntries(ALL.map((rule) => [rule.name, rule as unknown as Rule.RuleModule])),
  configs: { recommended },
};
recommended.plugins = { "@coscope": plugin };

export default plugin;

/** @internal What `require` gives, in place of a module with a `default`. */
export { plugin as "module.exports" };
