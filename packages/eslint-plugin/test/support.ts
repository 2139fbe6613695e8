import plugin from "@coscope/eslint-plugin";
import { Linter, RuleTester } from "eslint";
import { RuleTester as RuleTester9 } from "eslint9";
import { parser } from "typescript-eslint";
import { describe, expect, test } from "vitest";

const NAMES = [
  "all, awaitAll, cancellable, Channel, coroutineScope, createScope, delay, detached, ensureActive",
  "interruptible, joinAll, Mutex, RateLimiter, retry, Semaphore, supervisorScope, withTimeout",
  "withTimeoutOrNull",
];
const HEADER = `import { ${NAMES.join(", ")} } from "@coscope/core";\n`;

/** A case that mentions no package gets the usual imports. */
const programOf = (code) => (code.includes("@coscope/") ? code : HEADER + code);

const isTypeScript = (code) => code.startsWith("/* ts */");

export function lint(code, reader = parser) {
  const config = [plugin.configs.recommended, { languageOptions: { parser: reader } }];
  return new Linter().verify(code, config);
}

/** `imports` are names that the cure adds to the usual imports. */
export function cured(code, output, ...imports) {
  const header = HEADER.replace(" }", `${imports.map((name) => `, ${name}`).join("")} }`);
  return { code, output: code.includes("@coscope/") ? output : header + output };
}

/**
 * Runs each case in ESLint 9 and 10, with ESLint's own parser and with TypeScript's. An invalid one has
 * one report: with the cure that `cured` gives it, or else with none.
 */
export function testRule(name, { valid, invalid }) {
  const rule = plugin.rules[name];
  const wrong = invalid.map((each) => (typeof each === "string" ? { code: each } : each));
  const anyMessage = /./;

  for (const [version, Tester] of Object.entries({ 9: RuleTester9, 10: RuleTester })) {
    for (const languageOptions of [{}, { parser }]) {
      const fits = (code) => languageOptions.parser || !isTypeScript(code);
      describe(`ESLint ${version}, ${languageOptions.parser ? "TypeScript" : "JavaScript"}`, () => {
        Object.assign(Tester, { describe, it: test });
        new Tester({ languageOptions }).run(name, rule, {
          valid: valid.filter(fits).map((code) => ({ name: code, code: programOf(code) })),
          invalid: wrong
            .filter(({ code }) => fits(code))
            .map(({ code, output }) => {
              const common = { name: code, code: programOf(code) };
              if (rule.meta.fixable) return { ...common, errors: 1, output: output ?? null };
              const suggestions = output ? [{ messageId: "suggestion", output }] : [];
              return { ...common, errors: [{ message: anyMessage, suggestions }] };
            }),
        });
      });
    }
  }

  const cures = wrong.filter(({ output }) => output);
  if (cures.length === 0) return;
  test.for(cures)(
    "the cure of $code defines what it uses, and is not reported",
    ({ code, output }) => {
      const undefinedIn = (text) =>
        new Linter()
          .verify(text, {
            languageOptions: { parser, globals: { AbortSignal: true, require: true } },
            rules: { "no-undef": "error" },
          })
          .map(({ message }) => message);
      expect(undefinedIn(programOf(code))).toEqual(expect.arrayContaining(undefinedIn(output)));
      expect(lint(output).filter(({ ruleId }) => ruleId === `@coscope/${name}`)).toEqual([]);
    },
  );
}
