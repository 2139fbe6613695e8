// How a scope is recognised. `no-await-job` reports exactly when it has been.
import * as svelteParser from "svelte-eslint-parser";
import { expect, test } from "vitest";
import { lint } from "./support.js";

const CORE = '"@coscope/core"';
const USE = "await scope.launch(run)";
const FIELD = "async go() { await this.scope.launch(run) }";
const reportsOf = (code) => lint(code).map(({ ruleId, message }) => ruleId ?? message);

test.for([
  [
    "a renamed import",
    `import { coroutineScope as open } from ${CORE}; open(async (scope) => { ${USE} })`,
  ],
  ["a namespace", `import * as co from ${CORE}; co.withTimeout(1, async (scope) => { ${USE} })`],
  [
    "a part of a namespace",
    `import * as co from ${CORE}; const { createScope: make } = co, scope = make(); ${USE}`,
  ],
  ["require", `const scope = require(${CORE}).createScope(); ${USE}`],
  ["TypeScript's require", `import co = require(${CORE}); const scope = co.createScope(); ${USE}`],
  [
    "a dynamic import",
    `const { createScope } = await import(${CORE}); const scope = createScope(); ${USE}`,
  ],
  [
    "a destructured parameter",
    `import { runTest } from "@coscope/core/test"; runTest(async ({ scope }) => { ${USE} })`,
  ],
  [
    "a hook",
    `import { useScope } from "@coscope/react"; const { launch } = useScope(); await launch(run)`,
  ],
  [
    "a body that is declared apart",
    `import { main } from "@coscope/core/main"; main(body); async function body(scope) { ${USE} }`,
  ],
  [
    "a parameter after this",
    `import { coroutine } from ${CORE}; coroutine(async function (this: A, scope) { ${USE} })`,
  ],
  [
    "a variable that is set later",
    `import { createScope } from ${CORE}; let scope = null; before(() => { scope = createScope() }); ${USE}`,
  ],
  [
    "an annotation",
    `import type { Scope as S } from ${CORE}; async function f(a, scope?: S | undefined) { ${USE} }`,
  ],
  [
    "an annotation by a namespace",
    `import type * as co from ${CORE}; const scope: co.OwnedScope = get(); ${USE}`,
  ],
  [
    "an annotated property",
    `import type { Scope } from ${CORE}; async ({ scope }: { scope: Scope }) => { ${USE} }`,
  ],
  [
    "a property of an interface",
    `import type { Scope } from ${CORE}; interface Deps { scope: Scope } async ({ scope }: Deps) => { ${USE} }`,
  ],
  [
    "a property of a named type",
    `import type { Scope } from ${CORE}; type Deps = { scope: Scope }; async ({ scope }: Deps) => { ${USE} }`,
  ],
  [
    "a field that is taken from this",
    `import { createScope } from ${CORE}; class A { scope = createScope(); async go() { const { scope } = this; ${USE} } }`,
  ],
  [
    "a declared body",
    `import type { Body } from ${CORE}; const f: Body<void> = async (scope) => { ${USE} }`,
  ],
  [
    "an abstract field",
    `import type { Scope } from ${CORE}; abstract class A { abstract scope: Scope; ${FIELD} }`,
  ],
  ["a field", `import { createScope } from ${CORE}; class A { scope = createScope(); ${FIELD} }`],
  [
    "a constructor's assignment",
    `import { createScope } from ${CORE}; class A { constructor() { this.scope = createScope() } ${FIELD} }`,
  ],
  [
    "a parameter property",
    `import type { Scope } from ${CORE}; class A { constructor(private scope: Scope) {} ${FIELD} }`,
  ],
])("a scope is followed through %s", ([, code]) => {
  expect(reportsOf(code)).toEqual(["@coscope/no-await-job"]);
});

test.for([
  [
    "a local of an import's name",
    `import { createScope } from ${CORE}; async (createScope) => { const scope = createScope(); ${USE} }`,
  ],
  [
    "a local of the parameter's name",
    `import { all } from ${CORE}; all([(scope) => browsers.map(async (scope) => { ${USE} })])`,
  ],
  [
    "another package's export",
    `import ${CORE}; import { createScope } from "effection"; const scope = createScope(); ${USE}`,
  ],
  [
    "another type of that name",
    `import ${CORE}; import type { Scope } from "effect"; async (scope: Scope) => { ${USE} }`,
  ],
  [
    "a type parameter of that name",
    `import type { Scope } from ${CORE}; async function f<Scope>(scope: Scope) { ${USE} }`,
  ],
  [
    "a variable that is set to something else",
    `import { createScope } from ${CORE}; let scope = createScope(); scope = browser; ${USE}`,
  ],
  [
    "a function that is also called by hand",
    `import { retry } from ${CORE}; retry(f); f(browser); async function f(scope) { ${USE} }`,
  ],
  [
    "a static field of that name",
    `import { createScope } from ${CORE}; class A { static scope = createScope(); ${FIELD} }`,
  ],
  [
    "a field of the class around",
    `import { createScope } from ${CORE}; class A { scope = createScope(); b = class { ${FIELD} } }`,
  ],
  ["a circle of variables", `import ${CORE}; var scope = other, other = scope; ${USE}`],
])("%s is not taken for a scope", ([, code]) => {
  expect(reportsOf(code)).toEqual([]);
});

test("in a Svelte component, a suggestion's import goes inside the script", () => {
  const code = `<script>\nimport { delay } from ${CORE};\nasync function f() { try { await delay(1) } catch {} }\n</script>`;
  const [{ fix }] = lint(code, svelteParser)[0].suggestions;
  expect(code.slice(0, fix.range[0]) + fix.text).toMatch(
    /^<script>\nimport \{ delay, isCancellation \}/,
  );
});
